export type Vector = readonly [x: number, y: number];

/** A line, as the solver's algebra sees it. */
export interface Ray {
  through: Vector;
  /** Of unit length. */
  direction: Vector;
}

/** A point at infinity, which may know the direction in which it lies. */
export type Infinite = Vector & { direction?: Vector };

export const AT_INFINITY: Infinite = [Infinity, Infinity];

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Vector, k: number): Vector => [a[0] * k, a[1] * k];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Vector, b: Vector): number => a[0] * b[1] - a[1] * b[0];
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
/** A quarter turn anticlockwise. */
export const turned = (a: Vector): Vector => [-a[1], a[0]];

/** `distance` from `from` along `direction`. */
export const moved = (from: Vector, direction: Vector, distance: number): Vector =>
  Math.abs(distance) !== Infinity && Math.abs(direction[0]) !== Infinity
    ? [from[0] + direction[0] * distance, from[1] + direction[1] * distance]
    : Object.assign([Infinity, Infinity] as const, { direction });

/** The sine of the degrees from `zero` to `angle`. */
function sine(angle: number, zero: number): number {
  const halfTurns = Math.round((angle - zero) / 180);
  const value = Math.sin(((angle - (zero + 180 * halfTurns)) * Math.PI) / 180);
  return halfTurns % 2 === 0 ? value : 0 - value;
}

/** The unit vector at an angle in degrees. It is exact on the axes, and keeps its digits near them. */
export const heading = (degrees: number): Vector => [sine(degrees, -90), sine(degrees, 0)];

/** The angle of a vector in degrees, from 0 up to 360. */
export const bearing = (a: Vector): number =>
  ((Math.atan2(a[1], a[0]) * 180) / Math.PI + 360) % 360;

/** Points in SI as they fall on a figure with `size` to a division. */
export function toScale(points: Record<string, Vector>, size: number): Record<string, Vector> {
  const scaled: Record<string, Vector> = {};
  for (const name in points) scaled[name] = times(points[name], 1 / size);
  return scaled;
}
