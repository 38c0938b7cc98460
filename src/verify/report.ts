import type { Drawing } from '../drafting/drawing.ts';
import { stageDrawing } from '../drafting/stages.ts';
import type { Setup } from '../setup/setup.ts';
import {
  Checker,
  type Checks,
  hasFailed,
  NO_SOLUTION,
  type PointCheck,
  type ResultCheck,
} from './checker.ts';

/** A point or result, and where in the cycle it was met. */
export interface Finding {
  kind: 'point' | 'result';
  name: string;
  figure: string;
  /** The captioned step, from 1. */
  step: number;
  angle: number;
  /** In divisions of the paper for a point; in SI for a result. */
  error: number;
  tolerance: number;
  /** Why it is undefined or unsolved, if it is. */
  reason?: string;
  /** The solver found no number, which says nothing against the drawing. */
  isUnsolved?: true;
}

export interface Counts {
  agree: number;
  fail: number;
  unchecked: number;
}

/** What some checks come to. Origins are not counted. */
export interface Tally {
  /** Nothing failed. Unchecked points do not fail, but they are counted and named. */
  ok: boolean;
  /** Nothing is unchecked. */
  complete: boolean;
  points: Counts;
  /** Of the points that agree, those held to the mechanics, and those held only to a macro's algebra. */
  agreed: { mechanics: number; algebra: number };
  /** The names of the points and results for which the solver has no prediction. */
  unchecked: string[];
  /** The givens that come out of the construction's own code, and so were not drawn. */
  calculated: string[];
  /** For each result held more loosely than a ruler's work: the greatest share of its peak allowed. */
  looser: Record<string, number>;
  /** The first wrong point or result, at the first angle that has one. */
  firstFailure: Finding | undefined;
}

export interface Verification extends Tally {
  construction: string;
  angles: number[];
  /** The point that comes nearest to its tolerance, or goes farthest past it. */
  worstPoint: Finding | undefined;
  /** For each result, constructed less solved and its tolerance at each of the `angles`, in SI. */
  results: Record<string, { errors: number[]; tolerances: number[] }>;
}

export function emptyTally({ plan }: Setup): Tally {
  const calculated = plan.steps.filter((step) => step.isCalculated).map(({ label = '' }) => label);
  return {
    ok: true,
    complete: true,
    points: { agree: 0, fail: 0, unchecked: 0 },
    agreed: { mechanics: 0, algebra: 0 },
    unchecked: [],
    calculated: [...new Set(calculated)],
    looser: {},
    firstFailure: undefined,
  };
}

/** Adds the checks at one crank angle to a tally, or starts one. */
export function tally(setup: Setup, checks: Checks, sum = emptyTally(setup)): Tally {
  const unchecked = new Set(sum.unchecked);
  for (const { name, status, basis } of checks.points) {
    if (status === 'unchecked') {
      sum.points.unchecked++;
      unchecked.add(name);
    } else if (status !== 'agrees') sum.points.fail++;
    else if (basis !== 'origin') {
      sum.points.agree++;
      sum.agreed[basis]++;
    }
  }
  for (const {
    measure: { name },
    status,
    share,
  } of checks.results) {
    if (status === 'unchecked') unchecked.add(name);
    if (share !== undefined) sum.looser[name] = Math.max(sum.looser[name] ?? 0, share);
  }
  sum.unchecked = [...unchecked];
  sum.firstFailure ??= firstFailure(setup, checks);
  sum.ok = sum.firstFailure === undefined;
  sum.complete = unchecked.size === 0;
  return sum;
}

const severity = ({ error, tolerance }: Pick<Finding, 'error' | 'tolerance'>) =>
  Number.isNaN(error) ? Infinity : error / tolerance;

/** Gathers the checks at many crank angles into one report. */
export class Verifier {
  readonly report: Verification;
  readonly #setup: Setup;
  readonly #drawing: Drawing;
  readonly #checker: Checker;

  constructor(setup: Setup, drawing: Drawing) {
    this.#setup = setup;
    this.#drawing = drawing;
    this.#checker = new Checker(setup);
    this.report = {
      construction: setup.construction.name,
      ...emptyTally(setup),
      angles: [],
      worstPoint: undefined,
      results: Object.fromEntries(
        setup.plan.measures.map(({ name }) => [name, { errors: [], tolerances: [] }]),
      ),
    };
  }

  add(angle: number): void {
    const { report } = this;
    this.#drawing.turnTo(angle);
    const checks = this.#checker.check(this.#drawing);
    report.angles.push(angle);
    tally(this.#setup, checks, report);
    for (const point of checks.points) {
      if (point.status === 'unchecked' || point.basis === 'origin') continue;
      if (!report.worstPoint || severity(point) > severity(report.worstPoint))
        report.worstPoint = pointFinding(this.#setup, point, angle);
    }
    for (const { measure, difference, tolerance } of checks.results) {
      report.results[measure.name].errors.push(difference);
      report.results[measure.name].tolerances.push(tolerance);
    }
  }
}

const blame = ({ status }: PointCheck | ResultCheck) =>
  status === 'unsolved' ? ({ reason: NO_SOLUTION, isUnsolved: true } as const) : {};

function pointFinding({ plan }: Setup, point: PointCheck, angle: number): Finding {
  const { name, figure, error, tolerance, reason, index } = point;
  const step = plan.steps[index].stage + 1;
  return { kind: 'point', name, figure, step, angle, error, tolerance, reason, ...blame(point) };
}

function resultFinding({ plan }: Setup, result: ResultCheck, angle: number): Finding {
  const { measure, difference, tolerance } = result;
  const { figure } = plan.steps[measure.step];
  const [step, error] = [stageDrawing(plan, measure.step) + 1, Math.abs(difference)];
  return {
    kind: 'result',
    name: measure.name,
    figure,
    step,
    angle,
    error,
    tolerance,
    ...blame(result),
  };
}

function firstFailure(setup: Setup, { points, results, angle }: Checks): Finding | undefined {
  const point = points.find(hasFailed);
  if (point) return pointFinding(setup, point, angle);
  const result = results.find(hasFailed);
  return result && resultFinding(setup, result, angle);
}
