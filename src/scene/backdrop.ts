import type { Colour } from '../drafting/marks.ts';
import type { Trace } from '../drafting/plan.ts';
import { formatNumber } from '../input/format.ts';
import { fittingUnit, unitSymbol } from '../input/units.ts';
import type { Setup } from '../setup/setup.ts';
import type { Canvas } from './canvas.ts';
import { GRADUATION_WIDTH, LINE_HEIGHT, MARGIN } from './layout.ts';
import { beside, type Stand } from './lettering.ts';
import { polyline, toward } from './plane.ts';
import { textWidth } from './style.ts';
import { type Ink, Layer, type Pen, type Spot } from './scene.ts';

const GRID: Pen = { layer: Layer.Grid, stroke: 'grid', width: 1 };
const AXIS: Pen = { layer: Layer.Frame, stroke: 'ink', width: 1 };
const GRADUATION: Pen = { layer: Layer.Frame, stroke: 'muted', width: 1 };

/** The spread of a curve when it is drawn with a pencil, as a closed outline in divisions. */
export interface Band {
  figure: string;
  colour: Colour;
  outline: readonly number[];
}

/** The multiples of the first of `steps` that are at least `least` apart, from `from` to `to`. */
function graduations(from: number, to: number, steps: number[], least: number): number[] {
  const step = steps.find((candidate) => candidate >= least) ?? 10 ** Math.ceil(Math.log10(least));
  const first = Math.ceil(from / step - 1e-9);
  return Array.from(
    { length: Math.max(0, Math.floor(to / step + 1e-3) - first + 1) },
    (_, n) => (first + n) * step,
  );
}

const WHOLE_DIVISIONS = [1, 2, 5, 10, 20, 50];

function note(
  canvas: Canvas,
  text: string,
  [x, y]: Spot,
  anchor: 'start' | 'middle',
  ink: Ink = 'muted',
) {
  canvas.write({ text, x, y, anchor, font: 'note', ink });
}

/** Squared paper, with the base and the ordinates graduated. */
export function drawGraphPaper(canvas: Canvas, setup: Setup): void {
  const { figure, frame, unit, graduated } = canvas.panel;
  const { graph } = setup.construction.figures[figure];
  if (!graph) return;
  const overhang = MARGIN / 2 / unit;
  const [left, right, bottom, top] = [
    frame.left - overhang,
    frame.right,
    frame.bottom - overhang,
    frame.top + overhang,
  ];
  const rule = (pen: Pen, x1: number, y1: number, x2: number, y2: number) =>
    canvas.draw(pen, polyline(canvas.at(x1, y1), canvas.at(x2, y2)));
  for (const x of graduations(left, right, WHOLE_DIVISIONS, 12 / unit))
    rule(GRID, x, bottom, x, top);
  for (const y of graduations(bottom, top, WHOLE_DIVISIONS, 12 / unit))
    rule(GRID, left, y, right, y);
  rule(AXIS, 0, 0, right, 0);
  rule(GRADUATION, right, bottom, right, top);
  rule(GRADUATION, 0, bottom, right, bottom);

  const reading = (scale: string) => {
    const { size, dimension } = setup.scales[scale];
    const shown = fittingUnit(dimension, setup.units, size);
    const large = size / shown.size >= 2500 ? 1000 : 1;
    const symbol = (large > 1 ? '10³ ' : '') + unitSymbol(shown.name);
    return { perDivision: size / shown.size / large, symbol };
  };

  const across = reading(graph.across);
  const degree = graph.degree && graph.degree(setup.engine) / setup.sizes[graph.across];
  const marks = degree
    ? graduations(
        0,
        Math.min(setup.cycle.period, right / degree),
        [15, 30, 45, 90, 180, 360],
        44 / unit / degree,
      ).map((angle) => ({ x: angle * degree, text: `${angle}°` }))
    : graduations(0, right, WHOLE_DIVISIONS, 56 / unit).map((x) => ({
        x,
        text: x === 0 ? `0 ${across.symbol}` : formatNumber(x * across.perDivision, 3),
      }));
  for (const { x, text } of marks) {
    const [px, py] = canvas.at(x, bottom);
    rule(AXIS, x, -3 / unit, x, 3 / unit);
    canvas.drawInMargin(GRADUATION, [px, py, px, py + 4]);
    note(canvas, text, [px, py + 13], 'middle');
  }

  const columns = Object.entries(graph.up).slice(0, graduated || 1);
  for (const [column, [scale, ink]] of columns.entries()) {
    const { perDivision, symbol } = reading(scale);
    const [edge, head] = canvas.at(right, top);
    const x = graduated > 0 ? edge + 8 + column * GRADUATION_WIDTH : canvas.at(left, 0)[0];
    note(
      canvas,
      symbol,
      [Math.min(x, canvas.pageWidth - textWidth(symbol, 'note')), head - 3],
      'start',
      ink,
    );
    for (const y of graduations(bottom, top - 11 / unit, WHOLE_DIVISIONS, 20 / unit)) {
      const [, py] = canvas.at(right, y);
      if (column === 0) canvas.drawInMargin(GRADUATION, [edge, py, edge + 4, py]);
      if (graduated > 0 || y !== 0)
        note(canvas, formatNumber(y * perDivision, 3), [x, py], 'start', ink);
    }
  }
}

