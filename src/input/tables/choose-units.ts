import { quoted } from '../input-error.ts';
import { readUnit } from '../quantity.ts';
import { type Dimension, fullName, nounFor, type Unit, unitNames } from '../units.ts';
import { asPartOfTable } from './adjustments.ts';
import { describe } from './choose-columns.ts';
import { FAINTEST_SWING, HIGHEST_PEAK } from './doubts.ts';
import { datumIn } from './headings.ts';
import type { Column } from './layout.ts';
import type { ReadOptions } from './reading.ts';
import { brief, type Complaint } from './series.ts';
import { type TableQuantity, VALUE_DIMENSION } from './types.ts';

/** In SI: where an engine's greatest value lies. */
const LIKELY_PEAK: Record<TableQuantity, [number, number]> = {
  pressure: [FAINTEST_SWING, HIGHEST_PEAK],
  speed: [1, 5000],
  torque: [1e-3, 1e8],
};

export interface ChosenUnit {
  unit: Unit;
  /** Why, to end a sentence. */
  reason: string;
}

export const suppliedUnit = (
  name: string,
  dimension: Dimension,
  option: string,
  complain: Complaint,
): Unit => asPartOfTable(() => readUnit(name, dimension, `"${option}"`), complain);

/** `complain` should name the row of the headings. */
export function chooseValueUnit(
  column: Column,
  options: ReadOptions,
  complain: Complaint,
): ChosenUnit {
  const dimension = VALUE_DIMENSION[options.quantity];
  const stated = column.unit;
  if (column.isSignal && options.factor === undefined) {
    const signal = /^(v|volts?|voltage|в)$/i.test(column.unknownUnit ?? '')
      ? 'volts'
      : column.unknownUnit;
    const problem = `the ${options.quantity} (${describe(column)}) is a sensor's signal, in ${signal}`;
    const fix = `Give "factor" from the sensor's calibration, with the "unit" that it turns ${signal} into.`;
    throw complain(`${problem}. ${fix}`);
  }
  if (options.unit === undefined) {
    if (stated?.dimension === dimension) return { unit: stated, reason: 'as the file states' };
    const written = stated?.name ?? column.unknownUnit;
    const problem =
      written && !column.isSignal
        ? `is in ${quoted(written)}, which is not a known unit for ${nounFor(dimension)}`
        : 'has no unit';
    const fix = `Give its "unit": one of ${unitNames(dimension).join(', ')}.`;
    throw complain(`the ${options.quantity} (${describe(column)}) ${problem}. ${fix}`);
  }
  const supplied = suppliedUnit(options.unit, dimension, 'unit', complain);
  const named = dimension === 'pressure' ? datumIn(column.label) : undefined;
  const unit = { ...supplied, datum: supplied.datum ?? stated?.datum ?? named };
  const agrees =
    stated?.dimension === dimension &&
    stated.size === unit.size &&
    (stated.datum ?? unit.datum) === unit.datum;
  if (stated && !agrees && !options.overrideUnit) {
    const clash = `the file has the ${options.quantity} in ${fullName(stated)}, but "unit" is ${fullName(unit)}.`;
    throw complain(`${clash} Remove "unit", or add "overrideUnit": true if the file is wrong.`);
  }
  const written = agrees ? undefined : (stated?.name ?? column.unknownUnit);
  return { unit, reason: written ? `as you gave, in place of ${quoted(written)}` : 'as you gave' };
}

/** What a heading's multiplier means. `peak` is the column's greatest number, taken to SI without it. */
export function factorOfHeading(
  column: Column,
  peak: number,
  quantity: TableQuantity,
  complain: Complaint,
): number | undefined {
  if (!column.factor) return undefined;
  const { size, isClear } = column.factor;
  const [least, most] = LIKELY_PEAK[quantity];
  const isLikely = (factor: number, top = most) => peak * factor >= least && peak * factor <= top;
  // Near the top of the range, `p (10 bar)` is more likely the name of a run.
  if (isClear && isLikely(size, most / 3)) return size;
  const both = [size, isClear ? 1 : 1 / size];
  const likely = both.filter((factor) => isLikely(factor));
  if (!isClear && likely.length === 1) return likely[0];
  const problem = `the heading of ${describe(column)} could mean two things`;
  throw complain(`${problem}. Give "factor" to multiply by: ${both.map(brief).join(' or ')}.`);
}
