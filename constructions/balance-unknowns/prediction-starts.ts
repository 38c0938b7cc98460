// Newton's method finds one solution near its start, and cannot say that there is none. So the
// solutions are first counted by trigonometry, which gives each a start, or the reason for none.

import { balancing, type Vector, vectors } from '../../src/api.ts';
import { polar } from '../balancing/prediction.ts';
import { type Branch, type Closure, type Method, named, refusal, type Trial } from './method.ts';
import type { Problem } from './parameters.ts';

const { bearing, cross, dot, heading, minus, norm, plus, times, turned } = vectors;

/** The sine of the least angle at which lines or arcs cut clearly. */
const CLEAR_CUT = 1e-3;
/** As a share of the longest side: the shortest that has a direction, and what is mere rounding. */
const [SHORTEST, ROUNDING] = [1e-5, 1e-12];

/** What is known of a mass: its m·r, its angle, its distance from the reference plane, and its m·r·z. */
export type Known = Partial<Record<'force' | 'angle' | 'distance' | 'couple', number>>;

export interface Start {
  bodies: Known[];
  branches: Branch[];
  /** The masses in each part of a trial: with the tried one `alone`, with the `others`, and `together`. */
  trial?: Record<'alone' | 'others' | 'together', Known[]>;
}

function completed({ force, angle, distance, couple }: Known): Known {
  if (couple === undefined)
    couple = force === undefined || distance === undefined ? undefined : force * distance;
  else if (distance !== undefined) force ??= couple / distance;
  else if (force !== undefined) distance = couple / force;
  return { force, angle, distance, couple };
}

export const sideOf = (body: Known, polygon: Closure['polygon']): Vector =>
  polar(body[polygon] ?? 0, body.angle ?? 0);

/** The first of two open sides that together make `gap`, for each cut, or why there is none. */
function firstSides(
  { polygon, open, byAngle }: Closure,
  bodies: Known[],
  gap: Vector,
): Vector[] | string {
  const [one, other] = open.map((n) => heading(bodies[n].angle ?? 0));
  const [a, b] = open.map((n) => Math.abs(bodies[n][polygon] ?? 0));
  const d = norm(gap);
  const both = (middle: Vector, way: Vector, square: number) =>
    [1, -1].map((cut) => plus(middle, times(way, cut * Math.sqrt(Math.max(0, square)))));
  if (byAngle.length === 0) return [times(one, cross(gap, other) / cross(one, other))];
  if (byAngle.length === 1) {
    const square = b ** 2 - cross(one, gap) ** 2;
    if (square >= -ROUNDING * b ** 2) return both(times(one, dot(gap, one)), one, square);
    return `the side for ${named(byAngle)} is too short to reach the line of ${named([open[0]])}`;
  }
  const along = (d ** 2 + a ** 2 - b ** 2) / (2 * d);
  if (!(a ** 2 - along ** 2 < -ROUNDING * a ** 2))
    return both(times(gap, along / d), times(turned(gap), 1 / d), a ** 2 - along ** 2);
  return `the sides for ${named(open)} ${a + b < d ? 'are together too short' : 'differ too much'} to close the gap that the others leave`;
}

/** Every way to close one polygon, or for each way that fails, why. */
function closings(closure: Closure, start: Start): (Start | string)[] {
  const { polygon, known, open, bySize, byAngle } = closure;
  const { bodies, branches } = start;
  const given = known.map((n) => sideOf(bodies[n], polygon));
  const gap = times(balancing.total(given), -1);
  const firsts = open.length === 1 ? [gap] : firstSides(closure, bodies, gap);
  if (typeof firsts === 'string')
    return [`there is no solution: in the ${polygon} polygon, ${firsts}.`];

  return firsts.flatMap<Start | string>((first, way) => {
    const sides = [first, minus(gap, first)].slice(0, open.length);
    // Each unknown moves the last corner one way. If the two ways agree, nothing fixes the corner.
    const moves = sides.map((side, n) =>
      byAngle.includes(open[n])
        ? turned(times(side, 1 / norm(side)))
        : heading(bodies[open[n]].angle ?? 0),
    );
    const longest = Math.max(...[...given, ...sides].map(norm));
    const lost = open.find(
      (n, place) => byAngle.includes(n) && norm(sides[place]) <= SHORTEST * longest,
    );
    if (lost !== undefined)
      return `the ${polygon} polygon has no side for ${named([lost])}, so nothing fixes its angle.`;
    if (open.length > 1 && !(Math.abs(cross(moves[0], moves[1])) > CLEAR_CUT))
      return `in the ${polygon} polygon the ${['lines', 'line and arc', 'arcs'][byAngle.length]} for ${named(open)} do not cut clearly, so there is no single solution to draw. Seek both the size and the angle of one of them instead.`;

    // A couple of unknown direction may be that of a mass on either side of the reference plane.
    const free = open.find(
      (n) => polygon === 'couple' && byAngle.includes(n) && bodies[n].distance === undefined,
    );
    return (free === undefined ? [1] : [1, -1]).map((sense) => {
      const [next, backward] = [[...bodies], [] as number[]];
      sides.forEach((side, place) => {
        const body = { ...bodies[open[place]] };
        if (byAngle.includes(open[place])) {
          const sign = polygon === 'force' ? 1 : Math.sign(body.distance ?? sense);
          body.angle = bearing(times(side, sign));
          if (sign < 0) backward.push(open[place]);
        }
        if (bySize.includes(open[place])) body[polygon] = dot(side, heading(body.angle ?? 0));
        next[open[place]] = completed(body);
      });
      return { ...start, bodies: next, branches: [...branches, { cut: 1 - 2 * way, backward }] };
    });
  });
}

