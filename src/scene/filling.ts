// A figure that `fills` its room changes its size too much over a cycle for one frame to suit it.
// On a screen it is magnified to suit the present crank angle, and its scale bar follows.

import type { Box } from '../drafting/perform.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { fitFrames, type Frames, presentFrame } from './frames.ts';
import type { Layout } from './layout.ts';
import type { Panel } from './panel.ts';

/** The room that such a figure asks for, in divisions. */
const ROOM: Box = { left: -3, right: 3, bottom: -2.5, top: 2.5 };
/** While the crank moves, the view is never more than this many times as wide as the drawing. */
const MOST_SLACK = 2.2;
/** The share of its room that a drawing takes. The rest keeps its letters off the caption. */
const FILLED = 0.93;

const sideOf = ({ left, right, bottom, top }: Box) => Math.max(right - left, top - bottom);

export const fills = ({ setup }: Sheet, figure: string): boolean =>
  setup.construction.figures[figure].fills === true;

/** The frames of a sheet on a screen. */
export const screenFrames = (sheet: Sheet): Frames =>
  Object.fromEntries(
    Object.entries(fitFrames(sheet)).map(([figure, box]) => [
      figure,
      fills(sheet, figure) ? ROOM : box,
    ]),
  );

/** The same room on the page, showing this box as large as it can be. */
function showing(panel: Panel, box: Box): Panel {
  const { frame, origin } = panel;
  const [width, height] = [frame.right - frame.left, frame.top - frame.bottom];
  const share = FILLED * Math.min(width / (box.right - box.left), height / (box.top - box.bottom));
  const left = (box.left + box.right - width / share) / 2;
  const top = (box.bottom + box.top + height / share) / 2;
  const unit = share * panel.unit;
  return {
    ...panel,
    unit,
    frame: { left, right: left + width / share, bottom: top - height / share, top },
    origin: [
      origin[0] + frame.left * panel.unit - left * unit,
      origin[1] - frame.top * panel.unit + top * unit,
    ],
  };
}

export const filled = (sheet: Sheet, panels: readonly Panel[]): Panel[] =>
  panels.map((panel) =>
    fills(sheet, panel.figure) ? showing(panel, presentFrame(sheet, panel.figure)) : panel,
  );

/** A view that takes in the drawing too, and closes in on it only if it has become very small. */
function followed(view: Box, drawn: Box): Box {
  const { left, right, bottom, top } = drawn;
  const wide = {
    left: Math.min(view.left, left),
    right: Math.max(view.right, right),
    bottom: Math.min(view.bottom, bottom),
    top: Math.max(view.top, top),
  };
  const kept = ((MOST_SLACK - 1) * sideOf(drawn)) / (sideOf(wide) - sideOf(drawn));
  if (!(kept < 1)) return wide;
  const side = (name: keyof Box) => drawn[name] + kept * (wide[name] - drawn[name]);
  return { left: side('left'), right: side('right'), bottom: side('bottom'), top: side('top') };
}

/** Keeps the view as still as it can while the crank moves, and fills each figure's room once it stops. */
export class Filling {
  #views: Record<string, Box | undefined> = {};
  #last: { from: Layout; key: string; layout: Layout } | undefined;

  of(sheet: Sheet, from: Layout, isMoving: boolean): Layout {
    const figures = from.panels
      .map(({ figure }) => figure)
      .filter((figure) => fills(sheet, figure));
    if (figures.length === 0) return from;
    const views = (this.#views = Object.fromEntries(
      figures.map((figure) => {
        const [view, drawn] = [this.#views[figure], presentFrame(sheet, figure)];
        return [figure, isMoving && view ? followed(view, drawn) : drawn];
      }),
    ));
    const key = JSON.stringify(views);
    if (this.#last?.from !== from || this.#last.key !== key) {
      const panels = from.panels.map((panel) =>
        figures.includes(panel.figure) ? showing(panel, views[panel.figure]) : panel,
      );
      this.#last = { from, key, layout: { ...from, panels } };
    }
    return this.#last.layout;
  }
}
