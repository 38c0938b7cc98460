import { grouped } from '../format.ts';

export const MAX_TABLE_BYTES = 50 * 2 ** 20;
/** As many as a spreadsheet holds. */
export const MAX_TABLE_ROWS = 2 ** 20;
export const MAX_TABLE_COLUMNS = 2000;
export const MAX_LINE_LENGTH = 50_000;
/** The XML of all a workbook's sheets and words together. */
export const MAX_UNPACKED_BYTES = 150 * 2 ** 20;
export const MAX_WORKBOOK_PARTS = 5000;
/** In SI: the same bound as for a single quantity. */
export const LARGEST_VALUE = 1e15;

export const TOO_MANY_ROWS =
  `it has more rows than the limit of ${grouped(MAX_TABLE_ROWS)}. ` +
  'Keep fewer cycles, or take wider steps.';

export const TOO_MANY_COLUMNS =
  `it has more columns than the limit of ${grouped(MAX_TABLE_COLUMNS)}. ` +
  'Give one row for each angle, and only the columns that are needed.';

export const TOO_MANY_BYTES =
  `it is larger than the limit of ${MAX_TABLE_BYTES / 2 ** 20} MB. ` +
  'Keep fewer cycles or columns.';

export const TOO_LONG_A_LINE =
  `the line is longer than the limit of ${grouped(MAX_LINE_LENGTH)} characters. ` +
  'Give one row for each angle, each on its own line.';

/** The longest cycle of a torque. */
export const MOST_TURNS = 100;
