// The public library. Nothing here needs a DOM. tests/unit/public-api.test.ts records these names.

export { evaluate, sweep, verify } from './sheet/library.ts';
export type { Assumptions, Evaluation, Options, Row, Sweep } from './sheet/library.ts';
export type { AngleOptions } from './sheet/angles.ts';
export type { Result, Results } from './sheet/results.ts';
export type { Counts, Finding, Verification } from './verify/report.ts';

export { toCsv, toSvg, toTikz } from './export/library.ts';
export type { PrintOptions } from './export/page.ts';

export { checkDrawing, pencil } from './pencil/index.ts';
export type {
  CheckOptions,
  DrawingCheck,
  MeasuredInput,
  PencilOptions,
  PencilReport,
} from './pencil/index.ts';

export { InputError } from './input/input-error.ts';
export type { EngineInput, Parameter } from './input/parameters.ts';
export type { Quantity } from './input/quantity.ts';
export type { InlineTable } from './input/tables/types.ts';
export type { Dimension, UnitSystem } from './input/units.ts';

export { defineConstruction } from './sheet/construction.ts';
export type { Construction, Definition, Prediction } from './sheet/construction.ts';
export { constructions, register } from './sheet/registry.ts';
export type { Draw } from './engine/draw.ts';
export type { Angle, Circle, Length, Line, Point, Test } from './engine/handles.ts';
export { fourthProportional } from './engine/macros/proportion.ts';
export { rightTriangle } from './engine/macros/right-triangle.ts';
export { bisectAngle, copyAngle } from './engine/macros/angles.ts';
export { multiply } from './engine/macros/multiply.ts';
export { vectorPolygon } from './engine/macros/polygon.ts';
export { carlyleRoot, meanProportional, midpoint } from './engine/macros/roots.ts';
export { closeChord } from './engine/macros/tangent.ts';
export { newton } from './solver/newton.ts';
export { toScale } from './solver/vector.ts';
