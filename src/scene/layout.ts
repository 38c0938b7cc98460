import type { Box } from '../drafting/perform.ts';
import { formatQuantity } from '../input/format.ts';
import { InputError, quoted, suggestion } from '../input/input-error.ts';
import type { Setup } from '../setup/setup.ts';
import type { Frames } from './frames.ts';
import type { Font, Rect, Spot } from './scene.ts';
import { wrap } from './style.ts';

/** One figure's place on the page. */
export interface Panel {
  figure: string;
  frame: Box;
  /** Pixels to a division. */
  unit: number;
  origin: Spot;
  /** Where it may draw: the frame, and a margin for letters. */
  rect: Rect;
  /** How many of its graph's scales there is room to graduate beside it. */
  graduated: number;
  caption: { top: number; lines: { text: string; font: Font }[] };
}

export interface Layout {
  width: number;
  height: number;
  panels: Panel[];
}

export interface LayoutOptions {
  width: number;
  /** Side-by-side figures shrink to keep within this, down to a point. */
  maxHeight?: number;
  /** Pixels to a division, for a sheet that must be true to scale. Its figures never stack. */
  unit?: number;
  /** The figures to show, if not all. */
  figures?: readonly string[];
}

export const MARGIN = 22;
export const LINE_HEIGHT = 17;
export const GRADUATION_WIDTH = 46;
const GRADUATION_HEIGHT = 16;
const GAP = 10;
const STACK_BELOW = 680;
const LARGEST_UNIT = 170;
const NARROWEST_COLUMN = 190;
const ROOMY_COLUMN = 250;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** What a division stands for on each of a figure's scales. */
export function scaleNotes({ construction, scales, units }: Setup, figure: string): string[] {
  return Object.entries(construction.figures[figure].scales ?? {}).map(([name, measures]) => {
    const { size, dimension } = scales[name];
    return `${formatQuantity(size, dimension, units).replace(' ', '\u00a0')} (${measures})`;
  });
}

function arrange({ construction }: Setup, figures: readonly string[] | undefined): string[][][] {
  const all = Object.keys(construction.figures);
  for (const figure of figures ?? []) {
    if (!all.includes(figure))
      throw new InputError(
        `there is none called ${quoted(figure)}. ${suggestion(figure, all)}`,
        'figures',
      );
  }
  const isShown = (figure: string) => !figures?.length || figures.includes(figure);
  return (construction.layout ?? [all.map((figure) => [figure])])
    .map((row) => row.map((column) => column.filter(isShown)).filter((column) => column.length > 0))
    .filter((row) => row.length > 0);
}

/** A row that has too many columns for the page, broken in two. */
function broken(row: string[][], width: number): string[][][] {
  const half = Math.ceil(row.length / 2);
  return row.length * ROOMY_COLUMN <= width
    ? [row]
    : [...broken(row.slice(0, half), width), ...broken(row.slice(half), width)];
}

/** Sets the figures side by side at one scale, or one under another if the page is narrow. */
export function layOut(setup: Setup, frames: Frames, options: LayoutOptions): Layout {
  const { width, maxHeight = Infinity } = options;
  const { figures } = setup.construction;
  const isStacked = options.unit === undefined && width < STACK_BELOW;
  const arranged = arrange(setup, options.figures);
  const rows = isStacked
    ? arranged.flat(2).map((figure) => [[figure]])
    : options.unit === undefined
      ? arranged.flatMap((row) => broken(row, width))
      : arranged;

  // On a narrow page, a graph with clear paper before its base is graduated there instead.
  const graduated = (figure: string) =>
    Math.min(
      isStacked ? Number(frames[figure].left > -1) : 2,
      Object.keys(figures[figure].graph?.up ?? {}).length,
    );
  const widthOf = (figure: string, unit: number) =>
    (frames[figure].right - frames[figure].left) * unit +
    2 * MARGIN +
    graduated(figure) * GRADUATION_WIDTH -
    (graduated(figure) > 0 ? MARGIN / 2 : 0);
  const columnWidth = (column: string[], unit: number) =>
    Math.max(Math.min(NARROWEST_COLUMN, width), ...column.map((figure) => widthOf(figure, unit)));
  const rowWidth = (row: string[][], unit: number) =>
    sum(row.map((column) => columnWidth(column, unit) + GAP)) - GAP;

  function panelAt(figure: string, unit: number, left: number, top: number, room: number): Panel {
    const frame = frames[figure];
    const indent = isStacked ? (room - widthOf(figure, unit)) / 2 : 0;
    const origin: Spot = [
      left + indent + MARGIN - frame.left * unit,
      top + MARGIN + frame.top * unit,
    ];
    const bottom = origin[1] - frame.bottom * unit + MARGIN;
    const rect = {
      left: left + indent,
      top,
      right: origin[0] + frame.right * unit + MARGIN,
      bottom,
    };
    const notes = scaleNotes(setup, figure);
    const scales =
      notes.length > 0
        ? wrap(`One division: ${notes.join('; ')}.`, 'note', room - indent - MARGIN)
        : [];
    const lines = [
      ...wrap(figures[figure].title, 'title', room - indent - MARGIN).map((text) => ({
        text,
        font: 'title' as const,
      })),
      ...scales.map((text) => ({ text, font: 'note' as const })),
    ];
    const caption = { top: bottom + (figures[figure].graph ? GRADUATION_HEIGHT : 0), lines };
    return { figure, frame, unit, origin, rect, graduated: graduated(figure), caption };
  }

  function place(unitOf: (row: string[][]) => number): Layout {
    const panels: Panel[] = [];
    let height = 0;
    for (const row of rows) {
      const unit = unitOf(row);
      const spare = isStacked ? 0 : Math.max(0, width - rowWidth(row, unit)) / (row.length + 1);
      const stack = (column: string[], left: number, start: number) => {
        let top = start;
        const placed = column.map((figure) => {
          const panel = panelAt(
            figure,
            unit,
            left,
            top,
            isStacked ? width : columnWidth(column, unit) + spare / 2,
          );
          top = panel.caption.top + panel.caption.lines.length * LINE_HEIGHT + GAP / 2;
          return panel;
        });
        return { placed, depth: top - start };
      };
      const depths = row.map((column) => stack(column, 0, 0).depth);
      const depth = Math.max(...depths);
      let left = spare;
      row.forEach((column, n) => {
        panels.push(...stack(column, left, height + depth - depths[n]).placed);
        left += columnWidth(column, unit) + GAP + spare;
      });
      height += depth;
    }
    const widest = Math.max(...rows.map((row) => rowWidth(row, unitOf(row))));
    return {
      width: options.unit === undefined ? width : Math.max(width, widest),
      height: Math.ceil(height + GAP / 2),
      panels,
    };
  }

  const { unit: fixedUnit } = options;
  if (fixedUnit !== undefined) return place(() => fixedUnit);
  const fitting = (row: string[][]) =>
    largest((unit) => rowWidth(row, unit) <= width, 1, LARGEST_UNIT);
  const common = Math.min(...rows.map(fitting));
  if (isStacked) {
    const tallest = (row: string[][]) =>
      (1.1 * width) / (frames[row[0][0]].top - frames[row[0][0]].bottom);
    return place((row) => Math.min(fitting(row), 2 * common, tallest(row)));
  }
  const unit = largest((trial) => place(() => trial).height <= maxHeight, 0.7 * common, common);
  return place(() => unit);
}

/** The largest value in a range that `fits`, or the least if none does. */
function largest(fits: (value: number) => boolean, least: number, most: number): number {
  if (fits(most)) return most;
  let [low, high] = [least, most];
  while (high - low > 0.002 * low) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}
