import { endsOf } from '../../drafting/cycle.ts';
import { Drawing } from '../../drafting/drawing.ts';
import type { Measure } from '../../drafting/plan.ts';
import { formatNumber, withUnit } from '../../input/format.ts';
import type { Work } from '../../pencil/slices.ts';
import { chooseAngles } from '../../setup/angles.ts';
import { hasCrank } from '../../definition/construction.ts';
import { VERIFY_STEP } from '../../reports/library.ts';
import { unitOf } from '../../reports/results.ts';
import type { Setup } from '../../setup/setup.ts';
import { type Verification, Verifier } from '../../verify/report.ts';
import { errorPlot } from './error-plot.ts';

/** One result at its worst. */
export interface ResultFinding {
  measure: Measure;
  status: 'agrees' | 'differs' | 'unchecked';
  angle: number;
  /** The error and the tolerance there, in words. */
  summary: string;
  plot: ReturnType<typeof errorPlot> | undefined;
}

export interface Findings {
  report: Verification;
  results: ResultFinding[];
}

function findWorst(setup: Setup, report: Verification, measure: Measure): ResultFinding {
  const { angles } = report;
  if (report.unchecked.includes(measure.name)) {
    const summary = 'Unchecked: the solver has no prediction.';
    return { measure, status: 'unchecked', angle: 0, summary, plot: undefined };
  }
  const unit = unitOf(measure, setup, setup.units);
  const inUnits = (values: number[]) => values.map((value) => Math.abs(value) / unit.size);
  const errors = inUnits(report.results[measure.name].errors);
  const tolerances = inUnits(report.results[measure.name].tolerances);
  const severity = (n: number) =>
    Number.isNaN(errors[n]) ? Infinity : errors[n] / tolerances[n] || 0;
  const worst = angles.reduce((most, _, n) => (severity(n) > severity(most) ? n : most), 0);

  const isTurning = hasCrank(setup.construction);
  const shown = (value: number) => withUnit(formatNumber(value, 2), unit.name);
  const error = Number.isNaN(errors[worst]) ? 'Undefined' : `Out by ${shown(errors[worst])}`;
  const place = isTurning && severity(worst) <= 1 ? ' where it comes nearest to failing' : '';
  const summary = `${error}${place}; ${shown(tolerances[worst])} is allowed.`;
  const curve = { angles, errors, tolerances, ends: endsOf(setup.cycle) };
  const description = `Error of ${measure.symbol ?? measure.name} against crank angle`;
  return {
    measure,
    status: severity(worst) <= 1 ? 'agrees' : 'differs',
    angle: angles[worst],
    summary,
    plot: isTurning ? errorPlot(curve, description) : undefined,
  };
}

/** Checks every point round the whole cycle. */
export function* verifyCycle(setup: Setup): Work<Findings> {
  const verifier = new Verifier(setup, new Drawing(setup.plan, setup));
  const angles = chooseAngles(setup, {}, VERIFY_STEP);
  for (const [n, angle] of angles.entries()) {
    verifier.add(angle);
    yield n / angles.length;
  }
  const results: ResultFinding[] = [];
  for (const measure of setup.plan.measures) {
    results.push(findWorst(setup, verifier.report, measure));
    yield 1;
  }
  return { report: verifier.report, results };
}
