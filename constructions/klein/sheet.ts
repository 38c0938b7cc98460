import type { Figure, RoundScale, Scale } from '../../src/api.ts';
import type { LinkageEngine } from '../slider-crank/parameters.ts';
import { mechanismScale, onPinTravel } from '../slider-crank/sheet.ts';

/** The base of pin travel is drawn this many times smaller than the mechanism. */
export const BASE_SHRINK = 2.5;

/** Scales on which the crank stands for the pin's velocity, and its acceleration, at `speed`. */
export function pistonScales(
  engine: LinkageEngine,
  round: RoundScale,
  speed = engine.speed.greatest,
  divisions = 9,
) {
  const length = mechanismScale(engine, round, divisions);
  const velocity = speed * length.size;
  return {
    length,
    travel: { dimension: 'length', size: BASE_SHRINK * length.size },
    velocity: { dimension: 'velocity', size: velocity },
    acceleration: { dimension: 'acceleration', size: speed * velocity },
  } satisfies Record<string, Scale>;
}

export const PISTON_CURVES: Figure<LinkageEngine> = {
  title: 'The piston, on the base of pin travel',
  scales: { travel: 'base', velocity: 'velocity', acceleration: 'acceleration' },
  graph: onPinTravel({ velocity: 'blue', acceleration: 'orange' }),
};

/** The mechanism without its cylinder, for a construction that keeps near the crank. */
export const steadyFigure = (title: string): Figure<LinkageEngine> => ({
  title,
  emphasis: 2,
  scales: { length: 'lengths', velocity: 'velocities', acceleration: 'accelerations' },
  frame: ({ rod, crank }, { length }) => ({ right: (rod + 1.12 * crank) / length }),
});
