import { asLabel } from './format.ts';
import { InputError, isInputError, quoted, suggestion } from './input-error.ts';
import { doubtsAboutQuantity, readQuantity, writtenUnit } from './quantity.ts';
import { fromAtmosphere } from './tables/datum.ts';
import type { TableQuantity } from './tables/types.ts';
import { type Dimension, systemUnit } from './units.ts';
import { isWorded, type Wording, wordingsIn } from './wordings.ts';

/** Parameters as the user gives them: an engine file's JSON. */
export type EngineInput = Readonly<Record<string, unknown>>;

interface Common {
  label: string;
  /** Leaving it out is no assumption about the engine: a load of zero, a scale, the crank angle. */
  optional?: boolean;
  /** It belongs to the drawing, not the engine, and forms set it apart. */
  drawing?: boolean;
  /** It plays no part once this other parameter is given. */
  unless?: string;
  /** A value for either this or that parameter displaces the other, as one wording does another. */
  rival?: string;
  /** It plays a part only when this other parameter is given. */
  onlyWith?: string;
  /** What may be given in its place, by name. Each becomes a parameter of the construction. */
  wordings?: Readonly<Record<string, Wording>>;
}

export interface QuantityParameter extends Common {
  dimension: Dimension;
  /** A quantity, or a function that gives SI from the parameters listed before this one. */
  default?: string | number | ((earlier: Readonly<Record<string, number>>) => number);
  sign?: 'positive' | 'not negative';
  /** It is a list of at most this many, which may be written with commas. */
  several?: number;
  /** It is positive anticlockwise, and may end in the word for its way round. */
  turns?: boolean;
}

export interface ChoiceParameter extends Common {
  choices: readonly string[];
  default: string;
}

/** A name, or with `choices` one of a few words. */
export interface TextField extends Common {
  text: true;
  choices?: readonly string[];
}

/** An `optional` field may be left out of an entry. One that `mayBeSought` may be "?", and is then read as undefined. */
export type Field = (QuantityParameter & { mayBeSought?: boolean }) | TextField;

export const SOUGHT = '?';
const LONGEST_TEXT = 40;

export interface ListParameter extends Common {
  /** What one entry is called. */
  item: string;
  /** Its entries are A, B and so on, and not 1, 2. */
  lettered?: boolean;
  fields: Readonly<Record<string, Field>>;
  count: readonly [least: number, most: number];
  default: readonly EngineInput[];
  /** An entry that has been read, as a person would say it. One that gives nothing is not listed. */
  inWords?: (
    entry: never,
    show: (value: number, dimension: Dimension) => string,
  ) => { label: string; value: string } | undefined;
}

/** A quantity that may also be a table over the cycle. */
export interface TableParameter<T = unknown> extends Common {
  dimension: Dimension;
  table: TableQuantity;
  read: (given: unknown, field: string) => T;
  default: string | number;
}

export type Parameter = QuantityParameter | ChoiceParameter | ListParameter | TableParameter;
export type Parameters = Readonly<Record<string, Parameter>>;

/** A default alone, such as `"200 mm"`, stands for a positive quantity of that kind. A number is a ratio, or the crank `angle`. */
export type BriefParameters = Readonly<Record<string, Parameter | string | number>>;

export function inFull(name: string, parameter: BriefParameters[string]): Parameter {
  if (typeof parameter === 'object') return parameter;
  if (name === 'angle')
    return {
      label: 'Crank angle',
      dimension: 'angle',
      default: parameter,
      optional: true,
      drawing: true,
    };
  const label = asLabel(name);
  const dimension = writtenUnit(parameter)?.dimension ?? 'ratio';
  return {
    label,
    dimension,
    default: parameter,
    sign: dimension === 'angle' ? undefined : 'positive',
  };
}

type FieldValue<F> =
  | (F extends { choices: readonly (infer Choice)[] }
      ? Choice
      : F extends TextField
        ? string
        : number)
  | (F extends { optional: true } | { mayBeSought: true } ? undefined : never);

