import {
  closeChord,
  type Corner,
  type Draw,
  fourthProportional,
  type Length,
  type Meaning,
  type Point,
  sizeOf,
  solved,
  velocityOf,
} from '../../src/api.ts';
import type { LinkageEngine } from './parameters.ts';
import { COLOURS, endsLength, type Gyration } from './steps-gyration.ts';

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Two readings of the ordinate of ff, which every sheet that draws it gives. */
export const ACCELERATION = {
  symbol: 'v·dv/dc',
  label: 'Ordinate of ff',
  scale: 'acceleration',
  colour: 'orange',
} as const;
export const INERTIA_EFFORT = {
  symbol: 'S′ − S',
  label: 'Effort taken by the rod',
  scale: 'force',
  colour: 'orange',
} as const;

/** The crank's position A on a base of pin travel, with the ordinate through it. */
export function unrollPinTravel(
  draw: Draw<LinkageEngine>,
  label = 'Pin travel',
  scale = 'travel',
  letter = 'A',
): Corner {
  const start = draw.origin('A₀');
  const base = draw.protractor(start, 0);
  const arc = draw.scale({ label: 'pin’s arc, unrolled,', arc: 'crank' }, scale);
  const foot = draw.means(draw.carry(letter, start, base, arc), solved('travel'), { scale });
  draw.drag(foot, {
    parameter: 'angle',
    label,
    from: start,
    along: base,
    scale,
    toValue: (travel, { crank }) => (travel / crank) * DEGREES_PER_RADIAN,
  });
  return { foot, base, axis: draw.perpendicular(base, foot) };
}

/** Says that a point's height over the base stands for a meaning, or for a result that `predict` gives. */
export const asOrdinate = <E>(
  draw: Draw<E>,
  { foot }: Corner,
  point: Point,
  meaning: Meaning | string,
  scale?: string,
): Point =>
  draw.means(point, typeof meaning === 'string' ? solved(meaning) : meaning, {
    from: foot,
    turn: 90,
    scale,
  });

/** V, the speed of the crank pin, as it is given. */
export const pinSpeed = (draw: Draw<LinkageEngine>, greatest = false): Length =>
  draw.scale({ label: 'pin’s speed V', rate: 'speed', radius: 'crank', greatest }, 'velocity');

/** L, which traces the curve VV. */
export function plotPinSpeed(draw: Draw<LinkageEngine>, corner: Corner, V = pinSpeed(draw)): Point {
  const L = asOrdinate(
    draw,
    corner,
    draw.carry('L', corner.foot, corner.axis, V),
    sizeOf(velocityOf('A')),
  );
  draw.trace(L, { name: 'VV', colour: 'muted', dashed: true });
  return L;
}

/** The curves VV and vv on the base of pin travel. */
export function findVelocity(draw: Draw<LinkageEngine>, { near, laidOff }: Gyration) {
  const corner = unrollPinTravel(draw);
  const [A, L] = [corner.foot, plotPinSpeed(draw, corner)];
  draw.say(
    'Unroll the pin’s arc onto the base as A₀A, by scale, since no compass can. Erect AL = V, the speed of the pin. L traces VV.',
  );

  const {
    point: M,
    numeratorEnd: E,
    denominatorEnd: F,
  } = fourthProportional(draw, 'M', {
    ...corner,
    ordinate: L,
    numerator: laidOff.k,
    denominator: laidOff.s,
    letters: ['E', 'F'],
    way: 'behind',
    colour: 'purple',
    open: true,
  });
  endsLength(draw, near, E, 'k', { from: A, turn: 180 });
  endsLength(draw, near, F, 's', { from: A, turn: 180 });
  asOrdinate(draw, corner, M, 'v', 'velocity');
  draw.mark('bracket', [A, F], { label: 's', colour: COLOURS.s });
  draw.mark('length', [E, A], { label: 'k', colour: COLOURS.k });
  draw.mark('length', [A, M], { label: 'v', colour: 'purple' });
  draw.trace(M, { name: 'vv', colour: 'purple' });
  draw.say(
    'Lay off AE = k and AF = s. The parallel to FL through E cuts AL at M, so AM = V·k/s = v. M traces vv.',
  );
  return { corner, L, M, v: draw.span(A, M) };
}

/** The subnormal AR of the curve that `point` traces: its ordinate times its slope. */
export function subnormal<E>(
  draw: Draw<E>,
  { foot, base }: Corner,
  point: Point,
  names: { point: string; end: string; result: string; means: string; scale?: string },
) {
  const tangent = closeChord(draw, names.point, point, names.result);
  const end = draw.meet(names.end, draw.perpendicular(tangent, point), base);
  draw.means(end, solved(names.means), { from: foot, scale: names.scale ?? 'acceleration' });
  return { tangent, end, length: draw.along(base, foot, end) };
}

/** The normal to vv, and the curve ff of v·dv/dc. */
export function findAcceleration<E>(
  draw: Draw<E>,
  corner: Corner,
  M: Point,
  near?: { N: Point; Q: Point },
) {
  const { foot: A, axis } = corner;
  const names = { point: 'M', end: 'R', result: 'acceleration', means: 'acceleration' };
  const { tangent, end: R, length: AR } = subnormal(draw, corner, M, names);
  if (near)
    draw.mark('similar', [near.Q, M, near.N, A, M, R], { colour: 'orange', label: 'as N nears M' });
  draw.mark('tangent', [tangent, M]);
  draw.mark('squareTo', [tangent, M, R]);
  draw.mark('length', [A, R], { colour: 'orange' });
  draw.say(
    'Repeat all this a hair’s breadth to each side, and join the two points: that chord lies along vv. Its perpendicular through M cuts the base at R, and AR = v·dv/dc.',
  );

  const T = asOrdinate(draw, corner, draw.carry('T', A, axis, AR), 'acceleration', 'acceleration');
  draw.mark('swing', [A, R, T], { colour: 'orange' });
  draw.trace(T, { name: 'ff', colour: 'orange' });
  draw.say(
    'Swing AR to T: upward while v grows, downward while it falls. T traces ff, which to the scale of force is S′ − S, the effort that the rod’s inertia takes from the crank pin.',
  );
  return { T, AT: draw.along(axis, A, T) };
}
