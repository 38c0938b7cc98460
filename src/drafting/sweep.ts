import { type Values, WIDTH, write } from '../geometry/values.ts';
import { perform, type Supplies } from './perform.ts';
import { CRANK_ANGLE, NONE, type Plan } from './plan.ts';
import { type Program, programFor } from './program.ts';

/** Crank angles to a batch: enough to hide the cost of changing steps, and few enough to stay in the cache. */
const LANES = 64;
const STRIDE = LANES * WIDTH;

/** Sweeps run to their end and keep nothing, so they take turns with one piece of paper. */
let spare: Values | undefined;

const stillSteps = new WeakMap<Program, number[]>();

/** The steps that do not move, among the `targets` and what their program reads. */
function stillStepsOf({ steps }: Plan, program: Program, targets: readonly number[]): number[] {
  let still = stillSteps.get(program);
  if (!still) {
    const drawn = [...targets, ...program.map(({ step }) => step)];
    const read = new Set(drawn.flatMap((step) => [step, steps[step].guard, ...steps[step].inputs]));
    still = [...read].filter((step) => step !== NONE && steps[step].phase !== 'moving');
    stillSteps.set(program, still);
  }
  return still;
}

/**
 * Draws what the `targets` are built from at many crank angles, a step at a time. `fixed` has the
 * values of what does not move. Each target gets three doubles an angle, NaN where it is not drawn.
 */
export function sweep(
  plan: Plan,
  fixed: Values,
  supplies: Supplies,
  targets: readonly number[],
  angles: ArrayLike<number>,
): Values[] {
  const { steps } = plan;
  const program = programFor(plan, 'moving', LANES, targets);
  const size = steps.length * STRIDE;
  const v = spare && spare.length >= size ? spare : new Float64Array(size);
  spare = undefined;
  for (const step of stillStepsOf(plan, program, targets)) {
    for (let at = step * STRIDE, from = step * WIDTH; at < (step + 1) * STRIDE; at += WIDTH)
      write(v, at, fixed[from], fixed[from + 1], fixed[from + 2]);
  }

  const length = angles.length * WIDTH;
  const all = new Float64Array(targets.length * length);
  const columns = targets.map((_, n) => all.subarray(n * length, (n + 1) * length));
  for (let first = 0; first < angles.length; first += LANES) {
    const count = Math.min(LANES, angles.length - first);
    for (let lane = 0; lane < count; lane++) v[CRANK_ANGLE + lane * WIDTH] = angles[first + lane];
    perform(program, v, count, supplies);
    for (let n = 0; n < targets.length; n++) {
      const [column, from] = [columns[n], targets[n] * STRIDE];
      const { guard } = steps[targets[n]];
      const to = first * WIDTH;
      column.set(v.subarray(from, from + count * WIDTH), to);
      for (let k = 0; guard !== NONE && k < count * WIDTH; k += WIDTH)
        if (v[guard * STRIDE + k] !== 1) write(column, to + k, NaN, NaN, NaN);
    }
  }
  spare = v;
  return columns;
}
