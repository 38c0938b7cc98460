import type { CrankpinFigure } from '../elements/figure.ts';
import type { EngineInput } from '../input/parameters.ts';
import type { WorkDocument } from '../practice/work.ts';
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
  mode?: CrankpinFigure['mode'];
  /** What the reader has drawn in that mode. */
  work?: WorkDocument;
}

export function workOn(figure: CrankpinFigure): Work {
  const { construction, engine, units, step, opened, viewport, mode } = figure;
  return {
    construction,
    engine,
    units,
    step,
    opened: opened || undefined,
    viewport: viewport?.zoom === 1 ? undefined : viewport,
    ...(mode && { mode }),
    ...(figure.hasWork && { work: figure.work }),
  };
}

const drawn = (work: Work['work']) => JSON.stringify(work?.steps);

export function showWork(
  figure: CrankpinFigure,
  { construction, engine, units, step, opened, viewport, mode, work }: Work,
): void {
  if (construction !== figure.construction) figure.enlarged = undefined;
  // Work that stays on its sheet is left at the desk, with the instrument that is in hand.
  const isOther = drawn(work) !== drawn(workOn(figure).work);
  const isCleared = mode && construction === figure.construction;
  Object.assign(figure, { construction, units, step, opened, viewport, mode });
  figure.replaceEngine(engine);
  if (isOther && (work || isCleared)) figure.work = work && JSON.stringify({ ...work, engine });
}

/** Whether two states differ only in where the reader is looking. Tables go by identity, as they can be huge. */
export function isSameDrawing(one: Work, other: Work): boolean {
  const names = new Set([...Object.keys(one.engine), ...Object.keys(other.engine)]);
  return (
    one.construction === other.construction &&
    one.units === other.units &&
    one.opened === other.opened &&
    one.mode === other.mode &&
    drawn(one.work) === drawn(other.work) &&
    [...names].every((name) => Object.is(one.engine[name], other.engine[name]))
  );
}
