import type { Drawing } from '../drafting/drawing.ts';
import { describeFailure, pointTitle } from '../drafting/describe.ts';
import { Op } from '../drafting/operations.ts';
import type { Measure, Plan } from '../drafting/plan.ts';
import { oncePer } from '../input/once.ts';
import type { Setup } from '../setup/setup.ts';
import { minus, norm, type Vector } from '../solver/vector.ts';
import { type Basis, Expectations } from './expectations.ts';
import type { Solution } from './solution.ts';
import { divisionOf, Tolerances } from './tolerances.ts';

/**
 * `unchecked`: the solver has no prediction. The last two are failures: `undefined` of the drawing,
 * which cannot be done, and `unsolved` of the solver, which found no number.
 */
export type Status = 'agrees' | 'differs' | 'unchecked' | 'undefined' | 'unsolved';

export interface PointCheck {
  /** Its place in the plan. */
  index: number;
  name: string;
  figure: string;
  /** In divisions of the paper, from the figure's origin. */
  constructed: Vector;
  solved: Vector | undefined;
  error: number;
  tolerance: number;
  status: Status;
  basis: Basis;
  /** Why it is undefined or unsolved. */
  reason?: string;
}

export interface ResultCheck {
  measure: Measure;
  /** In SI, or degrees. */
  constructed: number;
  solved: number;
  difference: number;
  tolerance: number;
  /** The tolerance as a share of its peak, if it is looser than that of a ruler's work. */
  share: number | undefined;
  status: Status;
}

export interface Checks {
  angle: number;
  points: PointCheck[];
  results: ResultCheck[];
}

export const hasFailed = ({ status }: { status: Status }): boolean =>
  status !== 'agrees' && status !== 'unchecked';

export const NO_SOLUTION = 'The solver found no answer here, so the drawing could not be checked.';

function judge(
  drawn: number,
  solved: number | undefined,
  error: number,
  tolerance: number,
): Status {
  if (Number.isNaN(drawn)) return 'undefined';
  if (solved === undefined) return 'unchecked';
  if (Number.isNaN(solved)) return 'unsolved';
  return error <= tolerance ? 'agrees' : 'differs';
}

/** A result as it stands on the drawing, in SI or degrees. Infinity has no sign. */
export function readResult(measure: Measure, setup: Setup, drawing: Drawing): number {
  const amount = drawing.amount(measure.step);
  return Math.abs(amount) === Infinity ? Infinity : amount * divisionOf(measure, setup) + 0;
}

const pointsOf = oncePer(({ steps }: Plan) =>
  steps.flatMap((step, index) =>
    step.kind === 'point' && step.op !== Op.Choose ? [{ index, name: pointTitle(step) }] : [],
  ),
);

/** Compares a drawing with the solver. */
export class Checker {
  readonly #setup: Setup;
  #tolerances: Tolerances;
  #isSurveyPutOff: boolean;

  /**
   * Surveying the cycle for the tolerances costs as much as many checks. If that is put off, the
   * strictest tolerances are used until something fails them, so every verdict is the same.
   */
  constructor(setup: Setup, isSurveyPutOff = false) {
    this.#setup = setup;
    this.#tolerances = new Tolerances(setup, !isSurveyPutOff);
    this.#isSurveyPutOff = isSurveyPutOff;
  }

  /** Every point and result at the drawing's present crank angle. */
  check(drawing: Drawing): Checks {
    const { steps, measures } = this.#setup.plan;
    const expected = new Expectations(this.#setup, drawing);
    const checks = {
      angle: drawing.angle,
      points: pointsOf(this.#setup.plan)
        .filter(({ index }) => drawing.holds(steps[index].guard))
        // These last while a sheet rests, so V8 would take a drag's for long-lived too. It never does so with a copy.
        .map(({ index, name }) => ({ ...this.#checkPoint(index, name, drawing, expected) })),
      results: measures.map((measure) => this.#checkResult(measure, drawing, expected.solution())),
    };
    if (!this.#isSurveyPutOff || ![...checks.points, ...checks.results].some(hasFailed))
      return checks;
    this.#isSurveyPutOff = false;
    this.#tolerances = new Tolerances(this.#setup);
    return this.check(drawing);
  }

  #checkPoint(index: number, name: string, drawing: Drawing, expected: Expectations): PointCheck {
    const { figure } = this.#setup.plan.steps[index];
    const constructed = drawing.position(index);
    const solved = expected.point(index);
    const size = solved ? norm(solved) : 0;
    const far = this.#tolerances.infinityOn(figure);
    const error = !solved
      ? NaN
      : size > far && norm(constructed) > far
        ? 0
        : norm(minus(constructed, solved));
    const tolerance = this.#tolerances.forPoint(
      index,
      Number.isFinite(size) ? size : 0,
      drawing.angle,
      expected.solution(),
    );
    const status = judge(constructed[0], solved && size, error, tolerance);
    const reason =
      status === 'undefined'
        ? describeFailure(drawing, index)
        : status === 'unsolved'
          ? NO_SOLUTION
          : undefined;
    const basis = expected.basis(index);
    return { index, name, figure, constructed, solved, error, tolerance, status, basis, reason };
  }

  #checkResult(measure: Measure, drawing: Drawing, solution: Solution): ResultCheck {
    const setup = this.#setup;
    const constructed = readResult(measure, setup, drawing);
    const prediction = solution.result(measure);
    const solved = prediction === -Infinity ? Infinity : (prediction ?? NaN) + 0;
    const { figure } = setup.plan.steps[measure.step];
    const far = this.#tolerances.infinityOn(figure) * divisionOf(measure, setup);

    let difference =
      Math.min(Math.abs(constructed), Math.abs(solved)) > far ? 0 : constructed - solved;
    if (measure.scale === undefined) difference -= 360 * Math.round(difference / 360);
    const tolerance = this.#tolerances.forResult(measure, drawing.angle, solved);
    const status = judge(constructed, prediction, Math.abs(difference), tolerance);
    const share = this.#tolerances.looserShare(measure, drawing.angle);
    return { measure, constructed, solved, difference, tolerance, share, status };
  }
}
