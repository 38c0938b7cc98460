import type { Archive } from './archive.ts';
import type { Cell, Row } from './grid.ts';
import { MAX_TABLE_COLUMNS, MAX_TABLE_ROWS, TOO_MANY_COLUMNS, TOO_MANY_ROWS } from './limits.ts';
import type { Complaint } from './series.ts';

/** What a workbook's sheets share. */
export interface Book {
  archive: Archive;
  words: string[];
  /** For each style, whether it shows a number as a date. */
  dateStyles: boolean[];
  /** Its writer asks for the formulas to be worked out when it is opened. */
  wantsCalculating: boolean;
}

/** A cell as it is stored. */
interface Stored {
  row: number;
  /** From 0. */
  column: number;
  type?: string;
  style?: string;
  value: string;
  formula?: string;
}

/** The day that a spreadsheet counts as 1 January 1970. */
const UNIX_EPOCH = 25_569;
const DAY = 86_400_000;

function columnOf(address: string): number {
  let column = 0;
  for (let i = 0; address.charCodeAt(i) >= 65; i++)
    column = 26 * column + (address.charCodeAt(i) & 31);
  return column - 1;
}

/** The cells that hold a value or a formula. One with no address follows the last. */
function storedCells(archive: Archive, path: string): Iterable<Stored> {
  const found: Stored[] = [];
  let cell: Stored = { row: 0, column: -1, value: '' };
  let [row, column] = [0, -1];
  let [inside, isInCell, isPhonetic] = ['', false, false];
  return archive.parse(path, found, {
    open(name, attributes) {
      inside = name;
      if (name === 'c') {
        const { r: address, t: type, s: style } = attributes();
        column = address ? columnOf(address) : column + 1;
        cell = { row, column, type, style, value: '', formula: undefined };
        isInCell = true;
      } else if (name === 'row') {
        row = Number(attributes().r ?? row + 1);
        column = -1;
      } else if (name === 'f') cell.formula = '';
      else if (name === 'rPh') isPhonetic = true;
    },
    text(text) {
      if (!isInCell || isPhonetic) return;
      if (inside === 'v' || inside === 't') cell.value += text;
      else if (inside === 'f') cell.formula += text;
    },
    close(name) {
      inside = '';
      if (name === 'rPh') isPhonetic = false;
      if (name !== 'c') return;
      isInCell = false;
      if (cell.value !== '' || cell.formula !== undefined) found.push(cell);
    },
  });
}

/** Programs that write formulas without working them out store a zero for every one. */
function areFormulasUnworked({ archive, wantsCalculating }: Book, path: string): boolean {
  let zeros = 0;
  for (const { formula, value } of storedCells(archive, path)) {
    if (formula === undefined) continue;
    if (Number(value) !== 0) return false;
    zeros++;
  }
  return wantsCalculating || zeros > 2;
}

/** A function that goes through a sheet's rows afresh each time. `complain` takes a row number. */
export function worksheetRows(book: Book, path: string, complain: Complaint): () => Generator<Row> {
  let isUnworked: boolean | undefined;

  function shown({ type = 'n', style, value, formula }: Stored): Cell {
    if (formula !== undefined && type === 'n' && Number(value) === 0) {
      if (value === '' || (isUnworked ??= areFormulasUnworked(book, path)))
        return `=${formula || '…'}`;
    }
    if (type === 's') return book.words[Number(value)] ?? '';
    if (type === 'b') return String(value === '1');
    const number = Number(value);
    if (type !== 'n' || !Number.isFinite(number)) return value.trim();
    // A spreadsheet turns 1.5 into 1 May where the decimal mark is a comma.
    if (style === undefined || !book.dateStyles[Number(style)]) return number;
    return new Date((number - UNIX_EPOCH) * DAY).toUTCString().slice(0, 16);
  }

  return function* () {
    let row: Row | undefined;
    let count = 0;
    for (const stored of storedCells(book.archive, path)) {
      const cell = shown(stored);
      if (cell === '') continue;
      if (!(stored.row >= 0 && stored.column >= 0)) throw new RangeError('A cell has no place.');
      if (stored.column >= MAX_TABLE_COLUMNS) throw complain(TOO_MANY_COLUMNS, stored.row);
      if (row?.number !== stored.row) {
        if (row) yield row;
        if (Math.max(++count, stored.row) > MAX_TABLE_ROWS) throw complain(TOO_MANY_ROWS);
        row = { number: stored.row, cells: [] };
      }
      while (row.cells.length < stored.column) row.cells.push('');
      row.cells[stored.column] = cell;
    }
    if (row) yield row;
  };
}
