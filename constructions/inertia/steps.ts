import { type Draw, solved } from '../../src/api.ts';
import {
  ACCELERATION,
  INERTIA_EFFORT,
  findAcceleration,
  findVelocity,
} from '../slider-crank/steps-curves.ts';
import { COLOURS, findGyration } from '../slider-crank/steps-gyration.ts';
import { setOutMechanism } from '../slider-crank/steps-mechanism.ts';
import type { Inertia } from './parameters.ts';

export function drawInertia(sheet: Draw<Inertia>): void {
  const gyration = findGyration(sheet, setOutMechanism(sheet));
  const draw = sheet.figure('curves');
  const { corner, M, v } = findVelocity(draw, gyration);

  const N = draw.repeat('N', M, { label: 'turn to N', nearby: 'neighbour' });
  const Q = draw.meet('Q', draw.parallel(corner.base, M), draw.parallel(corner.axis, N));
  draw.means(Q, solved('dc'), { from: M, scale: 'travel' });
  draw.mark('label', [N], { label: 'N' });
  draw.mark('spot', [N]);
  draw.mark('thin', [M, N], { colour: 'orange' });
  draw.mark('thin', [Q, M], { label: 'dc', colour: 'orange', minor: true });
  draw.mark('thin', [N, Q], { label: 'dv', colour: 'orange', minor: true });
  draw.drag(N, {
    parameter: 'neighbour',
    label: 'Neighbour N',
    from: corner.foot,
    along: corner.base,
    scale: 'travel',
    toValue: (travel, { crank }) => ((travel / crank) * 180) / Math.PI,
  });
  draw.say(
    'Repeat the work at a nearby crank position, for N. MQ is dc and NQ is dv. As N slides toward M, the chord MN becomes the tangent.',
  );

  const { AT } = findAcceleration(draw, corner, M, { N, Q });

  const { s, p, d, k } = gyration;
  draw.measure('s', s, { label: 'Crank pin to O', scale: 'length', colour: COLOURS.s });
  draw.measure('p', p, { label: 'Crosshead to O', scale: 'length', colour: COLOURS.p });
  draw.measure('d', d, { label: 'G to O', scale: 'length', colour: COLOURS.d });
  draw.measure('k', k, { label: 'Radius of gyration about O', scale: 'length', colour: COLOURS.k });
  draw.measure('v', v, { label: 'Speed at k from O', scale: 'velocity', colour: 'purple' });
  draw.measure('acceleration', AT, ACCELERATION);
  draw.measure('inertiaEffort', AT, INERTIA_EFFORT);
}
