import { CLOSING_STEPS, type CycleChoice, oneCycle } from './one-cycle.ts';
import { doubtsAbout } from './doubts.ts';
import { brief, closed, type Complaint, extremes, type Series, stepRange } from './series.ts';
import { splitStrokes } from './strokes.ts';
import type { Against, InlineTable } from './types.ts';

export interface Reduced {
  rows: InlineTable['rows'];
  cycle: 360 | 720;
  /** How many cycles followed one another in the rows. */
  cycles: number;
  notes: string[];
}

/** Fifteen figures keep what was written, and drop the dust that averaging adds. */
const pairs = ({ places, values }: Series): InlineTable['rows'] =>
  Array.from(places, (place, i) => [place + 0, Number(values[i].toPrecision(15))]);

export function reduceTrace(
  given: Series,
  choice: CycleChoice,
  unit: string,
  complain: Complaint,
): Reduced {
  const cycle = oneCycle(given, choice, complain);
  const { places, values, period } = cycle;
  const loop = closed(cycle, period);
  const [finest, widest] = stepRange(loop.places).map(brief);
  const steps = finest === widest ? `${finest}°` : `${finest}° to ${widest}°`;
  const why = choice.cycle ? 'as you gave' : 'as the rows show';
  const [, peak] = extremes(values);
  const notes = [
    ...cycle.notes,
    ...doubtsAbout(cycle, choice, unit, complain),
    `The cycle is ${period}°, ${why}, with ${places.length} points ${steps} apart.`,
    `The peak is ${brief(values[peak])} ${unit} at ${brief(places[peak])}°; 0° is inner dead centre.`,
  ];
  // Without its closing row, a cycle that ends in a wide step would read as part of one.
  const span = places[places.length - 1] - places[0];
  const endsShort = span + CLOSING_STEPS * stepRange(places)[1] < period;
  return { rows: pairs(endsShort ? loop : cycle), cycle: period, cycles: cycle.cycles, notes };
}

export function reduceLoop(
  given: Series,
  { cycle, pick, against }: CycleChoice & { against: Against },
  unit: string,
  complain: Complaint,
): Reduced {
  if ((pick ?? 1) > 1) throw complain(`there is no cycle ${pick} to pick: a loop is one cycle.`);
  const rows = pairs(given);
  const strokes = splitStrokes(given, { isReversed: false, cycle }, complain).length;
  const inner =
    against === 'travel' ? 'The least travel' : 'The least volume (at the crank end, the greatest)';
  const notes = [
    `It is an indicator diagram of ${strokes} strokes and ${rows.length} points, in time order.`,
    `${inner} is inner dead centre, and the loop is scaled to the engine's stroke.`,
    `The peak is ${brief(given.values[extremes(given.values)[1]])} ${unit}.`,
  ];
  if (strokes === 4) notes.push('The outward stroke at the peak is put at 360° to 540°.');
  return { rows, cycle: strokes === 2 ? 360 : 720, cycles: 1, notes };
}
