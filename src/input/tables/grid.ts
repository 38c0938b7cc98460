import { quoted } from '../input-error.ts';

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
  /** A sheet that its workbook does not show. */
  isHidden?: boolean;
  notes: string[];
  doubts?: string[];
}

const SAMPLE_ROWS = 1000;
const SAMPLE_CELLS = 100_000;

export const isBlank = (cell: Cell | undefined): boolean => cell === undefined || cell === '';

/** What is wrong with a cell that holds a spreadsheet's error, or a formula with no value. */
export function spreadsheetFault(cell: Cell | undefined): string | undefined {
  if (typeof cell !== 'string') return undefined;
  if (/^=[^=]/.test(cell)) {
    const fix = 'Open the file in a spreadsheet, let it calculate, and save it again.';
    return `the formula ${quoted(cell)} has no value. ${fix}`;
  }
  const isError = /^#(N\/A|[A-Z/0]+[!?])$/.test(cell);
  return isError
    ? `a formula gave the error ${quoted(cell)}. Correct it, or remove the row.`
    : undefined;
}

/** The top of a grid: enough to find the headings and tell the columns apart. */
export function sampleOf(grid: Grid, most = SAMPLE_ROWS): Row[] {
  const sample: Row[] = [];
  let cells = 0;
  for (const row of grid.rows()) {
    cells += row.cells.length;
    if (sample.push(row) >= most || cells > SAMPLE_CELLS) break;
  }
  return sample;
}

export function commonest(counts: number[]): number | undefined {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1])[0]?.[0];
}
