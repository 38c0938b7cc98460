import { letterOf } from '../drafting/describe.ts';
import type { Drawing } from '../drafting/drawing.ts';
import { Op, OPERATIONS } from '../drafting/operations.ts';
import type { Plan, Step } from '../drafting/plan.ts';
import { oncePer } from '../input/once.ts';
import type { Canvas } from './canvas.ts';
import { drawCompass, drawEdge, drawPencil } from './instruments.ts';
import { MARGIN } from './panel.ts';
import { around } from './lettering.ts';
import { drawArrow } from './marks.ts';
import {
  arc,
  between,
  clipSegment,
  inset,
  overlap,
  polyline,
  shifted,
  toward,
  unitAt,
} from './plane.ts';
import { type Ink, Layer, type Pen } from './scene.ts';
import type { Stroke } from './strokes.ts';
import { wrap } from './style.ts';

const FINE: Pen = { layer: Layer.Fine, stroke: 'muted', width: 1 };
const FRESH: Pen = { layer: Layer.Fine, stroke: 'ink', width: 1.5 };
/** In pixels. In a narrower figure a notice would lie on the drawing, so the caption must serve. */
const NOTICE_WIDTH = 230;

export interface StrokeLook {
  /** It belongs to the step that the reader is on. */
  isFresh: boolean;
  /** How strongly it is lit, from 0 to 1. */
  glow: number;
  dotInk: Ink;
  /** How far its letter must stand off. */
  clearance: number;
}

function drawLines(canvas: Canvas, pen: Pen, { segment, arcs }: Stroke): void {
  if (segment) canvas.draw(pen, polyline(...segment));
  for (const { centre, radius, from, to } of arcs) canvas.draw(pen, arc(centre, radius, from, to));
}

export const glowPen = (opacity: number): Pen => ({
  layer: Layer.Glow,
  stroke: 'glow',
  width: 7,
  opacity,
});

/** A finished step, with its letter. */
export function drawStroke(
  canvas: Canvas,
  step: Step,
  index: number,
  stroke: Stroke,
  look: StrokeLook,
): void {
  drawLines(canvas, look.isFresh ? FRESH : FINE, stroke);
  if (look.glow > 0) drawLines(canvas, glowPen(look.glow), stroke);
  const { dot } = stroke;
  if (!dot || !canvas.shows(dot)) return;
  const letter = step.copy === undefined ? letterOf(step) : undefined;
  const isPlain = letter === undefined && look.dotInk === 'ink';
  canvas.dot(dot, isPlain ? 1.6 : 3, isPlain ? 'muted' : look.dotInk);
  if (look.glow > 0)
    canvas.draw({ layer: Layer.Glow, fill: 'glow', opacity: look.glow }, arc(dot, 13));
  if (isPlain) return;
  canvas.reserve(dot, look.clearance - 4);
  if (letter)
    canvas.label({
      text: letter,
      ink: look.dotInk,
      stands: around(dot),
      clearance: look.clearance,
      step: index,
    });
}

/** A step that is `share` done, with the instrument at work. */
export function drawUnfinished(
  canvas: Canvas,
  { op }: Step,
  { segment, arcs, dot }: Stroke,
  share: number,
): void {
  if (segment) {
    const tip = between(...segment, share);
    canvas.draw(FRESH, polyline(segment[0], tip));
    drawEdge(canvas, OPERATIONS[op].instrument ?? 'ruler', ...segment);
    drawPencil(canvas, tip);
  } else if (arcs.length > 0) {
    const done = Math.min(arcs.length - 1, Math.floor(share * arcs.length));
    const { centre, radius, from, to } = arcs[done];
    const turn = from + (to - from) * (share * arcs.length - done);
    drawLines(canvas, FRESH, {
      arcs: [...arcs.slice(0, done), { centre, radius, from, to: turn }],
    });
    drawCompass(canvas, centre, shifted(centre, unitAt(turn), radius));
  } else if (dot && canvas.shows(dot)) {
    drawPencil(canvas, dot);
  }
}

const linesOf = oncePer(({ label = '' }: Step) => wrap(label, 'note', NOTICE_WIDTH));

/** Where the line starts along which a point was laid off, or which was produced to it. */
function startToward({ steps }: Plan, point: number): number | undefined {
  const {
    op,
    inputs: [first],
  } = steps[point];
  if (op === Op.Carry) return first;
  return steps[first]?.op === Op.Join ? steps[first].inputs[0] : undefined;
}

/** Says that an alternative figure is in use, and points to the point that has left the sheet. */
export function drawNotice(canvas: Canvas, drawing: Drawing, test: Step): void {
  const { rect, paper, panel } = canvas;
  if (test.op === Op.OnSheet) {
    const [point] = test.inputs;
    const far = canvas.spotOf(drawing.values, point);
    const start = startToward(drawing.plan, point);
    const near = start === undefined ? panel.origin : canvas.spotOf(drawing.values, start);
    const tip = clipSegment(overlap(paper, inset(rect, MARGIN / 2)), near, far)?.[1];
    if (tip && !canvas.shows(far)) {
      const tail = shifted(tip, toward(near, far), -30);
      drawArrow(canvas, { layer: Layer.Length, stroke: 'ink', width: 1.6 }, tail, tip);
      canvas.label({
        text: `to ${drawing.plan.steps[point].name}`,
        ink: 'ink',
        stands: around(between(tail, tip, 0.5)),
        clearance: 8,
        step: point,
      });
      canvas.reserve(between(tail, tip, 0.5), 12);
    }
  }
  const hasRoom =
    rect.right - rect.left > NOTICE_WIDTH + MARGIN && rect.bottom - rect.top > 5 * MARGIN;
  if (test.label !== undefined && hasRoom && !canvas.isFaint)
    canvas.writeInCorner(linesOf(test), MARGIN / 2);
}
