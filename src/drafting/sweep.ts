import { type Values, WIDTH, write, writeUndefined } from '../geometry/values.ts';
import { borrowScratch, giveBackScratch, performBatch, scratch, type Supplies } from './perform.ts';
import { CRANK_ANGLE, NONE, type Plan } from './plan.ts';
import { type Program, programFor } from './program.ts';

/** Crank angles to a batch: enough to hide the cost of changing steps, and few enough to stay in the cache. */
const LANES = 64;

/** Takes the values of target `n` as they are drawn. They lie in `v` from `start` up to `end`, the first for angle number `first`. */
export type TakeBatch = (n: number, v: Values, start: number, end: number, first: number) => void;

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
 * values of what does not move. A target is NaN where it is not drawn.
 */
export function sweep(
  plan: Plan,
  fixed: Values,
  supplies: Supplies,
  targets: readonly number[],
  angles: ArrayLike<number>,
  take: TakeBatch,
): void {
  const { steps } = plan;
  const lanes = Math.max(1, Math.min(LANES, Math.floor(scratch.length / 2 / fixed.length)));
  const stride = lanes * WIDTH;
  const used = Math.min(lanes, angles.length);
  const program = programFor(plan, 'moving', lanes, targets);
  const base = borrowScratch(steps.length * stride);
  try {
    const v = scratch;
    for (const step of stillStepsOf(plan, program, targets)) {
      const from = step * WIDTH;
      for (let at = base + step * stride, lane = 0; lane < used; lane++, at += WIDTH)
        write(v, at, fixed[from], fixed[from + 1], fixed[from + 2]);
    }
    for (let first = 0; first < angles.length; first += lanes) {
      const count = Math.min(lanes, angles.length - first);
      for (let lane = 0; lane < count; lane++)
        v[base + CRANK_ANGLE + lane * WIDTH] = angles[first + lane];
      performBatch(program, base, count, supplies);
      for (let n = 0; n < targets.length; n++) {
        const start = base + targets[n] * stride;
        const { guard } = steps[targets[n]];
        for (let k = 0; guard !== NONE && k < count * WIDTH; k += WIDTH)
          if (v[base + guard * stride + k] !== 1) writeUndefined(v, start + k);
        take(n, v, start, start + count * WIDTH, first);
      }
    }
  } finally {
    giveBackScratch(base);
  }
}
