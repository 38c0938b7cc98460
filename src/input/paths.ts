import { inWords } from './format.ts';
import {
  type EngineInput,
  type Field,
  isRecord,
  type Parameter,
  type Parameters,
} from './parameters.ts';
import { laidOver } from './wordings.ts';

// A path names a parameter, `rod`, or a field of a list's entry, `cranks.0.angle`.

export function parameterAt(parameters: Parameters, path: string): Parameter | Field {
  const [name, , field] = path.split('.');
  const parameter = parameters[name];
  return 'fields' in parameter && field !== undefined ? parameter.fields[field] : parameter;
}

export function valueAt(values: unknown, path: string): unknown {
  const child = (parent: unknown, key: string) =>
    isRecord(parent) || Array.isArray(parent) ? (parent as EngineInput)[key] : undefined;
  return path.split('.').reduce(child, values);
}

/** The engine with one value changed, or removed if it is undefined. A list that was left out starts from its default. */
export function withValueAt(
  input: EngineInput,
  parameters: Parameters,
  path: string,
  value: unknown,
): EngineInput {
  const [name, index, field] = path.split('.');
  const { [name]: given, ...others } = input;
  if (field === undefined)
    return value === undefined ? others : laidOver(input, { [name]: value }, parameters);
  const list = (Array.isArray(given) ? given : parameters[name].default) as EngineInput[];
  return { ...input, [name]: list.with(Number(index), { ...list[Number(index)], [field]: value }) };
}

export const toKebabCase = (name: string): string => inWords(name).replaceAll(' ', '-');
