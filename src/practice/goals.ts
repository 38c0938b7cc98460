// What a sheet asks the reader to find, and where the solver says that it is.

import type { Call } from '../document/calls.ts';
import { Drawing } from '../drafting/drawing.ts';
import { Op } from '../drafting/operations.ts';
import { type Measure, NONE, type Trace } from '../drafting/plan.ts';
import { isExposed, letterOn } from '../scene/visibility.ts';
import { Checker, type Checks } from '../verify/checker.ts';
import { divisionOf } from '../verify/tolerances.ts';
import type { Draft } from './draft.ts';
import { usesOf } from './strokes.ts';
import { CLOSE, type Trials } from './trials.ts';

export interface Result {
  measure: Measure;
  /** The sheet's stroke that takes it off the paper. */
  stroke: Call;
}

/** A point that ends one of a sheet's results, or traces one of its curves. */
export interface Goal {
  /** Its name among the sheet's strokes, and its step in the sheet's plan. */
  name: string;
  step: number;
  /** Its letter, or else the symbol of its first result. */
  letter: string;
  figure: string;
  results: Result[];
  trace?: Trace;
  /** A macro may stand anywhere, so any two points will do that are its first result apart. */
  isLength: boolean;
}

/** The goals in the order in which the sheet finds them. `resolve` gives the stroke that a step stands for. */
export function goalsOf(
  sheet: Draft,
  strokes: ReadonlyMap<string, Call>,
  resolve: (step: number) => string,
): Goal[] {
  const { plan } = sheet;
  const goals = new Map<number, Goal>();
  const goalAt = (step: number, symbol?: string) => {
    const { figure, copy } = plan.steps[step];
    const letter = letterOn(plan, step) ?? symbol;
    if (!letter || copy !== undefined || !isExposed(plan, plan.steps[step])) return undefined;
    const { use: name } = sheet.use(step);
    if (!goals.has(step))
      goals.set(step, { name, step, letter, figure, results: [], isLength: false });
    return goals.get(step);
  };
  const endsOf = (name: string): number[] =>
    plan.steps[sheet.stepOf(name)].kind === 'point'
      ? [sheet.stepOf(name)]
      : usesOf(strokes.get(name)?.with).flatMap(endsOf);

  for (const measure of plan.measures) {
    const name = resolve(measure.step);
    const stroke = strokes.get(name);
    if (!stroke || !['span', 'along', 'angle'].includes(stroke.do)) continue;
    const ends = usesOf(stroke.with).slice(-2).flatMap(endsOf);
    const symbol = measure.symbol ?? measure.name;
    const goal = goalAt(Math.max(...ends), measure.minor ? undefined : symbol);
    if (!goal) continue;
    const { group, op } = plan.steps[sheet.stepOf(name)];
    if (goal.results.length === 0 && op === Op.Span && group !== NONE)
      Object.assign(goal, { isLength: true, letter: symbol });
    goal.results.push({ measure, stroke });
  }
  for (const trace of plan.traces) {
    const goal = goalAt(sheet.stepOf(resolve(trace.point)));
    if (goal) goal.trace = trace;
  }
  return [...goals.values()].sort((one, other) => one.step - other.step);
}

/** Whether a thing agrees with the solver at a trial; nothing, if the solver does not say. */
export type Agrees = (trial: number) => boolean | undefined;

/** The solver's answers for a sheet at every trial. Nothing that a reader has written comes in. */
export class Truth {
  readonly #trials: Trials;
  readonly #checks: Checks[];

  constructor(trials: Trials, goals: readonly Goal[]) {
    this.#trials = trials;
    this.#checks = trials.sizes.flatMap((setup, size) => {
      const [checker, drawing] = [new Checker(setup), new Drawing(setup.plan, setup)];
      return trials.anglesOf(size).map((angle) => {
        drawing.turnTo(angle);
        const checks = checker.check(drawing);
        const points = checks.points.filter(({ index }) =>
          goals.some(({ step }) => step === index),
        );
        return { ...checks, points };
      });
    });
  }

  forPoint(goal: Goal, draft: Draft, step: number): Agrees {
    return (trial) => {
      const { solved, tolerance = 0 } =
        this.#checks[trial].points.find(({ index }) => index === goal.step) ?? {};
      const size = solved ? Math.hypot(...solved) : NaN;
      if (!solved || !(size < 1 / CLOSE)) return undefined;
      const [x, y, w] = draft.value(step, trial);
      const miss = Math.hypot(x - solved[0], y - solved[1]);
      return w === 1 && miss <= Math.max(tolerance, CLOSE * Math.max(1, size));
    };
  }

  /** `amount` gives divisions or degrees. */
  forResult({ name }: Measure, amount: (trial: number) => number): Agrees {
    return (trial) => {
      const check = this.#checks[trial].results.find(({ measure }) => measure.name === name);
      if (!check) return undefined;
      const division = divisionOf(check.measure, this.#trials.sizes[this.#trials.all[trial].size]);
      const solved = check.solved / division;
      if (!(Math.abs(solved) < 1 / CLOSE)) return undefined;
      let miss = amount(trial) - solved;
      if (check.measure.scale === undefined) miss -= 360 * Math.round(miss / 360);
      const allowed = Math.max(check.tolerance / division, CLOSE * Math.max(1, Math.abs(solved)));
      return Math.abs(miss) <= allowed;
    };
  }
}