/** The title and scales under a figure. One that is not on squared paper gets a bar one division long. */
export function drawCaption(canvas: Canvas, { construction }: Setup): void {
  const { figure, rect, caption, unit } = canvas.panel;
  const x = rect.left + MARGIN / 2;
  caption.lines.forEach(({ text, font }, line) => {
    const y = caption.top + (line + 0.5) * LINE_HEIGHT;
    canvas.write({ text, font, x, y, anchor: 'start', ink: font === 'title' ? 'ink' : 'muted' });
  });
  const { graph, scales } = construction.figures[figure];
  if (graph || !scales) return;
  const y = caption.top - 4;
  canvas.draw(GRADUATION, [x, y - 4, x, y, x + unit, y, x + unit, y - 4]);
}

function toPage(
  canvas: Canvas,
  curve: ArrayLike<number>,
  length: number,
  breakAbove = Infinity,
): number[] {
  const { origin, unit } = canvas.panel;
  const points: number[] = [];
  for (let n = 0; n < length; n += 2) {
    const y = curve[n + 1];
    if (n > 0 && y * curve[n - 1] < 0 && Math.abs(y - curve[n - 1]) > breakAbove)
      points.push(NaN, NaN);
    points.push(origin[0] + curve[n] * unit, origin[1] - y * unit);
  }
  return points;
}

const NAME_PLACES = [0.93, 0.86, 0.78, 0.7, 0.62, 0.54, 0.46, 0.38, 0.3, 0.22, 0.14, 0.06];

/** The first `share` of a curve, and its name once it is whole. */
export function drawCurve(canvas: Canvas, trace: Trace, curve: Float64Array, share: number): void {
  const { frame } = canvas.panel;
  const ink = trace.colour ?? 'ink';
  const length = 2 * Math.round((share * curve.length) / 2);
  const points = toPage(canvas, curve, length, trace.poles ? frame.top - frame.bottom : Infinity);
  const pen = {
    layer: Layer.Curve,
    stroke: ink,
    width: 1.8,
    dash: trace.dashed ? [7, 4] : undefined,
  };
  const { rect } = canvas;
  const [top, bottom] = [
    canvas.at(0, frame.top)[1] - MARGIN / 2,
    canvas.at(0, frame.bottom)[1] + MARGIN / 2,
  ];
  canvas.draw(pen, points, {
    ...rect,
    top: Math.max(rect.top, top),
    bottom: Math.min(rect.bottom, bottom),
  });
  if (share < 1) return;

  const stands = NAME_PLACES.flatMap((place): Stand[] => {
    const n = 2 * Math.floor((place * (points.length - 4)) / 2);
    const [at, next]: Spot[] = [
      [points[n], points[n + 1]],
      [points[n + 2], points[n + 3]],
    ];
    return canvas.shows(at) && canvas.shows(next) ? beside([at], toward(at, next)) : [];
  });
  canvas.label({ text: trace.name, ink, stands, clearance: 5 });
}

export function drawBand(canvas: Canvas, { colour, outline }: Band): void {
  canvas.draw(
    { layer: Layer.Wash, fill: colour, opacity: 0.28 },
    toPage(canvas, outline, outline.length),
  );
}
