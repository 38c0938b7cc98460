import { findRoot } from '../../src/api.ts';

const RADIAN = Math.PI / 180;
/** How many of the highest humps are searched for the very top. */
const HUMPS = 2;
/** Degrees. A hump is level at its top, so this near it the height is exact. */
const NEAR_THE_TOP = 1e-5;

/** What a differential equation depends on, at each of some rising crank angles and halfway between them. */
export class Grid<Sample> {
  readonly angles: number[];
  readonly sampleAt: (angle: number) => Sample;
  readonly samples: Sample[];
  readonly middles: Sample[];

  constructor(angles: number[], sampleAt: (angle: number) => Sample) {
    this.angles = angles;
    this.sampleAt = sampleAt;
    this.samples = angles.map(sampleAt);
    this.middles = angles.slice(1).map((end, n) => sampleAt((angles[n] + end) / 2));
  }
}

/** The course of a value whose `rate` for each radian is known, by Runge and Kutta's rule. */
export class Course<Sample> {
  readonly #grid: Grid<Sample>;
  readonly #rate: (sample: Sample, value: number) => number;
  readonly #values: Float64Array;

  constructor(grid: Grid<Sample>, rate: (sample: Sample, value: number) => number, start = 0) {
    const { angles, samples, middles } = grid;
    this.#grid = grid;
    this.#rate = rate;
    this.#values = new Float64Array(angles.length).fill(start);
    for (let n = 1; n < angles.length; n++)
      this.#values[n] = this.#step(n - 1, angles[n], middles[n - 1], samples[n]);
  }

  get end(): number {
    return this.#values[this.#values.length - 1];
  }

  at(angle: number): number {
    const { angles, sampleAt } = this.#grid;
    let before = 0;
    for (let leap = 2 ** Math.floor(Math.log2(angles.length)); leap >= 1; leap /= 2)
      if (angles[before + leap] <= angle) before += leap;
    if (angles[before] === angle) return this.#values[before];
    return this.#step(before, angle, sampleAt((angles[before] + angle) / 2), sampleAt(angle));
  }

  /** Where it is greatest, or with a `sense` of −1 least: at an end, or where its rate changes sign. */
  extreme(sense: 1 | -1): { angle: number; value: number } {
    const { angles, sampleAt } = this.#grid;
    const { best, humps } = this.#scan(sense);
    const rateAt = (angle: number) => sense * this.#rate(sampleAt(angle), this.at(angle));
    return humps
      .sort((one, other) => other.height - one.height)
      .slice(0, HUMPS)
      .map(({ n }) => findRoot(rateAt, angles[n - 1], angles[n], NEAR_THE_TOP))
      .map((angle) => ({ angle, value: Number.isNaN(angle) ? NaN : this.at(angle) }))
      .reduce((top, hump) => (sense * hump.value > sense * top.value ? hump : top), {
        angle: angles[best],
        value: this.#values[best],
      });
  }

  /** The highest sample, and each one after a hump, with about that hump's height. */
  #scan(sense: 1 | -1) {
    const { angles, samples } = this.#grid;
    const values = this.#values;
    const humps: { n: number; height: number }[] = [];
    let best = 0;
    for (let n = 0, rate = NaN; n < angles.length; n++) {
      const before = rate;
      rate = sense * this.#rate(samples[n], values[n]);
      if (sense * values[n] > sense * values[best]) best = n;
      if (!(before >= 0 && rate < 0)) continue;
      const climb = ((angles[n] - angles[n - 1]) * RADIAN * before ** 2) / (before - rate) / 2;
      humps.push({ n, height: sense * values[n - 1] + climb });
    }
    return { best, humps };
  }

  #step(from: number, angle: number, middle: Sample, end: Sample): number {
    const rate = this.#rate;
    const value = this.#values[from];
    const width = (angle - this.#grid.angles[from]) * RADIAN;
    const first = rate(this.#grid.samples[from], value);
    const second = rate(middle, value + (first * width) / 2);
    const third = rate(middle, value + (second * width) / 2);
    return value + ((first + 2 * (second + third) + rate(end, value + third * width)) * width) / 6;
  }
}
