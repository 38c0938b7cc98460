// What passes between the page and the worker that reads its tables.

import { isInputError } from '../../input/input-error.ts';
import type { TableSource } from '../../input/tables/read-table.ts';
import type { ReadOptions, Survey } from '../../input/tables/reading.ts';
import type { InlineTable } from '../../input/tables/types.ts';
import type { Outline } from './outline.ts';

export interface Errand {
  source: TableSource;
  options: ReadOptions;
}

/** A million pairs would hold the page up as they were copied, and one block of numbers does not. */
export interface PackedTable extends Omit<InlineTable, 'rows'> {
  numbers: Float64Array;
}

export interface Outcome {
  survey: Survey;
  reading?: { table: PackedTable; notes: string[]; outline: Outline };
  problem?: string;
}

export const packed = ({ rows, ...table }: InlineTable): PackedTable => ({
  ...table,
  numbers: new Float64Array(2 * rows.length).map((_, i) => rows[i >> 1][i & 1]),
});

export const unpacked = ({ numbers, ...table }: PackedTable): InlineTable => ({
  ...table,
  rows: Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]),
});

export function messageOf(error: unknown): string {
  if (isInputError(error)) return error.message;
  return `The table could not be read: ${error instanceof Error ? error.message : String(error)}`;
}
