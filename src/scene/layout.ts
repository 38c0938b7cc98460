import type { Box } from '../drafting/perform.ts';
import { InputError, quoted, suggestion } from '../input/input-error.ts';
import type { Setup } from '../setup/setup.ts';
import type { Frames } from './frames.ts';
import { cellsOf, type Grouping, largest, pack, type Packing, type Size } from './packing.ts';
import { LINE_HEIGHT, type Panel, Plate } from './panel.ts';
import type { Rect, Spot } from './scene.ts';
import { figuresAtOneSize } from './transfers.ts';

export { GRADUATION_WIDTH, LINE_HEIGHT, MARGIN, type Panel, scaleNotes } from './panel.ts';

/** Clear paper that is kept for an enlarged detail, by choice one of this figure. */
export interface Berth {
  figure: string;
  centre: Spot;
  radius: number;
}

export interface Layout {
  width: number;
  height: number;
  panels: Panel[];
  berths: Berth[];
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
const UNITS = { least: 10, legible: 44, most: 520 };
/** A figure that shares no length with the others may be drawn this much larger. */
const MOST_GROWTH = 2.5;
/** Down a narrow page, any figure may be this much larger than the widest. */
const STACKED_GROWTH = 1.9;
/** The author's own arrangement is kept if it draws at least this share as large as the best. */
const AUTHORS_SHARE = 0.92;
const LEEWAY = 0.15;
const BERTH = { least: 112, most: 250, shareOfPage: 0.23, gap: 7 };

/** The rows of columns of the figures that are shown. */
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

/** The author's arrangement first, and then free ones. Each berth comes after its figure, after them all, or before it. */
function groupings(rows: string[][][], berths: readonly string[]): Grouping[] {
  const names = rows.flat(2);
  const berthsOf = (name: string) =>
    berths.flatMap((figure, n) => (figure === name ? [names.length + n] : []));
  const after = (name: string) => [names.indexOf(name), ...berthsOf(name)];
  const authors: Grouping = {
    way: 'column',
    parts: rows.map((row) => ({
      way: 'row',
      parts: row.map((column) => ({
        way: 'column',
        parts: column.map((name) => ({ way: 'any', parts: after(name) })),
      })),
    })),
  };
  const orders = [names.flatMap(after)];
  if (berths.length > 0) {
    orders.push(
      [...names.keys(), ...names.flatMap(berthsOf)],
      names.flatMap((name) => after(name).reverse()),
    );
  }
  return [authors, ...orders.map((parts): Grouping => ({ way: 'any', parts }))];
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

function berthIn(figure: string, { left, top, right, bottom }: Rect): Berth {
  const side = Math.min(right - left, bottom - top - LINE_HEIGHT, BERTH.most);
  const centre: Spot = [(left + right) / 2, (top + bottom - LINE_HEIGHT) / 2];
  return { figure, centre, radius: side / 2 - BERTH.gap };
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
  const choices = groupings(rows, berths).slice(0, isStacked ? 2 : undefined);
  const leastSide = isStacked
    ? Math.min(BERTH.most, Math.floor(width / 2))
    : Math.max(BERTH.least, BERTH.shareOfPage * Math.min(width, height ?? maxHeight, 800));

  const widest = plates.map((plate) => plate.unitIn({ width: width - 1e-3, height: Infinity }));
  const ceiling = Math.max(1, Math.min(mostUnit, ...widest));
  const unitsAt = (unit: number) =>
    plates.map((plate, n) =>
      isStacked
        ? Math.min(
            widest[n],
            STACKED_GROWTH * unit,
            plate.unitIn({ width, height: 1.1 * width + 80 }),
          )
        : unit,
    );
  const packed = (grouping: Grouping, unit: number, room: Size, side = leastSide) => {
    const berthSizes = berths.map(() => [{ width: side, height: side + LINE_HEIGHT }]);
    const sizes = unitsAt(unit).map((own, n) => plates[n].sizes(own, width));
    return pack(grouping, [...sizes, ...berthSizes], room).at(-1);
  };

  const room = {
    width,
    height: height ?? (isStacked ? Infinity : Math.min(maxHeight, 0.8 * width)),
  };
  const least = Math.min(ceiling, height === undefined ? UNITS.legible : UNITS.least);
  let best: { unit: number; merit: number; packing: Packing } | undefined;
  for (const [n, grouping] of choices.entries()) {
    const fits = (unit: number) => packed(grouping, unit, room) !== undefined;
    // Searching costs far more than one trial of whether it can beat the best so far.
    const unit = trueUnit ?? (best && !fits(best.merit) ? 0 : largest(fits, least, ceiling));
    const packing = unit > 0 && packed(grouping, unit, room);
    const merit = n === 0 ? unit / AUTHORS_SHARE : unit;
    if (packing && !(best && best.merit >= merit)) best = { unit, merit, packing };
  }
  const unit = best?.unit ?? trueUnit ?? least;
  // What the figures leave over goes to the berths.
  const roomiest = (side: number) =>
    choices.reduce<Packing | undefined>(
      (found, one) => found ?? packed(one, unit, room, side),
      undefined,
    );
  const side =
    best && berths.length > 0 && !isStacked
      ? largest((trial) => roomiest(trial) !== undefined, leastSide, BERTH.most, 0.06)
      : leastSide;
  const packing =
    (side > leastSide ? roomiest(side) : best?.packing) ??
    packed(choices[1], unit, { width, height: Infinity }) ??
    (packed(choices[0], unit, { width: Infinity, height: Infinity }) as Packing);

  const size = {
    width: Math.max(width, packing.width),
    height: Math.max(height ?? 0, Math.ceil(packing.height)),
  };
  const cells = cellsOf(packing, { left: 0, top: 0, right: size.width, bottom: size.height });
  const roomy = plates.map((plate, n) => {
    const { left, top, right, bottom } = cells[n];
    return plate.unitIn({ width: right - left, height: bottom - top });
  });
  const kin = figuresAtOneSize(setup.plan);
  const units =
    isStacked || trueUnit !== undefined
      ? unitsAt(unit)
      : plates.map(({ figure }) =>
          Math.min(
            MOST_GROWTH * unit,
            mostUnit,
            ...roomy.filter((_, n) => kin(plates[n].figure) === kin(figure)),
          ),
        );
  return {
    ...size,
    panels: plates.map((plate, n) =>
      plate.place(
        cells[n],
        units[n],
        options.bounds?.[plate.figure] ?? leeway(setup, frames, plate.figure),
      ),
    ),
    berths: berths.map((figure, n) => berthIn(figure, cells[plates.length + n])),
  };
}
