/** Numbers appear only in workbooks; text is trimmed, and a blank cell is `''`. */
export type Cell = string | number;

export interface Row {
  /** As the user's editor or spreadsheet numbers it. */
  number: number;
  cells: Cell[];
}

/** A text file or a sheet, as rows of cells. */
export interface Grid {
  /** The rows that are not blank. Each call starts again, so that no text is held twice. */
  rows(): Iterable<Row>;
  separator?: string;
  notes: string[];
}

const SAMPLE_ROWS = 1000;
const SAMPLE_CELLS = 100_000;

export const isBlank = (cell: Cell | undefined): boolean => cell === undefined || cell === '';

/** The top of a grid: enough to find the headings and tell the columns apart. */
export function sampleOf(grid: Grid): Row[] {
  const sample: Row[] = [];
  let cells = 0;
  for (const row of grid.rows()) {
    cells += row.cells.length;
    if (sample.push(row) >= SAMPLE_ROWS || cells > SAMPLE_CELLS) break;
  }
  return sample;
}

export function commonest(counts: number[]): number | undefined {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1])[0]?.[0];
}
