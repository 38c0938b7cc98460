import { apart, arc, bearing, between, cutPolygon, unitAt } from './plane.ts';
import type { Rect, Spot } from './scene.ts';

// Clipping to the ring of a detail.

export interface Disc {
  centre: Spot;
  radius: number;
}

const SIDES = Array.from({ length: 32 }, (_, n) => unitAt((n * Math.PI) / 16));

function isWhollyInside({ centre: [x, y], radius }: Disc, points: readonly number[]): boolean {
  for (let n = 0; n < points.length; n += 2)
    if ((points[n] - x) ** 2 + (points[n + 1] - y) ** 2 > radius ** 2) return false;
  return true;
}

export function clipPolylineToDisc(disc: Disc, points: number[]): number[][] {
  if (isWhollyInside(disc, points)) return [points];
  const runs: number[][] = [];
  let run: number[] | undefined;
  for (let n = 2; n < points.length; n += 2) {
    const x = points[n - 2];
    const y = points[n - 1];
    const dx = points[n] - x;
    const dy = points[n + 1] - y;
    const ox = x - disc.centre[0];
    const oy = y - disc.centre[1];
    const squared = dx * dx + dy * dy;
    const middle = -(ox * dx + oy * dy) / squared;
    const half = Math.sqrt(middle ** 2 - (ox * ox + oy * oy - disc.radius ** 2) / squared);
    const enter = Math.max(0, middle - half);
    const leave = Math.min(1, middle + half);
    if (enter < leave) {
      if (!run) runs.push((run = [x + enter * dx, y + enter * dy]));
      run.push(x + leave * dx, y + leave * dy);
    }
    if (!(enter < leave && leave === 1)) run = undefined;
  }
  return runs;
}

/** The ring's own line hides the corners of the many-sided figure that stands in for it. */
export function clipPolygonToDisc(disc: Disc, points: number[]): number[][] {
  if (isWhollyInside(disc, points)) return [points];
  const { centre, radius } = disc;
  for (const way of SIDES)
    points = cutPolygon(points, way, radius + centre[0] * way[0] + centre[1] * way[1]);
  return points.length > 6 ? [points] : [];
}

/** As much of a circle as can cross a rectangle, so that a much enlarged one is still smooth. */
export function arcNear(
  { left, top, right, bottom }: Rect,
  centre: Spot,
  radius: number,
): number[] {
  const middle = between([left, top], [right, bottom], 0.5);
  const share = apart(middle, [left, top]) / apart(middle, centre);
  if (!(share < 1)) return arc(centre, radius);
  const [turn, half] = [bearing(centre, middle), Math.asin(share)];
  return arc(centre, radius, turn - half, turn + half);
}
