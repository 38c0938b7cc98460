import { Layer, type Path, type Pen, type Picture, type Rect } from '../scene/scene.ts';
import { HAIRLINE, linesOf, moved, note, shortened } from './columns.ts';
import { type Fit, widthOf } from './paper.ts';
import { printedWidth } from './text-width.ts';

const HEAVY: Pen = { layer: Layer.Frame, stroke: 'ink', width: 2.4 };
const MEDIUM: Pen = { ...HEAVY, width: 1.4 };
const INSET = 12;
/** In millimetres. */
const [CHECK_BAR, CHECK_STEP] = [50, 10];

export const outline = (pen: Pen, { left, top, right, bottom }: Rect): Path => ({
  pen,
  points: [left, top, right, top, right, bottom, left, bottom, left, top, right, top],
});

/** A bar to lay a ruler on, which shows whether the printer kept the size. */
function checkBar(left: number, top: number, room: number, pixel: number): Picture {
  const step = CHECK_STEP / pixel;
  const paths = Array.from({ length: CHECK_BAR / CHECK_STEP }, (_, n) =>
    outline(n % 2 === 0 ? { ...HAIRLINE, fill: 'ink' } : HAIRLINE, {
      left: left + n * step,
      right: left + (n + 1) * step,
      top: top + 14,
      bottom: top + 21,
    }),
  );
  const beside = left + CHECK_BAR / pixel + 9;
  const inFull = [`This bar is ${CHECK_BAR} mm long.`, 'Print at 100%.'];
  const hasRoom = beside + printedWidth(inFull[0], 'note') <= left + room;
  const lines = hasRoom ? inFull : [`${CHECK_BAR} mm,`, 'at 100%'];
  const texts = lines.map((line, n) => moved(note(line, beside, n, { ink: 'muted' }), 0, top + 3));
  return { paths, texts };
}

/** The border, the rules between the parts of the sheet, and the title block. */
export function titleBlock(
  fit: Fit,
  title: string,
  subtitle: string,
  facts: [string, string][],
): Picture {
  const { left, top, right, bottom } = fit.title;
  const room = widthOf(fit.title) - 2 * INSET;
  const [first, ...rest] = linesOf(title, 'title', 0.94 * room);
  const lines =
    rest.length > 0 ? [first, shortened(rest.join(' '), 'title', 0.94 * room)] : [first];
  const [factsTop, barTop] = [top + 72, bottom - 36];
  const titleTop = top + (lines.length > 1 ? 9 : 18);
  const cellWidth = widthOf(fit.title) / facts.length;
  const bar = checkBar(left + INSET, barTop, room, fit.pixel);

  const texts = [
    ...lines.map((line, n) =>
      moved(note(line, left + INSET, 0, { font: 'title' }), 0, titleTop + 19 * n),
    ),
    moved(
      note(shortened(subtitle, 'note', room), left + INSET, 0, { ink: 'muted' }),
      0,
      titleTop + 19 * lines.length + 2,
    ),
    ...facts.flatMap(([name, value], n) =>
      [note(name, 0, 0, { ink: 'muted' }), note(value, 0, 1.15, { font: 'title' })].map((text) =>
        moved(text, left + n * cellWidth + INSET, factsTop + 4),
      ),
    ),
    ...bar.texts,
  ];
  const paths = [
    outline(HEAVY, fit.border),
    outline(MEDIUM, fit.figures),
    outline(MEDIUM, fit.title),
    ...fit.cells.map((cell) => outline(HAIRLINE, cell)),
    ...facts.map((_, n) =>
      outline(HAIRLINE, { left: left + n * cellWidth, top: factsTop, right, bottom: barTop }),
    ),
    ...bar.paths,
  ];
  return { paths, texts };
}
