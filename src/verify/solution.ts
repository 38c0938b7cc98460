import type { Prediction } from '../definition/construction.ts';
import { ConstructionError } from '../drafting/construction-error.ts';
import type { Measure, Standing } from '../drafting/plan.ts';
import { oncePer } from '../input/once.ts';
import type { Setup } from '../setup/setup.ts';
import { type Solved, valueOf } from '../solver/meaning-value.ts';
import { mechanismSolver, type Motion } from '../solver/motion.ts';
import { heading, moved, norm, times, turned, type Vector } from '../solver/vector.ts';

type Problem = Pick<Setup, 'construction' | 'engine' | 'sizes'>;

const solverFor = oncePer(
  ({ construction: { mechanism }, engine }: Problem) =>
    mechanism &&
    mechanismSolver(typeof mechanism === 'function' ? mechanism(engine) : mechanism, engine),
);

/** All that the solver says at one crank angle. Nothing drawn comes in. */
export class Solution implements Solved {
  readonly points: Prediction['points'];
  readonly results: Prediction['results'];
  readonly #sizes: Setup['sizes'];
  readonly #motion: Motion | undefined;

  constructor(setup: Problem, angle: number) {
    const { construction, engine, sizes } = setup;
    this.#sizes = sizes;
    this.#motion = solverFor(setup)?.(angle);
    const predicted = construction.predict?.(engine, sizes, angle, this.#motion as Motion);
    this.points = predicted?.points ?? {};
    this.results = predicted?.results ?? {};
  }

  get motion(): Motion {
    if (this.#motion) return this.#motion;
    throw new ConstructionError(
      'A meaning speaks of a joint, but the construction has no "mechanism".',
    );
  }

  /** In SI, or degrees. */
  result({ name, means }: Measure): number | undefined {
    const value = means ? valueOf(means, this) : this.results[name];
    return typeof value === 'object' ? norm(value) : value;
  }

  /** Where a meaning falls when it is laid off from `start`, in divisions. */
  place({ meaning, scale, turn }: Standing, start: Vector): Vector | undefined {
    const value = valueOf(meaning, this);
    if (value === undefined) return undefined;
    const [direction, size] = [heading(turn), this.#sizes[scale]];
    if (typeof value === 'number') return moved(start, direction, value / size);
    if (Math.abs(value[0]) === Infinity) return value;
    const [x, y] = times(value, 1 / size);
    return moved(moved(start, direction, x), turned(direction), y);
  }
}
