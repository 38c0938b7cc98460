// What follows a stroke: the sheet's curve and colours for a goal that it finds, and a word to the reader.

import type { Call } from '../document/calls.ts';
import { minus, norm, type Vector } from '../solver/vector.ts';
import type { Choice, Choices } from './choices.ts';
import { Draft } from './draft.ts';
import { findGoal } from './judge.ts';
import { newest } from './move.ts';
import { type Fault, faultOf, MEANT, truthAt } from './slips.ts';
import { usesOf } from './strokes.ts';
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
    const marks = goal.results.flatMap(({ stroke, measure }): Call[] => {
      const { colour, minor, name, symbol = name } = measure;
      const twins = usesOf(stroke.with)
        .slice(-2)
        .flatMap((name) => made.twinOf(method, method.stepOf(name)) ?? []);
      const ends = goal.isLength ? uses : twins.map((twin) => made.use(twin));
      if (stroke.do === 'angle' || minor || ends.length < 2) return [];
      return [
        {
          do: 'mark',
          on,
          with: ['length', ends, { colour, label: symbol.length === 1 ? symbol : undefined }],
        },
      ];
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
  const cheer = isOnTheWay ? ' That is a step toward the answer.' : '';
  return { tone: 'plain', text: caption + cheer };
}

/** A word for a reader who has marked the crossing next to the one that they wanted. */
export function crowded(
  { work, choices }: { work: Work; choices: Choices },
  { at, figure, label, step = 0 }: Choice,
): News | undefined {
  const { exercise, draft, open } = work;
  const isWithin = (reach: number, one?: Vector, other?: Vector) =>
    one && other && norm(minus(one, other)) < reach;
  const goal = open.find((one) => {
    const truth = one.figure === figure ? truthAt(exercise, one, choices.angle) : undefined;
    return (
      isWithin(MEANT, at, truth) &&
      choices.crossings.some((other) => other.figure === figure && isWithin(1e-6, other.at, truth))
    );
  });
  if (!goal || exercise.method.twinOf(draft, step) !== undefined) return undefined;
  const text = `${label} is not ${goal.letter}, which is a crossing close by. If you meant that one, undo, and zoom in or choose it by name.`;
  return { tone: 'tip', text, lit: [step] };
}
