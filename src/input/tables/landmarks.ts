import { extremes } from './series.ts';

/**
 * The indices of the rows that a drawn curve must visit: all of a small table, and the highest and
 * lowest in each degree of a large one. `degrees` rise, and cover no more than `span`.
 */
export function landmarkRows(degrees: Float64Array, values: Float64Array, span: number): number[] {
  if (degrees.length <= 2 * span) return [...degrees.keys()];
  const rows: number[] = [];
  for (let from = 0, to = 1; from < degrees.length; from = to++) {
    while (to < degrees.length && Math.floor(degrees[to]) === Math.floor(degrees[from])) to++;
    const [lowest, highest] = extremes(values, from, to);
    rows.push(Math.min(lowest, highest));
    if (lowest !== highest) rows.push(Math.max(lowest, highest));
  }
  return rows;
}
