import { type Motion, type Sizes, toScale, type Vector, vectors } from '../../src/api.ts';
import type { Klein } from '../klein/parameters.ts';
import { solvePiston } from '../klein/prediction.ts';

const { minus, moved } = vectors;

export function predict(engine: Klein, { length }: Sizes, angle: number, motion: Motion) {
  const { crank, rod } = engine;
  const markOn = (A: Vector, B: Vector) => moved(A, minus(B, A), (crank / rod) ** 2);
  const [A, B] = [motion.position('A'), motion.position('B')];
  // M lies under the end of the rod's radial acceleration, which the solver finds without L.
  const [under] = moved(A, minus(B, A), motion.at(1).angularVelocity('A', 'B') ** 2);
  const quarter = { 'A₁': [0, crank], 'B₁': [Math.sqrt(rod ** 2 - crank ** 2), 0] } as const;
  return {
    points: {
      mechanism: toScale({ L: markOn(A, B), M: [under, 0] }, length),
      quarter: toScale({ ...quarter, 'L₁': markOn(quarter['A₁'], quarter['B₁']) }, length),
    },
    results: solvePiston(engine, angle, motion),
  };
}
