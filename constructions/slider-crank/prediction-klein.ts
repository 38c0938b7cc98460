import type { Motion } from '../../src/solver/slider-crank.ts';
import { moved, times, turned, type Vector } from '../../src/solver/vector.ts';
import type { LinkageEngine } from './parameters.ts';

/** A point's image in Klein's figure: its acceleration runs from the image to C. */
export const accelerationImage = ({ acceleration }: Motion['pin']): Vector =>
  times(acceleration, -1);

/** The pin's image, moved on by the crosshead's acceleration toward the pin. */
export const radialImage = ({ rod }: LinkageEngine, motion: Motion): Vector =>
  moved(accelerationImage(motion.pin), motion.rod.direction, rod * motion.rod.velocity ** 2);

/** The points of Klein's figure in SI, from the motion at a steady 1 rad/s. */
export function kleinsPoints(engine: LinkageEngine, geometry: Motion): Record<string, Vector> {
  const along = geometry.rod.direction;
  const Q = radialImage(engine, geometry);
  const rate = geometry.rod.velocity;
  const halfChord = engine.rod * Math.abs(rate) * Math.sqrt(1 - rate ** 2);
  return {
    'middle of AB': moved(geometry.pin.position, along, engine.rod / 2),
    H: moved(Q, turned(along), halfChord),
    J: moved(Q, turned(along), -halfChord),
    Q,
    N: accelerationImage(geometry.crosshead),
  };
}
