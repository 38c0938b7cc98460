import { type Cell, commonest, isBlank, type Row, spreadsheetFault } from './grid.ts';
import { type Heading, readHeading, roleOfUnit, unbracketed } from './headings.ts';
import { isNumeric, readNumber, unitOfCell } from './numerals.ts';
import type { Complaint } from './series.ts';

/** How far above the numbers a heading may stand. */
const HEADING_ROWS = 5;
const COMMENT_MARK = /^(#|%|\/\/|!)+\s*/;

const LEGEND = /^(?:col(?:umn|onne|\.)?|spalte)?\s*(\d{1,4})\s*[:=]\s*(\D.*)$/i;
const SIGNAL_LINE = /^(?:signal|quantity|variable|y[ -]?(?:axis|label)|units?)\s*[:=]\s*(.+)$/i;

/** A column of numbers. */
export interface Column extends Heading {
  /** Counted from 1, among all the file's columns. */
  number: number;
}

export interface Layout {
  columns: Column[];
  /** The rows that gave the names and units. */
  headings: Row[];
  /** The first rows of numbers. */
  body: Row[];
  /** How many cells a row of numbers has. */
  width: number;
}

export const isComment = ({ cells: [first] }: Row): boolean =>
  typeof first === 'string' && COMMENT_MARK.test(first) && !/^#[A-Z/0]+[!?]?$/.test(first);

export const isNumberRow = (row: Row): boolean =>
  !isComment(row) && row.cells.filter(isNumeric).length >= 2;

const widthOf = ({ cells }: Row) => cells.findLastIndex((cell) => !isBlank(cell)) + 1;

function textAt(row: Row | undefined, index: number): string {
  const text = String(row?.cells[index] ?? '');
  return index === 0 ? text.replace(COMMENT_MARK, '') : text;
}

function isNear(a: Cell, b: Cell): boolean {
  const marks = ['point', 'comma'] as const;
  return marks.some((mark) => Math.abs(readNumber(a, mark) / readNumber(b, mark) - 1) < 0.25);
}

/** The first row of numbers, past titles that have numbers in them. */
function findStart(sample: Row[], filled: number[]): number {
  const cellsOf = (row: Row | undefined): Cell[] => filled.map((i) => row?.cells[i] ?? '');
  const fits = (row: Row) =>
    isNumberRow(row) && cellsOf(row).every((cell, i) => isNumeric(cell) || (i > 0 && cell === ''));
  const hasNumber = (row: Row) => isComment(row) || cellsOf(row).some(isNumeric);
  const isWords = (row: Row | undefined) => cellsOf(row).every((cell) => cell && !isNumeric(cell));
  const steady = sample.findIndex((row, i) => fits(row) && sample.slice(i, i + 3).every(hasNumber));
  let start = sample.findIndex(fits);
  if (start < 0) start = sample.findIndex(isNumberRow);
  // One or two rows of numbers above the headings are a preamble; under them, they are data.
  const isHeaded = cellsOf(sample[start - 1]).every((cell) => readHeading(String(cell)).role);
  if (steady > start && !isHeaded && sample.slice(start, steady).some(isWords)) start = steady;

  // A faulty first row must be reported, not taken for a heading.
  const isFaulty = (index: number) => {
    const [first, ...rest] = cellsOf(sample[index]);
    // A workbook stores nothing for a blank cell, so there a lone number under the headings counts.
    if (typeof first === 'number' && isWords(sample[index - 1])) return true;
    if (isNumeric(first)) return sample[index].cells.length > 1 && !unitOfCell(first);
    const countsCycles = rest.length > 1 && rest.every((cell, i) => +cell === +rest[0] + i);
    const isLikeNext = isNear(rest[0], sample[index + 1].cells[filled[1]]);
    return (isLikeNext || isWords(sample[index - 1])) && !countsCycles && rest.every(isNumeric);
  };
  while (start > 0 && !isComment(sample[start - 1]) && isFaulty(start - 1)) start--;
  return start;
}

/** Some known units, and otherwise only what could be units: `s`, `K`, `[kg/h]`. */
function areUnits(texts: string[]): boolean {
  const others = texts.filter((text) => !readHeading('', text).unit);
  const couldBeUnit = (text: string) =>
    /^(s|V)$/.test(text) ||
    text !== unbracketed(text) ||
    (text.length < 6 && !readHeading(text).role);
  return others.length < texts.length && others.every(couldBeUnit);
}

function findHeadings(above: Row[], filled: number[], width: number): { names?: Row; units?: Row } {
  const textsOf = (row: Row) => filled.map((i) => textAt(row, i)).filter(Boolean);
  const nearestFirst = above.slice(-HEADING_ROWS).reverse();
  const units = nearestFirst.find((row) => areUnits(textsOf(row)));
  const known = (row: Row) => textsOf(row).filter((text) => readHeading(text).role).length;
  const [names] = nearestFirst
    .filter((row) => row !== units && widthOf(row) > 1 && /[\p{L}\d]/u.test(textsOf(row).join('')))
    .filter((row) => known(row) > 0 || widthOf(row) === width)
    .sort((a, b) => Math.min(known(b), 2) - Math.min(known(a), 2));
  return { names, units };
}

const lineOf = (row: Row) => [textAt(row, 0), ...row.cells.slice(1)].join(' ').trim();

/** The names that lines above the numbers give the columns, as in `# Column 2: Pressure [bar]`. */
function readLegend(above: Row[]): Map<number, string> {
  const entries = above.map((row) => LEGEND.exec(lineOf(row))).filter((entry) => entry !== null);
  const first = entries.some(([, number]) => number === '0') ? 0 : 1;
  return new Map(entries.map(([, number, name]) => [Number(number) - first, name]));
}

/** The heading of each filled column: from the rows over it, or else from a legend. */
function readHeadings(above: Row[], filled: number[], width: number) {
  const legend = readLegend(above);
  const hasLegend = filled.filter((i) => legend.has(i)).length >= 2;
  const isLegend = (row: Row) => LEGEND.test(lineOf(row)) || SIGNAL_LINE.test(lineOf(row));
  const { names, units } = findHeadings(
    hasLegend ? above.filter((row) => !isLegend(row)) : above,
    filled,
    width,
  );
  const headed = filled.map((i) => readHeading(textAt(names, i), textAt(units, i)));
  if (hasLegend && headed.filter(({ role }) => role).length < 2) {
    return { rows: [], each: filled.map((i) => readHeading(legend.get(i) ?? '')) };
  }
  return { rows: [names, units].filter((row) => row !== undefined), each: headed };
}

/** A line such as `# Signal: Pressure [bar]` gives its unit to the columns of values that have none. */
function withSignal(headings: Heading[], above: Row[]): Heading[] {
  const signals = above
    .map((row) => readHeading(SIGNAL_LINE.exec(lineOf(row))?.[1] ?? ''))
    .filter(({ unit }) => unit);
  if (signals.length !== 1) return headings;
  const [{ unit, role, factor }] = signals;
  return headings.map((own, k) => {
    const isBare = k > 0 && !own.unit && !own.unknownUnit && (own.role ?? role) === role;
    return isBare ? { factor, ...own, unit, role } : own;
  });
}

/** Formulas that gave no number would otherwise pass for a column of words. */
export function refuseFailedFormulas(sample: Row[], complainOfRow: Complaint): void {
  for (const { cells, number } of sample) {
    const fault = cells.map(spreadsheetFault).find(Boolean);
    if (fault) throw complainOfRow(fault, number);
  }
}

export const NOT_TWO_COLUMNS =
  'it does not have two columns of numbers. ' +
  'Give a row for each crank angle (or travel, or volume), with its value beside it.';

/** Finds the headings and the columns of numbers in the top of a grid. */
export function findLayout(sample: Row[], complainOfRow: Complaint): Layout {
  if (sample.length === 0) throw complainOfRow('it is empty.');
  const numberRows = sample.filter(isNumberRow);
  const width = commonest(numberRows.map(widthOf)) ?? 0;
  const filled = [...Array(width).keys()].filter(
    (i) => 2 * numberRows.filter((row) => isNumeric(row.cells[i])).length > numberRows.length,
  );
  if (filled.length < 2) {
    refuseFailedFormulas(sample, complainOfRow);
    throw complainOfRow(NOT_TWO_COLUMNS);
  }
  const start = findStart(sample, filled);
  const above = sample.slice(0, start);
  const { rows: headings, each } = readHeadings(above, filled, width);
  const columns = withSignal(each, above).map((heading, k): Column => {
    const unit = heading.unit ? undefined : unitOfCell(sample[start].cells[filled[k]]);
    return { ...heading, ...(unit && { unit, role: roleOfUnit(unit) }), number: filled[k] + 1 };
  });
  const headed = Math.max(0, ...headings.map((row) => row.cells.length));
  const isHeaded = columns.some((column) => column.role) && headed > 0;
  return { columns, headings, body: sample.slice(start), width: isHeaded ? headed : width };
}

/** With no headings, `15,1,134` could be three whole numbers, or 15 and 1.134. */
export function mayBeCutAtDecimals({ headings, body, width }: Layout, separator?: string): boolean {
  const isWhole = (cell: Cell) => /^-?\d*$/.test(String(cell));
  const isBare = separator === ',' && headings.length === 0 && (width === 3 || width === 4);
  return isBare && body.every(({ cells }) => cells.every(isWhole));
}
