import { Layer } from '../scene/scene.ts';

/** Paths are written in whole tenths of a pixel, which are far quicker to print and to parse than fractions. */
export const TENTHS = 10;

/** Puts the layers of paths under one scale. Each transform is something more for the browser to composite. */
export function inTenths(layers: readonly SVGGElement[]): void {
  const group = document.createElementNS('http://www.w3.org/2000/svg', 'g');
  group.setAttribute('transform', `scale(${1 / TENTHS})`);
  layers[0].before(group);
  group.append(...layers.slice(0, Layer.Text));
}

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

function writeRun(at: number, points: readonly number[]): number {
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
  return at;
}

/** SVG path data for each set of polylines. It is all put together as bytes, since making so many strings is slow. */
export function pathData(paths: readonly (readonly number[][])[]): string[] {
  let at = 0;
  const ends = paths.map((runs) => {
    for (const points of runs) {
      const most = at + BYTES_EACH * points.length;
      if (bytes.length < most) {
        const written = bytes;
        (bytes = new Uint8Array(2 * most)).set(written);
      }
      at = writeRun(at, points);
    }
    return at;
  });
  const all = decoder.decode(bytes.subarray(0, at));
  return ends.map((end, n) => all.slice(n === 0 ? 0 : ends[n - 1], end));
}
