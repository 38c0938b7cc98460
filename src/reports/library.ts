import { Drawing } from '../drafting/drawing.ts';
import type { EngineInput } from '../input/parameters.ts';
import type { UnitSystem } from '../input/units.ts';
import { Checker, hasFailed, type PointCheck } from '../verify/checker.ts';
import { type Verification, Verifier } from '../verify/report.ts';
import { type AngleOptions, chooseAngles } from '../setup/angles.ts';
import type { Construction } from '../definition/construction.ts';
import { type Results, toResults } from './results.ts';
import { type Setup, setUp } from '../setup/setup.ts';

export interface Options {
  /** The units of the results, and those in which scales are round numbers. The default is `si`. */
  units?: UnitSystem;
}

/** What was taken from the default engine, and what was given but not needed. */
export interface Assumptions {
  assumed: string[];
  unused: string[];
}

export interface Row {
  angle: number;
  /** No point or result failed its check. */
  ok: boolean;
  results: Results;
}

export interface Evaluation extends Row, Assumptions {
  points: Omit<PointCheck, 'index'>[];
}

export interface Sweep extends Assumptions {
  construction: string;
  ok: boolean;
  rows: Row[];
}

const TABLE_STEP = 30;
export const VERIFY_STEP = 0.1;

function rowMaker(setup: Setup) {
  const [drawing, checker] = [new Drawing(setup.plan, setup), new Checker(setup)];
  return (angle: number) => {
    drawing.turnTo(angle);
    const { points, results } = checker.check(drawing);
    const ok = !points.some(hasFailed) && !results.some(hasFailed);
    return { row: { angle, ok, results: toResults(results, setup, setup.units) }, points };
  };
}

/** Draws a construction at one crank angle, and checks every point. */
export function evaluate(
  construction: string | Construction,
  engine?: EngineInput,
  { units, angle }: Options & { angle?: number } = {},
): Evaluation {
  const setup = setUp(construction, engine, { units });
  const [at] = chooseAngles(setup, { angles: [angle ?? setup.angle] }, TABLE_STEP);
  const { row, points } = rowMaker(setup)(at);
  const { assumed, unused } = setup;
  return { ...row, points: points.map(({ index: _, ...point }) => point), assumed, unused };
}

export function sweepSetup(setup: Setup, options: AngleOptions): Sweep {
  const { construction, assumed, unused } = setup;
  const angles =
    options.angles ?? (options.step === undefined ? construction.tableAngles : undefined);
  const rowAt = rowMaker(setup);
  const rows = chooseAngles(setup, { ...options, angles }, TABLE_STEP).map(
    (angle) => rowAt(angle).row,
  );
  return { construction: construction.name, ok: rows.every(({ ok }) => ok), assumed, unused, rows };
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
  return { ...verifySetup(setup, options), assumed: setup.assumed, unused: setup.unused };
}
