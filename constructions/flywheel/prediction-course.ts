import { findRoot } from '../../src/api.ts';

const RADIAN = Math.PI / 180;
/** Degrees. A hump is level at its top, so this near it the height is exact. */
const NEAR_THE_TOP = 1e-5;

/** A value at each of some crank angles. A drag makes thousands in a frame, and as objects they would all be garbage. */
export type Column = Float64Array;

/** `start` + `times` × `column` */
export function added(start: Column | number, times: number, column: Column): Column {
  const sum = new Float64Array(column.length);
  for (let n = 0; n < sum.length; n++)
    sum[n] = (typeof start === 'number' ? start : start[n]) + times * column[n];
  return sum;
}

/** What a differential equation depends on, at the ends of some steps of the crank angle and halfway between them. */
export class Grid<Terms> {
  /** The ends are at the even places. */
  readonly angles: Column;
  readonly termsAt: (angles: Column) => Terms;
  readonly terms: Terms;

  constructor(ends: ArrayLike<number>, termsAt: (angles: Column) => Terms) {
    this.angles = new Float64Array(2 * ends.length - 1);
    for (let n = 0; n < this.angles.length; n++)
      this.angles[n] = (ends[n >> 1] + ends[(n + 1) >> 1]) / 2;
    this.termsAt = termsAt;
    this.terms = termsAt(this.angles);
  }
}

/** A value's rate for each radian is (`push` + `growth` × the value) / `mass`. */
interface Law {
  push: Column;
  growth?: Column;
  mass?: Column;
}

const rateBy = ({ push, growth, mass }: Law, n: number, value: number) =>
  (push[n] + (growth ? growth[n] * value : 0)) / (mass ? mass[n] : 1);

/** The values at the ends of the steps, by Runge and Kutta's rule. */
function follow(law: Law, angles: Column, start: number): Column {
  const values = new Float64Array(angles.length);
  values[0] = start;
  for (let n = 0; n + 2 < angles.length; n += 2) {
    const value = values[n];
    const width = (angles[n + 2] - angles[n]) * RADIAN;
    const first = rateBy(law, n, value);
    const second = rateBy(law, n + 1, value + (first * width) / 2);
    const third = rateBy(law, n + 1, value + (second * width) / 2);
    const fourth = rateBy(law, n + 2, value + third * width);
    values[n + 2] = value + ((first + 2 * (second + third) + fourth) * width) / 6;
  }
  return values;
}

/** The course of a value whose law is known. */
export class Course<Terms> {
  readonly #grid: Grid<Terms>;
  readonly #lawFor: (terms: Terms) => Law;
  readonly #law: Law;
  readonly #values: Column;

  constructor(grid: Grid<Terms>, lawFor: (terms: Terms) => Law, start = 0) {
    this.#grid = grid;
    this.#lawFor = lawFor;
    this.#law = lawFor(grid.terms);
    this.#values = follow(this.#law, grid.angles, start);
  }

  get end(): number {
    return this.#values[this.#values.length - 1];
  }

  at(angle: number): number {
    const { angles } = this.#grid;
    let before = 0;
    for (let leap = 2 ** Math.floor(Math.log2(angles.length)); leap >= 2; leap /= 2)
      if (angles[before + leap] <= angle) before += leap;
    return angles[before] === angle ? this.#values[before] : this.#stepTo(angle, before).value;
  }

  /** Where it is greatest, or with a `sense` of −1 least: at an end, or where its rate changes sign. */
  extreme(sense: 1 | -1): { angle: number; value: number } {
    const { angles } = this.#grid;
    const { best, humps } = this.#scan(sense);
    let top = { angle: angles[best], value: this.#values[best] };
    for (const { n, most } of humps.sort((one, other) => other.most - one.most)) {
      if (most < sense * top.value) break;
      const rateAt = (angle: number) => sense * this.#stepTo(angle, n).rate;
      const angle = findRoot(rateAt, angles[n], angles[n + 2], NEAR_THE_TOP);
      const value = Number.isNaN(angle) ? NaN : this.#stepTo(angle, n).value;
      if (sense * value > sense * top.value) top = { angle, value };
    }
    return top;
  }

  /** The highest end of a step, and the start of each step that crosses a hump, with the most that it could climb to. */
  #scan(sense: 1 | -1) {
    const { angles } = this.#grid;
    const values = this.#values;
    const humps: { n: number; most: number }[] = [];
    let best = 0;
    for (let n = 0, rate = NaN; n < angles.length; n += 2) {
      const before = rate;
      rate = sense * rateBy(this.#law, n, values[n]);
      if (sense * values[n] > sense * values[best]) best = n;
      if (!(before >= 0 && rate < 0)) continue;
      const steepest = Math.max(before, sense * rateBy(this.#law, n - 1, values[n - 2]));
      const climb = (angles[n] - angles[n - 2]) * RADIAN * steepest;
      humps.push({ n: n - 2, most: sense * values[n - 2] + climb });
    }
    return { best, humps };
  }

  #stepTo(angle: number, from: number): { value: number; rate: number } {
    const step = new Grid([this.#grid.angles[from], angle], this.#grid.termsAt);
    const law = this.#lawFor(step.terms);
    const value = follow(law, step.angles, this.#values[from])[2];
    return { value, rate: rateBy(law, 2, value) };
  }
}
