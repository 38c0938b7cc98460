import { isInputError } from '../../input/input-error.ts';
import type { TableOptions, TableReader } from '../../input/tables/read-table.ts';
import { emptySurvey, type Survey, type TableReading } from '../../input/tables/reading.ts';
import type { TableQuantity } from '../../input/tables/types.ts';

/** A file being looked over: the user's corrections, and what came of them. */
export interface Draft {
  name: string;
  reader: TableReader;
  options: TableOptions;
  survey: Survey;
  reading?: TableReading;
  problem?: string;
}

export function messageOf(error: unknown): string {
  if (isInputError(error)) return error.message;
  return `The table could not be read: ${error instanceof Error ? error.message : String(error)}`;
}

export function readDraft(
  { name, reader }: Pick<Draft, 'name' | 'reader'>,
  quantity: TableQuantity,
  options: TableOptions,
): Draft {
  const draft = { name, reader, options, survey: emptySurvey() };
  try {
    return { ...draft, reading: reader({ ...options, quantity }, draft.survey) };
  } catch (error) {
    return { ...draft, problem: messageOf(error) };
  }
}

/** The options after one correction, less those that it makes meaningless. */
export function corrected(options: TableOptions, change: TableOptions): TableOptions {
  if ('sheet' in change) return change;
  if ('column' in change) return { ...options, unit: undefined, pick: undefined, ...change };
  if ('against' in change || 'cycle' in change) {
    return { ...options, pick: undefined, ...change };
  }
  return { ...options, ...change };
}
