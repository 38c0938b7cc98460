import { InputError, nearestName, quoted } from './input-error.ts';
import { type Dimension, findUnit, nounFor, type Unit, unitNames } from './units.ts';

/** `"9 in"` or `{ value: 9, unit: "in" }`. Only angles, ratios and zero may be bare. */
export type Quantity = string | number | { value: number; unit: string };

const NUMBER_AND_UNIT = /^([+-]?(?:\d+\/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?))\s*(.*)$/is;
const LONGEST_QUANTITY = 100;
/** Far outside any machine, and far inside what doubles can square and multiply. */
const [SMALLEST, LARGEST] = [1e-30, 1e15];

function example(dimension: Dimension, amount: number): string {
  if (dimension === 'ratio' || dimension === 'angle') return `such as ${amount}`;
  const names = unitNames(dimension);
  return `such as "${amount} ${names[0]}" (units: ${names.join(', ')})`;
}

function split(given: unknown, dimension: Dimension, field: string): [number, string] {
  if (typeof given === 'number') return [given, ''];
  if (typeof given === 'object' && given !== null && 'value' in given) {
    const unit = 'unit' in given ? given.unit : '';
    if (typeof given.value === 'number' && typeof unit === 'string') return [given.value, unit];
  }
  const text = typeof given === 'string' ? given.trim().replaceAll('−', '-') : '';
  const match = text.length <= LONGEST_QUANTITY ? NUMBER_AND_UNIT.exec(text) : null;
  if (!match) {
    const wanted = `${nounFor(dimension)}, ${example(dimension, 2)}`;
    throw new InputError(`${quoted(given)} is not ${wanted}.`, field);
  }
  if (/^,\d/.test(match[2])) {
    const fix = 'Use a point for decimals, and nothing between thousands.';
    throw new InputError(`the comma in ${quoted(given)} could mean two things. ${fix}`, field);
  }
  const [numerator, denominator = '1'] = match[1].split('/');
  return [Number(numerator) / Number(denominator), match[2]];
}

/** The unit that `name` spells, which must measure `dimension`. */
export function readUnit(name: string, dimension: Dimension, field: string): Unit {
  const unit = findUnit(name);
  if (unit?.dimension === dimension) return unit;
  const names = unitNames(dimension);
  const choices = dimension === 'ratio' ? 'Give a bare number.' : `Use ${names.join(', ')}.`;
  if (unit) {
    const mismatch = `measures ${nounFor(unit.dimension)}, but this is ${nounFor(dimension)}`;
    throw new InputError(`${quoted(name)} ${mismatch}. ${choices}`, field);
  }
  const nearest = nearestName(name, names);
  const fix = nearest ? `Did you mean "${nearest}"? ${choices}` : choices;
  throw new InputError(`${quoted(name)} is not a known unit. ${fix}`, field);
}

/** A quantity's value in SI, or in degrees for an angle. */
export function readQuantity(given: unknown, dimension: Dimension, field: string): number {
  const [amount, unitName] = split(given, dimension, field);
  if (!Number.isFinite(amount)) throw new InputError('the value is not a finite number.', field);
  const isBare = unitName.trim() === '';
  if (isBare && amount !== 0 && dimension !== 'angle' && dimension !== 'ratio') {
    throw new InputError(`${amount} needs a unit, ${example(dimension, amount)}.`, field);
  }
  const value = isBare ? amount : amount * readUnit(unitName, dimension, field).size;
  if (value !== 0 && (Math.abs(value) < SMALLEST || Math.abs(value) > LARGEST)) {
    const limits = `from ${SMALLEST} to ${LARGEST.toExponential()} in SI units, or zero`;
    throw new InputError(`${amount} is outside the sizes that can be drawn: ${limits}.`, field);
  }
  return value + 0;
}

/** The unit in which a valid quantity was written, if it has one. */
export function writtenUnit(given: unknown): Unit | undefined {
  if (typeof given === 'object' && given !== null && 'unit' in given) {
    return typeof given.unit === 'string' ? findUnit(given.unit) : undefined;
  }
  const name = typeof given === 'string' ? NUMBER_AND_UNIT.exec(given.trim())?.[2] : undefined;
  return name ? findUnit(name) : undefined;
}

/** An SI value written in `unit`, in a form that `readQuantity` takes back. */
export function writeQuantity(value: number, unit: Unit, digits = 12): string | number {
  const amount = Number((value / unit.size).toPrecision(digits));
  return unit.name === '' || unit.name === 'deg' ? amount : `${amount} ${unit.name}`;
}
