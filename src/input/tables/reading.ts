import type { DecimalMark } from './numerals.ts';
import type { TableOptions } from './options.ts';
import type { Against, InlineTable, Side, TableQuantity } from './types.ts';

/** What a table is read as. */
export interface TableKind {
  quantity: TableQuantity;
  side?: Side;
}

export type ReadOptions = TableOptions & TableKind;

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
  /** Whether the angles come from a column of time. */
  isTimed?: boolean;
  /** What the heading gave for these options. */
  deadCentre?: number;
  factor?: number;
  decimal?: DecimalMark;
  cycle?: number;
  /** How many cycles there are to pick from. */
  cycles: number;
}

export interface TableReading {
  table: InlineTable;
  /** Sentences that say what was read, and every choice that was made. */
  notes: string[];
  survey: Survey;
}

export const emptySurvey = (): Survey => ({ sheets: [], columns: [], cycles: 1 });
