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

export type { PlanDocument } from './document/calls.ts';
export { replayPlan } from './document/replay.ts';
export { savePlan } from './document/save.ts';

export { type Marking, markWork } from './practice/marking.ts';
export { seededEngine } from './practice/seeds.ts';
export type { WorkDocument } from './practice/work.ts';

export type { Quantity } from './input/quantity.ts';
export type { UnitSystem } from './input/units.ts';

export { constructions, register } from './definition/registry.ts';
export * from './api.ts';
