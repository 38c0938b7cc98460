// Chooses the orientation, the scale and the place of the text that suit a sheet best.

import { InputError, quoted, suggestion } from '../input/input-error.ts';
import type { Frames } from '../scene/frames.ts';
import { type Layout, layOut } from '../scene/layout.ts';
import type { Rect } from '../scene/scene.ts';
import type { Setup } from '../setup/setup.ts';
import { type Block, flow, LEADING } from './columns.ts';

export type Paper = 'A4' | 'A3';

/** In millimetres. A scene's pixel is printed small, which sets its notes at 6 to 7 points. */
const PAPERS = {
  A4: { long: 297, short: 210, pixel: 0.18 },
  A3: { long: 420, short: 297, pixel: 0.21 },
};
const BORDER = 10;
const ROUND_UNITS = [100, 80, 60, 50, 40, 35, 30, 25, 20, 18, 15, 12, 10, 8, 6, 5, 4, 3, 2, 1];

/** In pixels. */
const [COLUMN_WIDTH, PADDING, TITLE_HEIGHT] = [480, 12, 150];

/** The parts of a sheet of paper, in pixels. */
export interface Zones {
  border: Rect;
  figures: Rect;
  /** The ruled cells of text. The title block stands at the foot of the last. */
  cells: Rect[];
  columns: Rect[];
  title: Rect;
}

export interface Fit extends Zones {
  paper: Paper;
  /** In millimetres, as are `pixel` and `unit`, the size of a division. */
  width: number;
  height: number;
  pixel: number;
  unit: number;
  layout: Layout;
}

export function readPaper(name: unknown): Paper {
  const paper = String(name).toUpperCase();
  if (paper === 'A4' || paper === 'A3') return paper;
  const fix = suggestion('', Object.keys(PAPERS));
  throw new InputError(`${quoted(name)} is not a size that can be printed. ${fix}`, 'paper');
}

export const widthOf = ({ left, right }: Rect): number => right - left;
export const heightOf = ({ top, bottom }: Rect): number => bottom - top;

function zonesOf(border: Rect, figures: Rect, text: Rect): Zones {
  const count = Math.max(1, Math.round(widthOf(text) / COLUMN_WIDTH));
  const edge = (n: number) => text.left + (n * widthOf(text)) / count;
  const cells = Array.from({ length: count }, (_, n) => ({
    ...text,
    left: edge(n),
    right: edge(n + 1),
  }));
  const title = { ...cells[count - 1], top: text.bottom - TITLE_HEIGHT };
  const columns = cells.map(({ left, right, top, bottom }, n) => ({
    left: left + PADDING,
    right: right - PADDING,
    top: top + 2,
    bottom: (n === count - 1 ? title.top : bottom) - PADDING / 2,
  }));
  return { border, figures, cells, columns, title };
}

/** The text in a band along the foot, no deeper than it need be, or in a strip down the side. */
function arrangements(border: Rect, textFor: (width: number) => Block[]): Zones[] {
  const band = (top: number) => zonesOf(border, { ...border, bottom: top }, { ...border, top });
  const strip = (left: number) => zonesOf(border, { ...border, right: left }, { ...border, left });
  const tops: number[] = [];
  for (let top = border.bottom - TITLE_HEIGHT; top > border.top; top -= LEADING) tops.push(top);
  const strips = [1, 2].map((count) => border.right - count * COLUMN_WIDTH);
  return [tops.map(band), strips.map(strip)].flatMap((choices) => {
    const blocks = textFor(widthOf(choices[0].columns[0]));
    return choices.find(({ columns }) => flow(blocks, columns)) ?? [];
  });
}

/** The sheet as the construction lays it out, and with its columns one under another. */
function variants(setup: Setup): Setup[] {
  const { construction } = setup;
  const columns =
    construction.layout?.flat() ?? Object.keys(construction.figures).map((name) => [name]);
  const pairs = columns.flatMap((_, n) => (n % 2 === 0 ? [columns.slice(n, n + 2)] : []));
  const others = [columns.map((column) => [column]), pairs];
  return [
    setup,
    ...others.map((layout) => ({ ...setup, construction: { ...construction, layout } })),
  ];
}

/** The largest round scale at which the figures and the text fit the paper, if any does. */
export function fitPaper(
  setup: Setup,
  frames: Frames,
  { paper, figures }: { paper: Paper; figures?: readonly string[] },
  textFor: (width: number) => Block[],
): Fit | undefined {
  const { long, short, pixel } = PAPERS[paper];
  const sheets = [
    [long, short],
    [short, long],
  ].flatMap(([width, height]) => {
    const [left, right, bottom] = [BORDER, width - BORDER, height - BORDER].map((mm) => mm / pixel);
    const border = { left, top: left, right, bottom };
    return arrangements(border, textFor).map((zones) => ({ ...zones, width, height }));
  });
  for (const unit of ROUND_UNITS) {
    for (const variant of variants(setup)) {
      for (const sheet of sheets) {
        const width = widthOf(sheet.figures) - PADDING;
        const layout = layOut(variant, frames, { width, unit: unit / pixel, figures });
        if (layout.width <= width && layout.height <= heightOf(sheet.figures) - PADDING / 2)
          return { ...sheet, paper, pixel, unit, layout };
      }
    }
  }
  return undefined;
}
