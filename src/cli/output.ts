import { givensOf } from '../export/givens.ts';
import { formatNumber } from '../input/format.ts';
import { conversionLines } from '../reports/conversions.ts';
import { warningsOf } from '../reports/warnings.ts';
import type { Setup } from '../setup/setup.ts';
import type { Stream } from './command.ts';

/** Names from files reach the terminal, so control characters are kept from it. */
export const asLine = (text: string): string => `${text.replaceAll(/\p{Cc}/gu, ' ')}\n`;

export function print(stream: Stream, lines: readonly string[]): void {
  for (const line of lines) stream.write(asLine(line));
}

/** Whether the reader is still there, once it has caught up. */
const drained = (stream: Stream) =>
  new Promise<boolean>((resolve) => {
    const settle = (isThere: boolean) => () => {
      stream.off?.('drain', onDrain);
      stream.off?.('error', onError);
      resolve(isThere);
    };
    const [onDrain, onError] = [settle(true), settle(false)];
    stream.once?.('drain', onDrain);
    stream.once?.('error', onError);
  });

/** Writes pieces as they are made, no faster than they are read, and stops if the reader goes. */
export async function pour(stream: Stream, pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    if (stream.write(piece) === false && stream.once && !(await drained(stream))) return;
  }
}

/** JSON has no infinite or undefined number, and would write both as null. */
function spellOut(_: string, value: unknown): unknown {
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  return Number.isNaN(value) ? 'undefined' : 'Infinity';
}

const isListOfObjects = (value: unknown): value is Iterable<object> =>
  Array.isArray(value)
    ? typeof value[0] === 'object'
    : typeof value === 'object' && value !== null && Symbol.iterator in value;

/** One field to a line, and one line to each entry of a list of objects. A getter is read when its turn comes. */
export function* jsonLines(fields: object): Generator<string> {
  let before = '{\n';
  for (const name of Object.keys(fields)) {
    const value = (fields as Record<string, unknown>)[name];
    if (value === undefined) continue;
    yield `${before}  ${JSON.stringify(name)}: `;
    before = ',\n';
    if (!isListOfObjects(value)) {
      yield JSON.stringify(value, spellOut);
      continue;
    }
    let comma = '[';
    for (const item of value) {
      yield `${comma}\n    ${JSON.stringify(item, spellOut)}`;
      comma = ',';
    }
    yield '\n  ]';
  }
  yield '\n}\n';
}

export function printJson(stream: Stream, fields: object): void {
  for (const piece of jsonLines(fields)) stream.write(piece);
}

/** Rows as lines in columns. The first `words` columns are set to the left, and the rest to the right. `widths` carries on from earlier rows. */
export function aligned(
  rows: readonly string[][],
  words = Infinity,
  widths: number[] = [],
): string[] {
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

export const warningLines = (setup: Setup): string[] =>
  warningsOf(setup).map((warning) => `Warning: ${warning}`);

export const unusedLines = (unused: readonly string[]): string[] =>
  unused.length > 0 ? [`Given but not used: ${unused.join(', ')}.`] : [];

/** How the tables were read, what was assumed and what went unused. */
export const remarks = (setup: Setup, notes: readonly string[]): string[] => [
  ...notes,
  ...conversionLines(setup),
  ...assumedLines(setup),
  ...unusedLines(setup.unused),
];
