import { type Draw, type Length, reckoner } from '../../src/api.ts';
import type { Machine } from '../slider-crank/steps-mechanism.ts';
import { type Forces, POLAR_CRANK } from './parameters.ts';

const CRANK = { label: 'crank, to no scale,', constant: POLAR_CRANK };

/** The polar diagram of the main bearing, where the load is resolved along the crank and across it. */
export function resolveLoad(
  draw: Draw<Forces>,
  machine: Machine,
  loads: Record<'level' | 'plumb' | 'guide', Length>,
) {
  const C = draw.origin('C');
  const base = draw.protractor(C, 0);
  const { multiply } = reckoner(draw, { foot: C, base, axis: draw.perpendicular(base, C) });
  const pole = draw.scale({ pole: 'load', from: ['force'] });
  const reduced = (name: string, length: Length) =>
    multiply(`${name}, to the smaller scale,`, length, draw.scale(1), pole);
  const carrying = { kind: 'carry load', name: 'q', title: 'Carry oq here', names: { q: 'q' } };
  const q = draw.macro(carrying, () => {
    const foot = draw.carry('foot', C, base, reduced('level part', loads.level));
    const plumb = reduced('upright part', loads.plumb);
    return draw.carry('q', foot, draw.perpendicular(base, foot), plumb);
  });
  const outward = draw.parallel(machine.crank, C);
  draw.mark('crankEnd', [C, draw.carry('crank', C, outward, draw.scale(CRANK))], {
    colour: 'muted',
  });
  draw.mark('arrow', [C, q], { colour: 'purple' });
  draw.trace(q, { name: 'R₂', colour: 'purple' });
  draw.say(
    'Carry oq to the shaft C, at half its size. Round the cycle q traces the polar diagram of the main bearing.',
  );

  const across = draw.perpendicular(outward, q);
  const e = draw.meet('e', across, outward);
  draw.mark('squareTo', [outward, e, q]);
  draw.mark('length', [e, q], { label: 'S', colour: 'blue', minor: true });
  draw.mark('length', [C, e], { label: 'U', colour: 'brown', minor: true });
  draw.say(
    'Resolve Cq along the crank and square to it. eC is U, which presses toward the shaft. eq is S, which drives the crank, and S times the crank is the torque.',
  );
  const tangential = draw.along(across, e, q);
  return {
    tangential,
    radial: draw.along(outward, e, C),
    guide: reduced('load on the guide', loads.guide),
    torque: multiply('torque', multiply('S to the scale of force', tangential, pole), machine.r),
  };
}

/** The same load as the crank pin meets it. The crank hangs down, so that S runs to the right and U upward. */
export function plotPinLoad(draw: Draw<Forces>, loads: Record<'radial' | 'tangential', Length>) {
  const A = draw.origin('A');
  const crank = draw.protractor(A, 90);
  const shaft = draw.carry('shaft', A, crank, draw.scale(CRANK));
  draw.mark('crankEnd', [shaft, A], { colour: 'muted' });
  const e = draw.carry('end of U', A, crank, loads.radial);
  const q = draw.carry('q', e, draw.protractor(e, 0), loads.tangential);
  draw.mark('length', [A, e], { label: 'U', colour: 'brown', minor: true });
  draw.mark('length', [e, q], { label: 'S', colour: 'blue', minor: true });
  draw.mark('arrow', [A, q], { colour: 'purple' });
  draw.trace(q, { name: 'R₂', colour: 'purple' });
  draw.say(
    'Hold the crank still, with the shaft above the pin A. Lay off U toward the shaft and S across it. Now q traces the polar diagram of the crank pin, which shows on what side it wears.',
  );
}
