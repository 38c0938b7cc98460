// Holds what the ruler reads to the solver's values, and says what is amiss.

import { evaluate, sweep } from '../../src/index.ts';
import type { Ink, Spot } from './ink.ts';
import type { Curve, Length, Reading, Solved, View } from './meanings.ts';
import {
  type Axis,
  baseOf,
  captionScale,
  curvesCalled,
  lengthOf,
  linesCalled,
  offLine,
  placeOn,
  rulingAlong,
  uprightsOf,
} from './ruler.ts';

/** In pixels, which are 0.18 mm on A4. The board rounds every place to a tenth. */
const TOLERANCE = 0.3;
/** And a scale is read off a bar that is itself rounded, and may be only 30 pixels long. */
const toleranceFor = (pixels: number) => TOLERANCE + 0.004 * Math.abs(pixels);
const CURVE_ANGLES = Array.from({ length: 23 }, (_, n) => 15 * (n + 1));
/** A curve that runs to infinity must still be on the paper at this many of them. */
const FEWEST_SEEN = 8;

const solvedOf = ({ angle, results }): Solved => ({
  ...Object.fromEntries(Object.keys(results).map((name) => [name, results[name].solved])),
  angle,
});

/** The solver's values at the angle drawn, and round the cycle. */
export function solve(name: string, engine: object, angle: number) {
  return {
    here: solvedOf(evaluate(name, engine, { angle })),
    cycle: sweep(name, engine, { angles: CURVE_ANGLES }).rows.map(solvedOf),
  };
}

export const valueOf = (is: Reading, solved: Solved) =>
  typeof is === 'string' ? solved[is] : is(solved);

function axisFaults({ marks, symbol }: Axis): string[] {
  const axis = `the axis of ${symbol}`;
  if (marks.length < 2) return [`${axis} has only one number`];
  // An axis that stands within its figure leaves its zero to the base line.
  const gaps = marks.slice(1).map(({ value }, n) => {
    const below = marks[n].value;
    return below < 0 && value > 0 ? Math.min(value, -below) : value - below;
  });
  const step = Math.min(...gaps);
  const round = symbol === '°' ? /^(1|2|5|1\.5|3|4\.5|9|1\.8|3\.6)e/ : /^[125]e/;
  const isRound =
    round.test(Number(step.toPrecision(9)).toExponential()) &&
    marks.every(({ value }) => Math.abs(value / step - Math.round(value / step)) < 1e-6);
  const [first, last] = [marks[0], marks.at(-1)];
  const rate = (last.at - first.at) / (last.value - first.value);
  const isEven = marks.every(
    ({ value, at }) => Math.abs(first.at + (value - first.value) * rate - at) < TOLERANCE,
  );
  return [
    ...(isRound
      ? []
      : [`${axis} is not in round numbers: ${marks.map(({ value }) => value).join(', ')}`]),
    ...(isEven ? [] : [`${axis} is uneven`]),
  ];
}

function graphFaults(ink: Ink): string[] {
  const [base, uprights] = [baseOf(ink), uprightsOf(ink)];
  if (!base || uprights.length === 0) return ['the graph lacks an axis'];
  const isRuled = ({ marks }: Axis, along: 0 | 1) => {
    const ruling = rulingAlong(ink, along);
    return marks.every(({ at }) => ruling.some((line) => Math.abs(line - at) < TOLERANCE));
  };
  return [
    ...[base, ...uprights].flatMap(axisFaults),
    ...(isRuled(base, 0) ? [] : ['the ruling misses the marks of the base']),
    ...(uprights.some((axis) => isRuled(axis, 1)) ? [] : ['the ruling misses the graduations']),
  ];
}

function curveFaults(ink: Ink, curve: Curve, view: View, cycle: Solved[]): string[] {
  const [name, is, dimension, { axis = true, scale, runsOff } = {}] = curve;
  const [base, uprights] = [baseOf(ink), uprightsOf(ink)];
  if (!base || uprights.length === 0) return [];
  const [across, acrossDimension] = view.across ?? ['angle', 'angle'];
  const upright = uprights.find((each) => !Number.isNaN(placeOn(each, 0, dimension)));
  const [{ value: low, at: lowAt }, { value: next, at: nextAt }] = [0, -1].map((n) =>
    uprights[0].marks.at(n),
  );
  const zero = lowAt - (low * (nextAt - lowAt)) / (next - low);
  const rules = {
    ...(axis && { axis: (value) => (upright ? placeOn(upright, value, dimension) : NaN) }),
    ...(scale && { scale: (value) => zero - value * captionScale(ink, scale, dimension) }),
  };
  const candidates = curvesCalled(ink, name);
  if (candidates.length === 0) return [`no curve is called ${name}`];

  return Object.entries(rules).flatMap(([rule, heightOf]) => {
    const spots = cycle
      .map((solved): Spot => [
        placeOn(base, valueOf(across, solved), acrossDimension),
        heightOf(valueOf(is, solved)),
      ])
      .filter(([, y]) => !runsOff || (y >= nextAt && y <= lowAt));
    const isOn = (spot: Spot, runs: Spot[][]) =>
      runs.some((run) => offLine(spot, run) < toleranceFor(spot[1] - zero));
    const fits = candidates.some((runs) => spots.every((spot) => isOn(spot, runs)));
    return fits && spots.length >= FEWEST_SEEN ? [] : [`${name} is wrong by its ${rule}`];
  });
}

function lengthFaults(ink: Ink, [name, is, ...scale]: Length, here: Solved): string[] {
  const called = [name].flat().join('');
  const lines = linesCalled(ink, name);
  if (lines.length === 0) return [`no line is called ${called}`];
  const [first, second] = scale;
  const rates =
    typeof second === 'string'
      ? [captionScale(ink, second, first)]
      : linesCalled(ink, first).map((line) => lengthOf(line) / valueOf(second, here));
  const fits = rates.some((rate) => {
    const wanted = Math.abs(valueOf(is, here) * rate);
    return lines.some((line) => Math.abs(lengthOf(line) - wanted) < toleranceFor(wanted));
  });
  return fits ? [] : [`${called} is the wrong length`];
}

/** All that a reader would get wrong from this ink. */
export function faultsOf(ink: Ink, view: View, { here, cycle }: ReturnType<typeof solve>) {
  const { curves = [], lengths = [] } = view;
  return [
    ...(curves.length > 0 ? graphFaults(ink) : []),
    ...curves.flatMap((curve) => curveFaults(ink, curve, view, cycle)),
    ...lengths.flatMap((length) => lengthFaults(ink, length, here)),
  ];
}