type Value<P> = P extends string | number
  ? number
  : P extends TableParameter<infer T>
    ? T
    : P extends { choices: readonly (infer Choice)[] }
      ? Choice
      : P extends { fields: infer Fields }
        ? { [Name in keyof Fields]: FieldValue<Fields[Name]> }[]
        : P extends { several: number }
          ? number[]
          : P extends { default: unknown }
            ? number
            : number | undefined;

/** The values of these parameters once read: SI, and degrees for angles. */
export type Engine<P extends BriefParameters> = { -readonly [Name in keyof P]: Value<P[Name]> };

export const isRecord = (value: unknown): value is EngineInput =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Refuses the first name in `given` that is not `known`. */
export function requireKnownNames(given: EngineInput, known: readonly string[], prefix = ''): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const field = prefix + quoted(unknown).slice(1, -1);
  throw new InputError(`there is no such parameter. ${suggestion(unknown, known)}`, field);
}

const WAY_ROUND = /(anti|counter)?[- ]?clockwise$/i;

function readSigned(
  given: unknown,
  { dimension, sign, turns }: QuantityParameter,
  field: string,
): number {
  const way = turns && typeof given === 'string' && WAY_ROUND.exec(given.trim());
  if (way) {
    const size = readQuantity(way.input.slice(0, way.index).trim(), dimension, field);
    if (size < 0) throw new InputError('give a minus sign or the way round, not both.', field);
    return way[1] ? size : 0 - size;
  }
  const value = readQuantity(given, dimension, field);
  if (sign === 'positive' && value <= 0) throw new InputError('it must be more than zero.', field);
  if (sign && value < 0) throw new InputError('it must be zero or more.', field);
  return value;
}

function readChoice(given: unknown, choices: readonly string[], field: string): string {
  const text = typeof given === 'string' ? given.trim() : '';
  const choice =
    choices.find((known) => known === text) ??
    choices.find((known) => known.toLowerCase() === text.toLowerCase());
  if (choice !== undefined) return choice;
  const fix = suggestion(text, choices);
  throw new InputError(`${quoted(given)} is not one of its choices. ${fix}`, field);
}

function readText(given: unknown, { choices }: TextField, field: string): string {
  if (choices) return readChoice(given, choices, field);
  const text = typeof given === 'string' ? given.trim() : '';
  if (text !== '' && text.length <= LONGEST_TEXT) return text;
  throw new InputError(`${quoted(given)} is not a name of 1 to ${LONGEST_TEXT} characters.`, field);
}

/** A path counts from 0 and a reader from 1, so the message names the entry too. */
function readEntry(given: unknown, parameter: Field, field: string, entry: string) {
  try {
    if ('text' in parameter) return readText(given, parameter, field);
    const isSought = parameter.mayBeSought && typeof given === 'string' && given.trim() === SOUGHT;
    return isSought ? undefined : readSigned(given, parameter, field);
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(`for ${entry}, ${error.message.slice(`${field}: `.length)}`, field);
  }
}

/** The number or the letter by which a reader knows an entry of a list. */
export const entryMark = ({ lettered }: ListParameter, index: number): string =>
  lettered && index < 26 ? String.fromCharCode(65 + index) : String(index + 1);

/** Such as `crank 2` or `plane B`. */
export const entryName = (list: ListParameter, index: number): string =>
  `${list.item} ${entryMark(list, index)}`;

function readList(given: unknown, list: ListParameter, field: string) {
  const { fields, count } = list;
  const names = Object.keys(fields);
  const [least, most] = count;
  const shape = `{ ${names.join(', ')} }`;
  if (!Array.isArray(given)) throw new InputError(`it must be a list of ${shape}.`, field);
  if (given.length < least || given.length > most) {
    const wanted = least === most ? `exactly ${least}` : `from ${least} to ${most}`;
    throw new InputError(`it has ${given.length} entries, but must have ${wanted}.`, field);
  }
  return given.map((entry: unknown, index) => {
    const [path, called] = [`${field}.${index}`, entryName(list, index)];
    if (!isRecord(entry)) throw new InputError(`${called} must be ${shape}.`, path);
    requireKnownNames(entry, names, `${path}.`);
    const read = names.map((name) => {
      if (entry[name] !== undefined)
        return [name, readEntry(entry[name], fields[name], `${path}.${name}`, called)];
      if (fields[name].optional) return [name, undefined];
      throw new InputError(`${called} needs its ${name}.`, `${path}.${name}`);
    });
    return Object.fromEntries(read) as Record<string, unknown>;
  });
}

