// What follows a stroke: the sheet's curve and colours for a goal that it finds, and a word to the reader.

import type { Call } from '../document/calls.ts';
import { Draft } from './draft.ts';
import { findGoal } from './judge.ts';
import { newest } from './move.ts';
import { type Fault, faultOf } from './slips.ts';
import { usesOf } from './strokes.ts';
import { nameOf } from './words.ts';
import { Work } from './work.ts';

export interface News {
  tone: 'plain' | 'good' | 'bad' | 'tip';
  text: string;
  /** The steps that it speaks of. */
  lit?: number[];
  fault?: Fault;
}

/** The work after a move, as one captioned step. */
export function completed({ exercise, open }: Work, made: Draft, caption: string): Work {
  const { method } = exercise;
  const inked = open.flatMap((goal): Call[] => {
    const points = findGoal(exercise, goal, made)?.points;
    if (!points) return [];
    const [on, uses] = [goal.figure, points.map((point) => made.use(point))];
    const marks = goal.results.flatMap(({ stroke, measure: { colour, minor } }): Call[] => {
      const twins = usesOf(stroke.with)
        .slice(-2)
        .flatMap((name) => made.twinOf(method, method.stepOf(name)) ?? []);
      const ends = goal.isLength ? uses : twins.map((twin) => made.use(twin));
      if (stroke.do === 'angle' || minor || ends.length < 2) return [];
      return [{ do: 'mark', on, with: ['length', ends, { colour }] }];
    });
    if (!goal.trace) return marks;
    const { name, colour, dashed, poles } = goal.trace;
    return [...marks, { do: 'trace', on, with: [uses.at(-1), { name, colour, dashed, poles }] }];
  });
  const calls: Call[] = [...made.calls, ...inked, { do: 'say', with: [caption] }];
  return new Work(exercise, new Draft(exercise.trials, calls));
}

export function newsOf(before: Work, work: Work, caption: string, angle: number): News {
  const { exercise, draft, finds, open } = work;
  const found = [...finds].filter(([goal]) => !before.finds.has(goal));
  if (found.length > 0) {
    const names = found.map(([goal]) => goal.letter).join(' and ');
    const sentences = [
      `Right: you have found ${names}. It agrees with the solver ${exercise.trials.extent}.`,
      found[0][1].remark,
    ];
    return { tone: 'good', text: sentences.join(' ').trim() };
  }
  const step = newest(draft);
  const isPoint = step >= before.draft.plan.steps.length && draft.plan.steps[step].kind === 'point';
  const fault = isPoint ? faultOf(exercise, draft, step, open, angle) : undefined;
  if (fault) return { tone: 'bad', text: fault.text, lit: [step], fault };
  const isOnTheWay =
    isPoint && open.length > 0 && exercise.method.twinOf(draft, step) !== undefined;
  const cheer = isOnTheWay ? ` ${nameOf(draft, step)} is on the way.` : '';
  return { tone: 'plain', text: caption + cheer };
}
