import { newton } from './newton.ts';
import { heading, plus, times, type Vector } from './vector.ts';

/** A mass on a crank of unit radius: degrees round the shaft, and distance along it. */
export interface Crank {
  mass: number;
  angle: number;
  position: number;
}

export const total = (vectors: readonly Vector[]): Vector => vectors.reduce(plus, [0, 0]);

/** M·e^{ikθ} for each crank, where k is 1 for the primaries and 2 for the secondaries. */
export const forces = (cranks: readonly Crank[], order: number): Vector[] =>
  cranks.map(({ mass, angle }) => times(heading(order * angle), mass));

/** M·z·e^{ikθ} for each crank, with z taken from the plane `about`. */
export const couples = (cranks: readonly Crank[], order: number, about: number): Vector[] =>
  forces(cranks, order).map((force, n) => times(force, cranks[n].position - about));

/** Newton's method along a path of problems from share 0 to 1, each started from the last answer. */
function followed(
  conditions: (share: number) => (unknowns: number[]) => number[],
  guess: number[],
): number[] {
  // The steps shorten toward the end, where the problem may be close to a singular one.
  const shares = [0, 0.2, 0.4, 0.6, 0.75, 0.87, 0.94, 0.98, 0.995, 0.999, 0.9998, 1];
  return shares.reduce((unknowns, share) => newton(conditions(share), unknowns), guess);
}

/** The symmetrical four-crank engine, with inner masses of 1 and an outer span of 1 about position 0. */
export function solveSymmetric(spanRatio: number): Crank[] {
  const cranks = ([outer, inner, mass]: number[], innerSpan: number) => [
    { mass, angle: outer, position: -0.5 },
    { mass: 1, angle: inner, position: -innerSpan / 2 },
    { mass: 1, angle: 360 - inner, position: innerSpan / 2 },
    { mass, angle: 360 - outer, position: 0.5 },
  ];
  // Symmetry meets the other three conditions.
  const conditions = (share: number) => (unknowns: number[]) => {
    const trial = cranks(unknowns, (1 - share) / 2 + share / spanRatio);
    return [total(forces(trial, 1))[0], total(forces(trial, 2))[0], total(couples(trial, 1, 0))[1]];
  };
  return cranks(followed(conditions, [30, 230, 0.7]), 1 / spanRatio);
}

const halfSine = (degrees: number) => heading(degrees / 2)[1];

/**
 * No primary or secondary force, with cranks 1 and 3 at ∓β/2, and 2 and 4 at ∓δ/2 from 180° + ε.
 * An engine and its mirror image (−ε) merge at ε = 0, where Newton's method would stall. So all that
 * changes sign in the mirror is kept divided by sin ε: the y of each vector, and each pair's force
 * across its own bisector. M₁ + M₃ is 1, and `secondSum` is M₂ + M₄.
 */
const forceConditions =
  (beta: number, delta: number) =>
  ([cosine, firstAcross, secondSum, secondAcross]: number[]) => {
    const turn = ([x, y]: Vector): Vector => [-x * cosine + y * (1 - cosine ** 2), -x - y * cosine];
    const pair = (order: number, angle: number, sum: number, across: number): Vector => {
      const [x, y] = heading((order * angle) / 2);
      return [sum * x, (across * y) / halfSine(angle)];
    };
    const second = (order: number) => turn(pair(order, delta, secondSum, secondAcross));
    return [
      ...plus(pair(1, beta, 1, firstAcross), second(1)),
      ...plus(pair(2, beta, 1, firstAcross), turn(second(2))),
    ];
  };

/**
 * The unsymmetrical four-crank engine, with crank 1 at angle 0, mass 1 and position 0, and crank 4
 * at position 1. Where cos ε is within `edge` of 1, ε is taken as 0.
 */
export function solveUnsymmetric(beta: number, delta: number, edge: number): Crank[] {
  const [cosine, firstAcross, secondSum, secondAcross] = followed(
    (share) =>
      forceConditions(beta + (1 - share) * (100 - beta), delta + (1 - share) * (100 - delta)),
    [0.8, 0.4, 1, -0.4],
  );
  const turn = 1 - cosine > edge ? Math.acos(cosine) : 0;
  const [first, second] = [firstAcross / halfSine(beta), secondAcross / halfSine(delta)].map(
    (difference) => difference * Math.sin(turn),
  );
  const between = 180 + beta / 2 + (turn * 180) / Math.PI;
  const cranks = ([position2, position3]: number[]) => [
    { mass: 1, angle: 0, position: 0 },
    { mass: (secondSum - second) / (1 - first), angle: between - delta / 2, position: position2 },
    { mass: (1 + first) / (1 - first), angle: beta, position: position3 },
    { mass: (secondSum + second) / (1 - first), angle: between + delta / 2, position: 1 },
  ];
  return cranks(newton((positions) => total(couples(cranks(positions), 1, 0)), [0.3, 0.7]));
}

/** The least β at which an engine exists for this δ, and so also the least δ for this β: there ε = 0. */
export function leastPartner(angle: number): number {
  const conditions =
    (share: number) =>
    ([partner, ...masses]: number[]) =>
      forceConditions(partner, angle + (1 - share) * (90 - angle))([1, ...masses]);
  return followed(conditions, [90, 0.5, 1, -0.5])[0];
}

/** The masses along the directions `first` and `second` that leave no force with `force`. */
export function closingMasses(force: Vector, first: number, second: number): number[] {
  const sides = ([one, other]: number[]) => [
    times(heading(first), one),
    times(heading(second), other),
  ];
  return newton((masses) => total([force, ...sides(masses)]), [1, 1]);
}

/** The m·r in each of two planes, as vectors, that leave no force and no couple. `mass` is m·r here. */
export function solveWeights(
  masses: readonly Crank[],
  [first, second]: readonly number[],
): Vector[] {
  const force = total(forces(masses, 1));
  const couple = times(total(couples(masses, 1, first)), 1 / (second - first));
  // Newton's method settles on unknowns of about 1.
  const size = Math.hypot(...force, ...couple) || 1;
  const weights = ([a, b, c, d]: number[]): Vector[] => [
    times([a, b], -size),
    times([c, d], -size),
  ];
  const conditions = (unknowns: number[]) => {
    const [one, other] = weights(unknowns);
    return [...total([force, one, other]), ...plus(couple, other)];
  };
  return weights(newton(conditions, [0, 0, 0, 0]));
}
