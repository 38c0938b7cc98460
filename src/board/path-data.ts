/** Paths are written in whole tenths of a pixel, which are far quicker to print and to parse than fractions. */
export const TENTHS = 10;

const [MOVE, LINE, SPACE, MINUS, ZERO] = Array.from('Ml -0', (sign) => sign.charCodeAt(0));
/** The most that one number takes, with what stands before and after it. */
const BYTES_EACH = 13;

const decoder = new TextDecoder();
let bytes = new Uint8Array(0);

/** Writes a whole number and the sign that follows it. Returns where the next goes. */
function write(at: number, value: number, after: number): number {
  if (value < 0) bytes[at++] = MINUS;
  let rest = Math.abs(value);
  let end = at + 1;
  for (let power = 10; power <= rest; power *= 10) end++;
  for (let n = end - 1; n >= at; n--, rest = (rest / 10) | 0) bytes[n] = ZERO + (rest % 10);
  bytes[end] = after;
  return end + 1;
}

/** SVG path data for some polylines on the page. It is put together as bytes, since joining so many strings is slow. */
export function pathData(runs: readonly number[][]): string {
  const most = BYTES_EACH * runs.reduce((count, { length }) => count + length, 0);
  if (bytes.length < most) bytes = new Uint8Array(2 * most);
  let at = 0;
  for (const points of runs) {
    let x = 0;
    let y = 0;
    bytes[at++] = MOVE;
    for (let n = 0; n < points.length; n += 2) {
      const nextX = Math.round(points[n] * TENTHS) | 0;
      const nextY = Math.round(points[n + 1] * TENTHS) | 0;
      at = write(write(at, nextX - x, SPACE), nextY - y, n === 0 ? LINE : SPACE);
      x = nextX;
      y = nextY;
    }
  }
  return decoder.decode(bytes.subarray(0, at));
}
