import Papa from 'papaparse';
import { repairWindowsText } from './decode.ts';
import { commonest, type Grid } from './grid.ts';
import {
  MAX_LINE_LENGTH,
  MAX_TABLE_COLUMNS,
  MAX_TABLE_ROWS,
  TOO_LONG_A_LINE,
  TOO_MANY_COLUMNS,
  TOO_MANY_ROWS,
} from './limits.ts';
import { isNumeric } from './numerals.ts';
import type { Complaint } from './series.ts';

/** In order of preference: a comma comes last, since it may be a decimal mark. */
const SEPARATORS = { '\t': 'tabs', ';': 'semicolons', '|': 'bars', ' ': 'spaces', ',': 'commas' };
const SAMPLE = { lines: 1000, characters: 500_000 };
const OPENS_CELL = /(^|[\t;,|])"/;
/** The rest of a quoted cell, in which any other quote is doubled. */
const CLOSES_CELL = /^(?:[^"]|"")*" *($|[\t;,|])/;

interface Line {
  number: number;
  text: string;
}

function* linesOf(text: string): Generator<Line> {
  const lineEnd = /\r{0,2}\n|\r/g;
  for (let from = 0, number = 1; from < text.length; number++) {
    const end = lineEnd.exec(text);
    yield { number, text: text.slice(from, end?.index) };
    from = end ? lineEnd.lastIndex : text.length;
  }
}

const hasOpenQuote = (text: string) => text.includes('"') && text.split('"').length % 2 === 0;

/** Lines, joined where a quoted cell runs over several. A stray quote joins nothing. */
function* recordsOf(text: string): Generator<Line> {
  let [open, length]: [Line[], number] = [[], 0];
  for (const line of linesOf(text)) {
    const isOdd = hasOpenQuote(line.text);
    length += line.text.length + 1;
    if (open.length > 0 && length <= MAX_LINE_LENGTH) {
      const isInside = !line.text.replaceAll('""', '').includes('"');
      if (isInside || CLOSES_CELL.test(line.text)) {
        open.push(line);
        if (!isOdd) continue;
        yield { number: open[0].number, text: open.map((part) => part.text).join(' ') };
        open = [];
        continue;
      }
    }
    if (open.length > 0) yield* open.splice(0);
    if (isOdd && OPENS_CELL.test(line.text)) [open, length] = [[line], line.text.length];
    else yield line;
  }
  yield* open;
}

/** Headings hold spaces of their own, so they are split whichever way gives `width` cells. */
function splitAtSpaces(line: string, width: number | undefined): string[] {
  const words: string[] = line.match(/"[^"]*"|[^ \t]+/g) ?? [];
  if (words.length === width || isNumeric(words[0])) return words;
  const text = line.replace(/^\s*(#+|%|\/\/)/, '').trim();
  const apart = text.split(/\s{2,}|\t/);
  const withUnits = text.split(/(?<=[^\s\])])\s+(?![\s[(])|(?<=[\])])\s+/);
  const afterUnits = text.split(/(?<=[\])])\s+/);
  return [apart, withUnits, afterUnits].find((cells) => cells.length === width) ?? [line];
}

function splitter(separator: string, width?: number): (line: string) => string[] {
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
  const split = (line: string): string[] => {
    if (separator === ' ') return splitAtSpaces(line, width);
    return (parser.parse(line, 0, false) as Papa.ParseResult<string[]>).data[0] ?? [];
  };
  return (line) =>
    split(line).map((cell) => {
      const text = cell.trim();
      return text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1).trim() : text;
    });
}

/** The separator under which the most lines fall apart into nothing but numbers. */
function findSeparator(lines: string[]) {
  const trials = Object.entries(SEPARATORS).map(([separator, name]) => {
    const widths: number[] = [];
    let score = 0;
    for (const cells of lines.map(splitter(separator))) {
      const numbers = cells.filter(isNumeric).length;
      if (numbers < 2) continue;
      score += numbers / cells.filter(Boolean).length;
      widths.push(cells.length);
    }
    return { separator, name, score, width: commonest(widths) };
  });
  const best = trials.reduce((most, trial) => (trial.score > most.score ? trial : most));
  const lone = lines.filter((line) => isNumeric(line.trim()) && !/[, ]/.test(line.trim())).length;
  return lone > 5 * best.score ? { ...trials[0], width: 1 } : best;
}

/** Invisible marks, and the padding that old programs leave at the end of a file. */
const UNSEEN = /[\p{Cf}\x00\x1a]/gu; // oxlint-disable-line no-control-regex
const tidy = (line: string) =>
  /[^\t -~]/.test(line) ? repairWindowsText(line).replaceAll(UNSEEN, '') : line;

/** `complain` takes a line number. */
export function textGrid(text: string, encoding: string | undefined, complain: Complaint): Grid {
  for (const line of linesOf(text)) {
    if (line.number > MAX_TABLE_ROWS) throw complain(TOO_MANY_ROWS);
    if (line.text.length > MAX_LINE_LENGTH) throw complain(TOO_LONG_A_LINE, line.number);
  }
  const sample: string[] = [];
  let characters = 0;
  for (const line of recordsOf(text)) {
    characters += line.text.length;
    if (line.text !== '') sample.push(tidy(line.text));
    if (sample.length >= SAMPLE.lines || characters > SAMPLE.characters) break;
  }
  const { separator, name, width } = findSeparator(sample);
  const split = splitter(separator, width);
  return {
    separator,
    notes: [
      `It is ${encoding ? `${encoding} ` : ''}text, ${width === 1 ? 'in one column' : `with ${name} between the columns`}.`,
    ],
    *rows() {
      for (const { number, text: line } of recordsOf(text)) {
        const cells = split(tidy(line));
        if (cells.length > MAX_TABLE_COLUMNS) throw complain(TOO_MANY_COLUMNS, number);
        if (cells.some(Boolean)) yield { number, cells };
      }
    },
  };
}
