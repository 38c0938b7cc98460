import type { Draw } from '../../src/drafting/draw.ts';
import type { Length, Line, Point } from '../../src/drafting/handles.ts';
import { type Corner, fourthProportional } from '../../src/drafting/macros/proportion.ts';
import { closeChord } from '../../src/drafting/macros/tangent.ts';
import type { LinkageEngine } from './parameters.ts';
import { COLOURS, type Gyration } from './steps-gyration.ts';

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
export function unrollPinTravel<E extends LinkageEngine>(
  draw: Draw<E>,
  label = 'Pin travel',
  scale = 'travel',
  letter = 'A',
): Corner {
  const start = draw.origin('A₀');
  const base = draw.protractor(start, 0);
  const arc = draw.scale(
    {
      label: 'pin’s arc, unrolled,',
      at: ({ crank }, angle) => (crank * angle) / DEGREES_PER_RADIAN,
    },
    scale,
  );
  const foot = draw.carry(letter, start, base, arc);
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

/** V, the speed of the crank pin, as it is given. */
export const pinSpeed = <E extends LinkageEngine>(draw: Draw<E>): Length =>
  draw.scale(
    { label: 'pin’s speed V', at: ({ crank, speed }, angle) => crank * speed.at(angle) },
    'velocity',
  );

/** The curves VV and vv on the base of pin travel. */
export function findVelocity<E extends LinkageEngine>(draw: Draw<E>, { laidOff }: Gyration) {
  const corner = unrollPinTravel(draw);
  const { foot: A, axis } = corner;
  const L = draw.carry('L', A, axis, pinSpeed(draw));
  draw.trace(L, { name: 'VV', colour: 'muted', dashed: true });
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
  names: { point: string; end: string; result: string },
): { tangent: Line; end: Point; length: Length } {
  const tangent = closeChord(draw, names.point, point, names.result);
  const end = draw.meet(names.end, draw.perpendicular(tangent, point), base);
  return { tangent, end, length: draw.along(base, foot, end) };
}

/** The normal to vv, and the curve ff of v·dv/dc. */
export function findAcceleration<E>(
  draw: Draw<E>,
  corner: Corner,
  M: Point,
  neighbour?: { N: Point; Q: Point },
): { T: Point; AT: Length } {
  const { foot: A, axis } = corner;
  const {
    tangent,
    end: R,
    length: AR,
  } = subnormal(draw, corner, M, { point: 'M', end: 'R', result: 'acceleration' });
  if (neighbour) {
    const { N, Q } = neighbour;
    draw.mark('similar', [Q, M, N, A, M, R], { colour: 'orange', label: 'as N nears M' });
  }
  draw.mark('tangent', [tangent, M]);
  draw.mark('squareTo', [tangent, M, R]);
  draw.mark('length', [A, R], { colour: 'orange' });
  draw.say(
    'Repeat all this a hair’s breadth to each side, and join the two points: that chord lies along vv. Its perpendicular through M cuts the base at R, and AR = v·dv/dc.',
  );

  const T = draw.carry('T', A, axis, AR);
  draw.mark('swing', [A, R, T], { colour: 'orange' });
  draw.trace(T, { name: 'ff', colour: 'orange' });
  draw.say(
    'Swing AR to T: upward while v grows, downward while it falls. T traces ff, which to the scale of force is S′ − S, the effort that the rod’s inertia takes from the crank pin.',
  );
  return { T, AT: draw.along(axis, A, T) };
}
