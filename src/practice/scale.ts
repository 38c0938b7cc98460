// What a reader can take off the scale or the protractor, and how a length between two points is taken.

import type { Call } from '../document/calls.ts';
import { formatNumber, formatQuantity } from '../input/format.ts';
import { InputError } from '../input/input-error.ts';
import { readQuantity, writtenUnit } from '../input/quantity.ts';
import { dot, minus, type Vector } from '../solver/vector.ts';
import type { Choice, Choices } from './choices.ts';
import { type Draft, isClose } from './draft.ts';
import type { Exercise } from './exercise.ts';
import { namesOf } from './strokes.ts';
import { capital, givenLabel } from './words.ts';

/** Whether a carried length keeps its sign as the crank turns. Paper does not show which is meant. */
export const SIGNS = ['automatic', 'keep the sign', 'size only'] as const;
export type Sign = (typeof SIGNS)[number];

/** The sheet's own givens for one instrument, each once. Lengths that only set the limit of a test are left out. */
export function givensFor(exercise: Exercise, method: Call['do'], angle: number): Choice[] {
  const { sheet, strokes } = exercise;
  const offers = new Map<string, Choice>();
  for (const stroke of strokes.values()) {
    if (stroke.do !== method) continue;
    const [name] = namesOf(stroke);
    const index = sheet.stepOf(name);
    const { inputs, source, label, station } = sheet.plan.steps[index];
    if (source?.form === 'constant' && !exercise.method.steps.has(name)) continue;
    const words =
      method === 'lookUp'
        ? capital(label ?? '')
        : method === 'repeat'
          ? capital(sheet.plan.steps[station].label ?? '')
          : givenLabel(sheet, method === 'scale' ? index : inputs[1], angle);
    const taken = stroke.with.slice(method === 'scale' ? 0 : method === 'repeat' ? 2 : 1);
    const key = JSON.stringify(taken);
    // One given may be drawn to two scales.
    const isTwice = [...offers].some(([other, one]) => other !== key && one.label === words);
    const scale = isTwice && method === 'scale' ? `, to the scale “${String(taken[1])}”` : '';
    if (offers.has(key) || (isTwice && !scale)) continue;
    offers.set(key, {
      label: words + scale,
      take: (move, figure) => (method === 'scale' ? move.write(method, figure, taken) : taken),
    });
  }
  return [...offers.values()];
}

/** Degrees, divisions, or a quantity with its unit for the scale of that kind. */
export function typed({ trials: { setup } }: Exercise, text: string, isAngle: boolean): Choice {
  const label = text.trim();
  if (isAngle) {
    const degrees = readQuantity(label, 'angle', 'The angle');
    return { label: `${degrees}°`, take: () => [degrees] };
  }
  const dimension = writtenUnit(label)?.dimension ?? 'ratio';
  const constant = readQuantity(label, dimension, 'The length');
  if (dimension === 'ratio')
    return { label, take: (move, figure) => move.write('scale', figure, [constant]) };
  const fitting = Object.keys(setup.scales).filter(
    (name) => setup.scales[name].dimension === dimension,
  );
  if (fitting.length === 0) throw new InputError(`This sheet has no scale for ${label}.`);
  return {
    label,
    take(move, figure) {
      const own = setup.construction.figures[figure].scales ?? {};
      const scale = fitting.find((name) => name in own) ?? fitting[0];
      return move.write('scale', figure, [{ constant, label: `length of ${label}` }, scale]);
    },
  };
}

/**
 * The length between two points. On a line it keeps its sign, so that it passes smoothly through zero,
 * unless the sheet's method only takes its size. The sign is the method's, or else plus at present.
 */
export function between(
  { method, trials }: Exercise,
  draft: Draft,
  choices: Choices,
  ends: Choice[],
  sign: Sign,
): Choice {
  const [from, to] = ends.map(({ step }) => step as number);
  const isOfMethod = (line?: number, sense = 1) =>
    method.all('length').some((length) =>
      trials.always((trial) => {
        const [wanted] = method.value(length, trial);
        const drawn = draft.distance(trial, from, to, line);
        return Number.isNaN(drawn) ? undefined : isClose(drawn, sense * wanted);
      }),
    );
  const senseOn = (line: number) => [1, -1].find((sense) => isOfMethod(line, sense));
  const changesSign = (line: number) =>
    [1, -1].every((sense) =>
      trials.all.some((_, trial) => sense * draft.distance(trial, from, to, line) > 1e-6),
    );
  const lines = sign === 'size only' ? [] : choices.linesThrough(from, to).filter(changesSign);
  const line = lines.find(senseOn) ?? (sign === 'automatic' && isOfMethod() ? undefined : lines[0]);
  const uses = [from, to].map((step) => draft.use(step));
  if (line !== undefined) {
    const [a, b] = choices.value(line);
    const present = dot([b, -a], minus(ends[1].at as Vector, ends[0].at as Vector));
    if ((senseOn(line) ?? present) < 0) uses.reverse();
    uses.unshift(draft.use(line));
  }
  return {
    label: ends.map(({ label }) => label).join(''),
    take: (move) => move.write(line === undefined ? 'span' : 'along', ends[0].figure, uses),
  };
}

/** A length as the scales of its figure read it. */
export function reading({ trials: { setup } }: Exercise, figure: string, length: number): string {
  const { construction, scales, units } = setup;
  const readings = Object.entries(construction.figures[figure].scales ?? {}).map(([name, of]) => {
    const { size, dimension } = scales[name];
    return `${formatQuantity(length * size, dimension, units, 4)} (${of})`;
  });
  return [`${formatNumber(length, 4)} divisions`, ...readings].join('; ');
}
