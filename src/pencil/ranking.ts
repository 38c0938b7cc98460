import type { Measure } from '../drafting/plan.ts';
import { sum } from '../geometry/sum.ts';
import type { Draughtsman } from './draughtsman.ts';
import { isSum } from './sample.ts';
import { type Variances, variances, variancesOfSums } from './sensitivity.ts';
import { forEach, part, type Work } from './slices.ts';
import { alternatives, captionOf, stageDrawing } from '../drafting/stages.ts';
import { describe, isInAlternative } from './blame-wording.ts';

/** A captioned step's part in the error of one result. */
export interface StepShare {
  /** From 1. */
  step: number;
  caption: string;
  /** Of the result's variance, from 0 to 1. */
  share: number;
  /** Its worst single operations, each with its share of the same whole. */
  operations: { description: string; share: number }[];
}

const MOST_ANGLES_RANKED = 24;
const OPERATIONS_NAMED = 3;
/** Less than this is rounding. */
const LEAST_SHARE = 1e-9;

/** Shares are averaged over the angles, since variances would be swamped by the one nearest a pole. */
function toRanking(
  draughtsman: Draughtsman,
  measure: Measure,
  atEachAngle: Variances[],
): StepShare[] {
  const { plan } = draughtsman.setup;
  const shares = new Float64Array(plan.steps.length + 1);
  for (const found of atEachAngle) {
    const total = sum(found);
    if (total > 0) found.forEach((variance, index) => (shares[index] += variance / total));
  }
  const whole = sum(shares);
  const measured = [plan.steps.length, ...alternatives(plan, measure.step)];
  const share = (indices: number[]) => sum(indices.map((index) => shares[index])) / whole;
  const stages = new Map<number, number[]>();
  for (const index of shares.keys()) {
    if (!(share([index]) > LEAST_SHARE)) continue;
    const stage = measured.includes(index)
      ? stageDrawing(plan, measure.step)
      : plan.steps[index].stage;
    stages.set(stage, [...(stages.get(stage) ?? []), index]);
  }
  return [...stages]
    .map(([stage, indices]) => {
      const inAlternative = share(indices.filter((index) => isInAlternative(plan, stage, index)));
      return {
        step: stage + 1,
        caption: captionOf({ plan, holds: () => inAlternative < share(indices) / 2 }, stage),
        share: share(indices),
        operations: indices
          .sort((a, b) => shares[b] - shares[a])
          .slice(0, OPERATIONS_NAMED)
          .map((index) => ({
            description: describe(draughtsman, measure, index),
            share: share([index]),
          })),
      };
    })
    .sort((a, b) => b.share - a.share);
}

/** For each result, the captioned steps by their share of its error, the worst first. */
export function* rank(
  draughtsman: Draughtsman,
  angles: readonly number[],
): Work<Map<Measure, StepShare[]>> {
  const { plan } = draughtsman.setup;
  const ranking = new Map<Measure, StepShare[]>();
  if (draughtsman.settings.slip === 0) return ranking;
  const sums = plan.measures.filter((measure) => isSum(draughtsman, measure));
  const others = plan.measures.filter((measure) => !sums.includes(measure));
  const stride = Math.ceil(angles.length / MOST_ANGLES_RANKED);
  const chosen = angles.filter((_, n) => n % stride === 0);
  const share = sums.length > 0 ? 0.4 : 0;

  // The sums come first, since the rest may be built on their drawings of the cycle.
  const ofSums = share > 0 ? yield* part(variancesOfSums(draughtsman, sums), 0, share) : [];
  sums.forEach((measure, n) => ranking.set(measure, toRanking(draughtsman, measure, [ofSums[n]])));
  const gauging = forEach(chosen, (angle) => variances(draughtsman, others, angle));
  const atEachAngle = yield* part(gauging, share, 1);
  for (const [n, measure] of others.entries()) {
    const own = atEachAngle.map((found) => found[n]);
    ranking.set(measure, toRanking(draughtsman, measure, own));
    yield 1;
  }
  return ranking;
}
