import type { Box } from '../drafting/perform.ts';
import { WIDTH, type Values } from '../geometry/values.ts';
import { clipPolygonToDisc, clipPolylineToDisc, type Disc } from './disc.ts';
import type { Layout } from './layout.ts';
import { type Label, type Lettering, textRect } from './lettering.ts';
import { LINE_HEIGHT, MARGIN, type Panel } from './panel.ts';
import {
  apart,
  clipPolygon,
  clipPolyline,
  clipSegment,
  contains,
  inset,
  overlap,
  shifted,
} from './plane.ts';
import {
  type Ink,
  Layer,
  Path,
  type Pen,
  type Picture,
  type Rect,
  type Spot,
  type Text,
} from './scene.ts';

/** Pixels at which a point at infinity is put, for clipping. */
const FAR = 1e9;
const NOTE_SPACING = 15;
const LARGEST_DOT = 4;
/** How much a letter minds lying on hatching. */
const SHADING_COST = 2;
const OUTLINE_WIDTH = 0.8;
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

/** A machine part as it is drawn under a construction. */
function outlined(pen: Pen): Pen {
  const { layer, stroke, fill, dash, width = 1 } = pen;
  if (stroke === undefined) return { layer, fill };
  return width < OUTLINE_WIDTH ? pen : { layer, stroke: 'fine', width: OUTLINE_WIDTH, dash };
}

/** The part of a panel that takes lines. On a graph they stop short of the graduations. */
export function takingLines({ rect, isGraph, origin, frame, unit }: Panel): Rect {
  const right = origin[0] + frame.right * unit + LARGEST_DOT;
  const bottom = origin[1] - frame.bottom * unit + MARGIN / 2 + 1;
  return isGraph ? overlap(rect, { ...rect, right, bottom }) : rect;
}

/** Puts ink on one figure's part of the page, clipped to it. */
export class Canvas {
  readonly panel: Panel;
  /** The part of the figure that is in the window. */
  readonly rect: Rect;
  /** The part of that which takes lines. Letters may pass it. */
  paper: Rect;
  /** While these are set, all that it draws is dimmed, or is a bare outline. */
  isFaint = false;
  isOutline = false;
  readonly #page: Surface;
  readonly #window: Rect;
  readonly #cell: Rect;
  readonly #disc: Disc | undefined;

