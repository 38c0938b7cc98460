import { apart, arc, bearing, between, polygon, unitAt } from './plane.ts';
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
    const [x, y] = [points[n - 2], points[n - 1]];
    const [dx, dy] = [points[n] - x, points[n + 1] - y];
    const [ox, oy] = [x - disc.centre[0], y - disc.centre[1]];
    const squared = dx * dx + dy * dy;
    const middle = -(ox * dx + oy * dy) / squared;
    const half = Math.sqrt(middle ** 2 - (ox * ox + oy * oy - disc.radius ** 2) / squared);
    const [enter, leave] = [Math.max(0, middle - half), Math.min(1, middle + half)];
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
  let corners: Spot[] = [];
  for (let n = 2; n < points.length; n += 2) corners.push([points[n], points[n + 1]]);
  for (const [dx, dy] of SIDES) {
    const depth = (spot: Spot) => radius - (spot[0] - centre[0]) * dx - (spot[1] - centre[1]) * dy;
    const kept: Spot[] = [];
    for (let n = 0; n < corners.length; n++) {
      const next = corners[(n + 1) % corners.length];
      const [here, there] = [depth(corners[n]), depth(next)];
      if (here >= 0) kept.push(corners[n]);
      if (here * there < 0) kept.push(between(corners[n], next, here / (here - there)));
    }
    corners = kept;
  }
  return corners.length > 2 ? [polygon(...corners)] : [];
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
