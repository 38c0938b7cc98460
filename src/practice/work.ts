import { type Call, PLAN_FORMAT, PLAN_VERSION, type PlanDocument } from '../document/calls.ts';
import { readPlan, replayPlan } from '../document/replay.ts';
import { type EngineFile, parseJson } from '../input/engine-file.ts';
import { grouped } from '../input/format.ts';
import { InputError, isInputError } from '../input/input-error.ts';
import { type EngineInput, isRecord } from '../input/parameters.ts';
import type { Setup } from '../setup/setup.ts';
import { Draft } from './draft.ts';
import { Exercise } from './exercise.ts';
import type { Goal } from './goals.ts';
import { type Find, findGoal, measuring, READING } from './judge.ts';
import { namesOf, stageEnds } from './strokes.ts';

/** Far more than a hand can draw, and few enough to mark at once. */
const MOST_CALLS = 4000;
const LONGEST_TEXT = 2000;

/** The reader draws the sheet, draws with no goal, or watches work being replayed. */
export const MODES = ['practice', 'free', 'replay'] as const;
export type Mode = (typeof MODES)[number];
export const isMode = (name: unknown): name is Mode => MODES.includes(name as Mode);

/** A plan document, with what the reader's page noted beside it. */
export interface WorkDocument extends PlanDocument {
  practice: { hints: number; free?: boolean };
}

const hasLongText = (value: unknown): boolean =>
  typeof value === 'string'
    ? value.length > LONGEST_TEXT
    : typeof value === 'object' && value !== null && Object.values(value).some(hasLongText);

/** Reads a work file or its text, and refuses one that cannot be replayed. */
export function readWork(given: unknown): WorkDocument {
  const json = typeof given === 'string' ? parseJson(given, 'The work') : given;
  const plan = readPlan(json);
  if (plan.steps.length > MOST_CALLS)
    throw new InputError(`The work is too long: the limit is ${grouped(MOST_CALLS)} entries.`);
  replayPlan(plan);
  if (hasLongText(plan.steps))
    throw new InputError(
      `The work has a name or a caption of more than ${grouped(LONGEST_TEXT)} characters.`,
    );
  const { hints, free } = isRecord(json) && isRecord(json.practice) ? json.practice : ({} as never);
  const count = Number.isSafeInteger(hints) ? Math.max(0, hints as number) : 0;
  return { ...plan, practice: { hints: count, free: free === true || undefined } };
}

/** The work in a file that has been read as an engine file, if it is a plan document instead. */
export function workIn(
  { engine, construction }: EngineFile,
  name: string,
): WorkDocument | undefined {
  if (engine.format !== PLAN_FORMAT) return undefined;
  try {
    return readWork({ ...engine, construction });
  } catch (error) {
    throw isInputError(error) ? new InputError(`${name}: ${error.message}`) : error;
  }
}

/** The calls of a document without what it says of its own results and meanings. */
function ownCalls({ start, isFree }: Exercise, steps: readonly Call[]): Call[] {
  const given = new Set(start.calls.map((call) => JSON.stringify(call)));
  const calls = steps.filter((call) =>
    call.do === 'drag' || (call.do === 'means' && !isFree)
      ? given.has(JSON.stringify(call))
      : !['measure', 'holdTo'].includes(call.do) && !String(namesOf(call)[0]).startsWith(READING),
  );
  const isCaptioned = stageEnds(calls).at(-1) === calls.length;
  return isCaptioned ? calls : [...calls, { do: 'say', with: ['Finish the figure.'] }];
}

/** What a reader has drawn, marked. */
export class Work {
  readonly finds = new Map<Goal, Find>();
  /** The draft, with the results that can be read from it. */
  readonly measured: Draft;
  /** For the views and the exports. */
  readonly setup: Setup;

  constructor(
    readonly exercise: Exercise,
    readonly draft = exercise.start,
  ) {
    if (draft.calls.length > MOST_CALLS - 3 * exercise.sheet.plan.measures.length)
      throw new InputError('The sheet is full. Undo what you do not need.');
    for (const goal of exercise.goals) {
      const find = findGoal(exercise, goal, draft);
      if (find) this.finds.set(goal, find);
    }
    const readings = measuring(exercise, draft, this.finds);
    const { construction, plan } = (this.measured =
      readings.length > 0 ? new Draft(exercise.trials, [...draft.calls, ...readings]) : draft);
    this.setup = { ...exercise.trials.setup, construction, plan };
  }

  static of(exercise: Exercise, steps: readonly Call[]): Work {
    return new Work(exercise, new Draft(exercise.trials, ownCalls(exercise, steps)));
  }

  get open(): Goal[] {
    return this.exercise.goals.filter((goal) => !this.finds.has(goal));
  }

  document(engine: EngineInput, hints: number): WorkDocument {
    return {
      format: PLAN_FORMAT,
      version: PLAN_VERSION,
      construction: this.setup.construction.name,
      engine,
      practice: { hints, ...(this.exercise.isFree && { free: true }) },
      steps: JSON.parse(JSON.stringify(this.measured.calls)) as Call[],
    };
  }
}

/** A sheet's setup with a reader's drawing in place of its own. */
export const setupOf = ({ steps, practice }: WorkDocument, setup: Setup): Setup =>
  Work.of(new Exercise(setup, practice.free), steps).setup;
