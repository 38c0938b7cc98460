import { InputError, quoted, suggestion } from '../input-error.ts';
import type { Quantity } from '../quantity.ts';
import { ADJUSTMENTS } from './adjustments.ts';
import { readAgainst, readCycle } from './inline-rows.ts';
import type { DecimalMark } from './numerals.ts';
import type { Adjustments, Against, TableQuantity } from './types.ts';

/** What an engine file may put beside `file`. Columns and sheets go by name, or number from 1. */
export interface TableOptions extends Adjustments {
  /** The unit of the values, where the file does not state it. */
  unit?: string;
  /** Lets `unit` stand against a heading that is wrong. */
  overrideUnit?: boolean;
  column?: string | number;
  /** The column of crank angle, time, travel or volume. */
  angleColumn?: string | number;
  /** A unit of angle or of time. */
  angleUnit?: string;
  /** The steady speed at which a record against time was taken. */
  speed?: Quantity;
  against?: Against;
  cycle?: number;
  /** Which of several cycles to keep, from 1. Left out, they are averaged. */
  pick?: number;
  sheet?: string | number;
  decimal?: DecimalMark;
}

type Check = [wanted: string, isValid: (given: unknown) => boolean];

const isCount = (given: unknown) => Number.isInteger(given) && Number(given) >= 1;
const isText = (given: unknown) => typeof given === 'string';
const UNIT: Check = ['the name of a unit', isText];
const NAME_OR_NUMBER: Check = ['a name, or a number from 1', (x) => isText(x) || isCount(x)];

/** These are quantities or words that are checked as they are read. */
const READ_LATER = [...ADJUSTMENTS, 'speed'];

const CHECKS = new Map<string, Check>([
  ['unit', UNIT],
  ['overrideUnit', ['true or false', (given) => typeof given === 'boolean']],
  ['column', NAME_OR_NUMBER],
  ['angleColumn', NAME_OR_NUMBER],
  ['angleUnit', UNIT],
  ['pick', ['the number of a cycle, from 1', isCount]],
  ['sheet', NAME_OR_NUMBER],
  ['decimal', ['"point" or "comma"', (given) => given === 'point' || given === 'comma']],
]);

/** Checks options that came from a file, where anything may have been written. */
export function readOptions(given: Record<string, unknown>, quantity: TableQuantity): TableOptions {
  const { against, cycle, ...others } = given;
  for (const [name, value] of Object.entries(others)) {
    if (READ_LATER.includes(name)) continue;
    const check = CHECKS.get(name);
    if (!check) {
      const fix = suggestion(name, [...CHECKS.keys(), 'against', 'cycle', ...READ_LATER]);
      throw new InputError(`a table file has no option ${quoted(name)}. ${fix}`);
    }
    const [wanted, isValid] = check;
    if (value !== undefined && !isValid(value)) {
      throw new InputError(`"${name}" must be ${wanted}, not ${quoted(value)}.`);
    }
  }
  return { ...others, against: readAgainst(against), cycle: readCycle(cycle, quantity) };
}