  /** A round canvas keeps to the circle inside its panel. */
  constructor(page: Surface, panel: Panel, isRound = false) {
    const { width, height } = page.layout;
    const { left, top, right, bottom } = panel.rect;
    this.#page = page;
    this.#window = { left: 0, top: 0, right: width, bottom: height };
    this.#cell = overlap(this.#window, panel.cell);
    this.panel = panel;
    this.rect = overlap(this.#window, panel.rect);
    this.paper = isRound ? this.rect : overlap(this.rect, takingLines(panel));
    if (isRound)
      this.#disc = { centre: [(left + right) / 2, (top + bottom) / 2], radius: (right - left) / 2 };
  }

  get pageWidth(): number {
    return this.#cell.right;
  }

  /** The place on the page of (x, y) in divisions. */
  at(x: number, y: number): Spot {
    const { origin, unit } = this.panel;
    return [origin[0] + x * unit, origin[1] - y * unit];
  }

  /** The place of a point, or of a circle's centre. */
  spotOf(values: Values, step: number, isPoint = true): Spot {
    const x = values[step * WIDTH];
    const y = values[step * WIDTH + 1];
    if (!isPoint || values[step * WIDTH + 2] !== 0) return this.at(x, y);
    // A point at infinity lies both ways; upward is where the eye expects it.
    return shifted(this.panel.origin, [x, -y], y < 0 ? -FAR : FAR);
  }

  /** The direction of a line on the page, and a place on it. */
  lineOf(values: Values, step: number): { through: Spot; run: Spot } {
    const a = values[step * WIDTH];
    const b = values[step * WIDTH + 1];
    const c = values[step * WIDTH + 2];
    return { through: this.at(-a * c, -b * c), run: [b, a] };
  }

  shows(spot: Spot): boolean {
    const disc = this.#disc;
    return contains(this.paper, spot) && (!disc || apart(disc.centre, spot) <= disc.radius);
  }

  /** Ends the paper just short of a spot that has left a frame. */
  endBefore([x, y]: Spot, frame: Box): void {
    const [[left, top], [right, bottom]] = [
      this.at(frame.left, frame.top),
      this.at(frame.right, frame.bottom),
    ];
    this.paper = overlap(this.paper, {
      left: x < left ? Math.min(left, x + LARGEST_DOT) : -Infinity,
      top: y < top ? Math.min(top, y + LARGEST_DOT) : -Infinity,
      right: x > right ? Math.max(right, x - LARGEST_DOT) : Infinity,
      bottom: y > bottom ? Math.max(bottom, y - LARGEST_DOT) : Infinity,
    });
  }

  /** The part of a segment that shows. */
  seen(from: Spot, to: Spot): [Spot, Spot] | undefined {
    if (!this.#disc) return clipSegment(this.paper, from, to);
    const [run] = clipPolylineToDisc(this.#disc, [...from, ...to]);
    return (
      run && [
        [run[0], run[1]],
        [run[2], run[3]],
      ]
    );
  }

  draw(pen: Pen, points: number[], clip = this.paper): void {
    if (points.length < 4 || clip.left > clip.right || clip.top > clip.bottom) return;
    const isLine = pen.fill === undefined;
    let runs = isLine ? clipPolyline(clip, points) : clipPolygon(clip, points);
    if (runs.length === 0) return;
    const disc = this.#disc;
    if (disc && clip === this.paper)
      runs = runs.flatMap((run) => (isLine ? clipPolylineToDisc : clipPolygonToDisc)(disc, run));
    const cost = Math.min(COSTS[pen.layer] ?? 0, this.isFaint || this.isOutline ? 1 : Infinity);
    const plain = this.isOutline ? outlined(pen) : pen;
    const used = this.isFaint ? { ...plain, isFaint: true } : plain;
    for (const run of runs) {
      this.#page.picture.paths.push(new Path(used, run));
      if (cost > 0) this.#page.lettering.noteLine(run, cost);
    }
  }

  /** Many strokes that fill a box. If all of it shows, they need not be clipped or noted one by one. */
  shade(pen: Pen, strokes: number[][], box: Rect): void {
    const isPlain = !this.#disc && !this.isFaint;
    if (!isPlain || !this.shows([box.left, box.top]) || !this.shows([box.right, box.bottom]))
      return strokes.forEach((points) => this.draw(pen, points));
    for (const points of strokes) this.#page.picture.paths.push(new Path(pen, points));
    this.#page.lettering.noteArea(box, this.isOutline ? 1 : SHADING_COST);
  }

  /** A dot is a stroke of no length, which is shorter to write than its outline. */
  dot(at: Spot, radius: number, ink: Ink): void {
    this.draw({ layer: Layer.Dot, stroke: ink, width: 2 * radius, isRound: true }, [
      at[0],
      at[1],
      at[0],
      at[1],
    ]);
  }

  /** Draws outside the figure's frame, as its graduations are. */
  drawInMargin(pen: Pen, points: number[]): void {
    this.draw(pen, points, this.#cell);
  }

  /** Draws anywhere on the page, as an instrument lies. */
  drawOver(pen: Pen, points: number[]): void {
    this.draw(pen, points, this.#window);
  }

  /** The same for a line that only guides the eye. It is broken at the words that are set already and, from a figure, at the berths with their titles. */
  drawGuide(pen: Pen, points: number[]): void {
    const { layout, lettering } = this.#page;
    const discs = (this.#disc ? [] : layout.berths).map(({ centre: [x, y], radius }): Disc => ({
      centre: [x, y + LINE_HEIGHT],
      radius: radius + LINE_HEIGHT + LARGEST_DOT,
    }));
    this.drawOver(pen, lettering.brokenAtWords(points, discs));
  }

  /** Text at a fixed place. It is left out if any of it would be outside the figure's cell. */
  write(text: Text): void {
    const rect = textRect(text);
    const slack = 0.15 * (rect.right - rect.left);
    if (
      !contains(this.#cell, [rect.left, rect.top]) ||
      !contains(this.#cell, [rect.right - slack, rect.bottom])
    )
      return;
    this.#page.picture.texts.push(this.isFaint ? { ...text, isFaint: true } : text);
    this.#page.lettering.noteArea(rect);
  }

  /** Text that is set where there is room, once all the lines are down. */
  label(label: Omit<Label, 'within'>, within = this.rect): void {
    this.#page.labels.push(Object.assign(label, { within, isFaint: this.isFaint }));
  }

  /** Lines of text in whichever corner of the figure is clearest; by choice a lower one, near its own caption. */
  writeInCorner(lines: string[], margin: number, ink: Ink = 'muted'): void {
    // The paper under a graph's wing is another figure's.
    const own = { ...this.paper, left: Math.max(this.rect.left, this.panel.caption.left) };
    const { left, top, right, bottom } = inset(own, margin);
    const corners = [bottom + 7 - NOTE_SPACING * lines.length, top + 8].flatMap((start) =>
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
