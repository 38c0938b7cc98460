import type { Measure } from '../drafting/plan.ts';
import { grouped } from '../input/format.ts';
import { InputError, quoted } from '../input/input-error.ts';
import { findName, unknownName } from './result-names.ts';

/** One named value as it was written, and where. */
export interface Entry {
  name: string;
  value: unknown;
  where: string;
}

interface Line {
  text: string;
  where: string;
}

const LONGEST_TEXT = 200_000;
const LONGEST_LINE = 2000;
const STARTS_A_VALUE = /(?:^|[\s,;])[-+−]?(?:\.?\d|∞|inf\b)/i;
/** A comma between digits is left for the reader of quantities to ask about. */
const BETWEEN_PAIRS = /;|,(?!\d)/;

function readPairs({ text, where }: Line): Entry[] {
  const pairs = text.split(BETWEEN_PAIRS).filter((pair) => pair.trim() !== '');
  return pairs.map((pair) => {
    const sign = pair.search(/[=:≈]/);
    const cut = sign >= 0 ? sign : pair.search(STARTS_A_VALUE);
    if (cut <= 0) {
      const fix = 'Write a name, an equals sign and a value with its unit, such as "v = 4.9 m/s".';
      throw new InputError(`${quoted(pair.trim())} cannot be read. ${fix}`, where);
    }
    return { name: pair.slice(0, cut).trim(), value: pair.slice(cut + 1).trim(), where };
  });
}

/** `v (m/s)`, `v [m/s]` or `v m/s`. A symbol may itself hold spaces, so the whole is tried first. */
function readHeading(heading: string, measures: readonly Measure[], where: string) {
  const bracket = Math.max(heading.lastIndexOf('('), heading.lastIndexOf('['));
  const cuts = [heading.length, bracket, heading.lastIndexOf(' ')].filter((cut) => cut > 0);
  const cut = cuts.find((place) => findName(heading.slice(0, place), measures));
  if (cut === undefined)
    throw unknownName(bracket > 0 ? heading.slice(0, bracket).trim() : heading, measures, where);
  const unit = heading.slice(cut).replaceAll(/[()[\]]/g, '');
  return { name: heading.slice(0, cut).trim(), unit: unit.trim() };
}

function readBlock([header, ...rows]: Line[], measures: readonly Measure[]): Entry[][] {
  const delimiter = ['\t', ';', ','].find((mark) => header.text.includes(mark));
  const cells = ({ text }: Line) =>
    (delimiter ? text.split(delimiter) : text.trim().split(/ {2,}/)).map((cell) =>
      cell.trim().replace(/^"(.*)"$/, '$1'),
    );
  const columns = cells(header).map((heading) =>
    heading === '' ? undefined : readHeading(heading, measures, header.where),
  );
  return rows.map((row) => {
    const written = cells(row);
    const entries = written.flatMap((cell, n) => {
      if (cell === '') return [];
      const column = columns[n];
      if (!column) {
        const fix = 'Give every column a heading, and use a point for decimals.';
        throw new InputError(`${quoted(cell)} is under no heading. ${fix}`, row.where);
      }
      // A spreadsheet's decimal comma is plain enough, unless it could be marking thousands.
      const number = /^[-+−]?[1-9]\d{0,2},\d{3}$/.test(cell) ? cell : cell.replace(',', '.');
      const value =
        /[\d.]$/.test(number) && !/[a-df-z]/i.test(number) ? `${number} ${column.unit}` : number;
      return [{ name: column.name, value: value.trim(), where: row.where }];
    });
    const angle = columns.findIndex((one) => one && findName(one.name, measures) === 'angle');
    if (angle >= 0 && !written[angle] && entries.length > 0)
      throw new InputError('the crank angle is missing. Give one in every row.', row.where);
    return entries;
  });
}

/** The entries of each line: of `name = value` pairs, or of a spreadsheet's block under its headings. */
export function splitText(text: string, measures: readonly Measure[]): Entry[][] {
  if (text.length > LONGEST_TEXT) {
    const limit = `the limit is ${grouped(LONGEST_TEXT)} characters`;
    throw new InputError(`the text is too long: ${limit}.`, 'measured');
  }
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, n) => ({ text: line, where: `line ${n + 1}` }))
    .filter((line) => line.text.trim() !== '' && !line.text.trimStart().startsWith('#'));
  const long = lines.find((line) => line.text.length > LONGEST_LINE);
  if (long) throw new InputError(`the limit is ${LONGEST_LINE} characters a line.`, long.where);
  const isBlock =
    lines.length > 1 && !/[=:≈]/.test(lines[0].text) && !STARTS_A_VALUE.test(lines[0].text);
  return isBlock ? readBlock(lines, measures) : lines.map(readPairs);
}
