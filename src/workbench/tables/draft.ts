import type { TableOptions, TableSource } from '../../input/tables/read-table.ts';
import type { Outcome } from './outcome.ts';

/** A file being looked over: the user's corrections, and what came of them. */
export interface Draft extends Outcome {
  source: TableSource;
  options: TableOptions;
}

/** The options after one correction, less those that it makes meaningless. */
export function corrected(options: TableOptions, change: TableOptions): TableOptions {
  if ('sheet' in change) return change;
  const kept = { ...options };
  if ('column' in change) Object.assign(kept, { unit: undefined, factor: undefined });
  if ('angleColumn' in change) kept.angleUnit = undefined;
  if ('column' in change || 'against' in change || 'cycle' in change) kept.pick = undefined;
  return { ...kept, ...change };
}
