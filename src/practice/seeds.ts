// Other sizes for the same problem: round ones for each student, and odd ones to try a drawing on.

import type { Construction } from '../definition/construction.ts';
import { InputError, isInputError } from '../input/input-error.ts';
import { type EngineInput, type Field, type Parameter, playsPart } from '../input/parameters.ts';
import { valueAt, withValueAt } from '../input/paths.ts';
import { writeQuantity, writtenUnit } from '../input/quantity.ts';
import type { AngleCurve } from '../input/tables/types.ts';
import { systemUnit } from '../input/units.ts';
import { wordingsIn } from '../input/wordings.ts';
import { fold } from '../pencil/chance.ts';
import { type Setup, setUp } from '../setup/setup.ts';

/** A size changes by up to this share, and an angle by up to this many degrees. */
const [SPREAD, ANGLE_SPREAD] = [0.15, 9];
const TRIES = 5;
/** One number, and words. */
const PLAINLY = /^(-?\d+(?:\.\d+)?)( ?[a-z][^\d]*)$/i;

/** From −1 to 1, and never near 0. The same words always give the same number. */
function chanceOf(words: string): number {
  const key = Array.from(words).reduce((so, letter) => fold(so, letter.codePointAt(0) ?? 0), 1);
  return (key & 1 ? 1 : -1) * (0.2 + (0.8 * (key >>> 8)) / 2 ** 24);
}

type Size = [path: string, parameter: Parameter | Field, written: unknown];

/** Each number that is written in the problem or assumed by it, with its path. */
function sizesIn({ construction, input }: Setup): Size[] {
  return Object.entries(construction.parameters).flatMap(([name, parameter]): Size[] => {
    const written = input[name] ?? parameter.default;
    const isWordedOtherwise = wordingsIn(input, construction.parameters, name).some(
      (other) => other !== name,
    );
    if (parameter.drawing || name === 'angle' || isWordedOtherwise) return [];
    if (!playsPart(parameter, input)) return [];
    if (!('fields' in parameter)) return [[name, parameter, written]];
    return (written as EngineInput[]).flatMap((entry, index) =>
      Object.entries(parameter.fields).map(([field, part]): Size => [
        `${name}.${index}.${field}`,
        part,
        entry[field],
      ]),
    );
  });
}

/** What is zero, square or equal stays so: that is the kind of problem, not its size. Tables stay too. */
function changes(setup: Setup, seed: string, share: number, digits: number) {
  return sizesIn(setup).flatMap(([path, parameter, written]) => {
    if (!('dimension' in parameter) || ['function', 'undefined'].includes(typeof written))
      return [];
    const read = valueAt(setup.engine, path) as number | AngleCurve | undefined;
    const value = typeof read === 'object' && read.points === 1 ? read.at(0) : read;
    const { dimension } = parameter;
    if (typeof value !== 'number' || (dimension === 'angle' ? value % 90 : value) === 0) return [];
    const chance = share * chanceOf(`${seed} ${dimension} ${Math.abs(value).toPrecision(9)}`);
    const factor = 1 + SPREAD * chance;
    // Its own words are kept where they can be: they may give a weight for a mass, or a way round.
    const [, amount, words] = (typeof written === 'string' && PLAINLY.exec(written)) || [];
    const unit = writtenUnit(written) ?? systemUnit(dimension, 'si');
    const other =
      dimension === 'angle'
        ? Number((value + ANGLE_SPREAD * chance).toFixed(digits - 3))
        : amount
          ? Number((Number(amount) * factor).toPrecision(digits)) + words
          : writeQuantity(value * factor, unit, digits);
    return [[path, other] as const];
  });
}

/** The problem with other sizes that need the same steps, if there are any. */
export function varied(setup: Setup, seed: string, digits = 6): Setup | undefined {
  const { construction, units } = setup;
  const variant = JSON.stringify(construction.variant?.(setup.engine));
  const attempt = (from: Setup, changed: ReturnType<typeof changes>) => {
    const input = changed.reduce(
      (engine, [path, value]) => withValueAt(engine, construction.parameters, path, value),
      from.input,
    );
    try {
      const other = setUp(construction, input, { units });
      return JSON.stringify(construction.variant?.(other.engine)) === variant ? other : undefined;
    } catch (error) {
      if (isInputError(error)) return undefined;
      throw error;
    }
  };
  for (let tries = 0; tries < TRIES; tries++) {
    const changed = changes(setup, `${seed} ${tries}`, 0.7 ** tries, digits);
    const other = changed.length > 0 && attempt(setup, changed);
    if (other) return other;
  }
  // Some size is tied to another, so each is changed only if it can be.
  const other = changes(setup, seed, 0.5, digits).reduce(
    (so, change) => attempt(so, [change]) ?? so,
    setup,
  );
  return other === setup ? undefined : other;
}

/** One student's own givens: those of `engine`, each changed by up to 15%. The same seed always gives the same. */
export function seededEngine(
  construction: string | Construction,
  engine: EngineInput,
  seed: string | number,
): EngineInput {
  const other = varied(setUp(construction, engine), String(seed).trim(), 3);
  if (other) return other.input;
  throw new InputError('this problem has no size that can be changed.', 'seed');
}

/** Whether two engines differ in nothing but the crank angle. */
export const isSameProblem = (one: EngineInput, other: EngineInput): boolean =>
  Object.keys({ ...one, ...other }).every((name) => name === 'angle' || one[name] === other[name]);
