import type { Call } from '../document/calls.ts';
import { transcribe } from '../document/save.ts';
import { Op } from '../drafting/operations.ts';
import { isBaseLine } from '../drafting/plan.ts';
import { letterOn } from '../scene/visibility.ts';
import type { Setup } from '../setup/setup.ts';
import { Draft } from './draft.ts';
import { type Agrees, type Goal, goalsOf, Truth } from './goals.ts';
import { leadingTo, namesOf, stageEnds, strokesOf, usesOf } from './strokes.ts';
import { Trials } from './trials.ts';

/** The first steps set out the givens: those that only place joints, or that set sizes and find no result. */
function givenStages({ plan }: Draft, goals: readonly Goal[]): number {
  const count = plan.stages.findIndex((_, stage) => {
    const meant = plan.steps.flatMap((step) =>
      step.stage === stage ? step.meanings.map(({ meaning }) => meaning.of) : [],
    );
    if (meant.includes('position')) return meant.some((of) => of !== 'position' && of !== 'solved');
    const setsSizes = plan.grips.some((grip) => grip.stage === stage);
    const finds = goals.some((goal) => plan.steps[goal.step].stage === stage && goal.results[0]);
    return finds || (stage > 0 && !setsSizes);
  });
  // A sheet that does nothing but place joints asks for the last of them.
  return count < 0 ? plan.stages.length - 1 : count;
}

/** A reader turns the crank, but leaves the sizes as they were set. */
const isGiven = ({ do: method, with: [, drag] }: Call) =>
  method === 'drag'
    ? (drag as { parameter: string }).parameter === 'angle'
    : method !== 'measure' && method !== 'holdTo';

/** The given steps, and for each figure that `strokes` draw on, the point and the level line that it starts from. */
function givensOf(sheet: Draft, stages: number, strokes: readonly Call[]): Call[] {
  const { calls, plan } = sheet;
  const end = stageEnds(calls).findLast(
    (at) => calls.slice(0, at).filter((call) => call.do === 'say').length <= stages,
  );
  const givens = calls.slice(0, end ?? 0).filter(isGiven);
  const caption = givens.pop() ?? { do: 'say', with: ['Mark where each figure starts.'] };
  const drawn = givens.flatMap(namesOf).map((name) => plan.steps[sheet.stepOf(name)]);
  const figures = strokes.map(({ on }) => on);
  for (const origin of calls.filter((call) => call.do === 'origin' && figures.includes(call.on))) {
    const [{ on }, [use]] = [origin, namesOf(origin)];
    const own = drawn.filter(({ figure }) => figure === on);
    const label = calls.find((call) => call.with[0] === 'label' && usesOf(call.with)[0] === use);
    if (!givens.includes(origin)) givens.push(origin, ...(label ? [label] : []));
    if (!own.some((step) => isBaseLine(plan, step)))
      givens.push({ do: 'protractor', on, with: [{ use }, 0], as: `level ${use}` });
  }
  return [...givens, caption];
}

/** One problem on one sheet, as it is set to a reader. All of it is read from the sheet's own plan. */
export class Exercise {
  readonly trials: Trials;
  /** The sheet as its author drew it. */
  readonly sheet: Draft;
  /** The same as plain strokes, with the paper's own figure at every crank angle. */
  readonly strokes: ReadonlyMap<string, Call>;
  readonly method: Draft;
  /** What is on the board at the start. */
  readonly start: Draft;
  readonly goals: readonly Goal[];
  readonly truth: Truth;

  /** With `isFree` there are no goals. */
  constructor(
    setup: Setup,
    readonly isFree = false,
  ) {
    const trials = (this.trials = new Trials(setup));
    const sheet = (this.sheet = new Draft(trials, transcribe(trials.setup).calls));
    const { steps } = sheet.plan;
    const takesMain = (test: number) =>
      steps[test].op === Op.OnSheet ||
      trials.all.reduce(
        (votes, { size }, n) => votes + (size === 0 ? sheet.value(test, n)[0] - 0.5 || 0 : 0),
        0,
      ) >= 0;
    const resolve = (step: number): string => {
      const { op, inputs } = steps[step];
      return op === Op.Choose ? resolve(inputs[takesMain(inputs[0]) ? 1 : 2]) : sheet.use(step).use;
    };
    this.strokes = strokesOf(sheet.calls, (test) => takesMain(sheet.stepOf(test)));
    const all = goalsOf(sheet, this.strokes, resolve);
    const stages = givenStages(sheet, all);
    // What is found by trial and error has no strokes that could be followed.
    const sought = all.filter(
      ({ step, name }) =>
        steps[step].stage >= stages &&
        !leadingTo(this.strokes, [name]).some((stroke) => stroke.do === 'trial'),
    );
    const wanted = sought.flatMap(({ name, results }) => [
      name,
      ...results.flatMap(({ stroke }) => namesOf(stroke)),
    ]);
    this.method = new Draft(trials, leadingTo(this.strokes, wanted));
    this.start = new Draft(trials, givensOf(sheet, stages, (isFree ? sheet : this.method).calls));
    this.truth = new Truth(trials, sought);
    // What the solver does not predict cannot be marked.
    const isMarkable = (goal: Goal) => trials.always((n) => this.paper(goal)(n) || undefined);
    // The sheet's answer comes first, with all that it is built on.
    const answer = [setup.construction.opening?.answer].flat();
    const answering = sought.flatMap(({ name, results }) =>
      results.some(({ measure }) => answer.includes(measure.name)) ? name : [],
    );
    const first = leadingTo(this.strokes, answering).flatMap(namesOf);
    const rank = ({ name }: Goal) => Number(!first.includes(name));
    this.goals = isFree ? [] : sought.filter(isMarkable).sort((a, b) => rank(a) - rank(b));
  }

  /** Where the paper's own figure finds a goal. */
  paper(goal: Goal): Agrees {
    const { method, truth } = this;
    if (!goal.isLength) return truth.forPoint(goal, method, method.stepOf(goal.name));
    const [{ measure, stroke }] = goal.results;
    const length = method.stepOf(namesOf(stroke)[0]);
    return truth.forResult(measure, (trial) => method.value(length, trial)[0]);
  }

  /** Whether something agrees with the solver wherever the paper's own figure does, square angles aside. */
  accepts(goal: Goal, agrees: Agrees): boolean {
    const paper = this.paper(goal);
    return this.trials.always((trial) => (paper(trial) ? agrees(trial) : undefined));
  }

  /** The letter that the sheet has for a point of its method. */
  letterOf(step: number): string | undefined {
    const { sheet } = this;
    const own = sheet.stepOf(this.method.use(step).use);
    return sheet.plan.steps[own].copy === undefined ? letterOn(sheet.plan, own) : undefined;
  }
}
