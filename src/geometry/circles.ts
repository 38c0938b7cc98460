import { type Values, write, writeUndefined } from './values.ts';

/** A miss by less than this share of the radius squared is a touch. */
const GRAZE = 1e-13;

/** How far each way along a line an arc should cut it, for the cuts to be clear. */
const CLEAR_CUT = 0.4;

export function circle(v: Values, out: number, centre: number, radius: number): void {
  if (v[centre + 2] !== 1 || !Number.isFinite(v[radius])) writeUndefined(v, out);
  else write(v, out, v[centre], v[centre + 1], Math.abs(v[radius]));
}

/** A compass opening with which an arc about `p` cuts `line` clearly. */
export function reach(v: Values, out: number, p: number, line: number): void {
  const distance = v[line] * v[p] + v[line + 1] * v[p + 1] + v[line + 2];
  const isInfinite = v[p + 2] === 0 || (v[line] === 0 && v[line + 1] === 0);
  v[out] = isInfinite
    ? Infinity
    : Math.hypot(distance, Math.max(CLEAR_CUT, Math.abs(distance) / 4));
}

/** An end of the chord of circle `c` that lies `distance` from its centre along (nx, ny). */
function chordEnd(
  v: Values,
  out: number,
  c: number,
  nx: number,
  ny: number,
  distance: number,
  side: number,
): void {
  const radius = v[c + 2];
  const square = (radius - distance) * (radius + distance);
  if (!(square >= -GRAZE * radius * radius && nx * nx + ny * ny > 0)) return writeUndefined(v, out);
  const half = side * Math.sqrt(Math.max(0, square));
  write(v, out, v[c] + distance * nx - half * ny, v[c + 1] + distance * ny + half * nx, 1);
}

/** The cut farther along `line` if `side` is 1, and the other if it is −1. */
export function cutLine(v: Values, out: number, c: number, line: number, side: number): void {
  const distance = v[line] * v[c] + v[line + 1] * v[c + 1] + v[line + 2];
  chordEnd(v, out, c, v[line], v[line + 1], -distance, -side);
}

/** The cut to the left, looking from the centre of `c` to that of `d`, if `side` is 1. */
export function cutCircle(v: Values, out: number, c: number, d: number, side: number): void {
  const dx = v[d] - v[c];
  const dy = v[d + 1] - v[c + 1];
  const apart = Math.sqrt(dx * dx + dy * dy);
  const distance = (apart + ((v[c + 2] - v[d + 2]) * (v[c + 2] + v[d + 2])) / apart) / 2;
  chordEnd(v, out, c, dx / apart, dy / apart, distance, side);
}

/** The one of the two cuts that is not the point `known`. */
export function otherCut(
  v: Values,
  out: number,
  cut: typeof cutLine,
  c: number,
  other: number,
  known: number,
): void {
  const squareFromKnown = (side: number) => {
    cut(v, out, c, other, side);
    return (v[out] - v[known]) ** 2 + (v[out + 1] - v[known + 1]) ** 2;
  };
  if (v[known + 2] !== 1) return writeUndefined(v, out);
  cut(v, out, c, other, squareFromKnown(1) >= squareFromKnown(-1) ? 1 : -1);
}
