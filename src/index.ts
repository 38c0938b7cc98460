// The public library. Nothing here needs a DOM. tests/unit/public-api.test.ts records these names.

import './built-in.ts';

export { evaluate, sweep, verify } from './reports/library.ts';
export type { Assumptions, Evaluation, Options, Row, Sweep } from './reports/library.ts';
export type { AngleOptions } from './setup/angles.ts';
export type { Result, Results } from './reports/results.ts';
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

export { defineConstruction } from './definition/construction.ts';
export type { Construction, Definition, Prediction } from './definition/construction.ts';
export { constructions, register } from './definition/registry.ts';
export type { Draw } from './drafting/draw.ts';
export type { Angle, Circle, Length, Line, Point, Test } from './drafting/handles.ts';
export { fourthProportional } from './drafting/macros/proportion.ts';
export { rightTriangle } from './drafting/macros/right-triangle.ts';
export { bisectAngle, copyAngle } from './drafting/macros/angles.ts';
export { multiply } from './drafting/macros/multiply.ts';
export { vectorPolygon } from './drafting/macros/polygon.ts';
export { carlyleRoot, meanProportional, midpoint } from './drafting/macros/roots.ts';
export { closeChord } from './drafting/macros/tangent.ts';
export { newton } from './solver/newton.ts';
export { toScale } from './solver/vector.ts';
