import type { Box } from '../drafting/perform.ts';
import type { Setup } from '../setup/setup.ts';
import type { Frames } from './frames.ts';
import { isMachinePart } from './giving-way.ts';
import { sizeOf } from './packing.ts';
import type { Plate } from './panel.ts';
import type { Rect } from './scene.ts';
import { figuresAtOneSize } from './transfers.ts';

/** A share of the frame's size, on each side. */
const LEEWAY = 0.15;
const MOST_WEIGHT = 1.7;

/** How far a plain figure's frame may grow into spare room, which a drag can then use. */
export function leeway(
  { construction, frames: fixed }: Setup,
  frames: Frames,
  figure: string,
): Box {
  const { left, right, bottom, top } = frames[figure];
  const share = construction.figures[figure].graph ? 0 : LEEWAY;
  const [across, up] = [share * (right - left), share * (top - bottom)];
  return {
    left: Math.max(fixed[figure].left, left - across),
    right: Math.min(fixed[figure].right, right + across),
    bottom: Math.max(fixed[figure].bottom, bottom - up),
    top: Math.min(fixed[figure].top, top + up),
  };
}

/** How many times the common unit each figure is drawn at. A small construction that stands alone is brought up toward the size of the machine beside it. */
export function weightsOf(
  { plan, construction }: Setup,
  frames: Frames,
  figures: string[],
): number[] {
  const family = figuresAtOneSize(plan);
  const hasMachine = (figure: string) =>
    plan.marks.some((mark) => mark.figure === figure && isMachinePart(mark));
  const heightOf = (figure: string) => frames[figure].top - frames[figure].bottom;
  const sideOf = (figure: string) =>
    Math.max(heightOf(figure), frames[figure].right - frames[figure].left);
  const wanted = Math.max(0, ...figures.filter(hasMachine).map(heightOf));
  return figures.map((figure) => {
    const kin = figures.filter((other) => family(other) === family(figure));
    if (kin.some((other) => hasMachine(other) || construction.figures[other].graph)) return 1;
    return Math.min(MOST_WEIGHT, Math.max(1, wanted / Math.max(...kin.map(sideOf))));
  });
}

/** Each family of figures as large as all its cells allow. A figure that `isLoose` is a family of its own. */
export function grownUnits(
  { plan }: Setup,
  plates: Plate[],
  cells: Rect[],
  most: number,
  isLoose: (plate: number) => boolean,
): number[] {
  const family = figuresAtOneSize(plan);
  const families = plates.map(({ figure }, n) => (isLoose(n) ? n : family(figure)));
  const roomy = plates.map((plate, n) => plate.unitIn(sizeOf(cells[n])));
  return families.map((own) => Math.min(most, ...roomy.filter((_, n) => families[n] === own)));
}

/** On a cramped sheet, weights that bring the figures nearer to one area, and favour one with a machine. */
export function evenWeights({ plan }: Setup, frames: Frames, figures: string[]): number[] {
  const sides = figures.map((figure) => {
    const { left, right, bottom, top } = frames[figure];
    return Math.sqrt((right - left) * Math.max(top - bottom, (right - left) / 2));
  });
  const usual = sides.reduce((sum, side) => sum + side) / sides.length;
  return figures.map((figure, n) => {
    const hasMachine = plan.marks.some((mark) => mark.figure === figure && isMachinePart(mark));
    return Math.sqrt(usual / sides[n]) * (hasMachine ? MOST_WEIGHT : 1);
  });
}
