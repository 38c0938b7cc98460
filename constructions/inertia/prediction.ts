import type { Prediction, Sizes } from '../../src/definition/construction.ts';
import { predictInertia } from '../slider-crank/prediction.ts';
import { type Inertia, shiftToNeighbour } from './parameters.ts';

export function predict(engine: Inertia, sizes: Sizes, angle: number): Prediction {
  const { mechanism, curves, results } = predictInertia(engine, sizes, angle);
  const neighbour = angle + shiftToNeighbour(engine, angle);
  const Q = [(engine.crank * neighbour * Math.PI) / 180 / sizes.travel, curves.M[1]] as const;
  return { points: { mechanism, curves: { ...curves, Q } }, results };
}
