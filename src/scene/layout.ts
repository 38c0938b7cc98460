import { figuresDrawn } from '../definition/construction.ts';
import type { Box } from '../drafting/perform.ts';
import { InputError, quoted, suggestion } from '../input/input-error.ts';
import type { Setup } from '../setup/setup.ts';
import { type Berth, berthsIn, blockSizes, LARGEST_BERTH, leastBerth } from './berths.ts';
import type { Frames } from './frames.ts';
import { isMachinePart } from './giving-way.ts';
import {
  cellsOf,
  type Grouping,
  largest,
  pack,
  type Packing,
  type Size,
  sizeOf,
} from './packing.ts';
import { type Panel, Plate } from './panel.ts';
import type { Rect } from './scene.ts';
import { figuresAtOneSize } from './transfers.ts';

export { type Panel, scaleNotes } from './panel.ts';

export interface Layout {
  width: number;
  height: number;
  panels: Panel[];
  berths: Berth[];
  /** Its figures are so many that rules part them. */
  isRuled?: boolean;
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
  /** The figures whose captions leave out their scales. */
  brief?: readonly string[];
  /** The whole frames, where those given are only the part that must show. */
  bounds?: Frames;
}

export const STACK_BELOW = 680;
const MOST_WEIGHT = 1.7;
const MOST_UNRULED = 6;
const UNITS = { least: 10, legible: 44, most: 520 };
/** A figure that shares no length with the others may be drawn this much larger. */
const MOST_GROWTH = 2.5;
/** Down a narrow page, any figure may be this much larger than the widest. */
const STACKED_GROWTH = 1.9;
/** The author's own arrangement is kept if it draws at least this share as large as the best. */
const AUTHORS_SHARE = 0.9;
/** A share of the frame's size, on each side. */
const LEEWAY = 0.15;

/** The rows of columns of the figures that are shown. */
function arrange(
  { construction, plan }: Setup,
  figures: readonly string[] | undefined,
): string[][][] {
  const all = Object.keys(construction.figures);
  for (const figure of figures ?? []) {
    if (!all.includes(figure))
      throw new InputError(
        `there is none called ${quoted(figure)}. ${suggestion(figure, all)}`,
        'figures',
      );
  }
  const shown = figures?.length ? figures : figuresDrawn(construction, plan);
  const isShown = (figure: string) => shown.includes(figure);
  return (construction.layout ?? [all.map((figure) => [figure])])
    .map((row) => row.map((column) => column.filter(isShown)).filter((column) => column.length > 0))
    .filter((row) => row.length > 0);
}

/** One way to order the boxes: the figures by their numbers, and after them these blocks of berths. */
interface Choice {
  grouping: Grouping;
  blocks: string[][];
}

/** The author's arrangement first, and then free ones. A figure's berths come after it or before it, or all come last. */
function choicesFor(rows: string[][][], berths: readonly string[]): Choice[] {
  const names = rows.flat(2);
  const owners = [...new Set(berths)];
  const blocks = owners.map((owner) => berths.filter((figure) => figure === owner));
  const after = (name: string) => [
    names.indexOf(name),
    ...(owners.includes(name) ? [names.length + owners.indexOf(name)] : []),
  ];
  const free = (parts: Grouping[]): Grouping => ({ way: 'any', parts });
  const authors: Grouping = {
    way: 'column',
    parts: rows.map((row) => ({
      way: 'row',
      parts: row.map((column) => ({
        way: 'column',
        parts: column.map((name) => free(after(name))),
      })),
    })),
  };
  const usual = [authors, free(names.flatMap(after))].map((grouping) => ({ grouping, blocks }));
  if (berths.length === 0) return usual;
  return [
    ...usual,
    { grouping: free(names.flatMap((name) => after(name).reverse())), blocks },
    { grouping: free([...names.keys(), names.length]), blocks: [[...berths]] },
  ];
}

/** How far a plain figure's frame may grow into spare room, which a drag can then use. */
function leeway({ construction, frames: fixed }: Setup, frames: Frames, figure: string): Box {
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
function weightsOf({ plan, construction }: Setup, frames: Frames, figures: string[]): number[] {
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

/** Each family of figures as large as all its cells allow. */
function grownUnits({ plan }: Setup, plates: Plate[], cells: Rect[], most: number): number[] {
  const family = figuresAtOneSize(plan);
  const roomy = plates.map((plate, n) => plate.unitIn(sizeOf(cells[n])));
  return plates.map(({ figure }) =>
    Math.min(most, ...roomy.filter((_, n) => family(plates[n].figure) === family(figure))),
  );
}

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
  const choices = choicesFor(rows, berths).slice(0, isStacked ? 2 : undefined);
  const room = {
    width,
    height: height ?? (isStacked ? Infinity : Math.min(maxHeight, 0.8 * width)),
  };
  const leastSide = leastBerth(room);

  const weights =
    trueUnit === undefined ? weightsOf(setup, frames, rows.flat(2)) : plates.map(() => 1);
  const widest = plates.map((plate) =>
    Math.max(1, plate.unitIn({ width: width - 1e-3, height: Infinity })),
  );
  const unitsAt = (unit: number) =>
    plates.map((plate, n) =>
      isStacked
        ? Math.min(
            widest[n],
            STACKED_GROWTH * unit,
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
  let isFitted = false;
  for (const [n, choice] of choices.entries()) {
    const fits = (trial: number) => packed(choice, trial) !== undefined;
    if (toBeat > most || !fits(toBeat)) continue;
    isFitted = true;
    unit = largest(fits, toBeat, most);
    toBeat = unit / (n === 0 ? AUTHORS_SHARE : 0.99);
  }

  const firstThatFits = (within: Size, side = leastSide, among = choices) => {
    for (const choice of among) {
      const packing = packed(choice, unit, within, side);
      if (packing) return { packing, blocks: choice.blocks };
    }
    return undefined;
  };
  // What the figures leave over goes to the berths.
  const side =
    isFitted && berths.length > 0 && !isStacked
      ? largest((trial) => firstThatFits(room, trial) !== undefined, leastSide, LARGEST_BERTH, 0.05)
      : leastSide;
  const { packing, blocks } =
    firstThatFits(room, side) ??
    firstThatFits({ width, height: Infinity }, side, choices.slice(1)) ??
    (firstThatFits({ width: Infinity, height: Infinity }) as {
      packing: Packing;
      blocks: string[][];
    });

  const size = {
    width: Math.max(width, packing.width),
    height: Math.max(height ?? 0, Math.ceil(packing.height - 1e-6)),
  };
  const cells = cellsOf(packing, { left: 0, top: 0, right: size.width, bottom: size.height });
  const units =
    isStacked || trueUnit !== undefined
      ? unitsAt(unit)
      : grownUnits(setup, plates, cells, Math.min(mostUnit, MOST_GROWTH * unit));
  return {
    ...size,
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
