import { WIDTH } from '../geometry/values.ts';
import type { Drawing } from './drawing.ts';

/** Crank angles at every `step` degrees from 0 to `period`, with any `landmarks` among them. */
export function cycleAngles(
  period: number,
  step: number,
  landmarks: readonly number[] = [],
): number[] {
  const count = Math.floor(period / step + 1e-9);
  // Twelve digits make 900 steps of 0.1° exactly 90°.
  const angles = Array.from({ length: count + 1 }, (_, n) =>
    Number.isInteger(step) ? n * step : Number((n * step).toPrecision(12)),
  );
  return landmarks.length === 0
    ? angles
    : [...new Set([...angles, ...landmarks])].sort((a, b) => a - b);
}

/**
 * Repeats the construction at each angle, and returns the x, y, x, y… of each of the `points`.
 * They are NaN where the point is at infinity, undefined or not drawn.
 */
export function traceCurves(
  drawing: Drawing,
  points: readonly number[],
  angles: readonly number[],
): Float64Array[] {
  const { values, plan } = drawing;
  const turnTo = drawing.sweeper(points);
  const curves = points.map(() => new Float64Array(2 * angles.length));
  const guards = points.map((point) => plan.steps[point].guard);
  for (let sample = 0; sample < angles.length; sample++) {
    turnTo(angles[sample]);
    for (let n = 0; n < points.length; n++) {
      const at = points[n] * WIDTH;
      const isFinite = values[at + 2] === 1 && drawing.holds(guards[n]);
      curves[n][2 * sample] = isFinite ? values[at] : NaN;
      curves[n][2 * sample + 1] = isFinite ? values[at + 1] : NaN;
    }
  }
  return curves;
}
