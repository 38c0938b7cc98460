import { ROUNDING, type Values, write, writeUndefined } from './values.ts';

/** Where two lines cross; parallels cross at infinity. */
export function meet(v: Values, out: number, l: number, m: number): void {
  const x = v[l + 1] * v[m + 2] - v[l + 2] * v[m + 1];
  const y = v[l + 2] * v[m] - v[l] * v[m + 2];
  const w = v[l] * v[m + 1] - v[l + 1] * v[m];
  if (Math.abs(w) > ROUNDING) return write(v, out, x / w, y / w, 1);
  const gap = Math.sqrt(x * x + y * y);
  if (gap > ROUNDING * (1 + Math.abs(v[l + 2]))) write(v, out, x / gap, y / gap, 0);
  else writeUndefined(v, out);
}

/** The point a signed `length` from `p` along `line`, or against it if `sense` is −1. */
export function carry(
  v: Values,
  out: number,
  p: number,
  line: number,
  length: number,
  sense: number,
): void {
  const distance = sense * v[length];
  const dx = v[line + 1];
  const dy = -v[line];
  if (v[p + 2] !== 1 || (dx === 0 && dy === 0)) return writeUndefined(v, out);
  const x = v[p] + distance * dx;
  if (Number.isFinite(x)) write(v, out, x, v[p + 1] + distance * dy, 1);
  else if (Number.isNaN(distance + dx)) writeUndefined(v, out);
  else write(v, out, Math.sign(distance) * dx, Math.sign(distance) * dy, 0);
}

/** The distance between two points. */
export function span(v: Values, out: number, p: number, q: number): void {
  const dx = v[q] - v[p];
  const dy = v[q + 1] - v[p + 1];
  v[out] = v[p + 2] * v[q + 2] === 0 ? Infinity : Math.sqrt(dx * dx + dy * dy);
}

/** The distance from `p` to `q`, negative if it runs against `line`. */
export function along(v: Values, out: number, line: number, p: number, q: number): void {
  span(v, out, p, q);
  const dx = v[q] * v[p + 2] - v[p] * v[q + 2];
  const dy = v[q + 1] * v[p + 2] - v[p + 1] * v[q + 2];
  const forward = dx * v[line + 1] - dy * v[line];
  if (forward < 0) v[out] = -v[out];
  else if (Number.isNaN(forward)) v[out] = NaN;
}
