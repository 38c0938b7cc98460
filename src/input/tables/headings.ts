import { type Dimension, findUnit, type Unit } from '../units.ts';
import type { Against, TableQuantity } from './types.ts';

/** What a column holds. `other` is something known to be of no use, such as time. */
export type Role = Against | TableQuantity | 'other';

const ROLE_OF_DIMENSION: Partial<Record<Dimension, Role>> = {
  angle: 'angle',
  length: 'travel',
  volume: 'volume',
  pressure: 'pressure',
  angularVelocity: 'speed',
};

/** Tried in order, on names in lower case with underscores as spaces. */
const ROLE_OF_NAME: [Role, RegExp][] = [
  ['pressure', /press|druck|presi[oó]n|^p ?(cyl|zyl|c\b|\d|\b)/],
  ['speed', /speed|drehzahl|vitesse|omega|ω|angular vel|geschwindigkeit|^n$/],
  ['angle', /angle|winkel|[aá]ngulo|angolo|theta|alpha|[θφϕα]|\b(phi|cad?|kw|crank)\b/],
  ['volume', /volum|^(v|vol|v ?cyl|v ?zyl)$/],
  ['travel', /travel|stroke|position|displacement|weg\b|\bhub\b|course|^[xs]$/],
  ['other', /time|zeit|temp|date|index|sample|^(t|t ?cyl|t ?zyl|no\.?|nr\.?|#|row|id|cycle)$/],
];
const OTHER_UNITS = /^(s|ms|[uµμ]s|sec|min|k|°c|°f|degc|%)$/i;
const CRANK_DEGREES = /^(?:(?:°|º|deg(?:ree)?s?\.?|grad) ?(?:ca|kw|crank)?|cad?)(?: ?[ab]tdc)?$/i;
const PRESSURE_DATUM = /[ _]?\(?(?:abs(?:olute)?|gauge|rel|a|g)\.?\)?$/i;
const BRACKETED = /\[([^[\]]*)\]|\{([^{}]*)\}|\(((?:[^()]|\([^()]*\))*)\)/g;
const LONGEST_HEADING = 120;

/** The unit that a heading's words spell, as test beds write them: `°KW`, `bar (abs)`. */
export function unitInText(text: string): Unit | undefined {
  const words = text.trim().replace(/^in /, '');
  if (CRANK_DEGREES.test(words)) return findUnit('deg');
  const unit = findUnit(words);
  if (unit) return ROLE_OF_DIMENSION[unit.dimension] && unit;
  const pressure = findUnit(words.replace(PRESSURE_DATUM, ''));
  return pressure?.dimension === 'pressure' ? pressure : undefined;
}

export const unbracketed = (text: string): string => text.replace(/^[[({](.*)[\])}]$/, '$1');

export interface Heading {
  /** The name and the units row's cell, as written. */
  label: string;
  /** The label without its unit. */
  name: string;
  unit?: Unit;
  /** What stands where a unit would, if it is not a known one. */
  unknownUnit?: string;
  role?: Role;
}

function roleOfName(name: string): Role | undefined {
  const words = name.toLowerCase().replaceAll('_', ' ').trim();
  return ROLE_OF_NAME.find(([, pattern]) => pattern.test(words))?.[0];
}

/** A unit with no brackets, at the end of a name: `p_bar`, `speed / rpm`, `angle in deg`. */
function trailingUnit(name: string): Pick<Heading, 'name' | 'unit'> {
  for (const { index, 0: gap } of name.matchAll(/^|[ _/,-]+(?:in )?/g)) {
    const [stem, unit] = [name.slice(0, index), unitInText(name.slice(index + gap.length))];
    // `p_in` is an inlet pressure, not inches, and `at 1500 rpm` belongs to a title.
    const isDoubtful = unit?.dimension === 'length' && roleOfName(stem) !== 'travel';
    if (unit && !isDoubtful && !/(^| |x)[\d.^]+$/.test(stem)) return { name: stem, unit };
  }
  return { name };
}

/** What a column's name, and its cell in a units row, say about it. */
export function readHeading(nameCell: string, unitCell = ''): Heading {
  const [title, below] = [nameCell, unitCell].map((cell) =>
    cell.slice(0, LONGEST_HEADING).replaceAll(/\s+/g, ' ').trim(),
  );
  const bracketed = [...title.matchAll(BRACKETED)].map((match) => match[1] ?? match[2] ?? match[3]);
  const stated = [unbracketed(below), ...bracketed].filter((text) => !/^-?$/.test(text));
  const bare = trailingUnit(title.replaceAll(BRACKETED, '').trim());
  const unit = stated.map(unitInText).find(Boolean) ?? bare.unit;
  const unknownUnit = unit ? undefined : stated[0];
  const foreign = OTHER_UNITS.test(unknownUnit ?? '') ? 'other' : undefined;
  const role = unit ? ROLE_OF_DIMENSION[unit.dimension] : (foreign ?? roleOfName(bare.name));
  return { label: `${title} ${below}`.trim(), name: bare.name, unit, unknownUnit, role };
}

export const roleOfUnit = (unit: Unit): Role | undefined => ROLE_OF_DIMENSION[unit.dimension];
