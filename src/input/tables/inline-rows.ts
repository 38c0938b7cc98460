import { InputError, isInputError, quoted, suggestion } from '../input-error.ts';
import { isRecord } from '../parameters.ts';
import { doubtsAboutUnit, readQuantity, readUnit, writtenUnit } from '../quantity.ts';
import type { Datum, Dimension, Unit } from '../units.ts';
import { ADJUSTMENTS, readAdjustments } from './adjustments.ts';
import { LARGEST_VALUE, MAX_TABLE_ROWS, MOST_TURNS, TOO_MANY_ROWS } from './limits.ts';
import { type Complaint, complaintAbout, type Series } from './series.ts';
import {
  type Against,
  AGAINST,
  type Between,
  type TableQuantity,
  VALUE_DIMENSION,
} from './types.ts';

const KEYS = ['rows', 'unit', 'against', 'cycle', 'name', 'doubts', ...ADJUSTMENTS];
const [MOST_DOUBTS, LONGEST_DOUBT] = [8, 600];
const PLACE_DIMENSION = { angle: 'angle', travel: 'length', volume: 'volume' } as const;

/** Rows in SI and degrees, in the order given. */
export interface GivenRows extends Series {
  against: Against;
  cycle?: number;
  fill?: number;
  between: Between;
  /** That of the table, or else of the first row that has one. */
  unit?: Unit;
  doubts: string[];
  complain: Complaint;
}

export function readCycle(
  given: unknown,
  quantity: TableQuantity,
  field?: string,
): number | undefined {
  if (given === undefined) return given;
  const degrees = typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given;
  const [most, wanted] =
    quantity === 'torque'
      ? [MOST_TURNS, `a multiple of 360, for up to ${MOST_TURNS} turns`]
      : [2, 'the number 360 or 720'];
  if (typeof degrees === 'number' && degrees % 360 === 0 && degrees > 0 && degrees <= 360 * most)
    return degrees;
  throw new InputError(`the cycle is ${wanted}, not ${quoted(given)}.`, field);
}

export function readAgainst(given: unknown, field?: string): Against | undefined {
  const against = AGAINST.find((name) => name === given);
  if (against || given === undefined) return against;
  const choices = `Choose from: ${AGAINST.join(', ')}.`;
  throw new InputError(`a table cannot be against ${quoted(given)}. ${choices}`, field);
}

/** What the rows say that they are against, by a key or by a unit. */
function impliedAgainst(rows: unknown[]): Against {
  const [first] = rows;
  if (isRecord(first)) return AGAINST.find((name) => name in first) ?? 'angle';
  // The first place is often a bare zero.
  const units = rows.slice(0, 2).map((row) => Array.isArray(row) && writtenUnit(row[0]));
  const dimension = units.find((unit): unit is Unit => Boolean(unit))?.dimension;
  return AGAINST.find((name) => PLACE_DIMENSION[name] === dimension) ?? 'angle';
}

function pairOf(row: unknown, against: Against, quantity: TableQuantity): unknown[] | undefined {
  if (Array.isArray(row)) return row.length === 2 ? row : undefined;
  if (!isRecord(row) || Object.keys(row).length !== 2) return undefined;
  const pair = [row[against], row[quantity] ?? row.value];
  return pair.includes(undefined) ? undefined : pair;
}

/** `bareSize` is the size of the unit that a bare number is in, if it may be bare. */
export function readCell(
  cell: unknown,
  dimension: Dimension,
  bareSize: number | undefined,
): number {
  const isNumeral = typeof cell === 'string' && /^\s*[+-]?[\d.]+(e[+-]?\d+)?\s*$/i.test(cell);
  const bare = typeof cell === 'number' || isNumeral ? Number(cell) : NaN;
  if (bareSize === undefined || !Number.isFinite(bare))
    return readQuantity(cell, dimension, 'cell');
  if (Math.abs(bare * bareSize) <= LARGEST_VALUE) return bare * bareSize;
  throw new InputError(`${bare} is too large to draw. Check the number and its unit.`, 'cell');
}

export const NO_DEAD_CENTRE = '"deadCentre" is for a table against crank angle. Remove it.';

