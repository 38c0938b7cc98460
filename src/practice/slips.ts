// Says what is wrong with a point. A slip is known by this: if it is put right, the point is right.

import type { Call } from '../document/calls.ts';
import { NONE, sourcesOf } from '../drafting/plan.ts';
import { Expectations } from '../verify/expectations.ts';
import { Draft } from './draft.ts';
import type { Exercise } from './exercise.ts';
import type { Goal } from './goals.ts';
import { leadingTo, namesOf, reversed, strokesOf, usesOf } from './strokes.ts';
import { nameOf } from './words.ts';

/** The kind of macro that places a point where the reader's eye puts it. */
export const BY_EYE = 'by eye';
/** In divisions: a point placed by eye so near to a goal was meant for it. */
export const MEANT = 0.2;
/** The same for a point that was constructed. */
const ALL_BUT = 0.004;
/** A slip is sought among this many of the latest strokes. */
const RECENT = 10;

export interface Fault {
  text: string;
  goal: Goal;
  /** The reader's point, if it is worth watching as it parts from the goal. */
  parting?: number;
}

/** Where the solver puts a goal, for the problem's own sizes. */
export function truthAt({ trials, sheet }: Exercise, goal: Goal, angle: number) {
  return new Expectations(trials.setup, sheet.at(angle)).point(goal.step);
}

/** A length by the sheet's symbol for it, if it has one. */
function lengthName({ truth, trials, sheet }: Exercise, draft: Draft, step: number): string {
  const measure = sheet.plan.measures.find(
    (one) =>
      one.scale !== undefined &&
      trials.always(truth.forResult(one, (trial) => draft.value(step, trial)[0])),
  );
  return measure ? (measure.symbol ?? measure.name) : nameOf(draft, step);
}

type Mending = [strokes: Call[], slip: () => string];

function* mendings(exercise: Exercise, draft: Draft, recent: Call[]): Generator<Mending> {
  const made = (call: Call) => draft.stepOf(namesOf(call)[0]);
  const lengthOf = (carry: Call) =>
    lengthName(exercise, draft, draft.stepOf(usesOf(carry.with[3])[0]));
  for (const [n, call] of recent.entries()) {
    const [other, name] = [reversed(call), () => nameOf(draft, made(call))];
    if (other && call.do === 'cut')
      yield [[other], () => `${name()} is the wrong crossing of the two. Take the other one.`];
    else if (other && call.do === 'carry')
      yield [[other], () => `${name()} is laid off the wrong way along its line.`];
    if (call.do === 'parallel' || call.do === 'perpendicular') {
      const meant = call.do === 'parallel' ? 'perpendicular' : 'parallel';
      const through = () => nameOf(draft, draft.stepOf(usesOf(call.with)[1]));
      yield [
        [{ ...call, do: meant }],
        () => `The line through ${through()} is a ${call.do}, where a ${meant} is wanted.`,
      ];
    }
    if (call.do === 'along')
      yield [
        [{ ...call, do: 'span', with: call.with.slice(1) }],
        () =>
          `${name()} changes its sign as the crank turns. Carry it with Sign set to “size only”.`,
      ];
    for (const earlier of call.do === 'carry' ? recent.slice(n + 1) : []) {
      if (earlier.do !== 'carry') continue;
      const exchanged = [
        { ...call, with: call.with.with(3, earlier.with[3]) },
        { ...earlier, with: earlier.with.with(3, call.with[3]) },
      ];
      yield [exchanged, () => `${lengthOf(earlier)} and ${lengthOf(call)} are exchanged.`];
    }
  }
}

function slipIn(exercise: Exercise, draft: Draft, point: number, goals: Goal[]): Fault | undefined {
  const { use } = draft.use(point);
  const strokes = strokesOf(draft.calls);
  const given = new Set(exercise.start.calls.flatMap(namesOf));
  const recent = leadingTo(strokes, [use])
    .filter((call) => !given.has(namesOf(call)[0]) && !['span', 'scale'].includes(call.do))
    .sort((one, other) => draft.stepOf(namesOf(other)[0]) - draft.stepOf(namesOf(one)[0]))
    .slice(0, RECENT);
  for (const [mended, slip] of mendings(exercise, draft, recent)) {
    const changed = new Map([...strokes, ...mended.map((one) => [namesOf(one)[0], one] as const)]);
    let tried: Draft;
    try {
      tried = new Draft(exercise.trials, leadingTo(changed, [use]));
    } catch {
      // One of two exchanged lengths was built on the other.
      continue;
    }
    const goal = goals.find((one) =>
      exercise.accepts(one, exercise.truth.forPoint(one, tried, tried.stepOf(use))),
    );
    if (goal) return { goal, text: `${nameOf(draft, point)} is not ${goal.letter} yet. ${slip()}` };
  }
  return undefined;
}

function nearMiss(exercise: Exercise, draft: Draft, point: number, goal: Goal, angle: number) {
  const { plan } = draft;
  const [[x, y], truth] = [draft.at(angle).position(point), truthAt(exercise, goal, angle)];
  const miss = truth ? Math.hypot(x - truth[0], y - truth[1]) : NaN;
  const byEye = sourcesOf(plan, [point]).findLastIndex((isSource, step) => {
    const { group, kind } = plan.steps[step];
    return isSource && kind === 'point' && group !== NONE && plan.groups[group].kind === BY_EYE;
  });
  if (!(miss < (byEye < 0 ? ALL_BUT : MEANT))) return undefined;
  const [name, { all }] = [nameOf(draft, point), exercise.trials];
  const agrees = exercise.truth.forPoint(goal, draft, point);
  const right = all.filter((_, n) => agrees(n));
  const own = all.filter(({ size, isSquare }) => size === 0 && !isSquare);
  const turns = own.length > 1;
  if (byEye >= 0) {
    const how = byEye === point ? 'it' : `it rests on ${nameOf(draft, byEye)}, which`;
    const text = `${name} is near ${goal.letter}, but ${how} was placed by eye. It does not follow when ${turns ? 'the crank turns' : 'the sizes change'}. Undo it, and find it where lines cross.`;
    return { goal, text, parting: turns ? point : undefined };
  }
  if (own.every((trial) => right.includes(trial)))
    return {
      goal,
      text: `${name} is right for these sizes only, so it is not yet ${goal.letter}. Take each size from the givens, not as a typed number.`,
    };
  const text =
    right.filter(({ isSquare }) => !isSquare).length > 1
      ? `${name} is at ${goal.letter} for only a part of the cycle. A carried length may need its sign, or a crossing may change sides.`
      : `${name} is at ${goal.letter} at this crank angle only. They part when the crank turns.`;
  return { goal, text, parting: point };
}

/** What keeps a point from being one of the `open` goals, if it seems meant for one. */
export function faultOf(
  exercise: Exercise,
  draft: Draft,
  point: number,
  open: readonly Goal[],
  angle: number,
): Fault | undefined {
  const { figure } = draft.plan.steps[point];
  const goals = open.filter((goal) => goal.figure === figure && !goal.isLength);
  if (goals.length === 0 || exercise.method.twinOf(draft, point) !== undefined) return undefined;
  const [near] = goals.flatMap((goal) => nearMiss(exercise, draft, point, goal, angle) ?? []);
  const slip = slipIn(exercise, draft, point, goals);
  return slip ? { ...slip, parting: slip.goal === near?.goal ? near.parting : undefined } : near;
}
