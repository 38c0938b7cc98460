import type { Figure } from '../definition/construction.ts';
import { endsOf } from '../drafting/cycle.ts';
import type { Box } from '../drafting/perform.ts';
import type { Setup } from '../setup/setup.ts';
import type { Canvas } from './canvas.ts';
import { graduate, graduateDegrees, type Graduation, type Reach } from './graduations.ts';
import { GRADUATION_WIDTH, isPolar, MARGIN } from './panel.ts';
import { polyline } from './plane.ts';
import { type Ink, Layer, type Pen, type Spot, type Text } from './scene.ts';
import { textWidth } from './style.ts';

const GRID: Pen = { layer: Layer.Grid, stroke: 'grid', width: 1 };
const BASE: Pen = { layer: Layer.Frame, stroke: 'ink', width: 1 };
export const GRADUATION: Pen = { layer: Layer.Frame, stroke: 'muted', width: 1 };

/** In pixels: a tick, and the least space between the numbers of the base and of an upright axis. */
const [TICK, ACROSS, UP] = [4, 40, 16];
/** Pixels by which the second axis stands off, so that the first one's negative numbers do not touch it. */
const FOR_A_MINUS = 5;
/** How many scales a graph shows if there is no column beside it for them, and the share of its height at which the second starts. */
const [AXES_ON_A_WING, SECOND_FOOT] = [2, 0.4];

function note(canvas: Canvas, text: string, [x, y]: Spot, anchor: Text['anchor'], ink: Ink) {
  canvas.write({ text, x, y, anchor, font: 'note', ink });
}

function rule(canvas: Canvas, pen: Pen, x1: number, y1: number, x2: number, y2: number) {
  canvas.draw(pen, polyline(canvas.at(x1, y1), canvas.at(x2, y2)));
}

/** The part of the paper that is in the window. Close up, the rest has too many graduations to list. */
function inView({ rect, panel: { origin, unit } }: Canvas, paper: Box): Box {
  return {
    left: Math.max(paper.left, (rect.left - origin[0]) / unit),
    right: Math.min(paper.right, (rect.right - origin[0]) / unit),
    bottom: Math.max(paper.bottom, (origin[1] - rect.bottom) / unit),
    top: Math.min(paper.top, (origin[1] - rect.top) / unit),
  };
}

const graphOn = ({ panel }: Canvas, { construction }: Setup) =>
  (construction.figures[panel.figure] as Figure).graph;

/** In divisions: what is ruled, which is a little more than the frame. */
function paperOf({ panel: { frame, unit } }: Canvas): Box {
  const { left, right, bottom, top } = frame;
  const overhang = MARGIN / 2 / unit;
  return { left: left - overhang, right, bottom: bottom - overhang, top: top + overhang };
}

/** In divisions: how far each axis goes, which chooses its unit. Those of a polar diagram share one. */
function reachesOf({ left, right, bottom, top }: Box, areAlike: boolean) {
  const [across, up] = [Math.max(right, -left), Math.max(top, -bottom)];
  return areAlike ? { across: Math.max(across, up), up: Math.max(across, up) } : { across, up };
}

/** A zero alone gives no scale, so the numbers close up until there are more. */
function graduateBase({ scales, units }: Setup, scale: string, greatest: number, reach: Reach) {
  const spaced = (share: number) =>
    graduate(scales[scale], units, greatest, { ...reach, least: share * reach.least });
  for (const share of [1.4, 1]) {
    const roomy = spaced(share);
    if (roomy.graduations.length > 1) return roomy;
  }
  return spaced(0.75);
}

/** The base of a graph, graduated, and the ruling that stands on it. */
export function drawBase(canvas: Canvas, setup: Setup): void {
  const graph = graphOn(canvas, setup);
  if (!graph) return;
  const [{ unit }, paper] = [canvas.panel, paperOf(canvas)];
  const { left, right } = inView(canvas, paper);
  const reach = { from: left, to: right, least: ACROSS / unit };
  const degree = graph.degree && graph.degree(setup.engine) / setup.sizes[graph.across];
  const greatest = reachesOf(paper, isPolar(graph)).across;
  const { symbol, hasPower, graduations } = degree
    ? { symbol: '', hasPower: false, graduations: graduateDegrees(degree, reach) }
    : graduateBase(setup, graph.across, greatest, reach);
  const [from, to] = endsOf(setup.cycle);
  const least = isPolar(graph) ? -Infinity : 0;
  const [first, end] = degree ? [from * degree, (to + 1e-6) * degree] : [least, Infinity];
  const start = Math.min(Math.max(Math.min(0, first), paper.left), paper.right);
  rule(canvas, GRID, paper.left, 0, paper.right, 0);
  rule(canvas, BASE, start, 0, paper.right, 0);
  rule(canvas, GRADUATION, start, paper.bottom, paper.right, paper.bottom);
  for (const { at } of graduations) rule(canvas, GRID, at, paper.bottom, at, paper.top);
  const numbers = graduations.filter(({ at }) => at >= first && at <= end);
  for (const { at } of numbers) rule(canvas, BASE, at, -3 / unit, at, 3 / unit);
  numberBase(canvas, paper.bottom, numbers, hasPower ? `× ${symbol}` : symbol);
}