function keptDoubts(given: unknown, complain: Complaint): string[] {
  if (given === undefined) return [];
  if (!Array.isArray(given) || given.some((doubt) => typeof doubt !== 'string')) {
    throw complain('"doubts" must be a list of sentences.');
  }
  return given
    .slice(0, MOST_DOUBTS)
    .map((doubt: string) => doubt.slice(0, LONGEST_DOUBT).replaceAll(/\p{Cc}/gu, ' '));
}

/** Reads a table's rows as an engine file may write them: pairs or objects, bare or with units. */
export function readInlineRows(given: object, quantity: TableQuantity, field: string): GivenRows {
  const table = isRecord(given) ? given : { rows: given };
  if ('file' in table) {
    const fix = 'In a page, give the rows inline or pick the file; in code, call loadTables.';
    throw new InputError(`the file ${quoted(table.file)} must be loaded first. ${fix}`, field);
  }
  const stranger = Object.keys(table).find((key) => !KEYS.includes(key));
  if (stranger !== undefined) {
    const fix = suggestion(stranger, [...KEYS, 'file']);
    throw new InputError(`a table has no ${quoted(stranger)}. ${fix}`, field);
  }
  const name = typeof table.name === 'string' ? table.name.slice(0, 200) : 'the table';
  const complain = complaintAbout(name, undefined, field);
  const rows: unknown[] = Array.isArray(table.rows) ? table.rows : [];
  if (rows.length === 0) throw complain('it has no rows. Give "rows": [[angle, value], …].');
  if (rows.length > MAX_TABLE_ROWS) throw complain(TOO_MANY_ROWS);
  if (table.unit !== undefined && typeof table.unit !== 'string') {
    throw complain(`its unit must be a name in quotes, not ${quoted(table.unit)}.`);
  }

  const dimension = VALUE_DIMENSION[quantity];
  let unit = table.unit ? readUnit(table.unit, dimension, field) : undefined;
  const size = unit?.size;
  let datum: Datum | undefined = unit?.datum;
  const against = readAgainst(table.against, field) ?? impliedAgainst(rows);
  const [places, values] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  let [hasBarePlace, hasMeasuredPlace] = [false, false];
  for (let i = 0; i < rows.length; i++) {
    const pair = pairOf(rows[i], against, quantity);
    if (!pair) {
      const forms = `[${against}, ${quantity}] or { "${against}": …, "${quantity}": … }`;
      throw complain(`a row is written ${forms}.`, i);
    }
    try {
      places[i] = readCell(pair[0], PLACE_DIMENSION[against], 1);
      values[i] = readCell(pair[1], dimension, size);
    } catch (error) {
      throw isInputError(error) ? complain(error.message.replace(/^cell: /, ''), i) : error;
    }
    const own = writtenUnit(pair[1]);
    if (own?.datum && own.datum !== (datum ??= own.datum)) {
      throw complain('give every pressure as absolute, or every one as gauge.', i);
    }
    unit ??= own;
    if (writtenUnit(pair[0])) hasMeasuredPlace = true;
    else if (places[i] !== 0) hasBarePlace = true;
    if (against !== 'angle' && hasBarePlace && hasMeasuredPlace) {
      throw complain(`give every ${against} a unit, or none of them.`, i);
    }
  }
  const {
    deadCentre,
    factor = 1,
    fill,
    between,
  } = readAdjustments(table, quantity, complain, datum);
  if (deadCentre !== undefined && against !== 'angle') throw complain(NO_DEAD_CENTRE);
  for (let i = 0; i < rows.length; i++) {
    places[i] -= deadCentre ?? 0;
    values[i] *= factor;
    if (Math.abs(values[i]) > LARGEST_VALUE)
      throw complain('"factor" makes it too large to draw.', i);
  }
  return {
    places,
    values,
    against,
    cycle: readCycle(table.cycle, quantity, field),
    fill,
    between,
    unit: unit && { ...unit, datum },
    doubts: [...keptDoubts(table.doubts, complain), ...doubtsAboutUnit(unit)],
    complain,
  };
}
