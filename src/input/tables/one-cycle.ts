import { type OrderedRows, orderByAngle, tidyAngle } from './angle-order.ts';
import { monotoneCubic } from './monotone-cubic.ts';
import {
  brief,
  closed,
  type Complaint,
  extremes,
  select,
  type Series,
  stepRange,
} from './series.ts';

/** A last row this many of the widest steps short of the end still completes its cycle. */
export const CLOSING_STEPS = 1.5;
/** Turns are alike when they differ by less than this share of the trace's own variation. */
const ALIKE = 0.3;

export interface CycleChoice {
  cycle?: 360 | 720;
  /** The cycle to keep, counted from 1. Left out, all are averaged. */
  pick?: number;
}

/** One cycle, its angles rising within [0, period). */
export interface Cycle extends Series {
  period: 360 | 720;
  /** How many whole cycles the rows held. */
  cycles: number;
  notes: string[];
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

function findPeriod(rows: OrderedRows, span: number, reach: number, slack: number): 360 | 720 {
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
    const fix = 'Add rows there, or correct the angle.';
    throw complain(`${hole}, more than half of the ${period}° cycle. ${fix}`, i);
  }
}

function partialCycle({ places, origins }: OrderedRows, period: number, complain: Complaint) {
  const [first, last] = [places[0], places[places.length - 1]];
  const covers = `the angles run from ${brief(first)}° to ${brief(last)}°`;
  let fix = 'Add the missing rows.';
  if (last - first < 13) fix = 'Add the missing rows, or say so if the angles are in radians.';
  if (last - first > 360) fix = 'Add the missing rows, or set the cycle to 360 if it is one turn.';
  const problem = `${covers}, which is only part of a ${period}° cycle. ${fix}`;
  return complain(problem, origins[origins.length - 1]);
}

/** The mean of all cycles at the angles of the first, for their steps need not line up. */
function average(rows: Series, first: Series, period: number, cycles: number): Series {
  const curve = monotoneCubic(rows, false);
  const values = first.places.map((angle) => {
    let sum = 0;
    for (let k = 0; k < cycles; k++) sum += curve.at(tidyAngle(angle + k * period));
    return sum / cycles;
  });
  return { places: first.places, values };
}

function withinPeriod({ places, values }: Series, period: number): Series {
  const angles = places.map((a) => tidyAngle(a - period * Math.floor(a / period)) % period);
  const [start] = extremes(angles);
  const order = new Uint32Array(angles.length).map((_, i) => (start + i) % angles.length);
  return select({ places: angles, values }, order);
}

/** Reduces rows against crank angle, in any order and of any length, to one whole cycle. */
export function oneCycle(given: Series, choice: CycleChoice, complain: Complaint): Cycle {
  const rows = orderByAngle(given, complain);
  const { places, values, notes } = rows;
  if (places.length < 2) {
    throw complain('it has only one angle. Give rows over a whole cycle, or a single value.');
  }
  const [finest, widest] = stepRange(places);
  // Angles that were rounded, or turned from radians, miss the cycle's end by a little.
  const slack = Math.min(finest / 4, 0.05);
  const span = places[places.length - 1] - places[0];
  const reach = span + CLOSING_STEPS * widest;
  const period = choice.cycle ?? findPeriod(rows, span, reach, slack);
  refuseHoles(rows, period, (problem, i = 0) => complain(problem, rows.origins[i]));
  const begun = Math.ceil((span - slack) / period);
  const cycles = reach >= begun * period ? begun : begun - 1;
  if (cycles < 1) throw partialCycle(rows, period, complain);

  const { pick } = choice;
  if (pick !== undefined && pick > cycles) {
    throw complain(`there is no cycle ${pick} to pick. Choose from 1 to ${cycles}.`);
  }
  const startOf = (cycle: number) => {
    const index = places.findIndex((angle) => angle >= places[0] + cycle * period - slack);
    return index < 0 ? places.length : index;
  };
  const [from, to] = [startOf((pick ?? 1) - 1), startOf(pick ?? 1)];
  let cycle: Series = { places: places.subarray(from, to), values: values.subarray(from, to) };
  const isAveraged = pick === undefined && cycles > 1;
  if (to === from || (isAveraged && (to - from) * cycles > 10 * places.length)) {
    throw complain('its cycles have very different numbers of rows. Keep or pick a full one.');
  }
  if (isAveraged) cycle = average(rows, cycle, period, cycles);
  refuseHoles(closed(cycle, period), period, (problem) => complain(problem, rows.origins[to - 1]));

  const spare = places.length - startOf(cycles);
  if (spare === 1) notes.push('The last row begins the next cycle, and was left out.');
  if (spare > 1) notes.push(`The last ${spare} rows are not a whole cycle, and were left out.`);
  if (isAveraged) notes.push(`The ${cycles} cycles, one after another, were averaged.`);
  else if (cycles > 1) notes.push(`Cycle ${pick} of ${cycles} was picked.`);
  return { ...withinPeriod(cycle, period), period, cycles, notes };
}
