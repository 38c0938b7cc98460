// A graph may run to the left of its origin only above its base. The first figure can then rise
// into the clear paper under that wing, which no cutting of the page into rectangles allows.

import { WIDTH } from '../geometry/values.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { berthsIn, blockSizes, LARGEST_BERTH, SMALLEST_BERTH } from './berths.ts';
import { COINCIDENT } from './crowding.ts';
import { leeway } from './figure-sizes.ts';
import type { Frames } from './frames.ts';
import { type Layout, meanUnit } from './layout.ts';
import { cellsOf, largest, pack, type Size, sizeOf } from './packing.ts';
import { LINE_HEIGHT, MARGIN, Plate } from './panel.ts';
import type { Rect } from './scene.ts';
import { incidenceOf } from './visibility.ts';

/** In divisions. */
const SHORTEST_WING = 1;
/** The pixels that are kept for letters under a wing, besides the margin of the figure below. */
const UNDER_WING = 8;
/** The plain arrangement reads more easily, so it is kept unless nesting draws this much larger. */
const LEAST_GAIN = 1.1;
/** One beyond the wing, and a row under the graph. The larger figures need no more. */
const MOST_BERTHS = 5;

function hasWing({ setup, drawing, curveAngles }: Sheet, frames: Frames, figure: string): boolean {
  const { plan, construction } = setup;
  if (!construction.figures[figure].graph || frames[figure].left > -SHORTEST_WING) return false;
  const points = incidenceOf(plan).inked.filter(
    (step) => plan.steps[step].kind === 'point' && plan.steps[step].figure === figure,
  );
  return drawing.sweep(points, curveAngles).every((places) => {
    for (let at = 0; at < places.length; at += WIDTH)
      if (places[at] < -COINCIDENT && places[at + 1] < -COINCIDENT) return false;
    return true;
  });
}

/** The same figures, nested, if a graph has a wing and that makes them clearly larger. */
export function nested(sheet: Sheet, frames: Frames, plain: Layout): Layout | undefined {
  const { setup } = sheet;
  const { width, height } = plain;
  const [first, ...later] = plain.panels.map(({ figure }) => figure);
  const winged = later.find((figure) => hasWing(sheet, frames, figure));
  if (winged === undefined) return undefined;

  const plateOf = (figure: string, frame = frames[figure]) =>
    new Plate(setup, figure, frame, false, false);
  const { left: tip, top } = frames[winged];
  const body = { ...frames[winged], left: 0 };
  const [graph, lower] = [plateOf(winged, body), plateOf(first)];
  const others = later.filter((figure) => figure !== winged).map((figure) => plateOf(figure));
  const lowest = (sizes: Size[][], room: Rect) =>
    pack({ way: 'any', parts: [...sizes.keys()] }, sizes, sizeOf(room)).at(-1);

  /** The graph stands top right and the first figure bottom left. Under the graph go the berths, but for one beyond the wing, and then the other figures. */
  const arranged = (unit: number, side: number) => {
    const [{ width: across, height: down }] = graph.sizes(unit, width);
    const [cut, ledge] = [width - across, MARGIN + top * unit + UNDER_WING];
    const corner = { left: 0, top: 0, right: cut + tip * unit, bottom: ledge };
    const beside = { left: 0, top: ledge, right: cut, bottom: height };
    const under = { left: cut, top: down, right: width, bottom: height };
    if (corner.right < 0 || down > height || !lowest([lower.sizes(unit, cut)], beside))
      return undefined;
    const berths = plain.berths.slice(0, MOST_BERTHS).map(({ figure }) => figure);
    const cornered = berths.splice(0, Math.min(corner.right, ledge - LINE_HEIGHT) < side ? 0 : 1);
    const sizes = others.map((plate) => plate.sizes(unit, across));
    if (berths.length > 0) sizes.unshift(blockSizes(berths.length, side));
    const packing = sizes.length > 0 ? lowest(sizes, under) : undefined;
    if (sizes.length > 0 && !packing) return undefined;
    const cells = packing ? cellsOf(packing, under) : [];
    const [block] = cells.splice(0, berths.length > 0 ? 1 : 0);
    const core = graph.place({ left: cut, top: 0, right: width, bottom: down }, unit);
    const reach = { left: corner.right };
    const panels = [
      { ...core, rect: { ...core.rect, ...reach }, cell: { ...core.cell, ...reach } },
      ...[lower, ...others].map((plate, n) =>
        plate.place([beside, ...cells][n], unit, leeway(setup, frames, plate.figure)),
      ),
    ];
    return {
      ...plain,
      panels: plain.panels.flatMap(({ figure }) => panels.filter((one) => one.figure === figure)),
      berths: [
        ...(cornered.length > 0 ? berthsIn(cornered, corner) : []),
        ...(block ? berthsIn(berths, block) : []),
      ],
    };
  };

  const least = LEAST_GAIN * meanUnit(plain);
  if (!arranged(least, SMALLEST_BERTH)) return undefined;
  const unit = largest((trial) => !!arranged(trial, SMALLEST_BERTH), least, 2 * least);
  const side = largest((trial) => !!arranged(unit, trial), SMALLEST_BERTH, LARGEST_BERTH, 0.05);
  return arranged(unit, side);
}
