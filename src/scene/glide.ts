import type { Box } from '../drafting/perform.ts';
import type { Layout } from './layout.ts';
import { MARGIN, type Panel } from './panel.ts';
import { between } from './plane.ts';
import type { Rect, Spot } from './scene.ts';

const middleOf = ({ left, top, right, bottom }: Rect): Spot => [
  (left + right) / 2,
  (top + bottom) / 2,
];

function mixed(from: Rect, to: Rect, share: number): Rect {
  const side = (name: keyof Rect) => from[name] + (to[name] - from[name]) * share;
  return { left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') };
}

/** A panel shrunk to its middle, from which a figure comes into view and to which it goes. */
function vanished(panel: Panel): Panel {
  const [x, y] = middleOf(panel.rect);
  const point = { left: x, right: x, top: y, bottom: y };
  return { ...panel, unit: 0, origin: [x, y], rect: point, cell: point };
}

function panelBetween(from: Panel, to: Panel, share: number): Panel {
  const unit = from.unit + (to.unit - from.unit) * share;
  const origin = between(from.origin, to.origin, share);
  const rect = mixed(from.rect, to.rect, share);
  const frame: Box = {
    left: (rect.left + MARGIN - origin[0]) / unit,
    right: (rect.right - MARGIN - origin[0]) / unit,
    top: (origin[1] - rect.top - MARGIN) / unit,
    bottom: (origin[1] - rect.bottom + MARGIN) / unit,
  };
  const cell = mixed(from.cell, to.cell, share);
  return {
    ...to,
    unit,
    origin,
    rect,
    frame,
    cell,
    caption: { left: rect.left, top: rect.bottom, lines: [] },
  };
}

/** The layout `share` of the way from one to another. Captions and details wait for the end. */
export function layoutBetween(from: Layout, to: Layout, share: number): Layout {
  const twin = ({ panels }: Layout, { figure }: Panel) =>
    panels.find((one) => one.figure === figure);
  // Those that leave are gone before those that come can meet them.
  const [leaving, coming] = [Math.min(1, 2 * share), Math.max(0, 2 * share - 1)];
  const panels = [
    ...from.panels
      .filter((panel) => !twin(to, panel))
      .map((panel) => panelBetween(panel, vanished(panel), leaving)),
    ...to.panels.map((panel) => {
      const start = twin(from, panel);
      return start
        ? panelBetween(start, panel, share)
        : panelBetween(vanished(panel), panel, coming);
    }),
  ].filter(({ rect }) => Math.min(rect.right - rect.left, rect.bottom - rect.top) > 2 * MARGIN);
  return { width: to.width, height: to.height, panels, berths: [] };
}
