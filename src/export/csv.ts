import type { Sweep } from '../reports/library.ts';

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

/** Rows as CSV in which text stays text and numbers keep all their digits. */
export function csvText(rows: readonly (readonly CsvCell[])[]): string {
  const text = rows.map((row) => `${row.map(cell).join(',')}\n`).join('');
  // Without the mark, Excel reads anything beyond ASCII in a legacy code page.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

/** A row for each crank angle, with each result constructed and solved. A title takes a row above. */
export function tableCsv({ rows }: Sweep, title?: string): string {
  const headings = Object.entries(rows[0]?.results ?? {}).flatMap(([name, { unit }]) =>
    ['constructed', 'solved'].map((how) => `${name} ${how}${unit && ` (${unit})`}`),
  );
  return csvText([
    ...(title ? [[title]] : []),
    ['angle (deg)', ...headings],
    ...rows.map(({ angle, results }) => [
      angle,
      ...Object.values(results).flatMap(({ constructed, solved }) => [constructed, solved]),
    ]),
  ]);
}
