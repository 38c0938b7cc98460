import type { Box, Crank, Figure, Sizes, Vector } from '../../src/api.ts';
import { CYLINDER_HEAD, DOUBLED_RADIUS, UNDER_SHAFT } from './paper.ts';
import { corners } from './prediction.ts';

export const square = (half: number): Box => ({
  left: -half,
  right: half,
  bottom: -half,
  top: half,
});

/** At least `least` long, about the middle of the values, and clear of them by `margin`. */
export function rangeAbout(values: readonly number[], least = 0, margin = 0): [number, number] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const spare = Math.max(margin, (least - high + low) / 2);
  return [low - spare, high + spare];
}

/** The greater of the width and the height of a polygon with these sides. */
export function extentOf(sides: readonly Vector[]): number {
  const points = Object.values(corners(sides, 1));
  const ranges = [0, 1].map((axis) => rangeAbout([0, ...points.map((point) => point[axis])]));
  return Math.max(...ranges.map(([low, high]) => high - low));
}

export const planesOf = (cranks: readonly Crank[], referencePlane: number): number[] => [
  referencePlane,
  ...cranks.map(({ position }) => position),
];

/** The side view of an engine whose cylinders and reference plane are at these positions. */
export function sideFrame(positions: readonly number[], { length }: Sizes, least: number): Box {
  const [left, right] = rangeAbout(
    positions.map((position) => position / length),
    least,
    0.6,
  );
  return { left, right, bottom: UNDER_SHAFT - 0.1, top: CYLINDER_HEAD + 0.15 };
}

export const DOUBLED: Figure = {
  title: 'Angles doubled',
  frame: () => square(DOUBLED_RADIUS + 0.2),
};
