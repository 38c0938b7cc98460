import { givensOf } from '../export/givens.ts';
import { formatNumber } from '../input/format.ts';
import type { Setup } from '../setup/setup.ts';
import type { Stream } from './command.ts';

/** Names from files reach the terminal, so control characters are kept from it. */
export function print(stream: Stream, lines: readonly string[]): void {
  for (const line of lines) stream.write(`${line.replaceAll(/\p{Cc}/gu, ' ')}\n`);
}

/** JSON has no infinite or undefined number, and would write both as null. */
function spellOut(_: string, value: unknown): unknown {
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  return Number.isNaN(value) ? 'undefined' : 'Infinity';
}

/** One field to a line, and one line to each entry of a list of objects. */
export function printJson(stream: Stream, fields: object): void {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  const comma = (n: number, all: unknown[]) => (n < all.length - 1 ? ',' : '');
  stream.write('{\n');
  entries.forEach(([name, value]: [string, unknown], n) => {
    stream.write(`  ${JSON.stringify(name)}: `);
    if (Array.isArray(value) && typeof value[0] === 'object') {
      stream.write('[\n');
      value.forEach((item, k) =>
        stream.write(`    ${JSON.stringify(item, spellOut)}${comma(k, value)}\n`),
      );
      stream.write('  ]');
    } else stream.write(JSON.stringify(value, spellOut));
    stream.write(`${comma(n, entries)}\n`);
  });
  stream.write('}\n');
}

/** Rows as lines in columns. The first `words` columns are set to the left, and the rest to the right. */
export function aligned(rows: readonly string[][], words = Infinity): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, n) => (widths[n] = Math.max(widths[n] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, n) => (n < words ? cell.padEnd(widths[n]) : cell.padStart(widths[n])))
      .join('  ')
      .trimEnd(),
  );
}

/** With a plain minus sign, for whatever reads the output next. */
export const plainNumber = (value: number, digits?: number): string =>
  formatNumber(value, digits).replaceAll('−', '-');

export function assumedLines(setup: Setup): string[] {
  const givens = givensOf(setup);
  const assumed = setup.assumed.map((name) => {
    const own = givens.filter((given) => given.name === name);
    return 'fields' in setup.construction.parameters[name] ? name : `${name} = ${own[0].value}`;
  });
  return assumed.length > 0 ? [`Assumed from the default engine: ${assumed.join(', ')}.`] : [];
}

export const unusedLines = (unused: readonly string[]): string[] =>
  unused.length > 0 ? [`Given but not used: ${unused.join(', ')}.`] : [];

/** How the tables were read, what was assumed and what went unused. */
export const remarks = (setup: Setup, notes: readonly string[]): string[] => [
  ...notes,
  ...assumedLines(setup),
  ...unusedLines(setup.unused),
];
