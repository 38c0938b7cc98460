import type { Cycle, CycleChoice } from './one-cycle.ts';
import { brief, closed, type Complaint, extremes } from './series.ts';

/** A table typed from a few points is expected to have wide gaps and jumps. */
const ROWS_OF_A_RECORD = 12;

/** `complain` counts this from the end. */
const LAST_ROW = -1;

/** Notes on the signs that rows are missing from a cycle that looks whole. */
export function doubtsAbout(
  cycle: Cycle,
  choice: CycleChoice,
  unit: string,
  complain: Complaint,
): string[] {
  if (cycle.places.length < ROWS_OF_A_RECORD) return [];
  const { places, values } = closed(cycle, cycle.period);
  const notes: string[] = [];

  const gaps = places.subarray(1).map((place, i) => place - places[i]);
  const [, hole] = extremes(gaps);
  if (gaps[hole] > 10 && gaps.every((gap, i) => i === hole || 3 * gap < gaps[hole])) {
    const between = `between ${brief(places[hole])}° and ${brief(places[hole + 1])}°`;
    notes.push(`There are no rows ${between}, so the curve is only drawn across there.`);
  }

  const [least, greatest] = extremes(values);
  const [first, last] = [values[0], values[values.length - 2]];
  const isJump = Math.abs(last - first) > (values[greatest] - values[least]) / 2;
  if (!isJump || cycle.period === 720 || choice.cycle) return notes;
  const jump = `from ${brief(last)} to ${brief(first)} ${unit} where the turn begins again`;
  // Steam is admitted with a jump up, but no cycle climbs to its peak and then drops to its start.
  if (last === values[greatest]) {
    const fix = 'Add the second turn, or set the cycle to 360 if it is whole.';
    throw complain(
      `it drops ${jump}, so it seems to be only part of a 720° cycle. ${fix}`,
      LAST_ROW,
    );
  }
  return [...notes, `It jumps ${jump}. Check that it is not half of a 720° cycle.`];
}
