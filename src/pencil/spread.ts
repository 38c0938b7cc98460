import type { Measure } from '../drafting/plan.ts';
import type { Unit } from '../input/units.ts';
import { unitOf } from '../reports/results.ts';
import type { Setup } from '../setup/setup.ts';
import { divisionOf } from '../verify/tolerances.ts';
import type { Readings, Sample } from './sample.ts';

/** What a pencil makes of one result at one crank angle. What cannot be drawn is `undefined`, never NaN. */
export interface Spread {
  exact: number | undefined;
  /** The 95% band. About an infinite value it bounds the size, and `high` is infinite. */
  low: number | undefined;
  high: number | undefined;
  /** The error that is left with no slip, which comes of the fairing or the gap. The band includes it. */
  bias: number | undefined;
  /** The band is too wide to tell a right value from a wrong one. */
  tooWide: boolean;
  /** The runs in which a slip made some step impossible. The band is of the others. */
  undefinedRuns: number;
  unit: string;
}

const TAIL = 0.025;
/** A band tells nothing if it reaches farther from the exact value than this share of the result's size. */
const WIDEST_OF_USE = 1 / 3;

/** The value that a fresh run falls below with this chance. */
export function quantile(sorted: ArrayLike<number>, chance: number): number {
  const place = Math.min(sorted.length - 1, Math.max(0, chance * (sorted.length + 1) - 1));
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  if (!Number.isFinite(above - below)) return chance < 0.5 ? below : above;
  return below + (place % 1) * (above - below);
}

const definedInOrder = (values: Float64Array) =>
  values.filter((value) => !Number.isNaN(value)).sort();

/** The middle 95% of the values that are defined; NaN if none is. */
export function middle(values: Float64Array): [low: number, high: number] {
  const sorted = definedInOrder(values);
  return sorted.length === 0 ? [NaN, NaN] : [quantile(sorted, TAIL), quantile(sorted, 1 - TAIL)];
}

/** A result less its exact value. Angles take the short way round. */
export function departure({ scale }: Measure, value: number, exact: number): number {
  const difference = value - exact;
  return scale === undefined ? difference - 360 * Math.round(difference / 360) : difference;
}

function band(measure: Measure, { exact, slipped }: Readings): [low: number, high: number] {
  if (Math.abs(exact) === Infinity) {
    const sizes = definedInOrder(slipped.map(Math.abs));
    return sizes.length === 0 ? [NaN, NaN] : [quantile(sizes, 2 * TAIL), Infinity];
  }
  return middle(slipped.map((value) => exact + departure(measure, value, exact)));
}

export function spreadOf(setup: Setup, measure: Measure, readings: Readings, unit: Unit): Spread {
  const { exact, usualSize, steady, slipped } = readings;
  const shown = (amount: number) =>
    Number.isNaN(amount) ? undefined : (amount * divisionOf(measure, setup)) / unit.size + 0;
  const [low, high] = band(measure, readings);
  const isInfinite = Math.abs(exact) === Infinity;
  const size = measure.scale === undefined ? usualSize : Math.max(Math.abs(exact), usualSize);
  return {
    exact: isInfinite ? Infinity : shown(exact),
    low: shown(low),
    high: shown(high),
    bias: isInfinite ? 0 : shown(departure(measure, steady, exact)),
    tooWide: !isInfinite && Math.max(high - exact, exact - low) > WIDEST_OF_USE * size,
    undefinedRuns: slipped.filter(Number.isNaN).length,
    unit: unit.name,
  };
}

export interface PencilRow {
  angle: number;
  results: Record<string, Spread>;
}

/** The results that were sampled, in the construction's order and the reader's units. */
export function toRow(setup: Setup, { angle, readings }: Sample): PencilRow {
  const results: PencilRow['results'] = {};
  for (const measure of setup.plan.measures) {
    const found = readings.get(measure);
    if (found)
      results[measure.name] = spreadOf(setup, measure, found, unitOf(measure, setup, setup.units));
  }
  return { angle, results };
}

/** How far the farther edge of the band is from the exact value, where both are finite. */
export function reach({ exact = NaN, low = NaN, high = NaN }: Spread): number | undefined {
  const farther = Math.max(high - exact, exact - low);
  return Number.isFinite(farther) ? farther : undefined;
}
