// All that a construction is written with. The built-in ones import this and nothing else of src/,
// and the package exports the whole of it.

export { defineConstruction } from './definition/construction.ts';
export type {
  Construction,
  Definition,
  Figure,
  Measured,
  Peak,
  Prediction,
  Preset,
  ReadAt,
  RoundScale,
  Scale,
  Show,
  Sizes,
  WorkingTable,
} from './definition/construction.ts';

export { formatNumber } from './input/format.ts';
export { InputError, quoted, suggestion } from './input/input-error.ts';
export type {
  Engine,
  EngineInput,
  Parameter,
  Parameters,
  QuantityParameter,
} from './input/parameters.ts';
export { readPressure, readSpeed, readTorque } from './input/tables/cyclic.ts';
export type { InlineTable } from './input/tables/types.ts';
export { type Dimension, STANDARD_GRAVITY } from './input/units.ts';
export type { Wording } from './input/wordings.ts';
export { oncePer } from './input/once.ts';
export { wrapped } from './input/wrap.ts';

export type { Cycle, Range } from './drafting/cycle.ts';
export type { Draw, Showing } from './drafting/draw.ts';
export type { Given } from './drafting/givens.ts';
export type { Angle, Circle, Length, Line, Point, Test } from './drafting/handles.ts';
export {
  bisectAngle,
  copyAngle,
  dropPerpendicular,
  projectLength,
} from './drafting/macros/angles.ts';
export { multiply } from './drafting/macros/multiply.ts';
export { type Side, vectorPolygon } from './drafting/macros/polygon.ts';
export { type Corner, fourthProportional } from './drafting/macros/proportion.ts';
export { reckoner } from './drafting/macros/reckoning.ts';
export { rightTriangle } from './drafting/macros/right-triangle.ts';
export { carlyleRoot, meanProportional, midpoint } from './drafting/macros/roots.ts';
export { closeChord } from './drafting/macros/tangent.ts';
export type { Colour, MarkStyle } from './drafting/marks.ts';
export type { Box } from './drafting/perform.ts';
export type { MeasureStyle, TraceStyle } from './drafting/plan.ts';

export {
  accelerationOf,
  angularAccelerationOf,
  angularVelocityOf,
  atUnitSpeed,
  instantCentreOf,
  type Meaning,
  positionOf,
  radialPartOf,
  sizeOf,
  solved,
  velocityOf,
} from './meaning/meanings.ts';

export * as balancing from './solver/balancing.ts';
export type { Crank } from './solver/balancing.ts';
export { type Loads, type Reactions, solveForces } from './solver/forces.ts';
export type { Body, Joint, Mechanism } from './solver/mechanism.ts';
export { mechanismSolver, type Motion } from './solver/motion.ts';
export { findRoot, newton } from './solver/newton.ts';
export { integrate, productRule } from './solver/quadrature.ts';
export * as vectors from './solver/vector.ts';
export { toScale, type Vector } from './solver/vector.ts';
