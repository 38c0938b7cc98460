import { type Cycle, oncePer, wrapped } from '../../src/api.ts';
import { cycleOf as cylinderCycle } from '../crank-effort/cycle.ts';
import { periodOf as cylinderPeriod } from '../crank-effort/parameters.ts';
import { cylinderOf, type Flywheel, lagsOf } from './parameters.ts';

// These say where curves need samples and strips their edges. They place no point.

/** The degrees after which both the turning moment and the load repeat. */
export function periodOf(engine: Flywheel): number {
  const own = engine.torque?.period ?? cylinderPeriod(cylinderOf(engine));
  let period = own;
  while (period % (engine.loadTorque?.period ?? own) !== 0) period += own;
  return period;
}

/** The power of e by which each harmonic of an engine's motion is less than the last. */
export const fadingOf = ({ crank, rod, offset }: Flywheel): number =>
  Math.max(0.05, Math.acosh(rod / (crank + Math.abs(offset))));

/** How sharply an engine's motion turns, as a short rod whips: 1 for any usual one. */
export const sharpnessOf = (engine: Flywheel): number =>
  engine.torque ? 1 : Math.ceil(1 / fadingOf(engine));

/** Cylinders that fire evenly against a steady load repeat their work with each firing. */
function beatOf(engine: Flywheel, period: number): number {
  const lags = lagsOf(engine).map((lag) => wrapped(lag, period));
  const beat = period / new Set(lags).size;
  const countAt = (angle: number) => lags.filter((lag) => lag === angle).length;
  const isEven = lags.every((lag) => lag % beat === 0 && countAt(lag) === countAt(0));
  return isEven && !engine.loadTorque ? beat : period;
}

/** A curve that comes round some degrees after the first cylinder's. */
interface Lagging {
  curve: { period: number } & Partial<Record<Part, ArrayLike<number>>>;
  lag: number;
}

type Part = 'landmarks' | 'corners';

/** Degrees. Two angles that are nearer than this differ only by rounding. */
const SAME = 1e-9;

/** Where one `part` of all the curves falls in the cycle, in order. */
function throughCycle(period: number, curves: Lagging[], part: Part): number[] {
  const all: number[] = [];
  for (const { curve, lag } of curves) {
    const angles = curve[part] ?? [];
    for (let start = lag; start < lag + period; start += curve.period)
      for (let n = 0; n < angles.length; n++) all.push(wrapped(start + angles[n], period));
  }
  const sorted = Array.from(new Float64Array(all).sort());
  return sorted.filter((angle, n) => n === 0 || angle - sorted[n - 1] > SAME);
}

export const cycleOf = oncePer((engine: Flywheel) => {
  const period = periodOf(engine);
  const own = engine.torque ?? cylinderCycle(cylinderOf(engine));
  const curves = lagsOf(engine).map((lag) => ({ curve: own, lag }));
  if (engine.loadTorque) curves.push({ curve: engine.loadTorque, lag: 0 });
  return {
    period,
    beat: beatOf(engine, period),
    ordinates: period * sharpnessOf(engine),
    // An error in the mean torque builds up through the cycle, in an energy that may be small beside it.
    hasFullStrips: true,
    landmarks: throughCycle(period, curves, 'landmarks'),
    corners: throughCycle(period, curves, 'corners'),
  } satisfies Partial<Cycle>;
});
