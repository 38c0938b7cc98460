import { CLOSING_STEPS, type OrderedRows, orderByAngle, tidyAngle } from './angle-order.ts';
import { monotoneCubic } from './monotone-cubic.ts';
import {
  brief,
  closed,
  type Complaint,
  extremes,
  gapsOf,
  select,
  type Series,
  stepRange,
  variationOf,
} from './series.ts';

/** Turns are alike when they differ by less than this share of the trace's own variation. */
const ALIKE = 0.3;
/** The cycles of one run stray from their mean by less than this share of its variation. */
const SCATTER = 0.12;

export const FILL_THE_REST = 'give "fill", the value where there are no rows';
const AS_CORNERS = 'If the rows are the corners of a diagram, set "between" to straight.';

export interface CycleChoice {
  cycle?: number;
  /** The cycle that the rows span, where that need not be one turn or two. */
  spanned?: number;
  /** The cycle to keep, counted from 1. Left out, all are averaged. */
  pick?: number;
  /** Where it is given, the rows may leave out part of the cycle. */
  fill?: number;
  /** The rows are the corners of a diagram, however far apart they are. */
  areCorners?: boolean;
}

/** One cycle, its angles rising within [0, period). */
export interface CycleRows extends Series {
  period: number;
  /** How many whole cycles the rows held. */
  cycles: number;
  /** The degrees from the last row to the end of the cycle, where that is the widest step of all. */
  shortfall: number;
  notes: string[];
  doubts: string[];
}

function turnsAreAlike(rows: Series): boolean {
  const { places, values } = rows;
  const curve = monotoneCubic(rows, false);
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  let [difference, variation] = [0, 0];
  for (let i = 0; places[i] + 360 <= places[places.length - 1]; i++) {
    difference += Math.abs(curve.at(places[i] + 360) - values[i]);
    variation += Math.abs(values[i] - mean);
  }
  return difference <= ALIKE * variation;
}

function findPeriod(rows: OrderedRows, span: number, reach: number, slack: number): number {
  if (span <= 360 + slack) return 360;
  const holdsSeveral = reach >= 1080 && span > 720 + slack;
  return (holdsSeveral || rows.restartsEachTurn) && turnsAreAlike(rows) ? 360 : 720;
}

function refuseHoles({ places, values }: Series, period: number, complain: Complaint): void {
  const [least, greatest] = extremes(values);
  const widestAllowed = values[least] === values[greatest] ? period : period / 2;
  for (let i = 1; i < places.length; i++) {
    if (places[i] - places[i - 1] <= widestAllowed) continue;
    const hole = `there are no rows between ${brief(places[i - 1])}° and ${brief(places[i])}°`;
    const fix = `Add rows there, correct the angle, or ${FILL_THE_REST}.`;
    throw complain(`${hole}, more than half of the ${period}° cycle. ${fix}`, i);
  }
}

function partialCycle({ places, origins }: OrderedRows, period: number, complain: Complaint) {
  const [first, last] = [places[0], places[places.length - 1]];
  const covers = `the angles run from ${brief(first)}° to ${brief(last)}°`;
  const radians = last - first < 13 ? ' If the angles are in radians, give "angleUnit".' : '';
  const fix = `Add the missing rows, or set "cycle" and ${FILL_THE_REST}.${radians}`;
  const problem = `${covers}, which is only part of a ${period}° cycle. ${fix}`;
  return complain(problem, origins[origins.length - 1]);
}

/** The mean of all cycles at the angles of the first, for their steps need not line up. */
function average(rows: Series, { places }: Series, period: number, cycles: number) {
  const curve = monotoneCubic(rows, false);
  const each = new Float64Array(cycles);
  let strayed = 0;
  const values = places.map((angle) => {
    for (let k = 0; k < cycles; k++) each[k] = curve.at(tidyAngle(angle + k * period));
    strayed += variationOf(each) / places.length;
    return each.reduce((sum, value) => sum + value) / cycles;
  });
  return { places, values, strayed };
}

/** Whether cycles that strayed this far from their `mean`, on average, are of different runs. */
export const areUnlike = (strayed: number, mean: Float64Array): boolean =>
  strayed > SCATTER * variationOf(mean) + 1e-9 * Math.abs(mean[0]);

export const unlikeCycles = (count: number): string =>
  `the ${count} cycles that were averaged differ too much to be of one steady run. ` +
  'Check "cycle", or give "pick" to keep one of them.';

function withinPeriod({ places, values }: Series, period: number): Series {
  const angles = places.map((a) => tidyAngle(a - period * Math.floor(a / period)) % period);
  const [start] = extremes(angles);
  const order = new Uint32Array(angles.length).map((_, i) => (start + i) % angles.length);
  return select({ places: angles, values }, order);
}

