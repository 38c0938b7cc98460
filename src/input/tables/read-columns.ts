import { quoted } from '../input-error.ts';
import { describe } from './choose-columns.ts';
import { type Cell, type Grid, isBlank, type Row, spreadsheetFault } from './grid.ts';
import { type Column, isComment, type Layout } from './layout.ts';
import { LARGEST_VALUE } from './limits.ts';
import { type DecimalMark, isNumeric, readNumber, unitOfCell } from './numerals.ts';
import { type Complaint, type Series, variationOf } from './series.ts';

const CYCLE_TITLE = /^(cycle|zyklus|ciclo)\W*\d+\W*$/i;
const SUMMARY = /total|sum|mean|average|avg|mittel|max|min|std|count|rows|end|^$/i;

export interface ColumnsWanted {
  place: Column;
  /** Several are averaged. */
  values: Column[];
  decimal: DecimalMark;
  /** The size of the values' unit in SI. */
  size: number;
}

export interface ColumnsRead extends Series {
  rowNumbers: number[];
  /** The mean distance of several columns from their average. */
  strayed: number;
  notes: string[];
}

function fault(cell: Cell | undefined, column: Column, decimal: DecimalMark): string {
  const where = `(${describe(column)})`;
  if (isBlank(cell)) return `a number is missing ${where}. Fill it in, or remove the row.`;
  if (!isNumeric(cell)) {
    return (
      spreadsheetFault(cell) ??
      `${quoted(cell)} is not a number ${where}. Correct or remove the row.`
    );
  }
  if (!Number.isNaN(readNumber(cell, decimal, column.unit))) {
    return `${quoted(cell)} is too large to draw ${where}. Check the number and its unit.`;
  }
  const unit = unitOfCell(cell);
  const way =
    unit && unit.name !== column.unit?.name ? 'in the unit' : `with the decimal ${decimal}`;
  return `${quoted(cell)} is not written ${way} of the other rows ${where}. Write them all alike.`;
}

/** Reads the chosen columns from top to bottom, holding nothing else. */
export function readColumns(
  grid: Grid,
  { body, headings, width }: Layout,
  { place, values: valueColumns, decimal, size }: ColumnsWanted,
  complainOfRow: Complaint,
): ColumnsRead {
  const [places, values, rowNumbers]: number[][] = [[], [], []];
  const each = new Float64Array(valueColumns.length);
  let strayed = 0;
  const cellOf = (row: Row, column: Column): Cell | undefined => row.cells[column.number - 1];
  const refuse = (row: Row, column: Column) =>
    complainOfRow(fault(cellOf(row, column), column, decimal), row.number);
  const numberIn = (row: Row, column: Column, scale: number) => {
    const number = readNumber(cellOf(row, column), decimal, column.unit);
    if (Math.abs(number * scale) <= LARGEST_VALUE) return number;
    throw refuse(row, column);
  };
  const isAside = (row: Row) =>
    isComment(row) ||
    CYCLE_TITLE.test(String(row.cells[0])) ||
    headings.some(({ cells }) => cells.every((cell, i) => cell === (row.cells[i] ?? '')));

  // Words may follow the table, so they are a fault only if more numbers come after them.
  let footer: Row | undefined;
  let asides = 0;
  for (const row of grid.rows()) {
    if (row.number < body[0].number) continue;
    const placeCell = cellOf(row, place);
    const hasPlace =
      !Number.isNaN(readNumber(placeCell, decimal, place.unit)) || isNumeric(placeCell);
    if (!hasPlace || (place.number > 1 && isComment(row))) {
      const hasValue = isNumeric(cellOf(row, valueColumns[0]));
      if (isAside(row)) asides++;
      else if (hasValue && !footer && !SUMMARY.test(String(row.cells[0]))) throw refuse(row, place);
      else footer ??= row;
      continue;
    }
    if (footer) throw refuse(footer, place);
    if (grid.separator === ',' && isNumeric(row.cells[width])) {
      const problem = `it has more numbers than the table's ${width} columns.`;
      const fix = 'If its commas mark decimals, use points, or semicolons between the columns.';
      throw complainOfRow(`${problem} ${fix}`, row.number);
    }
    const where = numberIn(row, place, 1);
    let sum = 0;
    for (let k = 0; k < valueColumns.length; k++) {
      each[k] = numberIn(row, valueColumns[k], size);
      sum += each[k];
    }
    if (each.length > 1) strayed += variationOf(each);
    places.push(where);
    values.push(sum / valueColumns.length);
    rowNumbers.push(row.number);
  }
  if (places.length === 0) throw refuse(body[0], place);
  const notes = [`The numbers are in rows ${rowNumbers[0]} to ${rowNumbers.at(-1)}.`];
  if (asides > 0)
    notes.push(`Rows of comments or headings among them were passed over: ${asides}.`);
  if (footer) notes.push(`What follows from row ${footer.number} was taken as a footer.`);
  return {
    places: Float64Array.from(places),
    values: Float64Array.from(values),
    rowNumbers,
    strayed: strayed / places.length,
    notes,
  };
}
