// A cylinder that lags stands where the first one stood earlier. Round a whole cycle, each such
// position is drawn once, and its lengths are carried to every cylinder that comes to it.

import { WIDTH } from '../geometry/values.ts';
import { oncePer } from '../input/once.ts';
import { intervalAt } from '../input/tables/series.ts';
import { wrapped } from '../input/wrap.ts';
import { Op } from './operations.ts';
import { ancestry, NONE, type Plan, type Step } from './plan.ts';
import { sweep, type TakeBatch } from './sweep.ts';
import { isLag } from './twins.ts';

/** Degrees. Two crank angles that are nearer than this differ only by rounding. */
const SAME = 1e-9;

/** The plan with some lengths `carried`, each read at its own crank angle from one of the `originals`. */
const shortened = oncePer((plan: Plan) => {
  const { steps } = plan;
  const lags = ({ kind, station, original = NONE }: Step) =>
    kind === 'length' && isLag(steps[station]) && steps[original]?.guard === NONE;
  const points = plan.traces.map(({ point }) => point);
  const needed = ancestry(steps, points, (step) =>
    lags(step) ? [] : [...step.inputs, step.guard],
  );
  const copies = steps.flatMap((step, index) => (needed[index] && lags(step) ? index : []));
  const originals = [...new Set(copies.map((index) => steps[index].original as number))];
  const carried = [...copies, ...originals];
  const read = (step: Step): Step => ({ ...step, op: Op.Scale, inputs: [step.station] });
  return {
    short: { ...plan, steps: steps.map((step, n) => (carried.includes(n) ? read(step) : step)) },
    carried,
    originals,
    stations: [...new Set(carried.map((index) => steps[index].station))],
  };
});

/** Adds to `all` those of the `places` that the `first` cylinder does not reach. */
function addOthers(all: number[], first: Float64Array, places: Float64Array): void {
  for (let n = 0, at = 0; n < places.length; n++) {
    at = intervalAt(first, places[n], at);
    if (places[n] !== first[at]) all.push(places[n]);
  }
}

/** Every crank position at which some cylinder stands, in order. */
function placesReached(angles: ArrayLike<number>, shifts: number[], period: number): Float64Array {
  const [first, ...others] = shifts.map((shift) =>
    new Float64Array(angles).map((angle) => wrapped(angle + shift, period)),
  );
  const all = Array.from(first.sort());
  // Most of the others' are the first's again, and are left out so that there is little to sort.
  for (const places of others) addOthers(all, first, places);
  const sorted = new Float64Array(all).sort();
  return sorted.filter((place, n) => n === 0 || place - sorted[n - 1] > SAME);
}

/** As `sweep`, for points that are traced. */
export function sweepWithLags(
  period: number,
  ...[plan, fixed, supplies, targets, angles, take]: Parameters<typeof sweep>
): void {
  const { short, carried, originals, stations } = shortened(plan);
  if (carried.length === 0) return sweep(plan, fixed, supplies, targets, angles, take);
  const shifts = stations.map((station) => supplies.readers[station]?.(0, 0, 0) ?? 0);
  const places = placesReached(angles, shifts, period);
  const lengths = originals.map(() => new Float64Array(places.length));
  const keep: TakeBatch = (n, v, start, end, first) => {
    for (let at = start; at < end; at += WIDTH) lengths[n][first++] = v[at];
  };
  sweep(plan, fixed, supplies, originals, places, keep);

  const readers = supplies.readers.slice();
  // V8 makes a function that is written straight into a list long-lived, and with it this frame's garbage.
  const reading =
    (column: Float64Array, last = 0) =>
    (angle: number) => {
      const place = wrapped(angle, period) + SAME;
      last = intervalAt(places, place, last);
      return column[place >= places[last + 1] ? last + 1 : last];
    };
  for (const index of carried)
    readers[index] = reading(lengths[originals.indexOf(plan.steps[index].original ?? index)]);
  sweep(short, fixed, { ...supplies, readers }, targets, angles, take);
}
