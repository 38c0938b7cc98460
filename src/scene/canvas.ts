import { WIDTH, type Values } from '../geometry/values.ts';
import type { Layout, Panel } from './layout.ts';
import { type Label, type Lettering, textRect } from './lettering.ts';
import { clipPolygon, clipPolyline, contains, inset, shifted } from './plane.ts';
import {
  type Ink,
  Layer,
  type Pen,
  type Picture,
  type Rect,
  type Spot,
  type Text,
} from './scene.ts';

/** Pixels at which a point at infinity is put, for clipping. */
const FAR = 1e9;
const NOTE_SPACING = 15;
/** More than a fine line or two through the text would cost. */
const UPPER_CORNER_COST = 20;

/** How much a letter minds lying on a line of each layer. */
const COSTS: Partial<Record<Layer, number>> = {
  [Layer.Frame]: 3,
  [Layer.Crank]: 5,
  [Layer.Rod]: 5,
  [Layer.Pin]: 5,
  [Layer.Fine]: 2,
  [Layer.Curve]: 5,
  [Layer.Length]: 5,
  [Layer.Dot]: 2,
};

/** What a canvas puts its ink on. Labels wait there until the lines are down. */
export interface Surface {
  layout: Layout;
  picture: Picture;
  lettering: Lettering;
  labels: Label[];
}

/** Puts ink on one figure's part of the page, clipped to it. */
export class Canvas {
  readonly panel: Panel;
  /** The part of the figure that is in the window. */
  readonly rect: Rect;
  readonly #page: Surface;
  readonly #window: Rect;

  constructor(page: Surface, panel: Panel) {
    const { width, height } = page.layout;
    const { left, top, right, bottom } = panel.rect;
    this.#page = page;
    this.#window = { left: 0, top: 0, right: width, bottom: height };
    this.panel = panel;
    this.rect = {
      left: Math.max(0, left),
      top: Math.max(0, top),
      right: Math.min(width, right),
      bottom: Math.min(height, bottom),
    };
  }

  get pageWidth(): number {
    return this.#window.right;
  }

  /** The place on the page of (x, y) in divisions. */
  at(x: number, y: number): Spot {
    const { origin, unit } = this.panel;
    return [origin[0] + x * unit, origin[1] - y * unit];
  }

  /** The place of a point, or of a circle's centre. */
  spotOf(values: Values, step: number, isPoint = true): Spot {
    const [x, y] = [values[step * WIDTH], values[step * WIDTH + 1]];
    if (!isPoint || values[step * WIDTH + 2] !== 0) return this.at(x, y);
    // A point at infinity lies both ways; upward is where the eye expects it.
    return shifted(this.panel.origin, [x, -y], y < 0 ? -FAR : FAR);
  }

  /** The direction of a line on the page, and a place on it. */
  lineOf(values: Values, step: number): { through: Spot; run: Spot } {
    const [a, b, c] = [values[step * WIDTH], values[step * WIDTH + 1], values[step * WIDTH + 2]];
    return { through: this.at(-a * c, -b * c), run: [b, a] };
  }

  shows(spot: Spot): boolean {
    return contains(this.rect, spot);
  }

  draw(pen: Pen, points: number[], clip = this.rect): void {
    if (clip.left > clip.right || clip.top > clip.bottom) return;
    const cost = COSTS[pen.layer] ?? 0;
    for (const run of pen.fill === undefined
      ? clipPolyline(clip, points)
      : clipPolygon(clip, points)) {
      this.#page.picture.paths.push({ pen, points: run });
      if (cost > 0) this.#page.lettering.noteLine(run, cost);
    }
  }

  /** Draws outside the figure's frame, as its graduations are. */
  drawInMargin(pen: Pen, points: number[]): void {
    this.draw(pen, points, this.#window);
  }

  /** Text at a fixed place. It is left out if any of it would be off the page. */
  write(text: Text): void {
    const rect = textRect(text);
    const slack = 0.15 * (rect.right - rect.left);
    if (
      !contains(this.#window, [rect.left, rect.top]) ||
      !contains(this.#window, [rect.right - slack, rect.bottom])
    )
      return;
    this.#page.picture.texts.push(text);
    this.#page.lettering.noteArea(rect);
  }

  /** Text that is set where there is room, once all the lines are down. */
  label(label: Omit<Label, 'within'>): void {
    this.#page.labels.push({ ...label, within: this.rect });
  }

  /** Lines of text in whichever corner of the figure is clearest; by choice a lower one, near its own caption. */
  writeInCorner(lines: string[], margin: number, ink: Ink = 'muted'): void {
    const { left, top, right, bottom } = inset(this.rect, margin);
    const corners = [bottom - 4 - NOTE_SPACING * lines.length, top + 8].flatMap((start) =>
      (['start', 'end'] as const).map((anchor) =>
        lines.map((text, n): Text => ({
          text,
          anchor,
          x: anchor === 'start' ? left : right,
          y: start + NOTE_SPACING * n,
          font: 'note',
          ink,
        })),
      ),
    );
    const clutter = corners.map((texts, corner) =>
      texts.reduce(
        (total, text) => total + this.#page.lettering.inkUnder(textRect(text)),
        corner < 2 ? 0 : UPPER_CORNER_COST,
      ),
    );
    for (const text of corners[clutter.indexOf(Math.min(...clutter))]) this.write(text);
  }

  /** Keeps letters off a spot, and other points' letters away from it. */
  reserve([x, y]: Spot, radius: number): void {
    this.#page.lettering.notePoint([x, y]);
    this.#page.lettering.noteArea(
      { left: x - radius, right: x + radius, top: y - radius, bottom: y + radius },
      40,
    );
  }
}
