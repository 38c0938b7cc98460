import { WIDTH } from '../geometry/values.ts';
import type { Cycle } from './cycle.ts';
import type { Drawing } from './drawing.ts';
import type { TakeBatch } from './sweep.ts';

/** Crank angles at every `step` degrees from 0 to `period`, with any `landmarks` among them. */
export function cycleAngles(
  period: number,
  step: number,
  landmarks: readonly number[] = [],
): number[] {
  const count = Math.floor(period / step + 1e-9);
  const all = new Float64Array(count + 1 + landmarks.length);
  // Twelve digits make 900 steps of 0.1° exactly 90°.
  for (let n = 0; n <= count; n++)
    all[n] = Number.isInteger(step) ? n * step : Number((n * step).toPrecision(12));
  all.set(landmarks, count + 1);
  all.sort();
  const angles: number[] = [];
  for (let n = 0; n < all.length; n++) if (n === 0 || all[n] !== all[n - 1]) angles.push(all[n]);
  return angles;
}

/** The same over all that the crank can reach. In a range, they are its ends and the whole steps between. */
export function anglesOver(
  { period, range }: Cycle,
  step: number,
  landmarks?: readonly number[],
): number[] {
  if (!range) return cycleAngles(period, step, landmarks);
  const { from, to } = range;
  const first = Math.floor(from / step);
  const steps = Array.from({ length: Math.ceil(to / step) - first }, (_, n) =>
    Number(((first + n) * step).toPrecision(12)),
  );
  const within = [...steps, ...(landmarks ?? [])].filter((angle) => angle > from && angle < to);
  return [from, ...new Set(within.sort((a, b) => a - b)), to];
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
  const curves = points.map(() => new Float64Array(2 * angles.length));
  const plot: TakeBatch = (n, v, start, end, first) => {
    const curve = curves[n];
    for (let at = start, to = 2 * first; at < end; at += WIDTH, to += 2) {
      curve[to] = v[at + 2] === 1 ? v[at] : NaN;
      curve[to + 1] = v[at + 2] === 1 ? v[at + 1] : NaN;
    }
  };
  drawing.traceInto(plot, points, angles);
  return curves;
}
