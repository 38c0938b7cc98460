import type { Motion, Sizes } from '../../src/api.ts';
import { kleinsCuts, pinTravel } from '../slider-crank/prediction.ts';
import type { Klein } from './parameters.ts';

/** The piston's motion is positive toward the crankshaft, and φ is positive clockwise. */
export const predict = (engine: Klein, sizes: Sizes, angle: number, motion: Motion) => ({
  points: { mechanism: kleinsCuts(motion, sizes.length) },
  results: {
    travel: pinTravel(engine, angle),
    speeding: engine.crank * motion.speeding,
    pistonVelocity: -motion.velocity('B')[0],
    pistonAcceleration: -motion.acceleration('B')[0],
    rodAngularVelocity: -motion.angularVelocity('A', 'B'),
    rodAngularAcceleration: -motion.angularAcceleration('A', 'B'),
    centreVelocity: Math.hypot(...motion.velocity('G')),
    centreAcceleration: Math.hypot(...motion.acceleration('G')),
  },
});
