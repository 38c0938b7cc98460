import type { Row } from '../reports/library.ts';

export type CsvCell = string | number;

/** What a spreadsheet would run as a formula, full-width signs included. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

function cell(value: CsvCell): string {
  if (typeof value === 'number') return Number.isNaN(value) ? 'undefined' : String(value);
  // Some spreadsheets split at semicolons and ignore the quotes, so a formula may start there too.
  const text = value
    .replaceAll(/\p{Cc}/gu, ' ')
    .split(';')
    .map((part) => (FORMULA.test(part) ? `'${part}` : part))
    .join(';');
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const line = (row: readonly CsvCell[]) => `${row.map(cell).join(',')}\n`;

/** Rows as CSV in which text stays text and numbers keep all their digits. */
export function csvText(rows: readonly (readonly CsvCell[])[]): string {
  const text = rows.map(line).join('');
  // Without the mark, Excel reads anything beyond ASCII in a legacy code page.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

/** A line for each crank angle, with each result constructed and solved. A title takes a line above. */
export function* tableLines(rows: Iterable<Row>, title?: string): Generator<string> {
  let isFirst = true;
  for (const { angle, results } of rows) {
    if (isFirst) {
      const headings = Object.entries(results).flatMap(([name, { unit }]) =>
        ['constructed', 'solved'].map((how) => `${name} ${how}${unit && ` (${unit})`}`),
      );
      yield csvText([...(title ? [[title]] : []), ['angle (deg)', ...headings]]);
    }
    isFirst = false;
    yield line([
      angle,
      ...Object.values(results).flatMap(({ constructed, solved }) => [constructed, solved]),
    ]);
  }
}

export const tableCsv = ({ rows }: { rows: Iterable<Row> }, title?: string): string =>
  [...tableLines(rows, title)].join('');
