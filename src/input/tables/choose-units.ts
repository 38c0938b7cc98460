import { isInputError, quoted } from '../input-error.ts';
import { readUnit } from '../quantity.ts';
import { type Dimension, nounFor, type Unit, unitNames } from '../units.ts';
import { describe } from './choose-columns.ts';
import type { Column } from './layout.ts';
import type { TableOptions } from './options.ts';
import type { Complaint } from './series.ts';
import { type TableQuantity, VALUE_DIMENSION } from './types.ts';

export interface ChosenUnit {
  unit: Unit;
  /** Why, to end a sentence. */
  reason: string;
}

function suppliedUnit(name: string, dimension: Dimension, option: string, complain: Complaint) {
  try {
    return readUnit(name, dimension, option);
  } catch (error) {
    throw isInputError(error) ? complain(error.message) : error;
  }
}

/** `complain` should name the row of the headings. */
export function chooseValueUnit(
  column: Column,
  options: TableOptions & { quantity: TableQuantity },
  complain: Complaint,
): ChosenUnit {
  const dimension = VALUE_DIMENSION[options.quantity];
  const stated = column.unit;
  if (options.unit === undefined) {
    if (stated?.dimension === dimension) return { unit: stated, reason: 'as the file states' };
    const written = stated?.name ?? column.unknownUnit;
    const problem = written
      ? `is in ${quoted(written)}, which is not a known unit for ${nounFor(dimension)}`
      : 'has no unit';
    const fix = `Give its "unit": one of ${unitNames(dimension).join(', ')}.`;
    throw complain(`the ${options.quantity} (${describe(column)}) ${problem}. ${fix}`);
  }
  const unit = suppliedUnit(options.unit, dimension, 'unit', complain);
  const agrees = stated?.dimension === dimension && stated.size === unit.size;
  if (stated && !agrees && !options.overrideUnit) {
    const clash = `the file has the ${options.quantity} in ${stated.name}, but "unit" is ${unit.name}.`;
    throw complain(`${clash} Remove "unit", or add "overrideUnit": true if the file is wrong.`);
  }
  const written = agrees ? undefined : (stated?.name ?? column.unknownUnit);
  return { unit, reason: written ? `as you gave, in place of ${quoted(written)}` : 'as you gave' };
}

export function chooseAngleUnit(
  column: Column,
  { angleUnit }: TableOptions,
  complain: Complaint,
): ChosenUnit {
  if (angleUnit === undefined && column.unit?.dimension === 'angle') {
    return { unit: column.unit, reason: 'as the file states' };
  }
  const unit = suppliedUnit(angleUnit ?? 'deg', 'angle', 'angleUnit', complain);
  if (angleUnit === undefined) return { unit, reason: 'since the file states no unit of angle' };
  const isOverruled = column.unit && column.unit.name !== unit.name;
  return { unit, reason: isOverruled ? 'as you gave, against the heading' : 'as you gave' };
}
