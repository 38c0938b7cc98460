import type { Drawing } from '../drafting/drawing.ts';
import { stageDrawing } from '../drafting/stages.ts';
import type { Setup } from '../setup/setup.ts';
import { Checker, type Checks, hasFailed, type PointCheck, type ResultCheck } from './checker.ts';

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
  /** Why it is undefined, if it is. */
  reason?: string;
}

export interface Counts {
  agree: number;
  fail: number;
  unchecked: number;
}

export interface Verification {
  construction: string;
  /** Nothing failed. Unchecked points do not fail, but they are counted and named. */
  ok: boolean;
  angles: number[];
  points: Counts;
  /** The names of the points and results for which the solver has no prediction. */
  unchecked: string[];
  /** The point that comes nearest to its tolerance, or goes farthest past it. */
  worstPoint: Finding | undefined;
  /** The first wrong point or result, at the first angle that has one. */
  firstFailure: Finding | undefined;
  /** For each result, constructed less solved and its tolerance at each of the `angles`, in SI. */
  results: Record<string, { errors: number[]; tolerances: number[] }>;
}

export function countPoints(
  points: readonly PointCheck[],
  counts: Counts = { agree: 0, fail: 0, unchecked: 0 },
): Counts {
  for (const { status } of points) {
    counts[status === 'agrees' ? 'agree' : status === 'unchecked' ? 'unchecked' : 'fail']++;
  }
  return counts;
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
      ok: true,
      angles: [],
      points: countPoints([]),
      unchecked: [],
      worstPoint: undefined,
      firstFailure: undefined,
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
    countPoints(checks.points, report.points);
    for (const point of checks.points) {
      if (point.status === 'unchecked') this.#noteUnchecked(point.name);
      else if (!report.worstPoint || severity(point) > severity(report.worstPoint)) {
        report.worstPoint = pointFinding(this.#setup, point, angle);
      }
    }
    for (const { measure, difference, tolerance, status } of checks.results) {
      if (status === 'unchecked') this.#noteUnchecked(measure.name);
      report.results[measure.name].errors.push(difference);
      report.results[measure.name].tolerances.push(tolerance);
    }
    report.firstFailure ??= firstFailure(this.#setup, checks);
    report.ok = report.firstFailure === undefined;
  }

  #noteUnchecked(name: string): void {
    if (!this.report.unchecked.includes(name)) this.report.unchecked.push(name);
  }
}

function pointFinding({ plan }: Setup, point: PointCheck, angle: number): Finding {
  const { name, figure, error, tolerance, reason, index } = point;
  return {
    kind: 'point',
    name,
    figure,
    step: plan.steps[index].stage + 1,
    angle,
    error,
    tolerance,
    reason,
  };
}

function resultFinding(
  { plan }: Setup,
  { measure, difference, tolerance }: ResultCheck,
  angle: number,
): Finding {
  const { figure } = plan.steps[measure.step];
  const stage = stageDrawing(plan, measure.step);
  const error = Math.abs(difference);
  return {
    kind: 'result',
    name: measure.name,
    figure,
    step: stage + 1,
    angle,
    error,
    tolerance,
  };
}

export function firstFailure(
  setup: Setup,
  { points, results, angle }: Checks,
): Finding | undefined {
  const point = points.find(hasFailed);
  if (point) return pointFinding(setup, point, angle);
  const result = results.find(hasFailed);
  return result && resultFinding(setup, result, angle);
}