function sound(ways: (Start | string)[]): Start[] {
  const found = ways.filter((way) => typeof way !== 'string');
  if (found.length === 0) throw refusal(ways[0] as string);
  return found;
}

/** The masses with what a trial finds, for each way that it can go. A size is tried at an m·r of 1. */
function afterTrial({ plane, tried, growing, couple, force }: Trial, bodies: Known[]): Start[] {
  const { angle: datum, distance: shift = 0 } = bodies[plane];
  const about = bodies.map(({ force, angle, distance }) =>
    completed({ force, angle, distance: distance === undefined ? undefined : distance - shift }),
  );
  const balancedWith = (known: number[], given: Known[]) =>
    sound(closings({ ...couple, known }, { bodies: given, branches: [] }));
  const amended = (all: Known[], n: number, change: Known) =>
    all.with(n, completed({ ...all[n], ...change }));
  const lone = amended(about, tried, force ? { force: 1 } : { angle: datum });
  return balancedWith([tried], lone).flatMap(({ bodies: alone, branches }) => {
    const sum = balancing.total(growing.map((n) => sideOf(alone[n], 'force')));
    if (!force) {
      const trial = { alone, others: [], together: [] };
      return {
        bodies: amended(bodies, tried, { angle: bearing(times(sum, -1)) }),
        branches,
        trial,
      };
    }
    const [{ bodies: others }] = balancedWith(
      couple.known.filter((n) => n !== tried),
      about,
    );
    const along = amended(others, tried, { angle: bearing(sum) });
    return sound(closings(force, { bodies: along, branches: [] })).map((way) => {
      const { force: size, angle } = way.bodies[plane];
      return {
        ...way,
        bodies: amended(bodies, plane, { force: size, angle }),
        trial: { alone, others, together: way.bodies },
      };
    });
  });
}

function faultOf(bodies: Known[]): string | undefined {
  const heaviest = Math.max(...bodies.map(({ force = 0 }) => Math.abs(force)));
  const negative = bodies.findIndex(({ force = 0 }) => force < -ROUNDING * heaviest);
  if (negative < 0) return undefined;
  return `there is no solution: ${named([negative])} would have to be negative. Turn its angle by 180°.`;
}

/** Throws an `InputError` if there is none. */
export function startsFor(
  { masses }: Problem,
  { sought, reference, trial, closures }: Method,
): Start[] {
  const plane = masses[reference ?? 0].position ?? 0;
  const bodies = masses.map(({ mass, radius, angle, position }, n) =>
    completed({
      force: mass === undefined ? undefined : mass * radius,
      angle,
      distance: sought[n].position ? undefined : (position ?? 0) - plane,
    }),
  );
  const onAxis = masses.findIndex(
    ({ radius }, n) => radius === 0 && Object.values(sought[n]).includes(true),
  );
  if (onAxis >= 0)
    throw refusal(`${named([onAxis])} has no radius, so nothing about it can be found.`);

  const starts = closures.reduce<Start[]>(
    (earlier, closure) =>
      sound(
        earlier
          .flatMap((start) => closings(closure, start))
          .map((way) => (typeof way === 'string' ? way : (faultOf(way.bodies) ?? way))),
      ).filter(
        // A direction that was tried gives the shaft's mirror image, so the true arcs cut the other way.
        ({ branches }) => !trial || trial.force || branches[0].cut !== branches[1].cut,
      ),
    trial ? afterTrial(trial, bodies) : [{ bodies, branches: [] }],
  );
  return sound(
    starts.map((start) => {
      const heaviest = Math.max(...start.bodies.map(({ force = 0 }) => force));
      const lost = start.bodies.findIndex(
        ({ force = 0 }, n) => sought[n].position && !(force > SHORTEST * heaviest),
      );
      return lost < 0 ? start : `${named([lost])} has no force, so nothing fixes its position.`;
    }),
  );
}
