import type { Unit } from '../units.ts';
import { CLOSING_STEPS } from './angle-order.ts';
import { angleCurve, joined } from './curves.ts';
import { isFired, ROWS_OF_A_RECORD } from './doubts.ts';
import {
  type CycleChoice,
  FILL_THE_REST,
  missingPart,
  oneCycle,
  type CycleRows,
} from './one-cycle.ts';
import {
  brief,
  closed,
  type Complaint,
  extremes,
  gapsOf,
  type Series,
  stepRange,
} from './series.ts';
import { splitStrokes } from './strokes.ts';
import type { Against, InlineTable } from './types.ts';

export interface Reduced {
  rows: InlineTable['rows'];
  cycle: number;
  /** How many cycles followed one another in the rows. */
  cycles: number;
  notes: string[];
  doubts: string[];
}

/** `complain` counts this from the end. */
const LAST_ROW = -1;
/** In degrees. A firing engine's trace that stops more than this short of a turn is its closed part. */
const GAS_EXCHANGE = 45;

/** Fifteen figures keep what was written, and drop the dust that averaging adds. */
const pairs = ({ places, values }: Series): InlineTable['rows'] =>
  Array.from(places, (place, i) => [place + 0, Number(values[i].toPrecision(15))]);

/** Refuses a trace that passes for one turn, but shows that it was cut from two. */
function refuseHalfCycle(trace: CycleRows, unit: Unit, complain: Complaint): void {
  const { values, shortfall } = trace;
  const refuse = (sign: string) => {
    const fix = `Set "cycle" to 720 and ${FILL_THE_REST}; or to 360, if the engine is a two-stroke.`;
    return complain(`${sign}, so it seems to be only part of a 720° cycle. ${fix}`, LAST_ROW);
  };
  if (shortfall > GAS_EXCHANGE && unit.dimension === 'pressure') {
    const inPascals = { ...trace, values: values.map((value) => value * unit.size) };
    if (isFired(angleCurve(inPascals, (loop) => joined(loop, 'straight', true)))) {
      throw refuse(`it stops ${brief(shortfall)}° short of a turn`);
    }
  }
  // Steam is admitted with a jump up, but no cycle climbs to its peak and then drops to its start.
  const [least, greatest] = extremes(values).map((row) => values[row]);
  const [first, last] = [values[0], values[values.length - 1]];
  if (values.length >= ROWS_OF_A_RECORD && last === greatest && last - first > (last - least) / 2) {
    throw refuse(`it drops from ${brief(last)} to ${brief(first)} ${unit.name} as the turn ends`);
  }
}

export function reduceTrace(
  given: Series,
  choice: CycleChoice,
  unit: Unit,
  complain: Complaint,
): Reduced {
  const trace = oneCycle(given, choice, complain);
  const { places, values, period, cycles, notes, doubts } = trace;
  if (period === 360 && !choice.cycle && !choice.spanned) refuseHalfCycle(trace, unit, complain);
  const loop = closed(trace, period);
  const missing = choice.fill === undefined ? undefined : missingPart(trace);
  const gaps = gapsOf(loop.places).filter((_, i) => places[i] !== missing?.from);
  const [finest, widest] = extremes(gaps).map((row) => brief(gaps[row]));
  const steps = finest === widest ? `${finest}°` : `${finest}° to ${widest}°`;
  const why = choice.cycle ? 'as you gave' : 'as the rows show';
  const [, peak] = extremes(values);
  notes.push(`The cycle is ${period}°, ${why}, with ${places.length} points ${steps} apart.`);
  if (missing) notes.push(`It was filled from ${brief(missing.from)}° to ${brief(missing.to)}°.`);
  else if (choice.fill !== undefined) notes.push('No part is missing, so nothing was filled.');
  notes.push(
    `The peak is ${brief(values[peak])} ${unit.name} at ${brief(places[peak])}°; 0° is inner dead centre.`,
  );
  // Without its closing row, a cycle that ends in a wide step would read as part of one.
  const span = places[places.length - 1] - places[0];
  const endsShort = span + CLOSING_STEPS * stepRange(places)[1] < period;
  return { rows: pairs(endsShort ? loop : trace), cycle: period, cycles, notes, doubts };
}

export function reduceLoop(
  given: Series,
  choice: CycleChoice & { against: Against },
  unit: Unit,
  complain: Complaint,
): Reduced {
  const { pick = 1, against } = choice;
  if (pick > 1) throw complain(`there is no cycle ${pick} to pick: a loop is one cycle.`);
  const rows = pairs(given);
  const strokes = splitStrokes(given, { ...choice, isReversed: false }, complain).length;
  const inner =
    against === 'travel' ? 'The least travel' : 'The least volume (at the crank end, the greatest)';
  const notes = [
    `It is an indicator diagram of ${strokes} strokes and ${rows.length} points, in time order.`,
    `${inner} is inner dead centre, and the loop is scaled to the engine's stroke.`,
    `The peak is ${brief(given.values[extremes(given.values)[1]])} ${unit.name}.`,
  ];
  if (strokes === 4) notes.push('The outward stroke at the peak is put at 360° to 540°.');
  return { rows, cycle: strokes === 2 ? 360 : 720, cycles: 1, notes, doubts: [] };
}
