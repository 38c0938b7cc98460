import { type Motion, type Sizes, toScale, vectors } from '../../src/api.ts';
import type { Klein } from '../klein/parameters.ts';
import { solvePiston } from '../klein/prediction.ts';

/** AM is to AC as the rod's angular velocity is to the crank's. */
export function predict(engine: Klein, { length }: Sizes, angle: number, motion: Motion) {
  const M = vectors.times(motion.position('A'), 1 - motion.at(1).angularVelocity('A', 'B'));
  return {
    points: { mechanism: toScale({ M }, length) },
    results: solvePiston(engine, angle, motion),
  };
}
