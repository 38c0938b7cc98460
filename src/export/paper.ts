// Chooses the orientation, the scale and the place of the text that suit a sheet best.

import { InputError, quoted, suggestion } from '../input/input-error.ts';
import type { Layout } from '../scene/layout.ts';
import type { Rect } from '../scene/scene.ts';
import { type Block, flow, LEADING } from './columns.ts';

export type Paper = 'A4' | 'A3';

/** In millimetres. A scene's pixel is printed small, which sets its notes at 6 to 7 points. */
const PAPERS = {
  A4: { long: 297, short: 210, pixel: 0.18 },
  A3: { long: 420, short: 297, pixel: 0.21 },
};
const BORDER = 10;
/** Millimetres to a division. They lie close together, so that little paper is wasted. */
export const ROUND_UNITS = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24, 25, 28, 30, 32, 35, 40, 45,
  50, 55, 60, 70, 80, 90, 100,
];

/** In pixels. */
const [PADDING, TITLE_HEIGHT] = [12, 150];
/** The narrower is taken only if it leaves room for larger figures. */
const COLUMN_WIDTHS = [480, 390];

/** The parts of a sheet of paper, in pixels. */
export interface Zones {
  border: Rect;
  figures: Rect;
  /** The ruled cells of text. The title block stands at the foot of the last. */
  cells: Rect[];
  columns: Rect[];
  title: Rect;
}

/** For columns of some width, each of the texts that must be able to stand in them. */
type Texts = (width: number) => Block[][];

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

function zonesOf(border: Rect, figures: Rect, text: Rect, column: number): Zones {
  const count = Math.max(1, Math.round(widthOf(text) / column));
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
    top: top + 8,
    bottom: (n === count - 1 ? title.top : bottom) - PADDING / 2,
  }));
  return { border, figures, cells, columns, title };
}

/** The text in a band along the foot, no deeper than it need be, or in a strip down the side. */
function arrangements(border: Rect, column: number, textsFor: Texts): Zones[] {
  const band = (top: number) =>
    zonesOf(border, { ...border, bottom: top }, { ...border, top }, column);
  const strip = (left: number) =>
    zonesOf(border, { ...border, right: left }, { ...border, left }, column);
  const tops: number[] = [];
  for (let top = border.bottom - TITLE_HEIGHT; top > border.top; top -= LEADING) tops.push(top);
  const strips = [1, 2].map((count) => border.right - count * column);
  return [tops.map(band), strips.map(strip)].flatMap((choices) => {
    const texts = textsFor(widthOf(choices[0].columns[0]));
    return choices.find(({ columns }) => texts.every((blocks) => flow(blocks, columns))) ?? [];
  });
}

type Room = Record<'width' | 'height' | 'unit', number>;

/** Sets out the figures at so many pixels to a division. They may overflow their room. */
export type Arrange = (room: Room) => Layout;

/** The room for the figures of a sheet, with the pixels of a division that is `unit` millimetres long. */
const roomAt = ({ figures, pixel }: Omit<Fit, 'unit' | 'layout'>, unit: number): Room => ({
  width: Math.floor(widthOf(figures) - 2 * PADDING),
  height: Math.floor(heightOf(figures) - 2 * PADDING),
  unit: unit / pixel,
});

export function fitAt(
  sheet: Omit<Fit, 'unit' | 'layout'>,
  unit: number,
  arrange: Arrange,
): Fit | undefined {
  const room = roomAt(sheet, unit);
  const layout = arrange(room);
  return layout.width > room.width || layout.height > room.height
    ? undefined
    : { ...sheet, unit, layout };
}

/** The largest round scale at which the figures and the text fit the paper, if any does. */
export function fitPaper(paper: Paper, arrange: Arrange, textsFor: Texts): Fit | undefined {
  const { long, short, pixel } = PAPERS[paper];
  const shapes = COLUMN_WIDTHS.flatMap((column) => [
    [long, short, column],
    [short, long, column],
  ]);
  const sheets = shapes.flatMap(([width, height, column]) => {
    const [left, right, bottom] = [BORDER, width - BORDER, height - BORDER].map((mm) => mm / pixel);
    const border = { left, top: left, right, bottom };
    return arrangements(border, column, textsFor).map((zones) => ({ ...zones, width, height }));
  });
  let best: Fit | undefined;
  let fitting = -1;
  for (const sheet of sheets) {
    // Most cannot beat the best so far, which one trial shows. The others are searched by halves.
    let [trial, tooLarge] = [fitting + 1, ROUND_UNITS.length];
    while (fitting + 1 < tooLarge) {
      const unit = ROUND_UNITS[trial];
      const fit = fitAt({ ...sheet, paper, pixel }, unit, arrange);
      if (fit) [fitting, best] = [trial, fit];
      else tooLarge = trial;
      trial = Math.ceil((fitting + tooLarge) / 2);
    }
  }
  return best;
}
