import { MOST_TURNS } from './limits.ts';
import type { CycleChoice } from './one-cycle.ts';
import { type Complaint, extremes, type Series } from './series.ts';
import type { Against, Between } from './types.ts';

/** In degrees: the width that an upright side of a diagram is given. */
const SUDDEN = 1e-6;
/** In degrees. Angles that were rounded miss the end of a turn by less. */
const SLACK = 0.05;

type Rows = Series & CycleChoice & { against: Against; between: Between };

/** A straight-sided diagram may step up or down: at an angle that comes twice, or as its cycle ends. */
function withSteps({ places, values }: Series, period: number): Series {
  const apart = Array.from(places, (angle, row) =>
    angle === places[row - 1] && values[row] !== values[row - 1] ? angle + SUDDEN : angle,
  );
  const end = places[0] + period;
  const kept = places.findIndex((angle) => Math.abs(angle - end) <= 2 * SUDDEN);
  const endsInStep = kept >= 0 && values[kept] !== values[0] && places[places.length - 1] <= end;
  if (!endsInStep) return { places: Float64Array.from(apart), values };
  return {
    places: Float64Array.from([...apart.slice(0, kept), end - SUDDEN, end]),
    values: Float64Array.from([...values.subarray(0, kept + 1), values[0]]),
  };
}

/** A torque's rows, ready to be reduced to one cycle. That is as many turns as they span, unless it is given. */
export function overWholeTurns<Given extends Rows>(
  rows: Given,
  complain: Complaint,
): Given & CycleChoice {
  const { against, places, cycle, between } = rows;
  if (against !== 'angle') throw complain(`a torque is given against crank angle, not ${against}.`);
  const [least, greatest] = extremes(places).map((row) => places[row]);
  const turns = Math.max(1, Math.ceil((greatest - least - SLACK) / 360));
  if (!cycle && turns > MOST_TURNS) {
    const fix = 'Give "cycle", and its cycles will be averaged.';
    throw complain(`it covers ${turns} turns, and a cycle may have at most ${MOST_TURNS}. ${fix}`);
  }
  const spanned = 360 * turns;
  if (between === 'smooth') return { ...rows, spanned };
  return { ...rows, ...withSteps(rows, cycle ?? spanned), spanned, areCorners: true };
}
