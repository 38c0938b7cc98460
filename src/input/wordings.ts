// A book may word a given in another way: the stroke for the crank, a load for a pressure.

import { InputError, isInputError } from './input-error.ts';
import type { EngineInput, Parameter, Parameters, QuantityParameter } from './parameters.ts';

type Others = Readonly<Record<string, number>>;

/** Another quantity that may be given in place of a parameter. Values are in SI, or degrees. */
export interface Wording extends Pick<QuantityParameter, 'label' | 'dimension' | 'sign'> {
  /** The conversion, as the sheet shows it: `r = stroke ÷ 2`. */
  rule: string;
  /** The other parameters that it uses. A construction that lacks one does not offer this wording. */
  needs?: readonly string[];
  /** Throws an `InputError` if no value would do. */
  toUsual: (value: number, others: Others) => number;
  fromUsual: (usual: number, others: Others) => number;
}

/** A wording, as a parameter of the construction. */
export interface WordedParameter extends QuantityParameter, Wording {
  standsFor: string;
}

/** The parameters, each followed by its wordings. */
export function withWordings(parameters: Parameters): Parameters {
  const all = Object.entries(parameters).flatMap(([standsFor, usual]): [string, Parameter][] => {
    const { wordings = {}, drawing, unless } = usual;
    const offered = Object.entries(wordings).filter(
      ([name, { needs = [] }]) => !(name in parameters) && needs.every((one) => one in parameters),
    );
    const inherited = { standsFor, drawing, unless, optional: true };
    return [
      [standsFor, usual],
      ...offered.map(([name, own]): [string, Parameter] => [name, { ...own, ...inherited }]),
    ];
  });
  return Object.fromEntries(all);
}

export const isWorded = (parameter: Parameter | undefined): parameter is WordedParameter =>
  parameter !== undefined && 'standsFor' in parameter;

function usualName(parameters: Parameters, name: string): string {
  const parameter = Object.hasOwn(parameters, name) ? parameters[name] : undefined;
  return isWorded(parameter) ? parameter.standsFor : name;
}

/** All the names under which one thing may be given, the usual one first. */
export const wordingsOf = (parameters: Parameters, usual: string): string[] =>
  Object.keys(parameters).filter((name) => usualName(parameters, name) === usual);

/** Those of them that `input` uses. */
export const wordingsIn = (input: EngineInput, parameters: Parameters, usual: string): string[] =>
  parameters[usual].wordings
    ? wordingsOf(parameters, usual).filter((name) => input[name] !== undefined)
    : [usual].filter((name) => input[name] !== undefined);

/** `engine` with `changes` made. A value that they give displaces its other wordings. */
export function laidOver(
  engine: EngineInput,
  changes: EngineInput,
  parameters: Parameters,
): EngineInput {
  const given = Object.keys(changes).filter((name) => changes[name] !== undefined);
  const thing = (name: string) => parameters[name]?.rival ?? usualName(parameters, name);
  const things = given.map(thing);
  const isDisplaced = (name: string | undefined) =>
    name !== undefined && !(name in changes) && things.includes(thing(name));
  const kept = Object.entries(engine).filter(
    ([name]) => !isDisplaced(name) && !isDisplaced(parameters[name]?.onlyWith),
  );
  return { ...Object.fromEntries(kept), ...changes };
}

/** An objection to a converted value is made to the wording that the reader gave. */
export function blamed(error: unknown, input: EngineInput, parameters: Parameters): unknown {
  if (!isInputError(error) || !error.field || !Object.hasOwn(parameters, error.field)) return error;
  const [given = error.field] = wordingsIn(input, parameters, error.field);
  const wording = parameters[given];
  if (given === error.field || !isWorded(wording)) return error;
  return new InputError(
    `${wording.rule}, and ${error.message.slice(error.field.length + 2)}`,
    given,
  );
}
