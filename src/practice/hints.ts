// Help follows the sheet's own method, from as far along it as the reader has come by any means.

import type { Call } from '../document/calls.ts';
import { captionOf } from '../drafting/stages.ts';
import { shownIn } from './choices.ts';
import { type Draft, isClose } from './draft.ts';
import type { Exercise } from './exercise.ts';
import type { Goal } from './goals.ts';
import { findPair } from './judge.ts';
import { type Move, moved, newest } from './move.ts';
import { isNaming, namesOf, reversed, usesOf, withUses } from './strokes.ts';
import { isNeighbour } from './words.ts';

export interface Hint {
  /** What the sheet says of the step that the next stroke belongs to. */
  caption: string;
  /** The draft with that stroke made. */
  done: Draft;
  /** The name of the way of a tool that makes it. */
  way: string;
  /** A tool that would do it and the strokes after it at once. */
  shortCut?: string;
}

const WAYS: Partial<Record<Call['do'], string>> = {
  join: 'Join',
  meet: 'Mark',
  cut: 'Mark',
  parallel: 'Parallel',
  perpendicular: 'Perpendicular',
  protractor: 'Set off an angle',
  repeat: 'Repeat',
  touching: 'Touch a curve',
};
const FOR_LENGTH: Partial<Record<Call['do'], [carried: string, circle: string]>> = {
  scale: ['Lay off a given', 'Circle of a given'],
  lookUp: ['Read a graph', 'Read a graph'],
  stepOff: ['Step off', 'Step off'],
  followRays: ['Follow rays', 'Follow rays'],
};
const SHORT_CUTS: Record<string, string | undefined> = {
  midpoint: 'Midpoint',
  'fourth proportional ahead': 'Proportion',
  'fourth proportional behind': 'Proportion',
  multiply: 'Proportion',
  'right triangle': 'Right triangle',
  'mean proportional': 'Mean proportional',
  'bisect angle': 'Bisect an angle',
};

function wayFor({ strokes }: Exercise, stroke: Call): string {
  const last = strokes.get(usesOf(stroke.with).at(-1) ?? '')?.do ?? 'end';
  if (last === 'neighbours') return 'Tangent';
  const [carried, circle] = FOR_LENGTH[last] ?? ['Carry a length', 'Circle of a length'];
  return WAYS[stroke.do] ?? (stroke.do === 'circle' ? circle : carried);
}

export function hintFor(exercise: Exercise, draft: Draft, goal: Goal, angle: number): Hint {
  const { method, strokes, sheet, trials } = exercise;
  const strokeOf = (name: string) => strokes.get(name) as Call;
  /** It leaves no mark of its own, so it goes with the stroke that uses it. */
  const isSilent = (step: number) =>
    method.plan.steps[step].kind === 'length' || isNeighbour(method, step);
  const spanned = (step: number) =>
    method.plan.steps[step].op === 'span'
      ? findPair(draft, method.plan.steps[step].figure, (distance) =>
          trials.always((trial) => {
            const [wanted] = method.value(step, trial);
            return Number.isFinite(wanted) ? isClose(wanted, distance(trial)) : undefined;
          }),
        )
      : undefined;

  const twinOf = (its: number, isExact?: boolean) =>
    shownIn(exercise, draft).find((step) => draft.isTwin(step, method, its, isExact));

  const firstMissing = (name: string): string | undefined => {
    const step = method.stepOf(name);
    if (isSilent(step) ? spanned(step) : twinOf(step) !== undefined) return undefined;
    for (const input of usesOf(strokeOf(name).with)) {
      const missing = firstMissing(input);
      if (missing !== undefined) return missing;
    }
    return isSilent(step) ? undefined : name;
  };
  const wanted = goal.isLength ? namesOf(goal.results[0].stroke)[0] : goal.name;
  const name = firstMissing(wanted) ?? goal.name;

  const copy = (move: Move, stroke: Call, isExact: boolean, made = new Map<string, unknown>()) => {
    const take = (input: string): unknown => {
      const step = method.stepOf(input);
      const twin = isSilent(step) ? undefined : twinOf(step, isExact);
      if (twin !== undefined) return draft.use(twin);
      const ends = spanned(step)?.map((end) => draft.use(end));
      if (ends) return move.write('span', strokeOf(input).on, ends);
      if (!made.has(input)) copy(move, strokeOf(input), isExact, made);
      return made.get(input);
    };
    const args = withUses(stroke.with, take);
    if (isNaming(stroke)) args[0] = move.letter();
    const handles = [move.write(stroke.do, stroke.on, args)].flat();
    namesOf(stroke).forEach((one, n) => made.set(one, handles[n]));
  };
  // The reader's lines may run the other way from the sheet's.
  const stroke = strokeOf(name);
  let done = draft;
  for (const [n, one] of [stroke, reversed(stroke), stroke].entries()) {
    if (!one) continue;
    done = moved(exercise, draft, (move) => copy(move, one, n === 2));
    if (done.isTwin(newest(done), method, method.stepOf(name))) break;
  }

  const { stage, roles = [] } = sheet.plan.steps[sheet.stepOf(name)];
  const groups = [sheet.plan.steps[sheet.stepOf(name)], ...roles].map(({ group }) => group);
  const [shortCut] = groups.flatMap((group) => SHORT_CUTS[sheet.plan.groups[group]?.kind] ?? []);
  const { caption, alternative } = sheet.plan.stages[stage];
  const isPlaced = sheet.plan.steps[alternative?.test ?? 0].op === 'on sheet';
  return {
    caption: isPlaced ? caption : captionOf(sheet.at(angle), stage),
    done,
    way: wayFor(exercise, stroke),
    shortCut,
  };
}
