import type { Complaint } from './series.ts';
import type { Against } from './types.ts';

/** A speed table is against crank angle, and the crank never stops. */
export function checkSpeedRows(values: Float64Array, against: Against, complain: Complaint): void {
  if (against !== 'angle') throw complain(`a speed is given against crank angle, not ${against}.`);
  const stopped = values.findIndex((speed) => speed <= 0);
  if (stopped >= 0) {
    throw complain('the speed must be above zero, or the crank would not go round.', stopped);
  }
}
