import type { Grid } from './grid.ts';
import { type Column, isComment, type Layout } from './layout.ts';
import { type DecimalMark, readNumber } from './numerals.ts';
import { type Profile, profiler } from './profiles.ts';
import { type ColumnsRead, readColumns } from './read-columns.ts';
import type { Complaint } from './series.ts';

/** A grid that has been laid out, with ways to look at its columns and to read them. */
export interface Columns {
  layout: Layout;
  /** The first numbers of a column. */
  top(column: Column): number[];
  /** Goes through the whole grid once, and passes over whatever is not a number. */
  profiles(columns: Column[]): Profile[];
  /** Several columns of values are averaged. `size` is that of their unit. */
  read(place: Column, values: Column[], size: number): ColumnsRead;
}

export function columnsOf(
  grid: Grid,
  layout: Layout,
  decimal: DecimalMark,
  complainOfRow: Complaint,
): Columns {
  return {
    layout,
    top: ({ number, unit }) =>
      layout.body
        .map(({ cells }) => readNumber(cells[number - 1], decimal, unit))
        .filter(Number.isFinite),
    profiles(columns) {
      const profilers = columns.map(profiler);
      for (const row of grid.rows()) {
        if (row.number < layout.body[0].number || isComment(row)) continue;
        for (const [k, { number, unit }] of columns.entries()) {
          profilers[k].add(readNumber(row.cells[number - 1], decimal, unit));
        }
      }
      return profilers.map(({ profile }) => profile);
    },
    read: (place, values, size) =>
      readColumns(grid, layout, { place, values, decimal, size }, complainOfRow),
  };
}
