import { brief, type Complaint, extremes, select, type Series } from './series.ts';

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

/** Counts on where the angle starts again. Returns the first row that is simply out of order. */
function unwrap(angles: Float64Array, modulus: number): number | undefined {
  let offset = 0;
  for (let i = 1; i < angles.length; i++) {
    let angle = tidyAngle(angles[i] + offset);
    if (angle < angles[i - 1]) {
      const isRestart = angles[i - 1] - angle >= modulus / 2;
      offset += modulus;
      angle = tidyAngle(angles[i] + offset);
      if (!isRestart || angle < angles[i - 1]) return i;
    }
    angles[i] = angle;
  }
  return undefined;
}

/** The rows with strictly rising angles, however they were ordered, restarted or repeated. */
export function orderByAngle(given: Series, complain: Complaint): OrderedRows {
  const angles = given.places.map(tidyAngle);
  const notes: string[] = [];
  const order = new Uint32Array(angles.length).map((_, i) => i);
  if (runsBackwards(angles)) {
    order.reverse();
    notes.push('The angles run downwards, so the rows were read from the last to the first.');
  }
  const [least, greatest] = extremes(angles);
  const range = angles[greatest] - angles[least];
  const modulus = range <= 360 ? 360 : 720 * Math.ceil(range / 720);

  let rows = select({ places: angles, values: given.values }, order);
  const stray = unwrap(rows.places, modulus);
  const restarts = stray === undefined && rows.places.at(-1) !== angles[order[order.length - 1]];
  if (restarts) notes.push(`The angle starts again after ${modulus}°, and was counted on.`);
  if (stray !== undefined) {
    notes.push(`The rows are out of order at ${brief(angles[order[stray]])}°, and were sorted.`);
    order.sort((a, b) => angles[a] - angles[b] || a - b);
    rows = select({ places: angles, values: given.values }, order);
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
