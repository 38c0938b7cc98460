import type { Rect } from './scene.ts';

// Cuts a rectangle into cells, one for each of some boxes, keeping them in reading order.

export interface Size {
  width: number;
  height: number;
}

export const sizeOf = ({ left, top, right, bottom }: Rect): Size => ({
  width: right - left,
  height: bottom - top,
});

/** A box by its number, or some that stand in a row, in a column, or in whichever way fits. */
export type Grouping = number | { way: 'row' | 'column' | 'any'; parts: Grouping[] };

/** One way to arrange some boxes, and the room that it takes. */
export type Packing = Size & ({ box: number } | { isRow: boolean; parts: [Packing, Packing] });

/** Those within the room than which no other is both narrower and lower, the narrowest first. */
function leanest(packings: Packing[], room: Size): Packing[] {
  let lowest = Infinity;
  return packings
    .filter(({ width, height }) => width <= room.width && height <= room.height)
    .sort((a, b) => a.width - b.width || a.height - b.height)
    .filter(({ height }) => height < lowest && (lowest = height) >= 0);
}

/** Walks both lists from their deepest, since only easing the deeper of two makes the pair less deep. */
function joined(first: Packing[], second: Packing[], isRow: boolean): Packing[] {
  const pairs: Packing[] = [];
  const way = isRow ? 1 : -1;
  let [m, n] = isRow ? [0, 0] : [first.length - 1, second.length - 1];
  while (first[m] && second[n]) {
    const [a, b] = [first[m], second[n]];
    pairs.push({
      width: isRow ? a.width + b.width : Math.max(a.width, b.width),
      height: isRow ? Math.max(a.height, b.height) : a.height + b.height,
      isRow,
      parts: [a, b],
    });
    if (isRow ? a.height > b.height : a.width > b.width) m += way;
    else n += way;
  }
  return pairs;
}

/** Every worthwhile way to fit the boxes in the room, the lowest last. Each box offers some sizes. */
export function pack(grouping: Grouping, sizes: readonly Size[][], room: Size): Packing[] {
  if (typeof grouping === 'number') {
    return leanest(
      sizes[grouping].map((size) => ({ ...size, box: grouping })),
      room,
    );
  }
  const { way } = grouping;
  const parts = grouping.parts.map((part) => pack(part, sizes, room));
  if (way !== 'any')
    return parts.reduce((all, part) => leanest(joined(all, part, way === 'row'), room));

  // runs[n][start] packs the parts from `start` to `start + n`.
  const runs = [parts];
  for (let n = 1; n < parts.length; n++) {
    runs[n] = [];
    for (let start = 0; start + n < parts.length; start++) {
      const ways: Packing[] = [];
      for (let cut = 0; cut < n; cut++) {
        const [first, second] = [runs[cut][start], runs[n - cut - 1][start + cut + 1]];
        ways.push(...joined(first, second, false), ...joined(first, second, true));
      }
      runs[n][start] = leanest(ways, room);
    }
  }
  return runs[parts.length - 1][0];
}

/** Each box's cell, with the spare room shared out in proportion. */
export function cellsOf(packing: Packing, rect: Rect, cells: Rect[] = []): Rect[] {
  if ('box' in packing) {
    cells[packing.box] = rect;
    return cells;
  }
  const [a, b] = packing.parts;
  const [side, start, end] = packing.isRow
    ? (['width', 'left', 'right'] as const)
    : (['height', 'top', 'bottom'] as const);
  const cut = rect[start] + ((rect[end] - rect[start]) * a[side]) / (a[side] + b[side]);
  cellsOf(a, { ...rect, [end]: cut }, cells);
  return cellsOf(b, { ...rect, [start]: cut }, cells);
}

/** The largest value in a range that `fits`, or the least if none does. */
export function largest(
  fits: (value: number) => boolean,
  least: number,
  most: number,
  precision = 0.006,
): number {
  if (fits(most)) return most;
  let [low, high] = [least, most];
  while (high > (1 + precision) * low) {
    const middle = Math.sqrt(low * high);
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}
