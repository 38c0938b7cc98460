/**
 * Every value of a drawing is three doubles in one array, so that a sweep allocates nothing.
 * The functions here take the array, the place to write, and the places to read.
 *
 * - point: (x, y, 1), or (dx, dy, 0) at infinity, with (dx, dy) of unit length
 * - line: (a, b, c) for ax + by + c = 0, running along the unit vector (b, −a); (0, 0, 1) at infinity
 * - circle: (x, y, radius)
 * - length or angle: (value, 0, 0)
 *
 * What cannot be drawn is NaN throughout, and so is all that is built on it.
 */
export type Values = Float64Array;

export const WIDTH = 3;

/** A difference this small beside its operands is rounding, not geometry. */
export const ROUNDING = 1e-14;

export function write(v: Values, out: number, first: number, second: number, third: number): void {
  v[out] = first;
  v[out + 1] = second;
  v[out + 2] = third;
}

export function writeUndefined(v: Values, out: number): void {
  write(v, out, NaN, NaN, NaN);
}
