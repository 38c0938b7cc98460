// A construction's own tables, such as the table of planes, for a printed sheet.

import type { Measured, Show, WorkingTable } from '../definition/construction.ts';
import { sum } from '../geometry/sum.ts';
import { inLikeUnits } from '../reports/like-units.ts';
import { measuredOn } from '../reports/results.ts';
import { type Headed, withUnitsAbove } from '../reports/units-above.ts';
import type { Ink, Text } from '../scene/scene.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { BLANK, type Block, headedRows, LEADING, linesOf, note, together } from './columns.ts';
import { printedWidth } from './text-width.ts';

const GUTTER = 8;
/** A table refuses a narrower column that it cannot fit, so that the sheet takes a wider one. */
const NARROWEST_TO_HALVE = 440;

function tablesOf(
  { setup }: Sheet,
  measured: Measured,
  show: Show,
  curves: Pick<Sheet, 'peak' | 'readAt'>,
): WorkingTable[] {
  return (
    setup.construction.workings?.(setup.engine, measured, show, curves.peak, curves.readAt) ?? []
  );
}

/** The tables with a blank in each cell that would read otherwise if nothing had been found. */
function blanked(
  sheet: Sheet,
  tables: WorkingTable[],
  measured: Measured,
  show: Show,
): WorkingTable[] {
  const unknown = Object.fromEntries(Object.keys(measured).map((name) => [name, NaN]));
  const unsolved = tablesOf(sheet, unknown, show, {
    peak: () => ({ value: NaN, angle: NaN }),
    readAt: (_, angles) => angles.map(() => NaN),
  });
  return tables.map((table, n) => ({
    ...table,
    rows: table.rows.map((row, line) => ({
      ...row,
      cells: row.cells.map((cell, column) =>
        cell === unsolved[n]?.rows[line]?.cells[column] ? cell : BLANK,
      ),
    })),
  }));
}

/** Each column gets its longest word, and then a share of the rest by what it still lacks. Nothing if the words do not fit. */
function columnWidths({ columns, rows, units }: Headed, width: number): number[] | undefined {
  const widest = (texts: string[]) =>
    GUTTER + Math.max(...texts.map((text) => printedWidth(text, 'note')));
  const wordsOf = (texts: string[]) => texts.flatMap((text) => text.split(' '));
  const cells = columns.map((_, n) => [units[n], ...rows.map((row) => row.cells[n] ?? '')]);
  const [byWord, byCell, whole] = [
    columns.map((heading, n) => widest(wordsOf([heading, ...cells[n]]))),
    columns.map((heading, n) => widest([...wordsOf([heading]), ...cells[n]])),
    columns.map((heading, n) => widest([heading, ...cells[n]])),
  ];
  const steps = [byWord, byCell, whole, whole.map((own) => own + width)];
  const next = steps.findIndex((widths) => sum(widths) > width);
  if (next === 0) return undefined;
  const [fitting, over] = [steps[next - 1], steps[next]];
  const share = (width - sum(fitting)) / (sum(over) - sum(fitting));
  return fitting.map((own, n) => own + share * (over[n] - own));
}

function rowOf(cells: string[], widths: number[], ink: Ink, firstInk = ink): Block {
  const lines = widths.map((width, n) => linesOf(cells[n] ?? '', 'note', width - GUTTER + 0.01));
  const texts = lines.flatMap((cell, n) => {
    const style: Partial<Text> = n === 0 ? { ink: firstInk } : { ink, anchor: 'end' };
    const x = n === 0 ? 0 : sum(widths.slice(0, n + 1));
    return cell.map((text, line) => note(text, x, line, style));
  });
  return { height: LEADING * Math.max(...lines.map(({ length }) => length)), texts, rules: [] };
}

/** A table too wide for its column is set in two halves, each with the first column. */
function halves(table: Headed): Headed[] {
  const middle = Math.ceil(table.columns.length / 2);
  return [[1, middle], [middle]].map((range) => {
    const part = (cells: string[]) => [cells[0], ...cells.slice(...range)];
    const rows = table.rows.map((row) => ({ ...row, cells: part(row.cells) }));
    return { ...table, columns: part(table.columns), units: part(table.units), rows };
  });
}

function setTable(table: Headed, width: number): Block[] {
  const { title, columns, units } = table;
  const fitted = columnWidths(table, width);
  if (!fitted && width < NARROWEST_TO_HALVE) return [{ height: Infinity, texts: [], rules: [] }];
  if (!fitted && columns.length > 2) return halves(table).flatMap((half) => setTable(half, width));
  const widths = fitted ?? columns.map(() => width / columns.length);
  const rows = table.rows.map(({ cells, colour }) => rowOf(cells, widths, 'ink', colour));
  const headings = [columns, units]
    .filter((cells) => cells.some(Boolean))
    .map((cells) => rowOf(cells, widths, 'muted'));
  return together(headedRows(title, rows, { under: headings }), rows.length);
}

export function workingNotes(sheet: Sheet, width: number, isBlank: boolean): Block[] {
  const measured = measuredOn(sheet.setup, sheet.drawing);
  const { written: tables, show } = inLikeUnits(sheet.setup.units, 'workings', (each) =>
    tablesOf(sheet, measured, each, sheet),
  );
  return (isBlank ? blanked(sheet, tables, measured, show) : tables).flatMap((table, n) =>
    table.columns.length > 0 ? setTable(withUnitsAbove(table, tables[n], BLANK), width) : [],
  );
}
