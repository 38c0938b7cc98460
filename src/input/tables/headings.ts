import { narrowed } from '../terms.ts';
import { type Datum, type Dimension, findUnit, type Unit } from '../units.ts';
import { type Against, type TableQuantity, VALUE_DIMENSION } from './types.ts';

/** What a column holds. `other` is something known to be of no use, such as temperature. */
export type Role = Against | TableQuantity | 'time' | 'other';

const ROLE_OF_DIMENSION: Partial<Record<Dimension, Role>> = {
  angle: 'angle',
  length: 'travel',
  volume: 'volume',
  pressure: 'pressure',
  angularVelocity: 'speed',
  torque: 'torque',
};

/** Tried in order, on names in lower case with underscores as spaces. */
const ROLE_OF_NAME: [Role, RegExp][] = [
  ['pressure', /press|druck|presi[oó]n|давлен|^p ?(cyl|zyl|c\b|\d|\b)/],
  ['torque', /torque|moment|couple|coppia|момент|^md?$/],
  ['speed', /speed|drehzahl|vitesse|omega|ω|angular vel|geschwindigkeit|скорост|^n$/],
  ['angle', /angle|winkel|[aá]ngulo|angolo|угол|theta|alpha|[θφϕα]|\b(phi|cad?|kw|crank)\b/],
  ['volume', /volum|объ[её]м|^(v|vol|v ?cyl|v ?zyl)$/],
  ['travel', /travel|stroke|position|displacement|weg\b|\bhub\b|course|^[xs]$/],
  ['time', /time|zeit|temps|tiempo|время|^t$/],
  ['other', /temp|date|index|sample|^(t ?cyl|t ?zyl|no\.?|nr\.?|#|row|id?|cycle|point|step)$/],
];
const OTHER_UNITS = /^(k|°c|°f|degc|%)$/i;
const SECONDS: [number, RegExp][] = [
  [1, /^(s|secs?|seconds?|с)$/i],
  [1e-3, /^(ms|msec|мс)$/i],
  [1e-6, /^[uµμ]s(ec)?$/i],
  [60, /^min$/i],
];
/** What a sensor puts out, before it is calibrated. */
const SIGNAL = /^(m?v|(milli)?volts?|voltage|ma|pc|counts?|bits?|lsb|в)$/i;
const SIGNAL_IN_NAME = /(?:^|[ _/,-])(m?[Vv]olts?|[Vv]oltage|[Cc]ounts)$|[ _/,-](m?V)$/;
const CRANK_DEGREES = /^(?:(?:°|º|deg(?:ree)?s?\.?|grad|град\.?) ?(?:ca|kw|crank|пкв)?|cad?)$/i;
/** `aBDC`, `v. OT`, `after bottom dead centre`: the way that an angle counts, and where from. */
const ORIGIN =
  /(?<=^|[^a-z]|deg|ca|kw)(a|b|n\.?|v\.?|after|before|from|nach|vor)[ _]?(?:(f?tdcf?|z?ot|idc|(?:top|inner) dead cent\w+)|bdc|ut|odc|(?:bottom|outer) dead cent\w+)(?![a-z])/i;
const ABSOLUTE = /(?<![a-z])p?abs(olute?)?(?![a-z])|absolutdruck/i;
const GAUGE = /(?<![a-z])p?(gau?ge|rel|relative)(?![a-z])|überdruck/i;
/** `x 10^5`, `*100`, or the `0.1` of `[0.1 MPa]`. */
const FACTOR =
  /(?:(?<![\p{L}\d])x|(?<=\bpa?|bar)x|([×*·]|(?<!\d ?)\/)|(?<=[[({]))\s*(10\^[({]?[+-]?\d+[)}]?|\d+(?:[.,]\d+)?(?:e[+-]?\d+)?)(?![\d.,%])\s*[×*·]?/iu;
const BRACKETED = /\[([^[\]]*)\]|\{([^{}]*)\}|\(((?:[^()]|\([^()]*\))*)\)/g;
const LONGEST_HEADING = 120;

/** The unit that a heading's words spell, as test beds write them: `°KW`, `bar (abs)`. */
export function unitInText(text: string): Unit | undefined {
  const words = text.replace(ORIGIN, '').trim().replace(/^in /, '');
  const unit = findUnit(CRANK_DEGREES.test(words) ? 'deg' : words);
  return unit && ROLE_OF_DIMENSION[unit.dimension] && unit;
}

/** What a pressure's heading says that it is measured from. */
export function datumIn(label: string): Datum | undefined {
  if (ABSOLUTE.test(label)) return 'absolute';
  return GAUGE.test(label) ? 'gauge' : undefined;
}

/** How many seconds a unit of time is. */
export const secondsIn = (text = ''): number | undefined =>
  SECONDS.find(([, pattern]) => pattern.test(text))?.[0];

/** Where an angle's heading says that it counts from, in degrees after inner dead centre, and which way. */
export function originOf(label: string): { start: number; sense: number } {
  const [found, way = '', inner] = ORIGIN.exec(label) ?? [];
  return {
    start: found && !inner ? 180 : 0,
    sense: /^[bv]/i.test(way) || /before t/i.test(label) ? -1 : 1,
  };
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
  /** Whether `unknownUnit` is a sensor's, such as volts. */
  isSignal?: boolean;
  /** A multiplier. `[10^5 Pa]` is clear; `p × 10^5 [Pa]` is written for it and for its inverse. */
  factor?: { size: number; isClear: boolean };
}

function roleOfName(name: string): Role | undefined {
  if (name === 'T') return 'other';
  const words = name.toLowerCase().replaceAll('_', ' ').trim();
  return ROLE_OF_NAME.find(([, pattern]) => pattern.test(words))?.[0];
}

/** A unit with no brackets, at the end of a name: `p_bar`, `speed / rpm`, `angle in deg`. */
function trailingUnit(name: string): Pick<Heading, 'name' | 'unit'> {
  for (const { index, 0: gap } of name.matchAll(/^|[ _/,-]+(?:in )?/g)) {
    const [stem, unit] = [name.slice(0, index), unitInText(name.slice(index + gap.length))];
    // `p_in` is an inlet pressure, not inches, and `at 1500 rpm` belongs to a title.
    const isDoubtful =
      (unit?.dimension === 'length' && roleOfName(stem) !== 'travel') || /[ _]at$/.test(name);
    if (unit && !isDoubtful && !/(^| |x)[\d.^]+$/.test(stem)) return { name: stem, unit };
  }
  return { name };
}

function readPlainHeading(title: string, below: string): Omit<Heading, 'label'> {
  const bracketed = [...title.matchAll(BRACKETED)].map((match) => match[1] ?? match[2] ?? match[3]);
  const stated = [unbracketed(below), ...bracketed]
    .map((text) => text.trim())
    .filter((text) => !/^-?$/.test(text));
  const { name, unit: trailing } = trailingUnit(title.replaceAll(BRACKETED, '').trim());
  const unit = stated.map(unitInText).find(Boolean) ?? trailing;
  if (unit) {
    const isPressure = unit.dimension === 'pressure';
    const datum = unit.datum ?? (isPressure ? datumIn(`${title} ${below}`) : undefined);
    return { name, unit: { ...unit, datum }, role: roleOfUnit(unit) };
  }
  const role = roleOfName(name);
  const signal =
    stated.find((text) => SIGNAL.test(text)) ?? SIGNAL_IN_NAME.exec(name)?.findLast(Boolean);
  if (signal && role !== 'volume') {
    const isUseless = role !== undefined && !(role in VALUE_DIMENSION);
    return { name, unknownUnit: signal, isSignal: true, role: isUseless ? 'other' : role };
  }
  const [firstWord, ...words] = name.split(/[ _/,]+/);
  const lastWord = roleOfName(firstWord) === 'time' ? words.slice(-1) : [];
  const clock = [...stated, ...lastWord].find(secondsIn);
  if (clock) return { name, unknownUnit: clock, role: role === 'pressure' ? role : 'time' };
  if (OTHER_UNITS.test(stated[0] ?? '')) return { name, unknownUnit: stated[0], role: 'other' };
  // In `volAverage(p)` the brackets hold the quantity.
  const inner = role || below ? undefined : roleOfName(stated[0] ?? '');
  return inner ? { name: title, role: inner } : { name, unknownUnit: stated[0], role };
}

/** The heading with a multiplier taken out of it, if it has one. */
function readWithFactor(title: string, below: string): Omit<Heading, 'label'> | undefined {
  const text = `${title}${below && ` [${unbracketed(below)}]`}`
    .replaceAll('**', '^')
    .replaceAll(/(?<=10)[⁻⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize('NFKC').replace('−', '-')}`);
  const found = FACTOR.exec(text);
  if (!found) return undefined;
  const [whole, operator, numeral] = found;
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + whole.length)];
  const size = Number(
    numeral
      .replace(/^10\^/, '1e')
      .replace(',', '.')
      .replaceAll(/[(){}]/g, ''),
  );
  const [named, following] = [
    roleOfName(before.replace(/[[({ ]+$/, '')),
    unitInText(after.split(/[\]}]|\)$/)[0]),
  ];
  const isTimes = /^[x×*·]/i.test(whole);
  // `p (1500 rpm)` and `p (8 bar) [bar]` name a run, and `p (2)` a sensor.
  const isRun = !isTimes && (!Number.isInteger(Math.log10(size)) || (!following && !operator));
  const heading = readPlainHeading(`${before} ${after}`, '');
  const isOtherUnit =
    following && ((named && named !== roleOfUnit(following)) || /[[({]/.test(after));
  if (isRun || isOtherUnit || !(size > 0 && size < Infinity) || size === 1) return undefined;
  return { ...heading, factor: { size, isClear: following !== undefined } };
}

/** What a column's name, and its cell in a units row, say about it. */
export function readHeading(nameCell: string, unitCell = ''): Heading {
  const [title, below] = [nameCell, unitCell].map((cell) =>
    narrowed(cell.slice(0, LONGEST_HEADING)).replaceAll(/\s+/g, ' ').trim(),
  );
  const heading = readWithFactor(title, below) ?? readPlainHeading(title, below);
  return { ...heading, label: `${title} ${below}`.trim() };
}

export const roleOfUnit = (unit: Unit): Role | undefined => ROLE_OF_DIMENSION[unit.dimension];
