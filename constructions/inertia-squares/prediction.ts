import type { Motion, Sizes } from '../../src/api.ts';
import type { InertiaEngine } from '../slider-crank/parameters.ts';
import { solveInertia } from '../slider-crank/prediction.ts';

export function predict(engine: InertiaEngine, sizes: Sizes, angle: number, motion: Motion) {
  const inertia = solveInertia(engine, sizes, angle, motion);
  const omega = Math.abs(motion.angularVelocity('A', 'B'));
  const results = {
    ...inertia,
    omega,
    omegaSquared: omega ** 2,
    'ω² for s = AB': ((engine.crank * motion.speed) / engine.rod) ** 2,
    kSquared: inertia.k ** 2,
    vSquared: inertia.v ** 2,
    division: sizes.length,
    'half division': sizes.length / 2,
  };
  return { results };
}
