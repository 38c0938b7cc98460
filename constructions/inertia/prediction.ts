import type { Motion, Sizes } from '../../src/api.ts';
import { pinTravel, solveInertia } from '../slider-crank/prediction.ts';
import type { Inertia } from './parameters.ts';

export function predict(engine: Inertia, sizes: Sizes, angle: number, motion: Motion) {
  // N never quite reaches M, and changes sides rather than leave the curve.
  const turn = Math.abs(engine.neighbour) < 0.01 ? 0.01 : engine.neighbour;
  const isOnCurve = angle + turn >= 0 && angle + turn <= engine.speed.period;
  const dc = pinTravel(engine, isOnCurve ? turn : -turn);
  return { results: { ...solveInertia(engine, sizes, angle, motion), dc } };
}
