import type { Colour } from '../drafting/marks.ts';
import type { Canvas } from './canvas.ts';
import { apart, arc, bearing, polygon, polyline, rectangle, shifted, unitAt } from './plane.ts';
import { Layer, type Pen, type Spot } from './scene.ts';

export const part = (layer: Layer, stroke: Colour = 'muted'): Pen => ({
  layer,
  stroke,
  width: 1.4,
  fill: 'metal',
});
export const PIN: Pen = { layer: Layer.Pin, stroke: 'muted', width: 1.2, fill: 'paper' };
export const FRAME: Pen = { layer: Layer.Frame, stroke: 'muted', width: 1.4 };
/** No moving part has this pen, so a board need not draw the hatching again as the crank turns. */
export const HATCH: Pen = { layer: Layer.Frame, stroke: 'fine', width: 0.75 };
const QUARTER = Math.PI / 2;

export const closed = (points: number[]): number[] => [...points, points[0], points[1]];

/** A bar with a boss at each end. */
export function drawLink(canvas: Canvas, from: Spot, to: Spot, colour?: Colour): void {
  const [length, turn] = [apart(from, to), bearing(from, to)];
  const big = Math.min(
    0.3 * length,
    Math.max(5, Math.min(0.045 * length, 0.11 * canvas.panel.unit)),
  );
  const small = 0.8 * big;
  const neck = 0.55;
  const outline = [
    ...arc(from, big, turn + neck, turn + 2 * Math.PI - neck),
    ...arc(to, small, turn - Math.PI + neck, turn + Math.PI - neck),
  ];
  canvas.draw(part(Layer.Rod, colour), closed(outline));
  canvas.draw(PIN, arc(from, 0.5 * big));
  canvas.draw(PIN, arc(to, 0.5 * small));
}

/** A crank web, with a balance weight that reaches the pin's circle. */
export function drawCrank(canvas: Canvas, shaft: Spot, pin: Spot, colour?: Colour): void {
  const [radius, turn] = [apart(shaft, pin), bearing(shaft, pin)];
  const waist = (side: number) => shifted(shaft, unitAt(turn + side * QUARTER), 0.27 * radius);
  const outline = [
    ...arc(pin, 0.24 * radius, turn - QUARTER, turn + QUARTER),
    ...waist(1),
    ...arc(shaft, radius, turn + Math.PI - 0.62, turn + Math.PI + 0.62),
    ...waist(-1),
  ];
  canvas.draw(part(Layer.Crank, colour), closed(outline));
  canvas.draw(PIN, arc(shaft, 0.14 * radius));
}

/** Short strokes along the outer side of a horizontal face: above it if `side` is −1. */
function hatch(
  canvas: Canvas,
  left: number,
  right: number,
  y: number,
  side: number,
  depth: number,
): void {
  const count = Math.min(200, Math.max(1, Math.round((right - left - depth) / 7)));
  const [from, to] = side < 0 ? [y, y - depth] : [y + depth, y];
  const strokes: number[][] = [];
  for (let n = 0; n <= count; n++) {
    const x = left + ((right - left - depth) * n) / count;
    strokes.push([x, from, x + depth, to]);
  }
  canvas.shade(HATCH, strokes, { left, right, top: to, bottom: from });
}

export function drawPivot(canvas: Canvas, [x, y]: Spot): void {
  canvas.draw(part(Layer.Frame), polygon([x, y], [x + 10, y + 16], [x - 10, y + 16]));
  canvas.draw(FRAME, [x - 15, y + 16, x + 15, y + 16]);
  hatch(canvas, x - 15, x + 15, y + 16, 1, 5);
}

export function drawCylinder(
  canvas: Canvas,
  [x, y]: Spot,
  shaft: Spot,
  crank: number,
  rod: number,
): void {
  const deadCentre = (reach: number) => shaft[0] + Math.sqrt(reach ** 2 - (y - shaft[1]) ** 2);
  const [outer, inner] = [deadCentre(rod - crank), deadCentre(rod + crank)];
  const block = (layer: Layer, left: number, right: number, half: number) =>
    canvas.draw(part(layer), rectangle({ left, right, top: y - half, bottom: y + half }));
  const [slipper, bore, depth] = [0.24 * crank, 0.58 * crank, Math.min(6, 0.2 * crank)];
  const gland = inner + 0.38 * crank;
  const cover = gland + (inner - outer) + 0.4 * crank;
  const piston = gland + 0.07 * crank + (x - outer);

  // Where the frame ends before the cylinder, a scrap of it in the margin would pass for a bracket.
  const hasCylinder = gland < canvas.at(canvas.panel.frame.right, 0)[0];

  for (const side of [-1, 1]) {
    const [left, right] = [outer - 0.27 * crank, inner + 0.27 * crank];
    canvas.draw(FRAME, [left, y + side * slipper, right, y + side * slipper]);
    hatch(canvas, left, right, y + side * slipper, side, depth);
    if (!hasCylinder) continue;
    canvas.draw(
      FRAME,
      polyline(
        [gland, y + side * 0.09 * crank],
        [gland, y + side * bore],
        [cover, y + side * bore],
        [cover, y],
      ),
    );
    hatch(canvas, gland, cover, y + side * bore, side, depth);
  }
  block(Layer.Frame, x, piston, 0.05 * crank);
  if (hasCylinder) block(Layer.Crank, piston, piston + 0.26 * crank, bore);
  block(Layer.Crank, x - 0.27 * crank, x + 0.27 * crank, slipper);
}

/** The quartered disc. */
export function drawCentreOfMass(canvas: Canvas, at: Spot): void {
  canvas.draw(PIN, arc(at, 5));
  for (const start of [0, Math.PI]) {
    canvas.draw(
      { layer: Layer.Fine, fill: 'ink' },
      closed([...at, ...arc(at, 5, start, start + QUARTER)]),
    );
  }
}