function readSeveral(given: unknown, parameter: QuantityParameter, most: number, field: string) {
  const parts =
    typeof given === 'string'
      ? given.replaceAll(/^\s*\[|\]\s*$/g, '').split(/[,;]/)
      : [given].flat();
  if (parts.length === 0 || parts.length > most)
    throw new InputError(`it has ${parts.length} entries, but must have from 1 to ${most}.`, field);
  return parts.map((part, n) => readEntry(part, parameter, field, `entry ${n + 1}`));
}

function readParameter(given: unknown, parameter: Parameter, field: string): unknown {
  if ('read' in parameter) return parameter.read(given, field);
  if ('fields' in parameter) return readList(given, parameter, field);
  if ('choices' in parameter) return readChoice(given, parameter.choices, field);
  if (parameter.several) return readSeveral(given, parameter, parameter.several, field);
  return readSigned(given, parameter, field);
}

/** Sentences on where a sound parameter may not mean what was meant. A table brings its own. */
function doubtsAbout(
  given: unknown,
  value: unknown,
  parameter: Parameter,
  field: string,
): string[] {
  if ('fields' in parameter) {
    return (given as EngineInput[]).flatMap((entry, index) =>
      Object.entries(entry).flatMap(([name, part]) =>
        doubtsAboutQuantity(part).map((doubt) => `${field}.${index}.${name}: ${doubt}`),
      ),
    );
  }
  const own = isRecord(value) && Array.isArray(value.doubts) ? value.doubts : [];
  return [...doubtsAboutQuantity(given), ...own].map((doubt) => `${field}: ${doubt}`);
}

export const playsPart = ({ unless, onlyWith }: Parameter, input: EngineInput): boolean =>
  (unless === undefined || input[unless] === undefined) &&
  (onlyWith === undefined || input[onlyWith] !== undefined);

/** The usual parameter as it would have been given. The wording's objections are made in its own name. */
function converted(name: string, wording: Wording, usual: Parameter, values: EngineInput) {
  const others = values as Record<string, number>;
  const { name: unit } = systemUnit((usual as QuantityParameter).dimension, 'si');
  try {
    return { value: wording.toUsual(others[name], others), unit };
  } catch (error) {
    throw isInputError(error) && !error.field ? new InputError(error.message, name) : error;
  }
}

/** Reads one construction's parameters, and says which were assumed, unused or doubtful. */
export function readParameters(input: EngineInput, parameters: Parameters) {
  const engine: Record<string, unknown> = {};
  const assumed: string[] = [];
  const warnings: string[] = [];

  /** A wording may need a parameter that is listed after it, which is then read early. */
  function read(name: string): void {
    if (Object.hasOwn(engine, name)) return;
    const parameter = parameters[name];
    const [given, second] = wordingsIn(input, parameters, name);
    if (second !== undefined) {
      const fix = 'Give only one of them.';
      throw new InputError(
        `it says the same thing as ${given}, which is given too. ${fix}`,
        second,
      );
    }
    const wording = parameters[given];
    if (given !== name && isWorded(wording)) {
      for (const other of [given, ...(wording.needs ?? [])]) read(other);
      engine[name] = readParameter(converted(given, wording, parameter, engine), parameter, given);
    } else if (given !== undefined) {
      engine[name] = readParameter(input[name], parameter, name);
      warnings.push(...doubtsAbout(input[name], engine[name], parameter, name));
    } else if (parameter.default !== undefined) {
      if (!parameter.optional && playsPart(parameter, input)) assumed.push(name);
      engine[name] =
        typeof parameter.default === 'function'
          ? parameter.default(engine as Record<string, number>)
          : readParameter(parameter.default, parameter, name);
    } else engine[name] = undefined;
  }
  for (const name of Object.keys(parameters)) read(name);
  warnings.push(...fromAtmosphere(engine, input, parameters));
  const unused = Object.keys(input).filter(
    (name) =>
      input[name] !== undefined && !(name in parameters && playsPart(parameters[name], input)),
  );
  return { engine, assumed, unused, warnings };
}