/** The unit follows the last number, or the zero if the page ends too soon for that. */
function numberBase(canvas: Canvas, foot: number, numbers: Graduation[], symbol: string): void {
  const last = numbers.at(-1);
  if (!last) return;
  const [end, y] = canvas.at(last.at, foot);
  const after = end + textWidth(last.text, 'note') / 2 + TICK;
  const hasRoom = after + textWidth(symbol, 'note') <= canvas.pageWidth;
  if (symbol && hasRoom) note(canvas, symbol, [after, y + 13], 'start', 'muted');
  for (const { at, text } of numbers) {
    const [x] = canvas.at(at, foot);
    canvas.drawInMargin(GRADUATION, [x, y, x, y + TICK]);
    note(
      canvas,
      at === 0 && !hasRoom ? `0 ${symbol}`.trim() : text,
      [x, y + 13],
      'middle',
      'muted',
    );
  }
}

/** An upright axis at `x` on the page, with its ticks and numbers to the right. */
function drawAxis(canvas: Canvas, x: number, paper: Box, graduations: Graduation[], ink: Ink) {
  const pen = { ...GRADUATION, stroke: ink };
  const level = (height: number) => canvas.at(0, height)[1];
  const [head, foot] = [level(paper.top), level(paper.bottom)];
  const isWithin = x < canvas.at(paper.right, 0)[0] - 1;
  // Within the figure it is pale, or it would pass for part of the construction. With no line, a tick would read as a minus.
  canvas.drawInMargin(isWithin ? { ...pen, opacity: 0.5 } : pen, [x, head, x, foot]);
  for (const { at, text } of graduations) {
    const y = level(at);
    // The unit stands at the head, and within the figure the base runs through the zero.
    if (y < head + 11 || (at === 0 && isWithin)) continue;
    canvas.drawInMargin(pen, [x, y, x + TICK, y]);
    note(canvas, text, [x + TICK + 2, y], 'start', ink);
  }
}

/** Each scale has round numbers of its own, and the ruling falls on those of the first. */
export function drawOrdinates(canvas: Canvas, setup: Setup, stage = Infinity): void {
  const graph = graphOn(canvas, setup);
  if (!graph) return;
  const [{ scales, units, plan }, paper] = [setup, paperOf(canvas)];
  const { figure, unit, graduated } = canvas.panel;
  const { bottom, top } = inView(canvas, paper);
  const greatest = reachesOf(paper, isPolar(graph)).up;
  const [[left, head], [right, foot]] = [
    canvas.at(paper.left, paper.top),
    canvas.at(paper.right, paper.bottom),
  ];
  // A scale that holds a mass of nothing has nothing to graduate.
  const all = Object.entries(graph.up).filter(([scale]) => scales[scale].size > 0);
  // In a step's view a scale waits for its curve, though the earliest is there from the start.
  const stages = all.map(
    ([, ink]) =>
      plan.traces.find((trace) => trace.figure === figure && trace.colour === ink)?.stage ?? 0,
  );
  const axes = all.filter((_, n) => stages[n] <= Math.max(stage, Math.min(...stages)));
  const tenth = Math.min(0.1 * (paper.top - paper.bottom), (2.5 * UP) / unit);
  let taken = { from: 0, to: 0 };
  axes.slice(0, graduated || AXES_ON_A_WING).forEach(([scale, ink], column) => {
    // The work on a wing lies low, so the second scale keeps above it.
    const own =
      column > 0 && graduated === 0 ? { ...paper, bottom: SECOND_FOOT * paper.top } : paper;
    const reach = {
      from: Math.max(bottom, own.bottom),
      to: top,
      least: Math.max(UP / unit, tenth),
    };
    const { symbol, graduations } = graduate(scales[scale], units, greatest, reach);
    // In a drag this ruling may lie over the base, which so has its own.
    for (const { at } of graduations)
      if (column === 0 && at !== 0) rule(canvas, GRID, paper.left, at, paper.right, at);
    const x = (graduated > 0 ? right : left) + column * (GRADUATION_WIDTH + FOR_A_MINUS);
    drawAxis(canvas, x, own, graduations, ink);

    const width = textWidth(symbol, 'note');
    const from = Math.min(x + TICK, canvas.pageWidth - width);
    const isCrowded = from < taken.to && from + width > taken.from;
    note(canvas, symbol, [from, isCrowded ? foot + 13 : head - 3], 'start', ink);
    taken = { from, to: from + width };
  });
}
