import { formatNumber, plural } from '../../input/format.ts';
import { isInputError } from '../../input/input-error.ts';
import { isRecord, type Parameter } from '../../input/parameters.ts';
import { valueAt } from '../../input/paths.ts';
import { writeQuantity } from '../../input/quantity.ts';
import { isTable } from '../../input/tables/cyclic.ts';
import { fittingUnit } from '../../input/units.ts';
import type { Setup } from '../../setup/setup.ts';

/** A value as it stands in its box. */
export function asText(value: unknown): string {
  if (isRecord(value) && 'value' in value) return [value.value, value.unit].join(' ').trim();
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

/** What an empty box stands for. */
export function defaultText(setup: Setup | undefined, name: string, parameter: Parameter): string {
  if (parameter.default === undefined) return 'automatic';
  const value = valueAt(setup?.engine, name);
  if (
    typeof parameter.default !== 'function' ||
    !('dimension' in parameter) ||
    !setup ||
    typeof value !== 'number'
  )
    return asText(parameter.default);
  return asText(writeQuantity(value, fittingUnit(parameter.dimension, setup.units, value), 4));
}

/** A parameter's value, given or assumed, in a few words. */
export function valueInWords(setup: Setup, name: string): string {
  const parameter = setup.construction.parameters[name];
  const given = setup.input[name];
  if ('fields' in parameter)
    return plural((Array.isArray(given) ? given : parameter.default).length, parameter.item);
  if (given === undefined) return defaultText(setup, name, parameter);
  if (typeof given === 'number') return formatNumber(given);
  return isTable(given) ? 'a table' : asText(given);
}

/** An error's message without the parameter's name in code, which a form does not show. */
export const causeOf = (error: Error): string =>
  isInputError(error) && error.field
    ? error.message.slice(`${error.field}: `.length)
    : error.message;
