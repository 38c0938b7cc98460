// What the page loads as /product.js: the published bundle, and the inner parts that a sweep times.

export { constructions } from '../../src/bundle.ts';
export { Drawing } from '../../src/drafting/drawing.ts';
export { setUp } from '../../src/setup/setup.ts';
export { Checker, hasFailed, readResult } from '../../src/verify/checker.ts';
export { divisionOf } from '../../src/verify/tolerances.ts';
export { openingEngine } from '../../src/workbench/examples.ts';
