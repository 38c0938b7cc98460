// What the page loads as /product.js: the published bundle, and the inner parts that a sweep times.

export { constructions } from '../../src/bundle.ts';
export { Drawing } from '../../src/engine/drawing.ts';
export { setUp } from '../../src/sheet/setup.ts';
export { Checker, hasFailed, readResult } from '../../src/verify/checker.ts';
