import { type Size, sizeOf } from './packing.ts';
import { LINE_HEIGHT } from './panel.ts';
import type { Rect, Spot } from './scene.ts';

/** Clear paper that is kept for an enlarged detail. */
export interface Berth {
  /** The figure that is most likely to need it. */
  figure: string;
  centre: Spot;
  radius: number;
}

/** The sides of a berth's square, in pixels. */
export const [SMALLEST_BERTH, LARGEST_BERTH] = [112, 200];
export const MOST_BERTHS = 6;
const SHARE_OF_PAGE = 0.23;
const GAP = 7;

/** The side that is kept for each berth. Down a page with no end, they stand two abreast. */
export const leastBerth = ({ width, height }: Size): number =>
  height === Infinity
    ? Math.min(LARGEST_BERTH, Math.floor(width / 2))
    : Math.max(SMALLEST_BERTH, SHARE_OF_PAGE * Math.min(width, height, 800));

const columnCounts = (count: number) => Array.from({ length: count }, (_, n) => n + 1);

/** The room that some berths take with their titles, in each number of columns. */
export const blockSizes = (count: number, side: number): Size[] =>
  columnCounts(count).map((columns) => ({
    width: columns * side,
    height: Math.ceil(count / columns) * (side + LINE_HEIGHT),
  }));

/** Sets out berths in a cell, as large as they can be. */
export function berthsIn(figures: readonly string[], cell: Rect): Berth[] {
  const { width, height } = sizeOf(cell);
  const [{ columns, across, down, side }] = columnCounts(figures.length)
    .map((count) => {
      const [across, down] = [width / count, height / Math.ceil(figures.length / count)];
      return { columns: count, across, down, side: Math.min(across, down - LINE_HEIGHT) };
    })
    .sort((a, b) => b.side - a.side);
  return figures.map((figure, n) => ({
    figure,
    centre: [
      cell.left + ((n % columns) + 0.5) * across,
      cell.top + (Math.floor(n / columns) + 0.5) * down - LINE_HEIGHT / 2,
    ],
    radius: Math.min(side, LARGEST_BERTH) / 2 - GAP,
  }));
}

/** The radius of the smallest of some berths, or of the smallest that there can be. */
export const tightestOf = (berths: readonly Berth[]): number =>
  berths.length > 0 ? Math.min(...berths.map(({ radius }) => radius)) : SMALLEST_BERTH / 2 - GAP;
