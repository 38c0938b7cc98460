import { brief, type Complaint, extremes, gapsOf, select, type Series } from './series.ts';

/** Angles are kept to a billionth of a degree, so that 0.1 + 720 − 720 is 0.1 again. */
export const tidyAngle = (degrees: number): number => Math.round(degrees * 1e9) / 1e9 + 0;

export interface OrderedRows extends Series {
  /** For each row, its index in the table as given. */
  origins: Uint32Array;
  /** Whether the given angles started again after each 360°. */
  restartsEachTurn: boolean;
  notes: string[];
}

function runsBackwards(angles: Float64Array): boolean {
  let balance = 0;
  for (let i = 1; i < angles.length; i++) balance += Math.sign(angles[i] - angles[i - 1]);
  return balance < 0;
}

/** A step across a restart may be this many of the widest other steps. */
export const CLOSING_STEPS = 1.5;
/** Rows that go back over this many angles are a second table, and not a slip. */
const REPEATS_OF_A_BLOCK = 3;

/** Counts on where the angle starts again. Returns the first row that is simply out of order. */
function unwrap(angles: Float64Array, modulus: number, mayLeaveGap: boolean): number | undefined {
  const widest = gapsOf(angles).reduce((most, gap) => Math.max(most, gap), 0);
  let offset = 0;
  for (let i = 1; i < angles.length; i++) {
    let angle = tidyAngle(angles[i] + offset);
    if (angle < angles[i - 1]) {
      const isFarBack = angles[i - 1] - angle >= modulus / 2;
      const isAtStart = Math.abs(angles[i] - angles[0]) <= widest;
      offset += modulus;
      angle = tidyAngle(angles[i] + offset);
      const followsOn = isFarBack && angle - angles[i - 1] <= CLOSING_STEPS * widest;
      if (angle < angles[i - 1] || !(followsOn || (mayLeaveGap && isAtStart))) return i;
    }
    angles[i] = angle;
  }
  return undefined;
}

/**
 * The rows with strictly rising angles, however they were ordered, restarted or repeated.
 * `partOf` is the period, where the rows are known to hold only part of each cycle.
 */
export function orderByAngle(given: Series, complain: Complaint, partOf?: number): OrderedRows {
  const angles = given.places.map(tidyAngle);
  const notes: string[] = [];
  const order = new Uint32Array(angles.length).map((_, i) => i);
  if (runsBackwards(angles)) {
    order.reverse();
    notes.push('The angles run downwards, so the rows were read from the last to the first.');
  }
  const [least, greatest] = extremes(angles);
  const range = angles[greatest] - angles[least];
  const period = partOf ?? (range <= 360 ? 360 : 720);
  const modulus = period * Math.max(1, Math.ceil(range / period));

  let rows = select({ places: angles, values: given.values }, order);
  const stray = unwrap(rows.places, modulus, partOf !== undefined);
  const restarts = stray === undefined && rows.places.at(-1) !== angles[order[order.length - 1]];
  if (restarts) notes.push(`The angle starts again after ${modulus}°, and was counted on.`);
  if (stray !== undefined) {
    const [before, back] = [order[stray - 1], order[stray]];
    notes.push(`The rows are out of order at ${brief(angles[back])}°, and were sorted.`);
    order.sort((a, b) => angles[a] - angles[b] || a - b);
    rows = select({ places: angles, values: given.values }, order);
    if (gapsOf(rows.places).filter((gap) => gap === 0).length >= REPEATS_OF_A_BLOCK) {
      const jump = `the angle goes back from ${brief(angles[before])}° to ${brief(angles[back])}°`;
      const fix = 'Keep one of them. If each is the same part of a cycle, give "cycle" and "fill".';
      throw complain(`${jump}, as if a second table began. ${fix}`, back);
    }
  }

  const kept = [0];
  for (let i = 1; i < order.length; i++) {
    const closesCycle = angles[order[i]] !== angles[order[i - 1]];
    if (rows.places[i] > rows.places[i - 1]) kept.push(i);
    else if (closesCycle) kept[kept.length - 1] = i;
    else if (rows.values[i] !== rows.values[i - 1]) {
      const twice = `the angle ${brief(angles[order[i]])}° comes twice, with different values.`;
      const fix = 'Correct one of the rows; for a sudden step, set the angles a little apart.';
      throw complain(`${twice} ${fix}`, Math.max(order[i], order[i - 1]));
    }
  }
  const repeats = order.length - kept.length;
  if (repeats > 0)
    notes.push(`${repeats} repeated ${repeats > 1 ? 'rows were' : 'row was'} left out.`);
  return {
    ...select(rows, kept),
    origins: Uint32Array.from(kept, (i) => order[i]),
    restartsEachTurn: restarts && modulus === 360,
    notes,
  };
}