/** Reduces rows against crank angle, in any order and of any length, to one whole cycle. */
export function oneCycle(given: Series, choice: CycleChoice, complain: Complaint): CycleRows {
  const isPart = choice.fill !== undefined;
  const hint = choice.spanned && !choice.areCorners ? ` ${AS_CORNERS}` : '';
  const complainOfRows: Complaint = (problem, index) => complain(problem + hint, index);
  const rows = orderByAngle(given, complainOfRows, isPart ? choice.cycle : undefined);
  const { places, values, notes } = rows;
  if (places.length < 2) {
    throw complain('it has only one angle. Give rows over a whole cycle, or a single value.');
  }
  const [finest, widest] = stepRange(places);
  // Angles that were rounded, or turned from radians, miss the cycle's end by a little.
  const slack = Math.min(finest / 4, 0.05);
  const span = places[places.length - 1] - places[0];
  const reach = span + CLOSING_STEPS * widest;
  if (isPart && !choice.cycle && span <= 360 + slack) {
    throw complain('"fill" needs "cycle" beside it: 720 for four strokes, or 360 for two.');
  }
  const period = choice.cycle ?? choice.spanned ?? findPeriod(rows, span, reach, slack);
  const startOf = (cycle: number) => {
    const index = places.findIndex((angle) => angle >= places[0] + cycle * period - slack);
    return index < 0 ? places.length : index;
  };
  const mayHaveHoles = isPart || choice.areCorners;
  if (!mayHaveHoles)
    refuseHoles(rows, period, (problem, i = 0) => complainOfRows(problem, rows.origins[i]));
  const begun = Math.ceil((span - slack) / period);
  // Where each cycle is only a part, the last is whole if it goes as far as the first.
  const lastEnds = (begun - 1) * period + places[startOf(1) - 1] - places[0];
  const isWhole = isPart ? span + finest / 2 >= lastEnds : reach >= begun * period;
  const cycles = isWhole ? begun : begun - 1;
  if (cycles < 1) throw partialCycle(rows, period, complain);

  const { pick } = choice;
  if (pick !== undefined && pick > cycles) {
    throw complain(`there is no cycle ${pick} to pick. Choose from 1 to ${cycles}.`);
  }
  const [from, to] = [startOf((pick ?? 1) - 1), startOf(pick ?? 1)];
  let cycle: Series = { places: places.subarray(from, to), values: values.subarray(from, to) };
  const isAveraged = pick === undefined && cycles > 1;
  if (to === from || (isAveraged && (to - from) * cycles > 10 * places.length)) {
    throw complain('its cycles have very different numbers of rows. Keep or pick a full one.');
  }
  const doubts: string[] = [];
  if (isAveraged) {
    const mean = average(rows, cycle, period, cycles);
    if (areUnlike(mean.strayed, mean.values)) doubts.push(unlikeCycles(cycles));
    cycle = mean;
  }
  if (!mayHaveHoles) {
    refuseHoles(closed(cycle, period), period, (problem) =>
      complainOfRows(problem, rows.origins[to - 1]),
    );
  }

  const spare = places.length - startOf(cycles);
  if (spare === 1) notes.push('The last row begins the next cycle, and was left out.');
  if (spare > 1) notes.push(`The last ${spare} rows are not a whole cycle, and were left out.`);
  if (spare > 1 && period === 360 && cycles === 1) {
    const fix = `For a four-stroke engine, set "cycle" to 720 and ${FILL_THE_REST}.`;
    doubts.push(`its rows cover ${brief(span)}°, and only the first 360° were used. ${fix}`);
  }
  if (isAveraged) notes.push(`The ${cycles} cycles, one after another, were averaged.`);
  else if (cycles > 1) notes.push(`Cycle ${pick} of ${cycles} was picked.`);
  const shortfall = period - span > widest + slack ? period - span : 0;
  return { ...withinPeriod(cycle, period), period, cycles, shortfall, notes, doubts };
}

/** The widest gap in a cycle, with the steps on each side, if it is wider than both. */
export function missingPart(trace: CycleRows) {
  const { places } = closed(trace, trace.period);
  const gaps = gapsOf(places);
  const [, row] = extremes(gaps);
  const [before, after] = [gaps.at(row - 1) ?? 0, gaps[(row + 1) % gaps.length]];
  if (gaps[row] <= 1.01 * Math.max(before, after)) return undefined;
  return { from: places[row], to: places[row + 1], before, after };
}

/** The cycle with `fill` over its missing part, reached in one more step from each end. */
export function filled(trace: CycleRows, fill: number | undefined): CycleRows {
  const part = missingPart(trace);
  if (fill === undefined || !part) return trace;
  const { from, to, before, after } = part;
  const third = (to - from) / 3;
  const [first, last] = [from + Math.min(before, third), to - Math.min(after, third)];
  const added = [first, (first + last) / 2, last];
  const row = trace.places.indexOf(from) + 1;
  const spliced = (numbers: Float64Array, middle: number[]) =>
    Float64Array.from([...numbers.subarray(0, row), ...middle, ...numbers.subarray(row)]);
  const rows = {
    places: spliced(trace.places, added),
    values: spliced(trace.values, [fill, fill, fill]),
  };
  return { ...trace, ...withinPeriod(rows, trace.period) };
}
