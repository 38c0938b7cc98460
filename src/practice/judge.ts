// Marks a draft by where its points fall, and by nothing that it says of itself.

import type { Call } from '../document/calls.ts';
import { Op } from '../drafting/operations.ts';
import { sourcesOf } from '../drafting/plan.ts';
import { Draft } from './draft.ts';
import type { Exercise } from './exercise.ts';
import type { Agrees, Goal, Result } from './goals.ts';
import { namesOf, usesOf } from './strokes.ts';

/** A goal that has been found. */
export interface Find {
  /** The reader's point, or the two ends of the reader's length. */
  points: number[];
  /** Where it fails, though it is accepted. */
  remark?: string;
}

/** Two points of one figure whose distance passes a test. */
export function findPair(
  draft: Draft,
  figure: string,
  test: (distance: (trial: number) => number) => boolean,
): number[] | undefined {
  const points = draft.all('point', figure);
  for (const [n, to] of points.entries()) {
    for (const from of points.slice(0, n))
      if (test((trial) => draft.distance(trial, from, to))) return [from, to];
  }
  return undefined;
}

export function agreement({ truth }: Exercise, goal: Goal, draft: Draft, points: number[]): Agrees {
  const [from, to] = points;
  return goal.isLength
    ? truth.forResult(goal.results[0].measure, (trial) => draft.distance(trial, from, to))
    : truth.forPoint(goal, draft, from);
}

function remarkOn(exercise: Exercise, goal: Goal, agrees: Agrees): string | undefined {
  const failed = exercise.trials.all.flatMap((trial, n) =>
    agrees(n) === false ? { ...trial, isOwn: exercise.paper(goal)(n) } : [],
  );
  if (failed.length === 0) return undefined;
  const angles = [...new Set(failed.map(({ angle }) => angle))].sort((a, b) => a - b);
  const where = failed.every(({ isSquare }) => isSquare)
    ? `at exactly ${angles.join('°, ').replace(/, (?!.*,)/, ' and ')}°`
    : 'over a part of the cycle';
  const why = failed.some(({ isOwn }) => isOwn)
    ? 'where your figure folds flat'
    : 'as the usual figure does';
  return `It fails ${where}, ${why}. Another figure is needed there.`;
}

export function findGoal(exercise: Exercise, goal: Goal, draft: Draft): Find | undefined {
  const { truth } = exercise;
  const isRight = (agrees: Agrees) => exercise.accepts(goal, agrees);
  const points = goal.isLength
    ? findPair(draft, goal.figure, (span) =>
        isRight(truth.forResult(goal.results[0].measure, span)),
      )
    : draft
        .all('point', goal.figure)
        .filter((point) => isRight(truth.forPoint(goal, draft, point)))
        .slice(0, 1);
  if (!points?.length) return undefined;
  return { points, remark: remarkOn(exercise, goal, agreement(exercise, goal, draft, points)) };
}

/** The names of the calls that only read results. They are made afresh, and never taken from a file. */
export const READING = 'reading ';

/** The ways in which a result might be taken off the reader's own drawing. */
function readingsOf(exercise: Exercise, draft: Draft, find: Find, { stroke }: Result): Call[] {
  const { method } = exercise;
  const twins = usesOf(stroke.with)
    .slice(-2)
    .map((name) => draft.twinOf(method, method.stepOf(name)));
  const ends = find.points.length > 1 ? find.points : (twins as number[]);
  if (ends.includes(undefined as never)) return [];
  const [on, [from, to]] = [draft.plan.steps[ends[0]].figure, ends.map((end) => draft.use(end))];
  if (stroke.do !== 'along') return [{ do: stroke.do, on, with: [from, to] }];
  return draft
    .all('line', on)
    .filter((line) => ends.every((end) => draft.liesOn(end, line)))
    .flatMap((line): Call[] => [
      { do: 'along', on, with: [draft.use(line), from, to] },
      { do: 'along', on, with: [draft.use(line), to, from] },
    ]);
}

/** The calls that read the sheet's results off a draft, for each that it has found. */
export function measuring(exercise: Exercise, draft: Draft, finds: Map<Goal, Find>): Call[] {
  const { trials, truth, sheet } = exercise;
  const offers = [...finds].flatMap(([goal, find]) =>
    goal.results.flatMap((result) =>
      readingsOf(exercise, draft, find, result).map((call) => ({ goal, call, ...result })),
    ),
  );
  if (offers.length === 0) return [];
  offers.forEach(({ call }, n) => (call.as = READING + n));
  const tried = new Draft(trials, [...draft.calls, ...offers.map(({ call }) => call)]);
  const read = new Set<string>();
  return offers.flatMap(({ goal, call, measure }): Call[] => {
    const [{ name }, [use]] = [measure, namesOf(call)];
    const step = tried.stepOf(use);
    const agrees = truth.forResult(measure, (trial) => tried.value(step, trial)[0]);
    const own = sheet.calls.find((one) => one.do === 'measure' && one.with[0] === name);
    if (read.has(name) || !own || !exercise.accepts(goal, agrees)) return [];
    read.add(name);
    const isByChord = sourcesOf(tried.plan, [step]).some(
      (isSource, n) =>
        isSource && [Op.ShiftedAngle, Op.StepOff].includes(tried.plan.steps[n].op as never),
    );
    const held: Call[] = isByChord ? [{ do: 'holdTo', with: [name, { use }] }] : [];
    return [call, ...held, { ...own, with: own.with.with(1, { use }) }];
  });
}
