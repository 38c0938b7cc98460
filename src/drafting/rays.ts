// Integration by pole and ray: a curve that crosses each strip of the cycle parallel to that strip's ray.

import { type Values, WIDTH } from '../geometry/values.ts';
import { intervalAt } from '../input/tables/series.ts';
import { wrapped } from '../input/wrap.ts';
import { FOUR_PLACES as PLACES } from './cycle.ts';

/** Rays taken at Gauss's places follow a cubic exactly. */
export const RAYS_TO_A_STRIP = PLACES.length;

/** For each ray, the polynomial in the place that gives its share of the rise so far, lowest power first. */
const SHARES = PLACES.map((own) => {
  let terms = [1];
  for (const other of PLACES.filter((place) => place !== own))
    terms = [...terms, 0].map((term, n) => ((terms[n - 1] ?? 0) - other * term) / (own - other));
  const risen = terms.map((term, n) => term / (n + 1));
  return [risen.reduce((sum, term, n) => sum + term * (-1) ** n, 0), ...risen];
});

function shareOf(ray: number, place: number): number {
  const terms = SHARES[ray];
  let share = 0;
  for (let n = terms.length - 1; n >= 0; n--) share = share * place + terms[n];
  return share;
}

/** The crank angles at which the rays are drawn, for strips with these edges. */
export const rayAngles = (edges: Float64Array): Float64Array =>
  new Float64Array(RAYS_TO_A_STRIP * (edges.length - 1)).map((_, n) => {
    const strip = Math.floor(n / RAYS_TO_A_STRIP);
    return (
      edges[strip] + ((1 + PLACES[n % RAYS_TO_A_STRIP]) * (edges[strip + 1] - edges[strip])) / 2
    );
  });

/**
 * Reads the curve's height at any crank angle. `rays` and `feet` are the lines and points at the
 * `rayAngles`. One that `isClosed` is read from its closing line, which joins its two ends.
 */
export function curveAlong(
  edges: Float64Array,
  rays: Values,
  feet: Values,
  isClosed = false,
): (angle: number) => number {
  const period = edges[edges.length - 1];
  const rise = (strip: number, place: number) => {
    const first = strip * RAYS_TO_A_STRIP * WIDTH;
    const halfWidth = (feet[first + 3 * WIDTH] - feet[first]) / (PLACES[3] - PLACES[0]);
    let slope = 0;
    for (let ray = 0, at = first; ray < RAYS_TO_A_STRIP; ray++, at += WIDTH)
      slope -= (shareOf(ray, place) * rays[at]) / rays[at + 1];
    return slope * halfWidth;
  };
  const heights = new Float64Array(edges.length);
  for (let n = 1; n < edges.length; n++) heights[n] = heights[n - 1] + rise(n - 1, 1);
  const tilt = isClosed ? heights[edges.length - 1] / period : 0;
  let strip = 0;
  return (angle) => {
    const within = angle === period ? angle : wrapped(angle, period);
    strip = intervalAt(edges, within, strip);
    const place = (2 * (within - edges[strip])) / (edges[strip + 1] - edges[strip]) - 1;
    return heights[strip] + rise(strip, place) - tilt * within;
  };
}
