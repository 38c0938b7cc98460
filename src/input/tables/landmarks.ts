import { extremes } from './series.ts';

/** A ripple of this share of a table's range is finer than the line that would draw it. */
const UNSEEN = 1e-3;

/**
 * The indices of the rows that a drawn curve must visit: all of a small table, and the highest and
 * lowest in each degree of a large one, if they would show. `degrees` rise, and cover no more than `span`.
 */
export function landmarkRows(degrees: Float64Array, values: Float64Array, span: number): number[] {
  if (degrees.length <= 2 * span) return [...degrees.keys()];
  const [least, greatest] = extremes(values);
  const unseen = UNSEEN * (values[greatest] - values[least]);
  const rows: number[] = [];
  for (let from = 0, to = 1; from < degrees.length; from = to++) {
    while (to < degrees.length && Math.floor(degrees[to]) === Math.floor(degrees[from])) to++;
    const next = Math.min(to, degrees.length - 1);
    const slope = (values[next] - values[from]) / (degrees[next] - degrees[from]);
    const isStraight = values
      .subarray(from, to)
      .every(
        (value, n) =>
          Math.abs(value - values[from] - slope * (degrees[from + n] - degrees[from])) < unseen,
      );
    for (const row of new Set(extremes(values, from, to).sort((a, b) => a - b)))
      if (!isStraight || row === least || row === greatest) rows.push(row);
  }
  return rows;
}
