import { type Grid, isBlank, type Row } from './grid.ts';
import { readHeading } from './headings.ts';
import { isComment, isNumberRow } from './layout.ts';
import { isNumeric } from './numerals.ts';
import type { ReadOptions } from './reading.ts';
import { brief } from './series.ts';
import { VALUE_DIMENSION } from './types.ts';

/** A lone column of numbers such as `1,131`, put together again where it was parted at its commas. */
export function rejoined(
  grid: Grid,
  sample: Row[],
  { decimal, quantity }: ReadOptions,
): Grid | undefined {
  const start = sample.findIndex(isNumberRow);
  const isCut = ({ cells }: Row) => /^-?\d+,\d+$/.test(cells.join());
  if (grid.separator !== ',' || start < 0 || !sample.filter(isNumberRow).every(isCut))
    return undefined;
  const heading = sample[start - 1]?.cells ?? [];
  const isHeadedAsOne =
    heading.length === 1 &&
    readHeading(String(heading[0])).unit?.dimension === VALUE_DIMENSION[quantity];
  if (heading.length > 1 || !(isHeadedAsOne || decimal === 'comma')) return undefined;
  return {
    notes: ['It is text, in one column.'],
    *rows() {
      for (const { number, cells } of grid.rows()) yield { number, cells: [cells.join()] };
    },
  };
}

/** The column, counted from 0, that holds the only number of most rows. */
export function loneColumn(sample: Row[]): number | undefined {
  const lone = sample.filter((row) => !isComment(row) && row.cells.filter(isNumeric).length === 1);
  const bare = lone.filter(({ cells }) => cells.filter((cell) => !isBlank(cell)).length === 1);
  if (bare.length < 3 || 4 * bare.length <= sample.length) return undefined;
  return 5 * sample.filter(isNumberRow).length < bare.length
    ? bare[0].cells.findIndex(isNumeric)
    : undefined;
}

/** A grid of one column of values, with a count of them put beside it to stand for the angle. */
export function counted(grid: Grid, column: number): Grid {
  return {
    ...grid,
    *rows() {
      let count = 0;
      for (const row of grid.rows()) {
        const { cells, number } = row;
        const cell = cells[column] ?? '';
        const isLone = cells.filter((other) => !isBlank(other)).length === 1;
        const isValue = !isComment(row) && (count > 0 || (isLone && isNumeric(cell)));
        const before = Array<string>(column).fill('');
        if (isValue) yield { number, cells: [...before, cell, count++] };
        else yield { number, cells: [...before, cells.join(' ').trim(), 'index'] };
      }
    },
  };
}

/** The even step at which `count` values cover a cycle. The last may close it, as the 721st of 720° does. */
export function stepOver(cycle: number, count: number): { step: number; note: string } {
  const isRound = (steps: number) =>
    Number.isInteger((1000 * cycle) / steps) || Number.isInteger(Math.log2(steps));
  const step = cycle / (!isRound(count) && isRound(count - 1) ? count - 1 : count);
  return { step, note: `It has no angles, so its values were set ${brief(step)}° apart, from 0°.` };
}
