import { quoted } from '../input-error.ts';
import { narrowed } from '../terms.ts';
import type { Unit } from '../units.ts';
import type { Cell, Row } from './grid.ts';
import { unitInText } from './headings.ts';
import type { Complaint } from './series.ts';

export type DecimalMark = 'point' | 'comma';

const LONGEST_NUMERAL = 64;
const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NUMERAL_AND_REST = /^([+-]?[.,]?\d(?:[.,'’ ]?\d)*\.?(?:[ed][+-]?\d+)?) ?(.*)$/i;
const numeralWith = (decimal: string, thousands: string) =>
  new RegExp(
    `^[+-]?(?:\\d*|[1-9]\\d{0,2}(?:[${thousands}'’ ]\\d{3})+)(?:[${decimal}]\\d*)?(?:[ed][+-]?\\d+)?$`,
    'i',
  );
const NUMERAL = { point: numeralWith('.', ','), comma: numeralWith(',', '.') };

/** A cell such as `1,5` or `45 bar`, as its numeral and its unit. */
function partsOf(cell: string): { numeral: string; unit?: Unit } | undefined {
  if (cell.length > LONGEST_NUMERAL) return undefined;
  const tidy = narrowed(cell).replaceAll(/[−–]/g, '-').replaceAll(/\s/g, ' ').replace(/^'/, '');
  const [, numeral, rest] = NUMERAL_AND_REST.exec(tidy) ?? [];
  if (!numeral) return undefined;
  const unit = rest ? unitInText(rest) : undefined;
  return rest && !unit ? undefined : { numeral, unit };
}

export const unitOfCell = (cell: Cell | undefined): Unit | undefined =>
  typeof cell === 'string' ? partsOf(cell)?.unit : undefined;

/** A cell's number, or NaN if it has none or is written in a unit other than `unit`. */
export function readNumber(cell: Cell | undefined, mark: DecimalMark, unit?: Unit): number {
  if (typeof cell !== 'string') return cell ?? NaN;
  if (mark === 'point' && cell.length <= LONGEST_NUMERAL && PLAIN.test(cell)) return Number(cell);
  if (mark === 'comma' && /^-?\d+(?:,\d+)?$/.test(cell)) return Number(cell.replace(',', '.'));
  const parts = partsOf(cell);
  if (!parts || !NUMERAL[mark].test(parts.numeral)) return NaN;
  if (parts.unit && parts.unit.name !== unit?.name) return NaN;
  const ungrouped = parts.numeral.replaceAll(mark === 'point' ? /[,'’ ]/g : /[.'’ ]/g, '');
  return Number(ungrouped.replace(',', '.').replace(/d/i, 'e'));
}

/** Whether a cell is a number with either decimal mark. */
export function isNumeric(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  const numeral = partsOf(cell)?.numeral;
  return numeral !== undefined && (NUMERAL.point.test(numeral) || NUMERAL.comma.test(numeral));
}

/** The decimal mark that the rows show. Where `1,131` could be either, it asks. */
export function findDecimalMark(
  rows: Row[],
  separator: string | undefined,
  complainOfRow: Complaint,
): DecimalMark {
  const proofs = { point: 0, comma: 0 };
  let doubt: { numeral: string; row: number } | undefined;
  for (const { cells, number } of rows) {
    for (const cell of cells) {
      const numeral = (typeof cell === 'string' && partsOf(cell)?.numeral) || '';
      const [isPoint, isComma] = [NUMERAL.point.test(numeral), NUMERAL.comma.test(numeral)];
      if (isPoint !== isComma) proofs[isPoint ? 'point' : 'comma']++;
      else if (isPoint && numeral.includes(',')) doubt ??= { numeral, row: number };
    }
  }
  if (proofs.point + proofs.comma > 0) return proofs.comma > proofs.point ? 'comma' : 'point';
  if (!doubt) return 'point';
  // Semicolons are what spreadsheets put between cells when the comma is the decimal mark.
  if (separator === ';') return 'comma';
  const problem = `the comma in ${quoted(doubt.numeral)} could mark decimals or thousands.`;
  throw complainOfRow(`${problem} Set "decimal" to "comma" or "point".`, doubt.row);
}
