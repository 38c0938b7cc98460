import type { TableOptions, TableSource } from '../../input/tables/read-table.ts';
import type { InlineTable, TableQuantity } from '../../input/tables/types.ts';
import type { Outcome } from './outcome.ts';

/** A file being looked over: the user's corrections, and what came of them. */
export interface Draft extends Outcome {
  source: TableSource;
  options: TableOptions;
}

/** A table of plain numbers as a file and its options, so that one in use can be corrected. */
export function asFile(
  table: InlineTable,
  quantity: TableQuantity,
): Pick<Draft, 'source' | 'options'> | undefined {
  const {
    rows,
    name = 'table',
    against = 'angle',
    unit,
    cycle,
    deadCentre,
    fill,
    factor,
    between,
  } = table;
  if (!unit || !rows.every((row) => Array.isArray(row) && row.every(Number.isFinite)))
    return undefined;
  return {
    source: { name, data: `${against},${quantity}\n${rows.join('\n')}` },
    options: { against, unit, cycle, deadCentre, fill, factor, between },
  };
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
