import type { Colour, MarkStyle } from '../drafting/marks.ts';
import type { Canvas } from './canvas.ts';
import { apart, arc, bearing, polyline, rectangle } from './plane.ts';
import { Layer, type Pen, type Spot } from './scene.ts';

const QUARTER = Math.PI / 2;
const SHAFT: Pen = { layer: Layer.Frame, stroke: 'ink', width: 1.4, fill: 'metal' };
/** Half the thickness of the shaft, in divisions. */
const JOURNAL = 0.07;
/** The radius of a weight, in pixels. */
const WEIGHT = 9;
/** More would run together. A shared label names all that are there. */
const MOST_RINGS = 2;

export function drawShaftEnd(canvas: Canvas, at: Spot, radius: number): void {
  canvas.draw({ ...SHAFT, layer: Layer.Dot }, arc(at, radius));
}

/** If `at` would hide some of the others, draws a ring round them instead, and returns its radius. */
function drawRing(
  canvas: Canvas,
  at: Spot,
  others: readonly Spot[],
  inner: number,
  stroke: Colour,
) {
  const hidden = others.filter((other) => apart(other, at) < 3).length;
  if (hidden === 0) return undefined;
  const radius = inner + 4 * Math.min(hidden, MOST_RINGS);
  if (hidden > MOST_RINGS) return radius;
  canvas.draw({ layer: Layer.Length, stroke, width: 2.4 }, arc(at, radius));
  canvas.reserve(at, 0.85 * radius);
  return radius;
}

/** A web and its pin, or if `dashed` an imaginary crank. Returns the radius of the pin. */
export function drawCrankEnd(
  canvas: Canvas,
  shaft: Spot,
  pin: Spot,
  others: readonly Spot[],
  { colour = 'ink', dashed }: MarkStyle,
): number {
  const [length, turn] = [apart(shaft, pin), bearing(shaft, pin)];
  const boss = Math.min(11, 0.1 * length);
  const ring = drawRing(canvas, pin, others, boss, colour);
  if (ring) return ring;
  const pen = { layer: Layer.Crank, stroke: colour, width: 1.8 };
  const web = [...arc(pin, boss, turn - QUARTER, turn + QUARTER), ...shaft];
  if (dashed) canvas.draw({ ...pen, layer: Layer.Length, dash: [6, 4] }, polyline(shaft, pin));
  else canvas.draw({ ...pen, fill: 'metal' }, [...web, web[0], web[1]]);
  canvas.draw({ layer: Layer.Dot, fill: colour }, arc(pin, 0.6 * boss));
  if (others.length === 0) drawShaftEnd(canvas, shaft, (dashed ? 0.5 : 1.2) * boss);
  canvas.reserve(pin, boss);
  return boss;
}

/** Returns the radius of the weight. */
export function drawArm(
  canvas: Canvas,
  shaft: Spot,
  weight: Spot,
  others: readonly Spot[],
  { colour = 'ink', dashed }: MarkStyle,
): number {
  const ring = drawRing(canvas, weight, others, WEIGHT, colour);
  if (ring) return ring;
  const pen = { stroke: colour, width: 2.6 };
  canvas.draw({ ...pen, layer: Layer.Length }, polyline(shaft, weight));
  canvas.draw(
    { ...pen, layer: Layer.Dot, fill: dashed ? 'paper' : colour },
    arc(weight, WEIGHT - 1),
  );
  canvas.reserve(weight, WEIGHT);
  return WEIGHT;
}

export function drawShaft(canvas: Canvas, spots: readonly Spot[]): void {
  const { unit } = canvas.panel;
  const [across, y] = [spots.map(([x]) => x), spots[0][1]];
  const [left, right] = [Math.min(...across) - 0.55 * unit, Math.max(...across) + 0.55 * unit];
  canvas.draw(
    SHAFT,
    rectangle({ left, right, top: y - JOURNAL * unit, bottom: y + JOURNAL * unit }),
  );
}

interface Throw {
  foot: Spot;
  pin: Spot;
  crank: number;
  others: readonly Spot[];
}

/** Webs, pin, rod, piston and cylinder. Only the pin's height is true: the rest is in proportion to the crank. */
export function drawThrow(
  canvas: Canvas,
  { foot: [x, y], pin: [, pin], crank, others }: Throw,
  stroke: Colour = 'ink',
): void {
  // No narrowing can clear a cylinder on the same centre line.
  const room = Math.min(...others.map(([other]) => Math.abs(other - x)).filter((gap) => gap > 1));
  const bore = Math.max(0.25 * crank, Math.min(0.7 * crank, 0.4 * room));
  const journal = JOURNAL * canvas.panel.unit;
  const block = (pen: Pen, from: number, to: number, top: number, bottom: number) =>
    canvas.draw(pen, rectangle({ left: x + from * bore, right: x + to * bore, top, bottom }));
  const part: Pen = { layer: Layer.Rod, stroke, width: 1.6, fill: 'metal' };
  const [piston, cover, mouth] = [pin - 3 * crank, y - 4.7 * crank, y - 1.8 * crank];

  block({ layer: Layer.Crank, fill: 'paper' }, -0.4, 0.4, y - journal - 2, y + journal + 2);
  block(part, -0.4, 0.4, pin - journal, pin + journal);
  block(part, -0.13, 0.13, piston, pin + 1.5 * journal);
  for (const left of [-0.7, 0.4])
    block(
      part,
      left,
      left + 0.3,
      Math.min(y, pin) - 1.8 * journal,
      Math.max(y, pin) + 1.8 * journal,
    );
  block(
    { layer: Layer.Length, stroke, width: 1.6, fill: stroke },
    -0.86,
    0.86,
    piston - 0.5 * crank,
    piston,
  );
  canvas.draw(
    { layer: Layer.Frame, stroke: 'ink', width: 1.8 },
    polyline([x - bore, mouth], [x - bore, cover], [x + bore, cover], [x + bore, mouth]),
  );
}
