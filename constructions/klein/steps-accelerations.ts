import {
  accelerationOf,
  type Corner,
  type Draw,
  fourthProportional,
  type Length,
  type Line,
  type Point,
  radialPartOf,
  reckoner,
} from '../../src/api.ts';
import type { LinkageEngine } from '../slider-crank/parameters.ts';
import { plotPinSpeed, subnormal } from '../slider-crank/steps-curves.ts';
import { imageOnRod, type Machine } from '../slider-crank/steps-mechanism.ts';

/** The corners of the acceleration figure, with the lines of its last two sides. */
export interface Accelerations {
  A: Point;
  Q: Point;
  N: Point;
  radial: Line;
  chord: Line;
}

/** Klein's figure for a crank that is not steady at the reference speed. */
export function amend<E>(
  draw: Draw<E>,
  mechanism: Machine,
  steady: Accelerations,
  V: Length | undefined,
  tangential: Length | undefined,
): Accelerations {
  const { C, r, crank, rod, axis, upright } = mechanism;
  const { multiply } = reckoner(draw, { foot: C, base: axis, axis: upright });
  const inward = V && multiply('pin’s acceleration toward C', V, V, r);
  const AQ = draw.along(rod, steady.A, steady.Q);
  const turning = inward
    ? draw.carry(tangential ? 'pin turning' : 'A′', C, crank, inward)
    : steady.A;
  const A = tangential
    ? draw.carry('A′', turning, draw.perpendicular(crank, turning), tangential, 'behind')
    : turning;
  const radial = draw.parallel(rod, A);
  const Q = draw.carry(
    'Q′',
    A,
    radial,
    inward ? multiply('rod’s acceleration along itself', AQ, inward, r) : AQ,
  );
  const chord = draw.perpendicular(rod, Q);
  const N = draw.meet('N′', chord, axis);
  // Each acceleration runs from its image to C.
  if (inward) draw.means(turning, radialPartOf('A', 'C'), { turn: 180 });
  draw.means(A, accelerationOf('A'), { turn: 180 });
  draw.means(Q, radialPartOf('B', 'A'), { from: A, turn: 180 });
  draw.means(N, accelerationOf('B'), { turn: 180 });
  const start = inward ? 'Scale CA and AQ by the square of the present speed. Set' : 'Set';
  draw.say(
    tangential
      ? `${start} the pin’s acceleration along its path off square to the crank, for A′. Carry AQ to A′Q′, and draw Q′N′ square to the rod.`
      : 'Scale CA and AQ by the square of the speed, and lay them off again to A′ and Q′. Draw Q′N′ square to the rod.',
  );
  return { A, Q, N, radial, chord };
}

/**
 * The image of the point of the rod that is `fromPin` from A. It is found side by side along A Q N,
 * since A and N alone lie in line with the rod at a dead centre.
 */
export function imageOfPoint<E>(
  draw: Draw<E>,
  letter: string,
  { l, fromPin }: { l: Length; fromPin: Length },
  { A, Q, N, radial, chord }: Accelerations,
): Point {
  const name = `${letter.toLowerCase()}′`;
  const title = `Divide the image of the rod as ${letter} divides AB`;
  return draw.macro({ kind: `image of ${letter}`, name, title, names: { result: name } }, () => {
    const first = imageOnRod(draw, 'along', { A, rod: radial, l }, Q, fromPin);
    const across = {
      foot: Q,
      base: radial,
      axis: chord,
      ordinate: N,
      numerator: fromPin,
      denominator: l,
    };
    const share = draw.along(chord, Q, fourthProportional(draw, 'across', across).point);
    return draw.carry('result', first, draw.parallel(chord, first), share);
  });
}

/** The pin's acceleration along its path, as the subnormal of the curve of its speed. */
export function speedingFromTable(
  graph: Draw<LinkageEngine>,
  corner: Corner,
  V: Length,
  result: string,
): Length {
  const names = { point: 'L', end: 'R', result, means: 'speeding' };
  const L = plotPinSpeed(graph, corner, V);
  const { length } = subnormal(graph, corner, L, { ...names, scale: 'subnormal' });
  const pole = graph.scale({ pole: 'acceleration', from: ['subnormal'] });
  const { multiply } = reckoner(graph, corner);
  const speeding = multiply('subnormal, to the figure’s scale,', length, graph.scale(1), pole);
  graph.say(
    'Plot the pin’s speed AL = V on its travel. The normal at L cuts off AR = V·dV/dc, the pin’s acceleration along its path.',
  );
  return speeding;
}
