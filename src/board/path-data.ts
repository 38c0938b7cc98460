import { Layer } from '../scene/scene.ts';
import { svgElement } from './jsxgraph.ts';

/** Paths are written in whole tenths of a pixel, which are far quicker to print and to parse than fractions. */
export const TENTHS = 10;

/** Puts the layers of paths under one scale. Each transform is something more for the browser to composite. */
export function inTenths(layers: readonly SVGGElement[]): void {
  const group = svgElement('g');
  group.setAttribute('transform', `scale(${1 / TENTHS})`);
  layers[0].before(group);
  group.append(...layers.slice(0, Layer.Text));
}

const [MOVE, LINE, SPACE, MINUS, ZERO] = Array.from('Ml -0', (sign) => sign.charCodeAt(0));
/** The most that one number takes, with what stands before and after it. */
const BYTES_EACH = 13;
/** For fewer bytes than this, a call to the decoder costs more than it saves. */
const SHORT_DATA = 1000;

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

/** A path goes by steps from place to place, which are shorter to write. */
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

/** The SVG data of a path. It is put together as bytes, since making so many strings is slow. */
export function pathData(runs: readonly (readonly number[])[]): string {
  let most = 0;
  for (const points of runs) most += BYTES_EACH * points.length;
  if (bytes.length < most) bytes = new Uint8Array(2 * most);
  const data = bytes.subarray(0, runs.reduce(writeRun, 0));
  return data.length > SHORT_DATA
    ? decoder.decode(data)
    : Reflect.apply(String.fromCharCode, undefined, data);
}
