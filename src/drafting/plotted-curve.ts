import { type Values, WIDTH } from '../geometry/values.ts';
import { humpsOf } from './humps.ts';

/** Each closer look plots this many points between two old ones. */
const FINER = 8;
/** A hump is worth a closer look if it comes within this share of the curve's depth of the highest. */
const RIVAL = 0.01;
const MOST_RIVALS = 12;

/** A traced curve, for sliding a straight edge up to. It is plotted more closely where the edge may touch. */
export class PlottedCurve {
  readonly #plot: (angles: ArrayLike<number>) => Values;
  readonly #angles: ArrayLike<number>;
  readonly #points: Values;
  /** Kept from one edge to the next, to spare making it again. */
  readonly #heights: Float64Array;
  readonly #looks: number;
  readonly #closer = new Map<number, PlottedCurve>();

  constructor(
    plot: (angles: ArrayLike<number>) => Values,
    angles: ArrayLike<number>,
    looks: number,
  ) {
    this.#plot = plot;
    this.#angles = angles;
    this.#points = plot(angles);
    this.#heights = new Float64Array(angles.length);
    this.#looks = looks;
  }

  /** How far the curve reaches in the direction of the unit vector (x, y). NaN if any of it is missing. */
  reach(x: number, y: number, rivals = MOST_RIVALS): number {
    const points = this.#points;
    const heights = this.#heights;
    let most = -Infinity;
    for (let n = 0, at = 0; n < heights.length; n++, at += WIDTH) {
      heights[n] = points[at + 2] === 1 ? x * points[at] + y * points[at + 1] : NaN;
      most = Math.max(most, heights[n]);
    }
    if (this.#looks === 0) return most;
    return humpsOf(heights, 1, RIVAL)
      .slice(0, rivals)
      .reduce((farthest, n) => Math.max(farthest, this.#about(n).reach(x, y, 1)), most);
  }

  #about(n: number): PlottedCurve {
    const known = this.#closer.get(n);
    if (known) return known;
    const here = this.#angles[n];
    const angles = Array.from({ length: 2 * FINER + 1 }, (_, k) => {
      const neighbour = this.#angles[k < FINER ? n - 1 : n + 1] ?? here;
      return here + ((neighbour - here) * Math.abs(k - FINER)) / FINER;
    });
    const closer = new PlottedCurve(this.#plot, [...new Set(angles)], this.#looks - 1);
    this.#closer.set(n, closer);
    return closer;
  }
}
