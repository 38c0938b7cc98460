import type { Colour } from '../drafting/marks.ts';
import type { Trace } from '../drafting/plan.ts';
import type { Setup } from '../setup/setup.ts';
import type { Canvas } from './canvas.ts';
import { GRADUATION } from './graph-paper.ts';
import { beside, type Stand } from './lettering.ts';
import { LINE_HEIGHT, MARGIN, presentCaption } from './panel.ts';
import { toward } from './plane.ts';
import { Layer } from './scene.ts';

/** The spread of a curve when it is drawn with a pencil, as a closed outline in divisions. */
export interface Band {
  figure: string;
  colour: Colour;
  outline: readonly number[];
}

/** In pixels. A sample that lies this near the line of those before it cannot be seen. */
const STRAIGHT = 0.1;
const BAR_SHARES = [1, 0.5, 0.2, 0.1];
/** In pixels: the room for the words beside a bar of less than a division. */
const BAR_LABEL = 85;

/** The title and scales under a figure, with a bar one division long. */
export function drawCaption(canvas: Canvas, setup: Setup): void {
  const { figure, cell, caption, unit, isGraph } = canvas.panel;
  const x = caption.left + MARGIN / 2;
  presentCaption(canvas.panel, setup).forEach(({ text, font }, line) => {
    const y = caption.top + (line + 0.5) * LINE_HEIGHT;
    canvas.write({ text, font, x, y, anchor: 'start', ink: font === 'title' ? 'ink' : 'muted' });
  });
  // A bar that was cut short would misstate the scale, so a large division is shown in part.
  const share = BAR_SHARES.find(
    (part) => x + part * unit + (part < 1 ? BAR_LABEL : 0) <= cell.right,
  );
  const hasBar = isGraph ? caption.note : setup.construction.figures[figure].scales;
  if (!hasBar || share === undefined) return;
  const [end, y] = [x + share * unit, caption.top - 4];
  canvas.drawInMargin(GRADUATION, [x, y - 4, x, y, end, y, end, y - 4]);
  const text = `${share} division`;
  if (share < 1)
    canvas.write({ text, x: end + 5, y: y - 3, anchor: 'start', font: 'note', ink: 'muted' });
}

function toPage(
  canvas: Canvas,
  curve: ArrayLike<number>,
  length: number,
  breakAbove = Infinity,
  straight = 0,
): number[] {
  const { origin, unit } = canvas.panel;
  const points: number[] = [];
  // The unit vector along which the last piece set out.
  let runX = NaN;
  let runY = NaN;
  for (let n = 0; n < length; n += 2) {
    const y = curve[n + 1];
    if (n > 0 && y * curve[n - 1] < 0 && Math.abs(y - curve[n - 1]) > breakAbove)
      points.push(NaN, NaN);
    const across = origin[0] + curve[n] * unit;
    const down = origin[1] - y * unit;
    const last = points.length - 2;
    const dx = last < 0 ? NaN : across - points[last];
    const dy = last < 0 ? NaN : down - points[last + 1];
    const aside =
      last < 2 ? NaN : (across - points[last - 2]) * runY - (down - points[last - 1]) * runX;
    if (Math.abs(aside) < straight && dx * runX + dy * runY >= 0) {
      points[last] = across;
      points[last + 1] = down;
    } else {
      const step = Math.sqrt(dx * dx + dy * dy);
      runX = dx / step;
      runY = dy / step;
      points.push(across, down);
    }
  }
  return points;
}

const NAME_PLACES = [0.93, 0.86, 0.78, 0.7, 0.62, 0.54, 0.46, 0.38, 0.3, 0.22, 0.14, 0.06];

/** The first `share` of a curve, and its name once it is whole. For a frame of a drag, it has only the samples that show. */
export function drawCurve(
  canvas: Canvas,
  trace: Trace,
  curve: Float64Array,
  share: number,
  isFleeting: boolean,
): void {
  const { frame } = canvas.panel;
  const ink = trace.colour ?? 'ink';
  const length = 2 * Math.round((share * curve.length) / 2);
  const breakAbove = trace.poles ? frame.top - frame.bottom : Infinity;
  const points = toPage(canvas, curve, length, breakAbove, isFleeting ? STRAIGHT : 0);
  const pen = {
    layer: Layer.Curve,
    stroke: ink,
    width: 1.8,
    dash: trace.dashed ? [7, 4] : undefined,
  };
  const { paper } = canvas;
  const [left, top] = canvas.at(frame.left, frame.top);
  canvas.draw(pen, points, {
    ...paper,
    left: Math.max(paper.left, left - MARGIN / 2),
    right: Math.min(paper.right, canvas.at(frame.right, 0)[0] + 1),
    top: Math.max(paper.top, top - MARGIN / 2),
  });
  if (share < 1) return;

  const stands: Stand[] = [];
  for (const place of NAME_PLACES) {
    const n = 2 * Math.floor((place * (curve.length - 4)) / 2);
    const [at, next] = [canvas.at(curve[n], curve[n + 1]), canvas.at(curve[n + 2], curve[n + 3])];
    if (canvas.shows(at) && canvas.shows(next)) stands.push(...beside([at], toward(at, next)));
  }
  // Curves lie together along the base, where a name could be taken for another's.
  const heightOf = ({ at, direction }: Stand) =>
    Math.abs(at[1] + LINE_HEIGHT * direction[1] - canvas.panel.origin[1]);
  const least = Math.max(...stands.map(heightOf)) / 3;
  const clear = stands.filter((stand) => heightOf(stand) >= least);
  canvas.label({ text: trace.name, ink, stands: clear, clearance: 5 }, paper);
}

export function drawBand(canvas: Canvas, { colour, outline }: Band): void {
  canvas.draw(
    { layer: Layer.Wash, fill: colour, opacity: 0.28 },
    toPage(canvas, outline, outline.length),
  );
}
