import type { Layout } from './layout.ts';
import type { Rect, Spot } from './scene.ts';

/** How far in the reader has zoomed, and on what place, as shares of the sheet's width and height. */
export interface Viewport {
  zoom: number;
  x: number;
  y: number;
}

export const WHOLE_SHEET: Viewport = { zoom: 1, x: 0.5, y: 0.5 };
export const MOST_ZOOM = 64;

const clamp = (value: number, least: number, most: number) =>
  Math.min(most, Math.max(least, value));

/** The nearest viewport that stays on the sheet. */
export function keptOnSheet(viewport: Viewport): Viewport {
  const zoom = clamp(viewport.zoom, 1, MOST_ZOOM);
  const half = 0.5 / zoom;
  return { zoom, x: clamp(viewport.x, half, 1 - half), y: clamp(viewport.y, half, 1 - half) };
}

/** Zooms by a factor, keeping still the place that is at `about`, in shares of the window. */
export function zoomedBy(
  { zoom, x, y }: Viewport,
  factor: number,
  about: Spot = [0.5, 0.5],
): Viewport {
  const next = clamp(zoom * factor, 1, MOST_ZOOM);
  const pull = 1 / zoom - 1 / next;
  return keptOnSheet({
    zoom: next,
    x: x + (about[0] - 0.5) * pull,
    y: y + (about[1] - 0.5) * pull,
  });
}

/** Moves the sheet by shares of the window. */
export const pannedBy = ({ zoom, x, y }: Viewport, [dx, dy]: Spot): Viewport =>
  keptOnSheet({ zoom, x: x - dx / zoom, y: y - dy / zoom });

/** The layout as seen through a viewport. Figures grow; letters and lines keep their size. */
export function seenThrough(layout: Layout, { zoom, x, y }: Viewport): Layout {
  if (zoom === 1) return layout;
  const { width, height } = layout;
  const across = (value: number) => (value - x * width) * zoom + width / 2;
  const down = (value: number) => (value - y * height) * zoom + height / 2;
  const spot = (at: Spot): Spot => [across(at[0]), down(at[1])];
  const rect = ({ left, top, right, bottom }: Rect): Rect => ({
    left: across(left),
    right: across(right),
    top: down(top),
    bottom: down(bottom),
  });
  const panels = layout.panels.map((panel) => ({
    ...panel,
    unit: panel.unit * zoom,
    origin: spot(panel.origin),
    rect: rect(panel.rect),
    cell: rect(panel.cell),
    caption: { ...panel.caption, left: across(panel.caption.left), top: down(panel.caption.top) },
  }));
  // The reader has taken the enlarging in hand, so there are no details.
  return { width, height, panels, berths: [], working: layout.working && rect(layout.working) };
}
