import type { Drawing } from '../drafting/drawing.ts';
import type { Measure } from '../drafting/plan.ts';
import { systemUnit, type Unit, type UnitSystem } from '../input/units.ts';
import { readResult, type ResultCheck } from '../verify/checker.ts';
import type { Measured } from '../definition/construction.ts';
import type { Setup } from '../setup/setup.ts';

/** One result, measured on the drawing and found by the solver. */
export interface Result {
  constructed: number;
  solved: number;
  unit: string;
}

export type Results = Record<string, Result>;

export function unitOf({ scale }: Measure, { scales }: Setup, units: UnitSystem): Unit {
  return systemUnit(scale === undefined ? 'angle' : scales[scale].dimension, units);
}

/** What is left of a zero after rounding belongs in the difference, not in the value that is shown. */
export const withoutDust = (value: number, { tolerance }: ResultCheck): number =>
  Math.abs(value) < tolerance / 10 ? 0 : value;

export function toResults(
  checks: readonly ResultCheck[],
  setup: Setup,
  units: UnitSystem,
): Results {
  const results: Results = {};
  for (const { measure, constructed, solved } of checks) {
    const { size, name } = unitOf(measure, setup, units);
    results[measure.name] = { constructed: constructed / size, solved: solved / size, unit: name };
  }
  return results;
}

/** The constructed results alone, in SI, at the drawing's present crank angle. */
export const measuredOn = (setup: Setup, drawing: Drawing): Measured =>
  Object.fromEntries(
    setup.plan.measures.map((measure) => [measure.name, readResult(measure, setup, drawing)]),
  );
