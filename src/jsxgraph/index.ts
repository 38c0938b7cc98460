// `crankpin/jsxgraph`. It calls only the board that it is given, so it holds no copy of JSXGraph.

import '../built-in.ts';

export { constructOn } from './construct-on.ts';
export type { BoardConstruction, BoardFigure, BoardOptions } from './construct-on.ts';
