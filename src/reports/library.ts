import { Drawing } from '../drafting/drawing.ts';
import type { EngineInput } from '../input/parameters.ts';
import type { UnitSystem } from '../input/units.ts';
import { Checker, type PointCheck } from '../verify/checker.ts';
import { tally, type Verification, Verifier } from '../verify/report.ts';
import { type AngleOptions, chooseAngles } from '../setup/angles.ts';
import type { Construction } from '../definition/construction.ts';
import { isAngleWorded } from './conversions.ts';
import { warningsOf } from './warnings.ts';
import { type Results, toResults } from './results.ts';
import { type Setup, setUp } from '../setup/setup.ts';

export interface Options {
  /** The units of the results, and those in which scales are round numbers. The default is `si`. */
  units?: UnitSystem;
}

/** What was taken from the default engine, and what was given but not needed. */
export interface Assumptions {
  /** Sentences to read before trusting the results: doubts about a table, and assumed values that matter. */
  warnings: string[];
  assumed: string[];
  unused: string[];
}

export interface Row {
  angle: number;
  /** No point or result failed its check. */
  ok: boolean;
  /** No point or result is unchecked. */
  complete: boolean;
  results: Results;
}

export interface Evaluation extends Row, Assumptions {
  points: Omit<PointCheck, 'index'>[];
}

export interface Sweep extends Assumptions {
  construction: string;
  ok: boolean;
  complete: boolean;
  rows: Row[];
}

const TABLE_STEP = 30;
export const VERIFY_STEP = 0.1;

export const assumptionsIn = (setup: Setup): Assumptions => ({
  warnings: warningsOf(setup),
  assumed: setup.assumed,
  unused: setup.unused,
});

function rowMaker(setup: Setup) {
  const [drawing, checker] = [new Drawing(setup.plan, setup), new Checker(setup)];
  return (angle: number) => {
    drawing.turnTo(angle);
    const checks = checker.check(drawing);
    const { ok, complete } = tally(setup, checks);
    const results = toResults(checks.results, setup, setup.units);
    return { row: { angle, ok, complete, results }, points: checks.points };
  };
}

/** Draws a construction at one crank angle, and checks every point. */
export function evaluate(
  construction: string | Construction,
  engine?: EngineInput,
  { units, angle }: Options & { angle?: number } = {},
): Evaluation {
  const setup = setUp(construction, engine, { units, angle });
  const [at] = chooseAngles(setup, { angles: [angle ?? setup.angle] }, TABLE_STEP);
  const { row, points } = rowMaker(setup)(at);
  return { ...row, points: points.map(({ index: _, ...point }) => point), ...assumptionsIn(setup) };
}

/** A position that is worded as a book has it, such as by the piston's travel, is the only one asked about. */
const usualAngles = (setup: Setup) =>
  isAngleWorded(setup) ? [setup.angle] : setup.construction.tableAngles;

/** A table's rows, each drawn when it is asked for. Bad angles are refused at once. */
export function rowsOf(setup: Setup, options: AngleOptions): Iterable<Row> {
  const listed = options.angles ?? (options.step === undefined ? usualAngles(setup) : undefined);
  const [angles, rowAt] = [
    chooseAngles(setup, { ...options, angles: listed }, TABLE_STEP),
    rowMaker(setup),
  ];
  return (function* () {
    for (const angle of angles) yield rowAt(angle).row;
  })();
}

export function sweepSetup(setup: Setup, options: AngleOptions): Sweep {
  const rows = [...rowsOf(setup, options)];
  const [ok, complete] = [rows.every((row) => row.ok), rows.every((row) => row.complete)];
  return { construction: setup.construction.name, ok, complete, ...assumptionsIn(setup), rows };
}

/** The results at many crank angles; by default every 30° of the cycle. */
export function sweep(
  construction: string | Construction,
  engine?: EngineInput,
  options: Options & AngleOptions = {},
): Sweep {
  return sweepSetup(setUp(construction, engine, { units: options.units }), options);
}

export function verifySetup(
  setup: Setup,
  options: AngleOptions,
  drawing = new Drawing(setup.plan, setup),
): Verification {
  const verifier = new Verifier(setup, drawing);
  for (const angle of chooseAngles(setup, options, VERIFY_STEP)) verifier.add(angle);
  return verifier.report;
}

/** Checks every constructed point against the solver; by default at every tenth of a degree. */
export function verify(
  construction: string | Construction,
  engine?: EngineInput,
  options: Options & AngleOptions = {},
): Verification & Assumptions {
  const setup = setUp(construction, engine, { units: options.units });
  return { ...verifySetup(setup, options), ...assumptionsIn(setup) };
}
