import type { Measure } from '../drafting/plan.ts';
import { InputError, quoted } from '../input/input-error.ts';
import { isRecord } from '../input/parameters.ts';
import { type Quantity, readQuantity, writtenUnit } from '../input/quantity.ts';
import { type Unit, unitAs } from '../input/units.ts';
import { hasCrank } from '../definition/construction.ts';
import { unitOf } from '../reports/results.ts';
import { reachable } from '../setup/angles.ts';
import type { Setup } from '../setup/setup.ts';
import { type Entry, splitText } from './measured-text.ts';
import { findName, unknownName } from './result-names.ts';

type Values = Readonly<Record<string, Quantity>>;

/** Text as it is typed or pasted; or values by name, with an `angle` if wanted; or a list of those. */
export type MeasuredInput = string | Values | readonly Values[];

/** One value that was measured on a drawing. */
export interface Measurement {
  measure: Measure;
  angle: number;
  /** In the unit in which it was written. */
  value: number;
  unit: Unit;
}

const MOST_VALUES = 5000;
const INFINITE = /^[-+−]?(?:∞|inf\b|infinit[ey]\b)/i;

function entriesOf(measured: unknown, measures: readonly Measure[]): Entry[][] {
  if (typeof measured === 'string') return splitText(measured, measures);
  const rows: unknown[] = Array.isArray(measured) ? measured : [measured];
  return rows.map((row, n) => {
    const where = Array.isArray(measured) ? `row ${n + 1}` : 'measured';
    if (!isRecord(row))
      throw new InputError(`give text or an object of values, not ${quoted(row)}.`, where);
    return Object.entries(row).map(([name, value]) => ({ name, value, where }));
  });
}

function readValue(setup: Setup, measure: Measure, { value, where }: Entry) {
  const usual = unitOf(measure, setup, setup.units);
  if (value === Infinity || (typeof value === 'string' && INFINITE.test(value)))
    return { value: Infinity, unit: usual };
  const amount = readQuantity(value, usual.dimension, `${where}, ${measure.name}`);
  const written = writtenUnit(typeof value === 'string' ? value.replaceAll('−', '-') : value);
  const unit = unitAs(written, usual.dimension) ?? usual;
  return { value: Number((amount / unit.size).toPrecision(15)), unit };
}

/** Reads measured values. An angle holds for its whole line and those after it; until then, `angle` does. */
export function readMeasured(setup: Setup, measured: MeasuredInput, angle: number): Measurement[] {
  const { measures } = setup.plan;
  const isTurning = hasCrank(setup.construction);
  const found: Measurement[] = [];
  let at = angle;
  const turnTo = ({ value, where }: Entry) => {
    at = reachable(readQuantity(value, 'angle', `${where}, angle`), setup.cycle, `${where}, angle`);
  };
  for (const entries of entriesOf(measured, measures)) {
    const firstAngle = entries.find(({ name }) => findName(name, measures) === 'angle');
    if (firstAngle && isTurning) turnTo(firstAngle);
    for (const entry of entries) {
      const named = findName(entry.name, measures);
      if (named === 'angle' && isTurning) turnTo(entry);
      else if (typeof named !== 'object') throw unknownName(entry.name, measures, entry.where);
      else found.push({ measure: named, angle: at, ...readValue(setup, named, entry) });
    }
    if (found.length > MOST_VALUES)
      throw new InputError(`there are too many values: the limit is ${MOST_VALUES}.`, 'measured');
  }
  if (found.length > 0) return found;
  const fix = 'Write a result’s name, an equals sign, and its value with a unit.';
  throw new InputError(`there are no values to check. ${fix}`, 'measured');
}
