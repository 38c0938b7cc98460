import { type Values, WIDTH } from '../geometry/values.ts';
import { crownOf, humpsOf } from './humps.ts';

/** A closer look plots this many points between two old ones. */
const FINER = 8;
/** A hump is worth a closer look if it comes within this share of the curve's depth of the highest. */
const RIVAL = 0.03;
/** A ripple has many, and its first plot cannot tell which is highest. */
const MOST_RIVALS = 2000;

type Plot = (angles: ArrayLike<number>) => Values;

/** How far each point lies in the direction (x, y). NaN for one that is missing. */
function heightsOf(points: Values, x: number, y: number): number[] {
  const heights: number[] = [];
  for (let at = 0; at < points.length; at += WIDTH)
    heights.push(points[at + 2] === 1 ? x * points[at] + y * points[at + 1] : NaN);
  return heights;
}

const greatestOf = (heights: number[]) => heights.reduce((most, one) => Math.max(most, one));

/** A traced curve, for sliding a straight edge up to. A fine one is plotted more closely where the edge may touch. */
export class PlottedCurve {
  readonly #plot: Plot;
  readonly #angles: ArrayLike<number>;
  readonly #points: Values;
  readonly #isFine: boolean;
  /** By the point that each is about. */
  readonly #closer = new Map<number, { angles: number[]; points: Values }>();

  constructor(plot: Plot, angles: ArrayLike<number>, isFine: boolean) {
    this.#plot = plot;
    this.#angles = angles;
    this.#points = plot(angles);
    this.#isFine = isFine;
  }

  /** How far the curve reaches in the direction of the unit vector (x, y). NaN if any of it is missing. */
  reach(x: number, y: number): number {
    const heights = heightsOf(this.#points, x, y);
    const humps = this.#isFine ? humpsOf(heights, 1, RIVAL).slice(0, MOST_RIVALS) : [];
    if (humps.length === 0) return greatestOf(heights);
    // The edge rests on points that are drawn. A fair curve only says where to draw one more.
    const angles = humps.flatMap((n) => {
      const { angles: near, points } = this.#about(n);
      const close = heightsOf(points, x, y);
      const top = close.indexOf(greatestOf(close));
      return [near[top], crownOf(near, close, top)];
    });
    return greatestOf(heightsOf(this.#plot(angles), x, y));
  }

  #about(n: number) {
    const known = this.#closer.get(n);
    if (known) return known;
    const here = this.#angles[n];
    const spread = Array.from({ length: 2 * FINER + 1 }, (_, k) => {
      const neighbour = this.#angles[k < FINER ? n - 1 : n + 1] ?? here;
      return here + ((neighbour - here) * Math.abs(k - FINER)) / FINER;
    });
    const angles = [...new Set(spread)];
    const closer = { angles, points: this.#plot(angles) };
    this.#closer.set(n, closer);
    return closer;
  }
}
