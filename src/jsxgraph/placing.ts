import type { Box } from '../drafting/perform.ts';
import { sum } from '../geometry/sum.ts';
import type { Frames } from '../scene/frames.ts';

export type Place = [x: number, y: number];

/** Where a figure stands on a board. */
export interface Placing {
  /** Its part of the paper, in divisions. */
  frame: Box;
  /** In the board's coordinates. */
  origin: Place;
  /** The board's units to one division. */
  unit: number;
}

export const onBoard = ({ origin, unit }: Placing, [x, y]: readonly number[]): Place => [
  origin[0] + unit * x,
  origin[1] + unit * y,
];

export const onPaper = ({ origin, unit }: Placing, [x, y]: Place): Place => [
  (x - origin[0]) / unit,
  (y - origin[1]) / unit,
];

/** With more figures than this, there are too many ways to try them all. */
const MOST_SHUFFLED = 10;

/** The ways to break a list into runs, in order. */
function runsOf<T>(items: T[]): T[][][] {
  if (items.length === 0) return [[]];
  if (items.length > MOST_SHUFFLED) {
    const run = items.slice(0, Math.ceil(Math.sqrt(items.length)));
    return runsOf(items.slice(run.length)).map((rest) => [run, ...rest]);
  }
  return items.flatMap((_, n) =>
    runsOf(items.slice(n + 1)).map((rest) => [items.slice(0, n + 1), ...rest]),
  );
}

/**
 * Sets figures in rows or in columns within `box`, all to one scale, as large as they will go.
 * Each keeps `margin` clear round it, in the board's units.
 */
export function placeFigures(
  frames: Frames,
  names: string[],
  box: Box,
  margin: Place,
): Record<string, Placing> {
  const room = [box.right - box.left, box.top - box.bottom];
  const size = (name: string, axis: number) => {
    const { left, right, bottom, top } = frames[name];
    return axis === 0 ? right - left : top - bottom;
  };
  const depthOf = (run: string[], axis: number) => Math.max(...run.map((name) => size(name, axis)));
  // Margins take at most half of the room, however small the board is.
  const fitting = (sizes: number[], axis: number) =>
    Math.max(room[axis] - 2 * sizes.length * margin[axis], room[axis] / 2 / sizes.length) /
    sum(sizes);

  const { runs, along, unit } = [0, 1]
    .flatMap((axis) =>
      runsOf(names).map((trial) => ({
        runs: trial,
        along: axis,
        unit: Math.min(
          fitting(
            trial.map((run) => depthOf(run, 1 - axis)),
            1 - axis,
          ),
          ...trial.map((run) =>
            fitting(
              run.map((name) => size(name, axis)),
              axis,
            ),
          ),
        ),
      })),
    )
    .reduce((best, trial) => (trial.unit > best.unit ? trial : best));

  /** The middles of these sizes, spread evenly across the room. */
  const middles = (sizes: number[], axis: number) => {
    const gap = (room[axis] - unit * sum(sizes)) / sizes.length;
    return sizes.map((own, n) => (n + 0.5) * gap + unit * (sum(sizes.slice(0, n)) + own / 2));
  };
  const depths = middles(
    runs.map((run) => depthOf(run, 1 - along)),
    1 - along,
  );
  const placings = runs.flatMap((run, n) =>
    middles(
      run.map((name) => size(name, along)),
      along,
    ).map((middle, place) => {
      const [across, down] = along === 0 ? [middle, depths[n]] : [depths[n], middle];
      const frame = frames[run[place]];
      const origin: Place = [
        box.left + across - (unit * (frame.left + frame.right)) / 2,
        box.top - down - (unit * (frame.bottom + frame.top)) / 2,
      ];
      return [run[place], { frame, origin, unit }] as const;
    }),
  );
  return Object.fromEntries(placings);
}

/** The same arrangement at another scale, or with its first figure's origin at another place. */
export function moved(
  placings: Record<string, Placing>,
  firstName: string,
  to: { origin?: readonly [number, number]; unit?: number },
): Record<string, Placing> {
  const first = placings[firstName];
  const { origin: [x, y] = first.origin, unit = first.unit } = to;
  const anchor: Placing = { ...first, origin: [x, y], unit };
  return Object.fromEntries(
    Object.entries(placings).map(([name, { frame, origin }]) => [
      name,
      { frame, unit, origin: onBoard(anchor, onPaper(first, origin)) },
    ]),
  );
}
