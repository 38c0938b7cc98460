import type { Rect, Spot } from './scene.ts';

// Arithmetic for placing ink on the page. Nothing that is measured or checked comes from here.

export const shifted = (from: Spot, run: Spot, by: number): Spot => [
  from[0] + run[0] * by,
  from[1] + run[1] * by,
];
export const apart = (a: Spot, b: Spot): number =>
  Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
export const between = (a: Spot, b: Spot, share: number): Spot =>
  shifted(a, [b[0] - a[0], b[1] - a[1]], share);
export const bearing = (from: Spot, to: Spot): number =>
  Math.atan2(to[1] - from[1], to[0] - from[0]);
export const unitAt = (radians: number): Spot => [Math.cos(radians), Math.sin(radians)];
export const toward = (from: Spot, to: Spot): Spot => unitAt(bearing(from, to));
/** A quarter turn to the left as the page is seen. */
export const leftOf = ([dx, dy]: Spot): Spot => [dy, -dx];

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
export function arc([x, y]: Spot, radius: number, from = 0, to = 2 * Math.PI): number[] {
  const pieces = Math.min(
    720,
    Math.max(2, Math.ceil(Math.abs(to - from) * Math.sqrt(radius * 1.25))),
  );
  const [cos, sin] = [Math.cos((to - from) / pieces), Math.sin((to - from) / pieces)];
  let across = radius * Math.cos(from);
  let down = radius * Math.sin(from);
  const points: number[] = [];
  for (let piece = 0; piece <= pieces; piece++) {
    points.push(x + across, y + down);
    const turned = across * cos - down * sin;
    down = across * sin + down * cos;
    across = turned;
  }
  return points;
}

/** The part of a segment inside a rectangle (Liang and Barsky). */
export function clipSegment(rect: Rect, a: Spot, b: Spot): [Spot, Spot] | undefined {
  let [enter, leave] = [0, 1];
  const limit = (start: number, run: number, low: number, high: number) => {
    if (run === 0) return start >= low && start <= high;
    const [one, other] = [(low - start) / run, (high - start) / run];
    enter = Math.max(enter, Math.min(one, other));
    leave = Math.min(leave, Math.max(one, other));
    return enter <= leave;
  };
  const isMet =
    limit(a[0], b[0] - a[0], rect.left, rect.right) &&
    limit(a[1], b[1] - a[1], rect.top, rect.bottom);
  return isMet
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
    const [x, y] = [points[n], points[n + 1]];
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

/** The part of a polygon inside a rectangle (Sutherland and Hodgman). */
export function clipPolygon(rect: Rect, points: number[]): number[][] {
  if (isWhollyInside(rect, points)) return [points];
  if (isWhollyBeyond(rect, points)) return [];
  let corners = Array.from({ length: points.length / 2 }, (_, n): Spot => [
    points[2 * n],
    points[2 * n + 1],
  ]);
  const depths = [
    ([x]: Spot) => x - rect.left,
    ([x]: Spot) => rect.right - x,
    ([, y]: Spot) => y - rect.top,
    ([, y]: Spot) => rect.bottom - y,
  ];
  for (const depth of depths) {
    corners = corners.flatMap((corner, n, all) => {
      const next = all[(n + 1) % all.length];
      const [here, there] = [depth(corner), depth(next)];
      const crossing = here * there < 0 ? [between(corner, next, here / (here - there))] : [];
      return here >= 0 ? [corner, ...crossing] : crossing;
    });
  }
  return corners.length > 2 ? [polygon(...corners)] : [];
}
