import { InputError, nearestName, quoted } from './input-error.ts';
import { type Term, termsOf } from './terms.ts';
import {
  type Dimension,
  findUnit,
  fullName,
  hasShortNamesake,
  nounFor,
  type Unit,
  unitAs,
  unitNames,
} from './units.ts';

/** `"9 in"` or `{ value: 9, unit: "in" }`. Only angles, ratios and zero may be bare. */
export type Quantity = string | number | { value: number; unit: string };

/** Far outside any machine, and far inside what doubles can square and multiply. */
const [SMALLEST, LARGEST] = [1e-30, 1e15];
/** The units in which an engine's sizes run to thousands, where some countries write 1.200. */
const OFTEN_THOUSANDS = /^(mm|cm\^3|k?g|N|N\*m|[hk]?Pa|mbar|J|k?W)$/;
const PARTS_OF_A_DEGREE: Record<string, number> = { ft: 1 / 60, in: 1 / 3600 };

function example(dimension: Dimension, amount: number): string {
  if (dimension === 'ratio' || dimension === 'angle') return `such as ${amount}`;
  const names = unitNames(dimension);
  const likely = dimension === 'angularVelocity' ? 'rpm' : names[0];
  return `such as "${amount} ${likely}" (units: ${names.join(', ')})`;
}

/** The unit that `name` spells, which must measure `dimension`. */
export function readUnit(name: string, dimension: Dimension, field: string): Unit {
  const unit = findUnit(name);
  const fitting = unitAs(unit, dimension);
  if (fitting) return fitting;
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

/** The sum of `2 ft 6 in`, whose parts go from the largest unit down. */
function sumOf(
  terms: readonly Term[],
  given: unknown,
  dimension: Dimension,
  field: string,
): number {
  let [sum, room] = [0, Infinity];
  for (const [i, { amount, unit }] of terms.entries()) {
    // After degrees, the marks for feet and inches are minutes and seconds.
    const isArc = i > 0 && dimension === 'angle' && !/\w/.test(unit);
    const arc = isArc ? PARTS_OF_A_DEGREE[findUnit(unit)?.name ?? ''] : undefined;
    const size = arc ?? (unit === '' ? NaN : readUnit(unit, dimension, field).size);
    if (!(size < room) || (i > 0 && Math.abs(amount) * size >= room)) {
      const fix = 'Give one number and its unit, or the larger unit first, as in "2 ft 6 in".';
      throw new InputError(`${quoted(given)} is not one quantity. ${fix}`, field);
    }
    sum += amount * size;
    room = size;
  }
  return sum;
}

/** A quantity's value in SI, or in degrees for an angle. */
export function readQuantity(given: unknown, dimension: Dimension, field: string): number {
  const terms = termsOf(given);
  if (!terms) {
    const wanted = `${nounFor(dimension)}, ${example(dimension, 2)}`;
    const isPair = typeof given === 'object' && given !== null && 'value' in given;
    const fault = isPair && typeof given.value !== 'number' ? given.value : given;
    throw new InputError(`${quoted(fault)} is not ${wanted}.`, field);
  }
  const [{ amount, unit }] = terms;
  const unclear = terms.find(({ unclearMark }) => unclearMark === ',')?.numeral;
  if (unclear) {
    const fix = `Write ${unclear.replace(',', '')} or ${unclear.replace(',', '.')}.`;
    throw new InputError(`the comma in ${quoted(given)} could mean two things. ${fix}`, field);
  }
  if (terms.some((term) => !Number.isFinite(term.amount))) {
    throw new InputError('the value is not a finite number.', field);
  }
  const isBare = unit === '' && terms.length === 1;
  if (isBare && amount !== 0 && dimension !== 'angle' && dimension !== 'ratio') {
    throw new InputError(`${amount} needs a unit, ${example(dimension, amount)}.`, field);
  }
  const value = isBare ? amount : sumOf(terms, given, dimension, field);
  if (value !== 0 && (Math.abs(value) < SMALLEST || Math.abs(value) > LARGEST)) {
    const limits = `from ${SMALLEST} to ${LARGEST.toExponential()} in SI units, or zero`;
    throw new InputError(`${amount} is outside the sizes that can be drawn: ${limits}.`, field);
  }
  return value + 0;
}

/** The unit in which a valid quantity was written, if it has one. Of `2 ft 6 in`, the smaller. */
export function writtenUnit(given: unknown): Unit | undefined {
  if (typeof given === 'object' && given !== null && 'unit' in given) {
    return typeof given.unit === 'string' ? findUnit(given.unit) : undefined;
  }
  const units = typeof given === 'string' ? termsOf(given)?.map(({ unit }) => unit) : undefined;
  if (!units?.[0]) return undefined;
  const first = findUnit(units[0]);
  return units.length === 1 || first?.dimension === 'angle' ? first : findUnit(units.at(-1) ?? '');
}

export function doubtsAboutUnit(unit: Unit | undefined): string[] {
  if (!unit || !hasShortNamesake(unit)) return [];
  const [long, short] = unit.name === 'cwt' ? ['112', '100'] : ['2,240', '2,000'];
  const fix = `Write "short ${unit.name}" for that of ${short} lb, or "long ${unit.name}" to confirm.`;
  return [`"${unit.name}" was read as the long one, of ${long} lb. ${fix}`];
}

/** Where a valid quantity may not mean what its writer meant. */
export function doubtsAboutQuantity(given: unknown): string[] {
  const [first] = termsOf(given) ?? [];
  if (!first?.unit) return [];
  const { amount, numeral = '', unclearMark } = first;
  const unit = findUnit(first.unit);
  const name = unit?.name ?? '';
  const mayBeThousands = name === 'rpm' || (numeral.endsWith('0') && OFTEN_THOUSANDS.test(name));
  if (unclearMark !== '.' || !mayBeThousands) return doubtsAboutUnit(unit);
  const fix = `If the point marks thousands, write ${numeral.replace('.', '')} ${name}.`;
  return [`${quoted(given)} was read as ${amount} ${name}. ${fix}`];
}

/** An SI value written in `unit`, in a form that `readQuantity` takes back. */
export function writeQuantity(value: number, unit: Unit, digits = 12): string | number {
  const amount = Number((value / unit.size).toPrecision(digits));
  return unit.name === '' || unit.name === 'deg' ? amount : `${amount} ${fullName(unit)}`;
}
