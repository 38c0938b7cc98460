import type { Setup } from '../setup/setup.ts';
import { arrange, type Choice, choicesFor } from './arrangements.ts';
import { type Berth, berthsIn, blockSizes, LARGEST_BERTH, leastBerth } from './berths.ts';
import { evenWeights, grownUnits, leeway, weightsOf } from './figure-sizes.ts';
import type { Frames } from './frames.ts';
import { cellsOf, largest, pack, type Packing, type Size } from './packing.ts';
import { MANY_FIGURES, type Panel, Plate } from './panel.ts';
import type { Rect } from './scene.ts';

export { type Panel, scaleNotes } from './panel.ts';

export interface Layout {
  width: number;
  height: number;
  panels: Panel[];
  berths: Berth[];
  /** Its figures are so many that rules part them. */
  isRuled?: boolean;
  /** The figures stand as their author arranged them. */
  isAuthors?: boolean;
  /** Where a step's proportion is written, if there is a place for it. */
  working?: Rect;
}

export interface LayoutOptions {
  width: number;
  /** The height to fill. The layout is taller only if the figures cannot be made to fit. */
  height?: number;
  /** With no `height`, side-by-side figures shrink to keep within this, down to a point. */
  maxHeight?: number;
  /** Pixels to a division, for a sheet that must be true to scale. */
  unit?: number;
  /** The most pixels to a division, if not what suits a screen. */
  mostUnit?: number;
  /** The figures to show, if not all. */
  figures?: readonly string[];
  /** For each berth to be kept, the figure that it stands by. */
  berths?: readonly string[];
  /** The least side of a berth in pixels, if not what suits a screen. */
  berthSide?: number;
  /** Gives the figures even shares of the room, though a carried length then changes its size. */
  isEven?: boolean;
  /** The figures whose captions leave out their scales. */
  brief?: readonly string[];
  /** The whole frames, where those given are only the part that must show. */
  bounds?: Frames;
}

export const STACK_BELOW = 680;

const MOST_UNRULED = 6;
const UNITS = { least: 10, legible: 44, most: 520 };
/** A figure that shares no length with the others may be drawn this much larger. */
const MOST_GROWTH = 2.5;
/** Down a narrow page, any figure may be this much larger than the widest. */
const STACKED_GROWTH = 1.9;
/** The author's own arrangement is kept if it draws at least this share as large as the best. Many figures are hard to follow in another order. */
const AUTHORS_SHARE = { few: 0.9, many: 0.85 };

/** Arranges the figures in the way that draws them largest. On a narrow page of no set height they run down it. */
export function layOut(setup: Setup, frames: Frames, options: LayoutOptions): Layout {
  const { width, height, maxHeight = Infinity, unit: trueUnit, berths = [], brief = [] } = options;
  const { mostUnit = UNITS.most } = options;
  const isNarrow = trueUnit === undefined && width < STACK_BELOW;
  const isStacked = isNarrow && height === undefined;
  const rows = arrange(setup, options.figures);
  const plates = rows
    .flat(2)
    .map((figure) => new Plate(setup, figure, frames[figure], isNarrow, brief.includes(figure)));
  const choices = choicesFor(rows, berths, isStacked);
  const room = {
    width,
    height: height ?? (isStacked ? Infinity : Math.min(maxHeight, 0.8 * width)),
  };
  const leastSide = options.berthSide ?? leastBerth(room);

  // A step's view has bounds, and shows a carried length at one size.
  const emphases = plates.map(
    ({ figure }) =>
      (!options.bounds && !isStacked && setup.construction.figures[figure].emphasis) || 1,
  );
  const weights =
    trueUnit === undefined
      ? (options.isEven ? evenWeights : weightsOf)(setup, frames, rows.flat(2)).map(
          (weight, n) => weight * emphases[n],
        )
      : plates.map(() => 1);
  const widest = plates.map((plate) =>
    Math.max(1, plate.unitIn({ width: width - 1e-3, height: Infinity })),
  );
  const unitsAt = (unit: number) =>
    plates.map((plate, n) =>
      isStacked
        ? Math.min(
            widest[n],
            STACKED_GROWTH * weights[n] * unit,
            plate.unitIn({ width, height: 1.1 * width + 80 }),
          )
        : unit * weights[n],
    );
  const packed = ({ grouping, blocks }: Choice, unit: number, within = room, side = leastSide) => {
    const sizes = [
      ...unitsAt(unit).map((own, n) => plates[n].sizes(own, width)),
      ...blocks.map(({ length }) => blockSizes(length, side)),
    ];
    return pack(grouping, sizes, within).at(-1);
  };

  const most = trueUnit ?? Math.min(mostUnit, ...widest);
  const least = trueUnit ?? Math.min(most, height === undefined ? UNITS.legible : UNITS.least);
  let unit = least;
  let toBeat = least;
  let best: Choice | undefined;
  for (const choice of choices) {
    const fits = (trial: number) => packed(choice, trial) !== undefined;
    if (toBeat > most || !fits(toBeat)) continue;
    best = choice;
    unit = largest(fits, toBeat, most);
    const authorsShare = AUTHORS_SHARE[plates.length < MANY_FIGURES ? 'few' : 'many'];
    toBeat = unit / (choice.isAuthors ? authorsShare : 0.99);
  }

  const firstThatFits = (among: Choice[], within: Size, side = leastSide) => {
    for (const choice of among) {
      const packing = packed(choice, unit, within, side);
      if (packing) return { packing, blocks: choice.blocks };
    }
    return undefined;
  };
  // What the figures leave over goes to the berths, but no figure is moved for them.
  const fitting = best ? [best] : [];
  const side =
    berths.length > 0 && !isStacked
      ? largest((trial) => !!firstThatFits(fitting, room, trial), leastSide, LARGEST_BERTH, 0.05)
      : leastSide;
  const { packing, blocks } =
    firstThatFits(fitting, room, side) ??
    firstThatFits(
      choices.filter(({ isAuthors }) => !isAuthors),
      { width, height: Infinity },
    ) ??
    (firstThatFits(choices, { width: Infinity, height: Infinity }) as {
      packing: Packing;
      blocks: string[][];
    });

  const size = {
    width: Math.max(width, packing.width),
    height: Math.max(height ?? 0, Math.ceil(packing.height - 1e-6)),
  };
  const cells = cellsOf(packing, { left: 0, top: 0, right: size.width, bottom: size.height });
  const mostGrown = Math.min(mostUnit, MOST_GROWTH * unit);
  const units =
    isStacked || trueUnit !== undefined
      ? unitsAt(unit)
      : grownUnits(setup, plates, cells, mostGrown, (n) => options.isEven || emphases[n] !== 1);
  return {
    ...size,
    isAuthors: best?.isAuthors,
    isRuled: plates.length > MOST_UNRULED && trueUnit === undefined,
    panels: plates.map((plate, n) =>
      plate.place(
        cells[n],
        units[n],
        options.bounds?.[plate.figure] ?? leeway(setup, frames, plate.figure),
      ),
    ),
    berths: blocks.flatMap((block, n) => berthsIn(block, cells[plates.length + n])),
  };
}

/** The mean size of a layout's figures, in pixels to a division. */
export const meanUnit = ({ panels }: Layout): number =>
  Math.exp(panels.reduce((sum, { unit }) => sum + Math.log(unit), 0) / panels.length);
