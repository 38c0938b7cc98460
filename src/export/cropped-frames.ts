import type { Box } from '../drafting/perform.ts';
import { Composer } from '../scene/composer.ts';
import type { Frames } from '../scene/frames.ts';
import { layOut, type Panel } from '../scene/layout.ts';
import { contains } from '../scene/plane.ts';
import { Layer, type Path } from '../scene/scene.ts';
import type { Sheet } from '../sheet/sheet.ts';

/** The sheet is inked once at this size, in pixels, to see where its ink falls. */
const TRIAL = { width: 1500, unit: 70 };
/** In divisions: the least height and width, and clear paper for a curve's name or a reading. */
const [LEAST_SIDE, LEAST_GRAPH, LEAST_READING, SPARE] = [0.4, 1, 1.2, 0.2];

/** A chain line runs right across its figure, whatever the size of that. */
const isChainLine = ({ pen }: Path) => pen.dash?.length === 4;

function inkedBox({ rect, origin: [left, base], unit }: Panel, paths: readonly Path[]): Box {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { points } of paths) {
    for (let n = 0; n < points.length; n += 2) {
      if (!contains(rect, [points[n], points[n + 1]])) continue;
      const [x, y] = [(points[n] - left) / unit, (base - points[n + 1]) / unit];
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x);
      box.bottom = Math.min(box.bottom, y);
      box.top = Math.max(box.top, y);
    }
  }
  return box;
}

/** A range widened to `length`, and kept within its bounds. */
function within(low: number, high: number, length: number, least: number, most: number) {
  const [from, to] = [Math.max(low, least), Math.min(high, most)];
  if (from > to) return [least, most];
  const span = Math.min(Math.max(to - from, length), most - least);
  const start = Math.min(most - span, Math.max(least, (from + to - span) / 2));
  return [start, start + span];
}

/** The frames cut down to what is inked in them at the sheet's present crank angle. */
export function croppedFrames(sheet: Sheet, frames: Frames): Frames {
  const { setup } = sheet;
  const layout = layOut(setup, frames, TRIAL);
  const { backdrop, drawing } = new Composer(sheet, layout).compose();
  const paths = [
    ...backdrop.paths.filter(({ pen }) => pen.layer === Layer.Curve),
    ...drawing.paths.filter((path) => !isChainLine(path)),
  ];
  const cropped = layout.panels.map((panel) => {
    const { figure } = panel;
    const [frame, ink] = [frames[figure], inkedBox(panel, paths)];
    const isGraph = setup.construction.figures[figure].graph !== undefined;
    const hasReading = setup.plan.marks.some(
      (mark) => mark.kind === 'reading' && mark.figure === figure,
    );
    if (isGraph) {
      ink.left = Math.min(0, ink.left);
      ink.bottom = Math.min(0, ink.bottom - SPARE / 2);
      ink.top = Math.max(0, ink.top) + SPARE;
    }
    const width = hasReading ? LEAST_READING : LEAST_SIDE;
    const height = isGraph ? LEAST_GRAPH : LEAST_SIDE;
    const [left, right] = within(ink.left, ink.right, width, frame.left, frame.right);
    const [bottom, top] = within(ink.bottom, ink.top, height, frame.bottom, frame.top);
    return [figure, { left, right, bottom: bottom - (hasReading ? SPARE : 0), top }];
  });
  return Object.fromEntries(cropped) as Frames;
}
