// A joint's unknown is its arm d from the joint that it hangs from. What else holds it stands at
// the arm e from there. Arms keep their digits where a link is all but still, and places would not.

import { cross, dot, minus, norm, times, turned, type Vector } from './vector.ts';

/** For one e, every g is `bend`·u²/2 + `slope`·u − `level`, where u is d less the `centre`. */
export interface Quadratic {
  centre: Vector;
  bend: number;
  slope: Vector;
  level: number;
}

/** One equation g(d, e) = 0. */
export interface Constraint {
  inD(e: Vector): Quadratic;
  byE(d: Vector, e: Vector): Vector;
  /** The terms of g″ that hold neither d″ nor e″. */
  curvature(d: Vector, e: Vector, dRate: Vector, eRate: Vector): number;
}

const NOTHING: Vector = [0, 0];
const square = (a: Vector) => dot(a, a);

const about = (centre: Vector, length: number): Quadratic => ({
  centre,
  bend: 1,
  slope: NOTHING,
  level: (length * length) / 2,
});
const flat = (centre: Vector, slope: Vector, level: number): Quadratic => ({
  centre,
  bend: 0,
  slope,
  level,
});

/** The gradient of g with respect to d. */
export const byD = ({ centre, bend, slope }: Quadratic, d: Vector): Vector => [
  bend * (d[0] - centre[0]) + slope[0],
  bend * (d[1] - centre[1]) + slope[1],
];

export const linkAlongD = (length: number): Constraint => ({
  inD: () => about(NOTHING, length),
  byE: () => NOTHING,
  curvature: (_d, _e, dRate) => square(dRate),
});

export const linkToE = (length: number): Constraint => ({
  inD: (e) => about(e, length),
  byE: (d, e) => minus(e, d),
  curvature: (_d, _e, dRate, eRate) => square(minus(dRate, eRate)),
});

/** On the fixed line through the end of e. */
export function onGuide(direction: Vector): Constraint {
  const [normal, back] = [turned(direction), times(turned(direction), -1)];
  return {
    inD: (e) => flat(e, normal, 0),
    byE: () => back,
    curvature: () => 0,
  };
}

/** A fixed distance along e, or across it. The length of e may change, as it does in a slot. */
export function inFrameOfE(axis: 'along' | 'across', distance: number): Constraint {
  const unit = (e: Vector) => times(axis === 'along' ? e : turned(e), 1 / norm(e));
  return {
    inD: (e) => flat(NOTHING, unit(e), distance),
    byE: (d, e) => times(turned(e), cross(unit(e), d) / square(e)),
    curvature(d, e, dRate, eRate) {
      const u = unit(e);
      const turning = cross(e, eRate) / square(e);
      const slowing = (2 * turning * dot(e, eRate)) / square(e);
      return 2 * turning * cross(u, dRate) - slowing * cross(u, d) - turning * turning * dot(u, d);
    },
  };
}

/** The vector whose products with `first` and `second` are `one` and `other`. */
export function solvePair(first: Vector, second: Vector, one: number, other: number): Vector {
  const determinant = cross(first, second);
  return [
    (one * second[1] - other * first[1]) / determinant,
    (other * first[0] - one * second[0]) / determinant,
  ];
}
