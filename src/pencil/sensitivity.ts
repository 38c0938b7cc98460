import { Op } from '../drafting/operations.ts';
import { ancestry, type Measure } from '../drafting/plan.ts';
import type { Draughtsman } from './draughtsman.ts';
import { type Hand, READING, STEADY } from './hand.ts';
import { forEach, part, type Work } from './slices.ts';
import { slipsOf } from './slips.ts';
import { departure } from './spread.ts';

/** For one result, the variance that each step of the plan gives it. The last place is the reading's. */
export type Variances = Float64Array;

/** The crank positions at which the error of an ordinate is gauged, for a sum over the cycle. */
const GAUGED_ORDINATES = 12;

/** Draws the results with a steady hand, and then tells how far another hand moves each. */
function gauge(draughtsman: Draughtsman, measures: readonly Measure[], angle?: number) {
  const drawing = angle === undefined ? draughtsman.cycle : draughtsman.position;
  const turnTo = drawing.sweeper(measures.map(({ step }) => step));
  let isFixedPartSpoilt = true;
  const readAll = (hand: Hand) => {
    const slipsFixedPart = 'step' in hand && drawing.plan.steps[hand.step].phase !== 'moving';
    draughtsman.take(hand);
    if (angle === undefined) draughtsman.drawCycle();
    else if (slipsFixedPart || isFixedPartSpoilt) drawing.drawFixedParts();
    isFixedPartSpoilt = slipsFixedPart;
    if (angle !== undefined) turnTo(angle);
    return measures.map((measure) => draughtsman.read(drawing, measure));
  };
  const steady = readAll(STEADY);
  const movedBy = (hand: Hand) =>
    readAll(hand)
      .map((value, n) => departure(measures[n], value, steady[n]))
      .map((moved) => (Number.isFinite(moved) ? moved : 0));
  return { drawing, movedBy };
}

/** Makes each slip alone, and sees how far it moves each result. With no angle, the results are sums. */
function* variancesOfSlips(
  draughtsman: Draughtsman,
  measures: readonly Measure[],
  angle?: number,
): Work<Variances[]> {
  const { plan } = draughtsman.setup;
  const { drawing, movedBy } = gauge(draughtsman, measures, angle);
  const targets = measures.map(({ step }) => step);
  const isNeeded = ancestry(drawing.plan.steps, targets);
  const slips = plan.steps.flatMap(({ phase, guard }, step) => {
    const isDrawn = (angle !== undefined || phase !== 'moving') && drawing.holds(guard);
    const own = isNeeded[step] && isDrawn ? slipsOf(plan, step) : [];
    return targets.includes(step) ? [...own, { step, way: READING }] : own;
  });

  const found = measures.map(() => new Float64Array(plan.steps.length + 1));
  for (const [done, slip] of slips.entries()) {
    const place = slip.way === READING ? plan.steps.length : slip.step;
    movedBy(slip).forEach((moved, n) => (found[n][place] += moved ** 2));
    yield done / slips.length;
  }
  return found;
}

/** The same, with the slips in each point that a curve is faired through laid to the steps that plot it. */
export function* variances(
  draughtsman: Draughtsman,
  measures: readonly Measure[],
  angle?: number,
): Work<Variances[]> {
  const found = yield* variancesOfSlips(draughtsman, measures, angle);
  const { movedBy } = gauge(draughtsman, measures, angle);
  const { length } = draughtsman.unsteadiness;
  for (const plotted of [...draughtsman.curves.values()].flatMap(({ points }) => points)) {
    const [across, up] = [0, 1].map((way) => movedBy({ plotted, way }));
    for (const { step, error } of plotted.effects) {
      found.forEach(
        (result, n) => (result[step] += ((across[n] * error[0] + up[n] * error[1]) / length) ** 2),
      );
    }
    yield 1;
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
  const gauging = forEach(angles, (angle) => variancesOfSlips(draughtsman, ordinates, angle));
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
