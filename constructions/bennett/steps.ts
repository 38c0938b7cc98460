import { type Draw, dropPerpendicular, type Length } from '../../src/api.ts';
import type { Klein } from '../klein/parameters.ts';
import { findSteadyVelocity, finishSteady } from '../klein/steps-piston.ts';
import { cutAxis } from '../slider-crank/steps-klein.ts';
import { type Machine, setOutMechanism } from '../slider-crank/steps-mechanism.ts';

/** r²/l, as the crank's shadow on the rod when the crank stands square to the stroke. */
function findMark(draw: Draw<Klein>, { r, l }: Machine): Length {
  const C = draw.origin('C');
  const stroke = draw.protractor(C, 0);
  const A = draw.carry('A₁', C, draw.perpendicular(stroke, C), r);
  const B = draw.cut('B₁', draw.circle(A, l), stroke, 'ahead');
  const rod = draw.join(A, B);
  const L = dropPerpendicular(draw, 'L₁', C, rod);
  draw.mark('rightAngle', [C, B, A]);
  draw.mark('squareTo', [rod, L, C]);
  draw.mark('length', [C, A], { label: 'r' });
  draw.mark('length', [A, L], { colour: 'green' });
  draw.say(
    'Draw the crank square to the stroke, with the rod A₁B₁. The perpendicular from C meets the rod at L₁, and A₁L₁ = r²/l. This serves for every crank angle.',
  );
  return draw.span(A, L);
}

export function drawBennett(sheet: Draw<Klein>): void {
  const machine = setOutMechanism(sheet);
  const { A, rod, axis } = machine;
  const draw = sheet.figure('mechanism');
  const { velocity } = findSteadyVelocity(draw, machine);

  const L = draw.carry('L', A, rod, findMark(sheet.figure('quarter'), machine));
  const M = draw.meet('M', draw.perpendicular(rod, L), axis);
  draw.mark('length', [A, L], { colour: 'green' });
  draw.mark('length', [L, M], { colour: 'purple' });
  draw.mark('squareTo', [rod, L, M]);
  draw.say('Mark L on the rod, with AL = A₁L₁. Go square to the rod from L, to the stroke at M.');

  const Q = draw.meet('Q', draw.perpendicular(axis, M), rod);
  draw.mark('length', [M, Q], { colour: 'purple' });
  draw.mark('squareTo', [axis, M, Q]);
  draw.say('Go square to the stroke from M, back to the rod at Q.');

  const N = cutAxis(draw, machine, Q, draw.perpendicular(rod, Q));
  draw.mark('length', [Q, N], { colour: 'purple' });
  draw.mark('squareTo', [rod, Q, N]);
  const caption = 'Go square to the rod from Q, to the stroke at N.';
  finishSteady(sheet, machine, { N, velocity, caption });
}
