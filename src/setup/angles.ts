import { anglesOver } from '../drafting/curves.ts';
import { type Cycle, endsOf, inRange } from '../drafting/cycle.ts';
import { formatNumber, grouped } from '../input/format.ts';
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

/** The same crank position within the cycle. One that the crank cannot reach is refused. */
export function reachable(angle: number, cycle: Cycle, field = 'angle'): number {
  const { range } = cycle;
  if (!range) return withinCycle(angle, cycle);
  const reached = inRange(angle, range);
  if (reached !== undefined) return reached;
  const [asked, from, to] = [angle, range.from, range.to].map((one) => `${formatNumber(one)}°`);
  throw new InputError(
    `the crank cannot reach ${asked}. ${range.stops.join(' ')} Give an angle from ${from} to ${to}.`,
    field,
  );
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
  const [from, to] = endsOf(cycle);
  const count = angles?.length ?? Math[cycle.range ? 'ceil' : 'floor']((to - from) / spacing);
  if (count > MOST_ANGLES || count === 0) {
    const limit = `the limit is from 1 to ${grouped(MOST_ANGLES)}`;
    throw new InputError(
      `that makes ${count} crank angles, and ${limit}.`,
      angles ? 'angles' : 'step',
    );
  }
  if (angles)
    return angles.map((angle) =>
      reachable(readQuantity(angle, 'angle', 'angles'), cycle, 'angles'),
    );
  return anglesOver(cycle, spacing).filter((angle) => cycle.range || angle < cycle.period);
}
