import { confirmCurves, confirmPoints } from './agreement.js';
import { Drag } from './drag.js';
import { mountFigure } from './figure.js';
import { ENGINE, givensOf } from './givens.js';
import { mountJsxgraphSheet } from './jsxgraph-sheet.js';
import { apart, around, CRANK, findShaft, ROD, toAndFro } from './paths.js';
import { nextPaint, nextTask } from './stage.js';
import { mean, median } from './statistics.js';

/** From an odd angle, steps of 2° keep both M and N off the poles. */
export const DRAGS = {
  crankDrag: {
    path: (sheet, shaft) => around(shaft, sheet.spotOf(CRANK), 2),
    isFrozen: true,
    warmUp: 180,
    frames: 365,
    oursPerTheirs: 1,
  },
  // The baseline warms up within a frame, which is 361 constructions, and is too slow to run as often.
  dimensionChange: {
    path: (sheet) => toAndFro(sheet.spotOf(ROD)),
    isFrozen: false,
    warmUp: 8,
    frames: 32,
    oursPerTheirs: 7,
  },
};

/** Where the figure has put its sheet, so that the baseline's is of the same size. */
function placeOf(figure, shaft, givens) {
  const unit = apart(shaft, figure.spotOf(CRANK)) / givens.crank;
  const [footX, footY] = figure.spotOf('Pin travel');
  const x = (footX - shaft[0]) / unit - givens.travelPerDegree * givens.angle;
  const y = (shaft[1] - footY) / unit;
  const { width, height } = figure.surface.getBoundingClientRect();
  const origins = { curves: [x, y], triangle: [x - 2.5, y + givens.pinSpeed + 1] };
  return { width, height, centre: shaft, unit, origins };
}

/** Both sheets show the same points and curves for the figure's present engine. */
function confirmSheets({ element }, baseline) {
  const { sheet } = element.session;
  baseline.setRod(givensOf(sheet.setup).rod);
  confirmPoints('JSXGraph', sheet.drawing, baseline);
  confirmCurves(sheet, baseline);
}

/** The curve ff as it stands in the SVG: on either sheet, the longest orange path. */
const drawnCurve = ({ surface }) =>
  Array.from(surface.querySelectorAll('[style*="orange"] > path, path[stroke="orange"]'))
    .map((path) => path.getAttribute('d') ?? '')
    .reduce((longest, path) => (path.length > longest.length ? path : longest));

async function timeFrame(who, drag) {
  await nextTask();
  const time = await drag.watch();
  if (time === undefined) throw new Error(`A frame of the drag did not change ${who}'s drawing.`);
  return time;
}

export async function sideBySide(name) {
  const { path, isFrozen, warmUp, frames, oursPerTheirs } = DRAGS[name];
  const figure = await mountFigure('inertia', ENGINE);
  const shaft = await findShaft(figure);
  const givens = givensOf(figure.element.session.sheet.setup, ENGINE.angle);
  const baseline = mountJsxgraphSheet(givens, placeOf(figure, shaft, givens), { isFrozen });
  confirmSheets(figure, baseline);
  await nextPaint();

  const [ours, theirs] = [figure, baseline].map((sheet) => new Drag(sheet, path(sheet, shaft)));
  const times = { ours: [], jsxgraph: [] };
  const curvesBefore = [figure, baseline].map(drawnCurve);
  await ours.press();
  await theirs.press();
  for (let frame = 0; frame < warmUp + frames; frame++) {
    if (frame === warmUp) times.ours.length = times.jsxgraph.length = 0;
    for (let n = 0; n < oursPerTheirs; n++) times.ours.push(await timeFrame('crankpin', ours));
    times.jsxgraph.push(await timeFrame('JSXGraph', theirs));
  }

  const { angle, rod } = baseline.state();
  const hasMoved = { angle: Math.abs(angle - givens.angle) > 1, rod: rod !== givens.rod };
  if (hasMoved.angle !== isFrozen || hasMoved.rod === isFrozen) {
    throw new Error('The drag took hold of the wrong point on the baseline.');
  }
  if (!isFrozen && [figure, baseline].some((sheet, n) => drawnCurve(sheet) === curvesBefore[n])) {
    throw new Error('The drag did not redraw the curves on both sheets.');
  }
  confirmSheets(figure, baseline);
  await ours.release();
  await theirs.release();
  const both = (average) => ({ ours: average(times.ours), jsxgraph: average(times.jsxgraph) });
  return { ...both(median), means: both(mean) };
}
