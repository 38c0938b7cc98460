import { type Draw, projectLength } from '../../src/api.ts';
import type { Klein } from '../klein/parameters.ts';
import { findSteadyVelocity, finishSteady } from '../klein/steps-piston.ts';
import { cutAxis } from '../slider-crank/steps-klein.ts';
import { imageOnRod, setOutMechanism } from '../slider-crank/steps-mechanism.ts';

/** In divisions: if triangle ACB is thinner than this, its sides cannot be told apart. */
const THINNEST = 0.03;
const IN_LINE = 'The crank and the rod are in line, so a proportion gives Q.';

export function drawRitterhaus(sheet: Draw<Klein>): void {
  const machine = setOutMechanism(sheet);
  const { C, A, B, r, crank, rod, axis } = machine;
  const draw = sheet.figure('mechanism');
  const { K, velocity } = findSteadyVelocity(draw, machine);

  const height = draw.offSheet(() => {
    const onto = draw.perpendicular(rod, C);
    return draw.span(
      C,
      projectLength(draw, 'height of ACB', { foot: C, line: crank, length: r, onto }),
    );
  });
  const isClear = draw.longer(height, draw.scale(THINNEST), IN_LINE);
  const Q = draw.either(
    isClear,
    () => {
      const M = draw.meet('M', draw.parallel(draw.join(C, B), K), crank);
      const point = draw.meet('Q', draw.perpendicular(axis, M), rod);
      draw.mark('length', [K, M], { colour: 'purple' });
      draw.mark('length', [M, point], { colour: 'purple' });
      draw.mark('parallels', [K, M, C, B]);
      return point;
    },
    () => imageOnRod(draw, 'Q', machine, K, draw.along(rod, A, K)),
  );
  draw.say(
    'Draw KM parallel to CB, to meet the crank at M. Go square to the stroke from M, to the rod at Q. By similar triangles, AQ = AK²/AB.',
    {
      unless: isClear,
      instead:
        'At a dead centre the parallel to CB through K lies along the crank, and cannot cut it. Mark Q on the rod by proportion, with AQ = AK²/AB.',
    },
  );

  const N = cutAxis(draw, machine, Q, draw.perpendicular(rod, Q));
  draw.mark('length', [Q, N], { colour: 'purple' });
  draw.mark('squareTo', [rod, Q, N]);
  const caption = 'Go square to the rod from Q, to meet the line through C along the stroke at N.';
  finishSteady(sheet, machine, { N, velocity, caption });
}
