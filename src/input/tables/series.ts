import { InputError } from '../input-error.ts';

/** Rows as two columns of equal length: where (angle, travel or volume) and how much. */
export interface Series {
  places: Float64Array;
  values: Float64Array;
}

/** Makes the error for a fault in a table, or in the row at `index` of it. */
export type Complaint = (problem: string, index?: number) => InputError;

/** Errors that name the table, and the row as the user numbers it. */
export function complaintAbout(
  name: string,
  rowNumber: (index: number) => number = (index) => index + 1,
  field?: string,
): Complaint {
  return (problem, index) => {
    const where = index === undefined ? name : `${name}, row ${rowNumber(index)}`;
    return new InputError(`${where}: ${problem}`, field);
  };
}

/** A number short enough for a sentence. */
export const brief = (value: number): string => String(Number(value.toPrecision(6)));

/** The indices of the least and the greatest of `values[from..to)`. */
export function extremes(values: Float64Array, from = 0, to = values.length): [number, number] {
  let [least, greatest] = [from, from];
  for (let i = from + 1; i < to; i++) {
    if (values[i] < values[least]) least = i;
    if (values[i] > values[greatest]) greatest = i;
  }
  return [least, greatest];
}

/** The narrowest and the widest gap between neighbours. */
export function stepRange(places: Float64Array): [number, number] {
  let [finest, widest] = [Infinity, 0];
  for (let i = 1; i < places.length; i++) {
    const step = Math.abs(places[i] - places[i - 1]);
    finest = Math.min(finest, step);
    widest = Math.max(widest, step);
  }
  return [finest, widest];
}

/** The mean distance of the values from their mean. */
export function variationOf(values: Float64Array): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + Math.abs(value - mean), 0) / values.length;
}

/** The widths between neighbours. */
export const gapsOf = (places: Float64Array): Float64Array =>
  places.subarray(1).map((place, i) => place - places[i]);

/** The interval of rising `places` that holds `place`, or else the nearer end one. A sweep most often wants its `last` again, or the next. */
export function intervalAt(places: Float64Array, place: number, last = 0): number {
  if (last + 2 < places.length && places[last] <= place && place < places[last + 2])
    return place < places[last + 1] ? last : last + 1;
  let low = 0;
  let high = places.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (places[middle] <= place) low = middle;
    else high = middle;
  }
  return low;
}

export function select({ places, values }: Series, indices: ArrayLike<number>): Series {
  const [newPlaces, newValues] = [
    new Float64Array(indices.length),
    new Float64Array(indices.length),
  ];
  for (let i = 0; i < indices.length; i++) {
    newPlaces[i] = places[indices[i]];
    newValues[i] = values[indices[i]];
  }
  return { places: newPlaces, values: newValues };
}

/** One cycle with its first row repeated a period later. */
export function closed({ places, values }: Series, period: number): Series {
  const count = places.length;
  const loop = { places: new Float64Array(count + 1), values: new Float64Array(count + 1) };
  loop.places.set(places);
  loop.values.set(values);
  loop.places[count] = places[0] + period;
  loop.values[count] = values[0];
  return loop;
}
