import type { DecimalMark } from './numerals.ts';
import type { TableOptions } from './options.ts';
import type { Against, InlineTable, TableQuantity } from './types.ts';

export type ReadOptions = TableOptions & { quantity: TableQuantity };

/** What a file offers and what was chosen from it, as far as the reading got. */
export interface Survey {
  /** Empty unless it is a workbook. */
  sheets: string[];
  sheet?: string;
  /** The columns of numbers. */
  columns: { number: number; label: string }[];
  angleColumn?: number;
  angleUnit?: string;
  against?: Against;
  /** Left out when several columns were averaged. */
  column?: number;
  unit?: string;
  /** Whether the reading stopped for want of a usable unit. */
  needsUnit: boolean;
  decimal?: DecimalMark;
  cycle?: 360 | 720;
  /** How many cycles there are to pick from. */
  cycles: number;
}

export interface TableReading {
  table: InlineTable;
  /** Sentences that say what was read, and every choice that was made. */
  notes: string[];
  survey: Survey;
}

export const emptySurvey = (): Survey => ({ sheets: [], columns: [], needsUnit: false, cycles: 1 });
