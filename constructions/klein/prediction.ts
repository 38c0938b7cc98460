import type { Motion, Sizes } from '../../src/api.ts';
import { kleinsCuts, pinTravel } from '../slider-crank/prediction.ts';
import { type Klein, referenceSpeed } from './parameters.ts';

/** The piston's motion, positive toward the crankshaft. It is `drawn` as lengths, as if the crank's speed were `shown`. */
export function solvePiston(engine: Klein, angle: number, motion: Motion, shown = motion.at(1)) {
  return {
    travel: pinTravel(engine, angle),
    pistonVelocity: -motion.velocity('B')[0],
    pistonAcceleration: -motion.acceleration('B')[0],
    'drawn velocity': -shown.velocity('B')[0],
    'drawn acceleration': -shown.acceleration('B')[0],
  };
}

/** φ is positive clockwise. */
export function predict(engine: Klein, sizes: Sizes, angle: number, motion: Motion) {
  const reference = referenceSpeed(engine);
  const shown = motion.at(motion.speed / reference, motion.speeding / reference ** 2);
  return {
    points: { mechanism: kleinsCuts(motion, sizes.length) },
    results: {
      ...solvePiston(engine, angle, motion, shown),
      speeding: engine.crank * motion.speeding,
      rodAngularVelocity: -motion.angularVelocity('A', 'B'),
      rodAngularAcceleration: -motion.angularAcceleration('A', 'B'),
      centreVelocity: Math.hypot(...motion.velocity('G')),
      centreAcceleration: Math.hypot(...motion.acceleration('G')),
    },
  };
}
