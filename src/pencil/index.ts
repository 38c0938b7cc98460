export { checkDrawing, checkSetup } from './check-drawing.ts';
export type { CheckedValue, CheckOptions, DrawingCheck } from './check-drawing.ts';
export type { MeasuredInput } from './measured.ts';
export { pencil, pencilSetup } from './pencil.ts';
export type { PencilOptions, PencilReport, PencilResult } from './pencil.ts';
export type { StepShare } from './ranking.ts';
export type { PencilSettings } from './settings.ts';
export type { PencilRow, Spread } from './spread.ts';
