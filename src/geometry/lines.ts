import { ROUNDING, type Values, write, writeUndefined } from './values.ts';

const RADIANS_PER_DEGREE = Math.PI / 180;

/** The line through point `p` along the unit vector (dx, dy). */
function through(v: Values, out: number, p: number, dx: number, dy: number): void {
  const c = dy * v[p] - dx * v[p + 1];
  if (v[p + 2] === 1) write(v, out, -dy, dx, c);
  else if (Math.abs(c) > ROUNDING) write(v, out, 0, 0, 1);
  else writeUndefined(v, out);
}

/** The line from `p` toward `q`. */
export function join(v: Values, out: number, p: number, q: number): void {
  const pw = v[p + 2];
  const qw = v[q + 2];
  if (pw === 0 && qw === 0) return through(v, out, p, v[q], v[q + 1]);
  const dx = v[q] * pw - v[p] * qw;
  const dy = v[q + 1] * pw - v[p + 1] * qw;
  const length = Math.sqrt(dx * dx + dy * dy);
  const pSize = pw === 0 ? Infinity : Math.abs(v[p]) + Math.abs(v[p + 1]);
  const qSize = qw === 0 ? Infinity : Math.abs(v[q]) + Math.abs(v[q + 1]);
  // The nearer point fixes the line: a far one has lost the digits that matter on the sheet.
  const isNearer = pSize <= qSize;
  // Math.min would make a join half as slow again.
  if (!(length > ROUNDING * (isNearer ? pSize : qSize))) return writeUndefined(v, out);
  through(v, out, isNearer ? p : q, dx / length, dy / length);
}

export function parallel(v: Values, out: number, line: number, p: number): void {
  if (v[line] === 0 && v[line + 1] === 0) return writeUndefined(v, out);
  through(v, out, p, v[line + 1], -v[line]);
}

/** Runs a quarter turn anticlockwise from `line`. */
export function perpendicular(v: Values, out: number, line: number, p: number): void {
  if (v[line] === 0 && v[line + 1] === 0) return writeUndefined(v, out);
  through(v, out, p, v[line], v[line + 1]);
}

/** The line through `p`, anticlockwise from the horizontal by the angle at `angle`. */
export function inclined(v: Values, out: number, p: number, angle: number): void {
  // Whole quarter turns are taken off first, so that 90° is exactly upright.
  const quarters = Math.round(v[angle] / 90);
  const rest = (v[angle] - 90 * quarters) * RADIANS_PER_DEGREE;
  const cos = Math.cos(rest);
  const sin = Math.sin(rest);
  const turn = quarters & 3;
  if (turn === 0) through(v, out, p, cos, sin);
  else if (turn === 1) through(v, out, p, -sin, cos);
  else if (turn === 2) through(v, out, p, -cos, -sin);
  else through(v, out, p, sin, -cos);
}

/** Degrees anticlockwise from line `l` to line `m`, from 0 up to 360. */
export function angleBetween(v: Values, out: number, l: number, m: number): void {
  const sine = v[l] * v[m + 1] - v[l + 1] * v[m];
  const cosine = v[l] * v[m] + v[l + 1] * v[m + 1];
  const degrees = Math.atan2(Math.abs(sine) < ROUNDING ? 0 : sine, cosine) / RADIANS_PER_DEGREE;
  v[out] = degrees < 0 ? degrees + 360 : degrees;
}
