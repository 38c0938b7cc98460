import { cycleAngles } from '../drafting/curves.ts';
import { grouped } from '../input/format.ts';
import { InputError } from '../input/input-error.ts';
import { readQuantity } from '../input/quantity.ts';
import { hasCrank } from '../definition/construction.ts';
import { type Setup, withinCycle } from './setup.ts';

const MOST_ANGLES = 100_000;

/** Which crank angles to visit: those listed, or the whole cycle at a step. Both are in degrees. */
export interface AngleOptions {
  angles?: readonly number[];
  step?: number;
}

/** The angles asked for, each within the cycle; only 0 for a construction with no crank to turn. */
export function chooseAngles(
  { construction, cycle }: Setup,
  { angles, step }: AngleOptions,
  usualStep: number,
): number[] {
  if (!hasCrank(construction)) return [0];
  const spacing = readQuantity(step ?? usualStep, 'angle', 'step');
  if (spacing <= 0) throw new InputError('it must be more than zero.', 'step');
  const count = angles?.length ?? Math.floor(cycle.period / spacing);
  if (count > MOST_ANGLES || count === 0) {
    const limit = `the limit is from 1 to ${grouped(MOST_ANGLES)}`;
    throw new InputError(
      `that makes ${count} crank angles, and ${limit}.`,
      angles ? 'angles' : 'step',
    );
  }
  if (angles)
    return angles.map((angle) => withinCycle(readQuantity(angle, 'angle', 'angles'), cycle));
  return cycleAngles(cycle.period, spacing).filter((angle) => angle < cycle.period);
}
