// The solver knows no direct or reverse cranks. It resolves each piston's force along its own axis,
// and takes the harmonics of that.

import {
  balancing,
  type Prediction,
  type Sizes,
  type Vector,
  vectors,
  wrapped,
} from '../../src/api.ts';
import { CURVES, type Kind, KINDS, SHORTEST_SIDE, UPRIGHT } from '../balancing/paper.ts';
import { corners, numbered, type Points, polar, sideView } from '../balancing/prediction.ts';
import {
  HANDLE_RADIUS,
  HEADROOM,
  ORDERS,
  polygonOf,
  SETS,
  STAR_RADIUS,
  type Vee,
} from './parameters.ts';

const { bearing, cross, dot, heading, norm, plus, times, turned } = vectors;
const { total } = balancing;

type Cylinder = Vee['cylinders'][number];

const pastDeadCentre = ({ angle, bank }: Cylinder, shaft: number) =>
  shaft + (angle % 360) - (bank % 360);

/** The force of one order from a unit mass, over ω²r and without r/l. */
const pistonForce = (cylinder: Cylinder, order: number, shaft: number): Vector =>
  polar(heading(order * pastDeadCentre(cylinder, shaft))[0], UPRIGHT + cylinder.bank);

/** Twice the part of that force which goes round `turns` times to the shaft's once: a Fourier sum. */
function harmonic(cylinder: Cylinder, turns: number, shaft: number): Vector {
  const terms = [0, 90, 180, 270].map((phase) => {
    const force = pistonForce(cylinder, Math.abs(turns), shaft + phase / turns);
    const [cosine, sine] = heading(-phase);
    return plus(times(force, cosine), times(turned(force), sine));
  });
  return times(total(terms), 2 / terms.length);
}

const weightOf = ({ mass, position }: Cylinder, kind: Kind, { referencePlane }: Vee) =>
  kind === 'Force' ? mass : mass * (position - referencePlane);

/** Each cylinder's m or m·z along its harmonic. */
export const harmonicsOf = (engine: Vee, kind: Kind, turns: number, shaft = 0): Vector[] =>
  engine.cylinders.map((each) => times(harmonic(each, turns, shaft), weightOf(each, kind, engine)));

const shareOf = ({ crank, rod }: Vee, turns: number) => (crank / rod) ** (Math.abs(turns) - 1);

/** The gaps of the four polygons, end to end. No ellipse goes farther. */
export const farthestOf = (engine: Vee, kind: Kind): number =>
  SETS.reduce(
    (sum, { turns }) =>
      sum + shareOf(engine, turns) * norm(total(harmonicsOf(engine, kind, turns))),
    0,
  );

/** The half axes of the ellipse a·cos t + b·sin t. */
function halfAxes(a: Vector, b: Vector): number[] {
  const [first, second] = [dot(a, a), dot(b, b)];
  const greatest = Math.sqrt((first + second) / 2 + Math.hypot((first - second) / 2, dot(a, b)));
  return [greatest, greatest && Math.abs(cross(a, b)) / greatest];
}

function endView({ cylinders, crank, rod }: Vee, size: number, shaft: number): Points {
  const points: Points = { handle: polar(HANDLE_RADIUS, UPRIGHT + shaft) };
  cylinders.forEach((cylinder, n) => {
    const [along, across] = polar(crank, pastDeadCentre(cylinder, shaft));
    const reaches = {
      piston: along + Math.sqrt(rod ** 2 - across ** 2),
      inner: rod - crank,
      outer: rod + crank,
      rod,
      head: rod + crank + HEADROOM * size,
    };
    for (const [name, reach] of Object.entries(reaches))
      points[`${name} ${n + 1}`] = polar(reach / size, UPRIGHT + cylinder.bank);
    points[`pin ${n + 1}`] = polar(crank / size, UPRIGHT + shaft + (cylinder.angle % 360));
  });
  return points;
}

export function predict(engine: Vee, sizes: Sizes, shaft: number): Prediction {
  const { cylinders, crank, speed, referencePlane } = engine;
  const acceleration = speed.greatest ** 2 * crank;
  const points: Record<string, Points> = {
    end: endView(engine, sizes.engine, shaft),
    side: sideView(cylinders, referencePlane, sizes),
  };
  const results: Record<string, number> = {};

  for (const { name, turns } of SETS) {
    const pins = cylinders.map((each) => times(harmonic(each, turns, shaft), STAR_RADIUS));
    points[`${name}Cranks`] = numbered('pin ', pins);
  }
  for (const kind of KINDS) {
    const path: Points = (points[CURVES[kind]] = {});
    // A side stands for half its mass, so the whole is twice as long.
    const onPath = (force: Vector) => times(force, 2 / sizes[`${CURVES[kind]}Sides`]);
    const resolved = (order: number, at = shaft) =>
      times(
        total(
          cylinders.map((each) =>
            times(pistonForce(each, order, at), weightOf(each, kind, engine)),
          ),
        ),
        shareOf(engine, order),
      );
    const [primary, secondary] = [resolved(1), resolved(2)];
    const ends = {
      primaryReverse: primary,
      secondaryReverse: secondary,
      total: plus(primary, secondary),
    };
    for (const [name, force] of Object.entries(ends)) path[name] = onPath(force);
    results[`resultant${kind}`] = acceleration * norm(ends.total);

    for (const set of SETS) {
      const sides = harmonicsOf(engine, kind, set.turns, shaft).map((side) =>
        times(side, shareOf(engine, set.turns)),
      );
      const [sum, size] = [total(sides), sizes[`${set.order}${kind}Sides`]];
      points[polygonOf(set, kind)] = { ...corners(sides, size), shake: [0, sum[1] / size] };
      results[polygonOf(set, kind)] = (acceleration * norm(sum)) / 2;
      path[set.name] ??= onPath(times(sum, 0.5));
    }
    const starts = {
      primaryDirect: [0, 0],
      primaryReverse: path.primaryDirect,
      secondaryDirect: [0, 0],
      secondaryReverse: path.secondaryDirect,
      total: path.primaryReverse,
    };
    for (const [name, [, height]] of Object.entries(starts))
      path[`level with ${name}`] = [path[name][0], height];

    path['under secondary'] = [path.secondaryReverse[0], 0];

    if (kind === 'Couple') continue;
    ORDERS.forEach((order, n) => {
      const axes = halfAxes(resolved(n + 1, 0), resolved(n + 1, 90 / (n + 1)));
      [results[`${order}Greatest`], results[`${order}Least`]] = axes.map(
        (axis) => acceleration * axis,
      );
    });
  }

  const opposed = times(total(harmonicsOf(engine, 'Force', 1, shaft)), -0.5);
  const isNeeded = norm(opposed) / sizes.counterweight > SHORTEST_SIDE;
  points.end.counterweight = polar(crank / sizes.engine, bearing(opposed));
  results.counterweight = isNeeded ? norm(opposed) : 0;
  results.counterweightAngle = isNeeded ? wrapped(bearing(opposed) - UPRIGHT - shaft) : 0;
  return { points, results };
}
