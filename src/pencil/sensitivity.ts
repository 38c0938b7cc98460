import { Op } from '../drafting/operations.ts';
import { ancestry, type Measure } from '../drafting/plan.ts';
import { type Draughtsman, READING, STEADY } from './draughtsman.ts';
import { forEach, part, type Work } from './slices.ts';
import { freedoms } from './slips.ts';
import { departure } from './spread.ts';

/** For one result, the variance that each step of the plan gives it. The last place is the reading's. */
export type Variances = Float64Array;

/** The crank positions at which the error of an ordinate is gauged, for a sum over the cycle. */
const GAUGED_ORDINATES = 12;

/** Makes each slip alone, and sees how far it moves each result. With no angle, the results are sums. */
export function* variances(
  draughtsman: Draughtsman,
  measures: readonly Measure[],
  angle?: number,
): Work<Variances[]> {
  const { plan } = draughtsman.setup;
  const drawing = angle === undefined ? draughtsman.cycle : draughtsman.position;
  const targets = measures.map(({ step }) => step);
  const turnTo = drawing.sweeper(targets);
  let isFixedPartSpoilt = true;
  const readAll = (slipsFixedPart: boolean) => {
    if (slipsFixedPart || isFixedPartSpoilt) drawing.drawFixedParts();
    isFixedPartSpoilt = slipsFixedPart;
    if (angle !== undefined) turnTo(angle);
    return measures.map((measure) => draughtsman.read(drawing, measure));
  };

  draughtsman.take(STEADY);
  const steady = readAll(false);
  const isNeeded = ancestry(plan.steps, targets);
  const slips = plan.steps.flatMap((step, index) => {
    const isDrawn = (angle !== undefined || step.phase !== 'moving') && drawing.holds(step.guard);
    const ways = [0, 1].slice(0, isNeeded[index] && isDrawn ? freedoms(plan, step) : 0);
    if (targets.includes(index)) ways.push(READING);
    return ways.map((way) => ({ step: index, way }));
  });

  const found = measures.map(() => new Float64Array(plan.steps.length + 1));
  for (const [done, slip] of slips.entries()) {
    draughtsman.take(slip);
    readAll(plan.steps[slip.step].phase !== 'moving').forEach((value, n) => {
      const moved = departure(measures[n], value, steady[n]);
      const place = slip.way === READING ? plan.steps.length : slip.step;
      if (Number.isFinite(moved)) found[n][place] += moved ** 2;
    });
    yield done / slips.length;
  }
  return found;
}

/**
 * The same for sums over the cycle. A step that moves with the crank slips anew at each ordinate, as
 * the stepping-off does, so the two weigh on the result as they do on one ordinate.
 */
export function* variancesOfSums(
  draughtsman: Draughtsman,
  measures: readonly Measure[],
): Work<Variances[]> {
  const { plan, cycle } = draughtsman.setup;
  const found = yield* part(variances(draughtsman, measures), 0, 0.5);
  const tallies = plan.steps.flatMap(({ op }, index) => (op === Op.StepOff ? [index] : []));
  const ordinates = tallies.map((tally) => ({ ...measures[0], step: plan.steps[tally].inputs[0] }));
  const angles = Array.from(
    { length: GAUGED_ORDINATES },
    (_, n) => ((n + 0.5) * cycle.period) / GAUGED_ORDINATES,
  );
  const gauging = forEach(angles, (angle) => variances(draughtsman, ordinates, angle));
  const divisor = GAUGED_ORDINATES * draughtsman.unsteadiness.length ** 2;
  for (const ofOrdinates of yield* part(gauging, 0.5, 1)) {
    plan.steps.forEach(({ phase }, step) => {
      if (phase !== 'moving') return;
      for (const result of found) {
        tallies.forEach(
          (tally, n) => (result[step] += (result[tally] * ofOrdinates[n][step]) / divisor),
        );
      }
    });
  }
  return found;
}
