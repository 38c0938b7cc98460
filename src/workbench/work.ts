import type { CrankpinFigure } from '../elements/figure.ts';
import type { EngineInput } from '../input/parameters.ts';
import type { Viewport } from '../scene/viewport.ts';

/** The whole state of the workbench: what a link holds, and what undo brings back. */
export interface Work {
  construction: string;
  engine: EngineInput;
  /** Left out, they follow what is typed. */
  units?: string;
  step?: number;
  opened?: string;
  viewport?: Viewport;
}

export function workOn(figure: CrankpinFigure): Work {
  const { construction, engine, units, step, opened, viewport } = figure;
  return {
    construction,
    engine,
    units,
    step,
    opened: opened || undefined,
    viewport: viewport?.zoom === 1 ? undefined : viewport,
  };
}

export function showWork(
  figure: CrankpinFigure,
  { construction, engine, units, step, opened, viewport }: Work,
): void {
  if (construction !== figure.construction) figure.enlarged = undefined;
  Object.assign(figure, { construction, units, step, opened, viewport });
  figure.replaceEngine(engine);
}

/** Whether two states differ only in where the reader is looking. Tables go by identity, as they can be huge. */
export function isSameDrawing(one: Work, other: Work): boolean {
  const names = new Set([...Object.keys(one.engine), ...Object.keys(other.engine)]);
  return (
    one.construction === other.construction &&
    one.units === other.units &&
    one.opened === other.opened &&
    [...names].every((name) => Object.is(one.engine[name], other.engine[name]))
  );
}
