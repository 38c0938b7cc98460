import { constructInertia } from './jsxgraph-steps.js';
import { sweeperOn } from './jsxgraph-sweep.js';
import { addStage } from './stage.js';

const { JXG } = globalThis;

const PLAIN = { highlight: false, fixed: true, transitionDuration: 0 };
const FINE = { strokeColor: 'grey', strokeWidth: 1 };
/** SVG text needs no layout to be placed, as HTML labels do. */
const LETTER = { display: 'internal', parse: false, fontSize: 17, highlight: false };
const LETTERED = 'C A B G O a b c A0 foot L E F M N Q R T'.split(' ');
const SHEET_LETTERS = { A0: 'A₀', foot: 'A' };
/** On a circle, a tracecurve adds a sample at the end. */
const INTERVALS = 360;

/** The lines and letters of the sheet. They are made last, so that no tracecurve updates them. */
function inkIn(board, elements) {
  const { C, A, B, G, O, a, b, c, foot, L, E, F, M, N, Q, R, T } = elements;
  const segment = (ends, style) => board.create('segment', ends, { ...PLAIN, ...style });
  const length = (ends, name, strokeColor) =>
    segment(ends, { name, strokeColor, withLabel: true, label: { ...LETTER, position: 'top' } });

  for (const name of ['stroke', 'base', 'circle', 'tangent']) {
    elements[name].setAttribute({ ...PLAIN, ...FINE, visible: true });
  }
  segment([C, A], { strokeColor: 'black', strokeWidth: 6 });
  segment([A, B], { strokeColor: 'black', strokeWidth: 6 });
  length([A, O], 's', 'blue');
  length([B, O], 'p', 'teal');
  length([G, O], 'd', 'green');
  length([b, a], 'h', 'brown');
  length([b, c], 'd', 'green');
  length([a, c], 'k', 'red');
  length([foot, F], 's', 'blue');
  length([foot, E], 'k', 'red');
  length([foot, M], 'v', 'purple');
  segment([foot, R], { strokeColor: 'orange' });
  segment([F, L], FINE);
  segment([E, M], FINE);
  segment([M, R], FINE);
  board.create('polygon', [M, N, Q], { ...PLAIN, fillColor: 'purple', withLines: false });
  board.create('arc', [foot, R, T], { ...PLAIN, ...FINE, strokeColor: 'orange' });

  for (const key of LETTERED) {
    const name = SHEET_LETTERS[key] ?? key;
    const anchor = elements[key];
    const { needsRegularUpdate } = anchor;
    anchor.setAttribute({ visible: true, size: 2, color: 'black' });
    board.create('text', [0.08, 0.15, name], { ...PLAIN, ...LETTER, anchor, needsRegularUpdate });
  }
}

/**
 * The sheet on an SVG board, where `place` puts it: the size, the pixel of C, the pixels to a
 * division and the other figures' origins. With `isFrozen` the curves are traced only once.
 */
export function mountJsxgraphSheet(givens, place, { isFrozen }) {
  const container = Object.assign(document.createElement('div'), { className: 'jxgbox' });
  container.style.cssText = `width: ${place.width}px; height: ${place.height}px; border: 0`;
  addStage().append(container);
  const board = JXG.JSXGraph.initBoard(container, {
    renderer: 'svg',
    originX: place.centre[0],
    originY: place.centre[1],
    unitX: place.unit,
    unitY: place.unit,
    showCopyright: false,
    showNavigation: false,
    showInfobox: false,
    resize: { enabled: false },
    // Otherwise most of the moves would be dropped.
    maxFrameRate: Infinity,
  });
  board.suspendUpdate();

  // B is an intersection and cannot be dragged, so the rod has a handle of its own below it.
  const rodHandle = board.create('point', [givens.rod, -1], { ...PLAIN, fixed: false, name: '' });
  const live = Object.defineProperty({ ...givens }, 'rod', { get: () => rodHandle.X() });
  const elements = constructInertia(board, live, place.origins);
  inkIn(board, elements);
  const { A, A0, L, M, T } = elements;
  const curves = Object.entries({ grey: L, purple: M, orange: T }).map(([strokeColor, point]) =>
    board.create('tracecurve', [A, point], {
      ...PLAIN,
      strokeColor,
      numberPoints: INTERVALS,
      needsRegularUpdate: !isFrozen,
    }),
  );
  board.unsuspendUpdate();

  return {
    ...sweeperOn(board, live, elements),
    surface: container,
    settle: () => undefined,
    spotOf: (label) =>
      ({ 'Crank angle': A, 'Rod length': rodHandle })[label].coords.scrCoords.slice(1),
    state: () => ({ angle: elements.angle(), rod: live.rod }),
    setRod: (rod) => rodHandle.setPositionDirectly(JXG.COORDS_BY_USER, [rod, -1]),
    curves: () =>
      curves.map(({ dataX, dataY }) => dataX.map((x, n) => [x - A0.X(), dataY[n] - A0.Y()])),
  };
}
