import { pinAt } from './givens.js';
import { constructInertia } from './jsxgraph-steps.js';

const { JXG } = globalThis;

/** Turns and reads a JSXGraph construction, whatever its renderer. */
export function sweeperOn(board, givens, elements) {
  const { C, A, B, G, O, a, c, A0, foot, L, M, N, Q, R, T } = elements;
  const from = (origin, points) =>
    Object.entries(points).map(([name, at]) => [name, [at.X() - origin.X(), at.Y() - origin.Y()]]);
  return {
    turnTo(angle) {
      A.setPositionDirectly(JXG.COORDS_BY_USER, pinAt(givens, angle));
      board.update();
      const [v, subnormal] = [foot.Dist(M), T.Y() - foot.Y()];
      return [A.Dist(O), B.Dist(O), G.Dist(O), a.Dist(c), v, subnormal, subnormal];
    },
    points: () =>
      Object.fromEntries([...from(C, { A, B, G, O }), ...from(A0, { L, M, N, Q, R, T })]),
  };
}

/** The bare construction on JSXGraph's `no` renderer. */
export function jsxgraphSweeper(givens) {
  const board = JXG.JSXGraph.initBoard(document.createElement('div'), {
    renderer: 'no',
    boundingBox: [-10, 10, 10, -10],
    registerEvents: false,
    showCopyright: false,
    showNavigation: false,
    showInfobox: false,
  });
  board.suspendUpdate();
  const elements = constructInertia(board, givens, { triangle: [0, 0], curves: [0, 0] });
  board.unsuspendUpdate();
  return sweeperOn(board, givens, elements);
}
