import type { Rect, Spot } from './scene.ts';

// Arithmetic for placing ink on the page. Nothing that is measured or checked comes from here.

export const shifted = (from: Spot, run: Spot, by: number): Spot => [
  from[0] + run[0] * by,
  from[1] + run[1] * by,
];
export const apart = (a: Spot, b: Spot): number =>
  Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
export const between = (a: Spot, b: Spot, share: number): Spot => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];
export const bearing = (from: Spot, to: Spot): number =>
  Math.atan2(to[1] - from[1], to[0] - from[0]);
export const unitAt = (radians: number): Spot => [Math.cos(radians), Math.sin(radians)];
export const toward = (from: Spot, to: Spot): Spot => unitAt(bearing(from, to));
/** A quarter turn to the left as the page is seen. */
export const leftOf = (run: Spot): Spot => [run[1], -run[0]];

export const contains = (rect: Rect, at: Spot): boolean =>
  at[0] >= rect.left && at[0] <= rect.right && at[1] >= rect.top && at[1] <= rect.bottom;

export const inset = ({ left, top, right, bottom }: Rect, by: number): Rect => ({
  left: left + by,
  top: top + by,
  right: right - by,
  bottom: bottom - by,
});

export const overlap = (a: Rect, b: Rect): Rect => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export function polyline(...spots: Spot[]): number[] {
  const points: number[] = [];
  for (const spot of spots) points.push(spot[0], spot[1]);
  return points;
}

export const polygon = (...spots: Spot[]): number[] => polyline(...spots, spots[0]);

export const rectangle = ({ left, top, right, bottom }: Rect): number[] =>
  polygon([left, top], [right, top], [right, bottom], [left, bottom]);

/** An arc as a polyline that strays from it by under a tenth of a pixel. */
export function arc(centre: Spot, radius: number, from = 0, to = 2 * Math.PI): number[] {
  const pieces = Math.min(
    720,
    Math.max(2, Math.ceil(Math.abs(to - from) * Math.sqrt(radius * 1.25))),
  );
  const cos = Math.cos((to - from) / pieces);
  const sin = Math.sin((to - from) / pieces);
  let across = radius * Math.cos(from);
  let down = radius * Math.sin(from);
  const points: number[] = [];
  for (let piece = 0; piece <= pieces; piece++) {
    points.push(centre[0] + across, centre[1] + down);
    const turned = across * cos - down * sin;
    down = across * sin + down * cos;
    across = turned;
  }
  return points;
}

/** The part of a segment inside a rectangle (Liang and Barsky). */
export function clipSegment(rect: Rect, a: Spot, b: Spot): [Spot, Spot] | undefined {
  if (contains(rect, a) && contains(rect, b)) return [a, b];
  let enter = 0;
  let leave = 1;
  for (let axis = 0; axis < 2; axis++) {
    const low = (axis === 0 ? rect.left : rect.top) - a[axis];
    const high = (axis === 0 ? rect.right : rect.bottom) - a[axis];
    const run = b[axis] - a[axis];
    if (run !== 0) {
      enter = Math.max(enter, Math.min(low / run, high / run));
      leave = Math.min(leave, Math.max(low / run, high / run));
    } else if (!(low <= 0 && high >= 0)) return undefined;
  }
  return enter <= leave
    ? [enter === 0 ? a : between(a, b, enter), leave === 1 ? b : between(a, b, leave)]
    : undefined;
}

function isWhollyInside({ left, top, right, bottom }: Rect, points: readonly number[]): boolean {
  for (let n = 0; n < points.length; n += 2) {
    if (!(
      points[n] >= left &&
      points[n] <= right &&
      points[n + 1] >= top &&
      points[n + 1] <= bottom
    ))
      return false;
  }
  return true;
}

function isWhollyBeyond({ left, top, right, bottom }: Rect, points: readonly number[]): boolean {
  let sides = 15;
  for (let n = 0; n < points.length && sides !== 0; n += 2) {
    const x = points[n];
    const y = points[n + 1];
    sides &= (x < left ? 1 : 0) | (x > right ? 2 : 0) | (y < top ? 4 : 0) | (y > bottom ? 8 : 0);
  }
  return sides !== 0;
}

/** The runs of a polyline that lie inside a rectangle. NaN breaks it too. */
export function clipPolyline(rect: Rect, points: number[]): number[][] {
  if (isWhollyInside(rect, points)) return [points];
  if (isWhollyBeyond(rect, points)) return [];
  const runs: number[][] = [];
  let run: number[] | undefined;
  for (let n = 2; n < points.length; n += 2) {
    const a: Spot = [points[n - 2], points[n - 1]];
    const b: Spot = [points[n], points[n + 1]];
    if (run && contains(rect, b)) {
      run.push(b[0], b[1]);
      continue;
    }
    const piece = clipSegment(rect, a, b);
    if (piece) {
      if (!run || piece[0] !== a) runs.push((run = [...piece[0]]));
      run.push(...piece[1]);
    }
    if (piece?.[1] !== b) run = undefined;
  }
  return runs;
}

/** The part of a polygon that reaches no farther than `limit` along `way` (Sutherland and Hodgman). */
export function cutPolygon(points: number[], way: Spot, limit: number): number[] {
  let kept: number[] | undefined;
  for (let n = 0, before = 0; n < points.length; n += 2) {
    const depth = limit - points[n] * way[0] - points[n + 1] * way[1];
    if (!(depth >= 0)) kept ??= points.slice(0, n);
    if (before * depth < 0) {
      const share = before / (before - depth);
      kept?.push(
        points[n - 2] + share * (points[n] - points[n - 2]),
        points[n - 1] + share * (points[n + 1] - points[n - 1]),
      );
    }
    if (depth >= 0) kept?.push(points[n], points[n + 1]);
    before = depth;
  }
  if (kept?.length && (kept[0] !== kept.at(-2) || kept[1] !== kept.at(-1)))
    kept.push(kept[0], kept[1]);
  return kept ?? points;
}

/** The part of a polygon inside a rectangle. */
export function clipPolygon(rect: Rect, points: number[]): number[][] {
  if (isWhollyInside(rect, points)) return [points];
  if (isWhollyBeyond(rect, points)) return [];
  const across = cutPolygon(cutPolygon(points, [-1, 0], -rect.left), [1, 0], rect.right);
  const kept = cutPolygon(cutPolygon(across, [0, -1], -rect.top), [0, 1], rect.bottom);
  return kept.length > 6 ? [kept] : [];
}
