import { endsOf } from '../drafting/cycle.ts';
import { Drawing } from '../drafting/drawing.ts';
import type { Measure } from '../drafting/plan.ts';
import type { Setup } from '../setup/setup.ts';
import { quantile } from './spread.ts';

const DEGREES_APART = 5;
const RIGHT_ANGLE = 90;
/** In divisions. A result that is never larger is meant to be nothing. */
const NOTHING = 1e-6;

const known = new WeakMap<Setup, Map<Measure, number>>();

function survey(setup: Setup): Map<Measure, number> {
  const { plan, cycle } = setup;
  const drawing = new Drawing(plan, setup);
  const turnTo = drawing.sweeper(plan.measures.map(({ step }) => step));
  const [from, to] = endsOf(cycle);
  const length = Math.ceil((to - from) / DEGREES_APART);
  const rows = Array.from({ length }, (_, n) => {
    turnTo(from + ((n + 0.5) * (to - from)) / length);
    return plan.measures.map(({ step }) => Math.abs(drawing.amount(step)));
  });
  return new Map(
    plan.measures.map((measure, n) => {
      if (measure.scale === undefined) return [measure, RIGHT_ANGLE];
      const sizes = Float64Array.from(rows, (row) => row[n])
        .filter(Number.isFinite)
        .sort();
      const size = Math.min(quantile(sizes, 1), 2 * quantile(sizes, 0.75));
      return [measure, size > NOTHING ? size : 1];
    }),
  );
}

/**
 * Each result's peak in divisions, but at most twice what it passes for a quarter of the cycle, since
 * it may have a pole. For an angle it is a right angle, and for a result of nothing, one division.
 */
export function usualSizes(setup: Setup): Map<Measure, number> {
  const sizes = known.get(setup) ?? survey(setup);
  known.set(setup, sizes);
  return sizes;
}
