import { anglesOver, traceCurves } from '../drafting/curves.ts';
import { endsOf } from '../drafting/cycle.ts';
import type { Trace } from '../drafting/plan.ts';
import type { Band } from '../scene/backdrop.ts';
import type { Draughtsman } from './draughtsman.ts';
import type { Sample } from './sample.ts';
import { middle } from './spread.ts';

/** Degrees to each side, for the direction of a curve. */
const NUDGE = 0.01;
/** A band is not carried across more degrees than this with no sample. */
const WIDEST_STRIDE = 30;
/** In millimetres. A curve or its band that goes farther has run off to a pole. */
const OFF_THE_PAPER = 600;

/** How far each curve's band reaches to either side of it at one crank angle, in divisions. */
export interface Station {
  angle: number;
  offsets: [low: number, high: number][];
}

/** Each exact curve's point and unit normal at a crank angle, and the way that its band is laid off. */
function footings({ exact, setup }: Draughtsman, angle: number) {
  const { traces } = setup.plan;
  const points = traces.map(({ point }) => point);
  const curves = traceCurves(exact, points, [angle - NUDGE, angle, angle + NUDGE]);
  return curves.map(([x0, y0, x, y, x1, y1], n) => {
    const length = Math.hypot(x1 - x0, y1 - y0);
    const normal = length > 0 ? [(y0 - y1) / length, (x1 - x0) / length] : [0, 1];
    // Over a base of crank angle an error is one of height. Any other curve may double back.
    const isOverBase = setup.construction.figures[traces[n].figure].graph?.degree !== undefined;
    return { x, y, normal, way: isOverBase ? [0, 1] : normal };
  });
}

export function toStation(draughtsman: Draughtsman, { angle, scatter }: Sample): Station {
  const offsets = footings(draughtsman, angle).map(({ x, y, normal: [nx, ny], way }, n) => {
    const points = scatter[n];
    const slant = way[0] * nx + way[1] * ny;
    const offset = (run: number) =>
      ((points[2 * run] - x) * nx + (points[2 * run + 1] - y) * ny) / slant;
    return middle(new Float64Array(points.length / 2).map((_, run) => offset(run)));
  });
  return { angle, offsets };
}

/** The offsets at any angle, read between the stations on each side. */
function offsetsAt(stations: readonly Station[], angle: number): Station['offsets'] | undefined {
  const next = stations.findIndex((station) => station.angle >= angle);
  const [before, after] = [stations[next - 1], stations[next]];
  if (after?.angle === angle) return after.offsets;
  if (!before || !after || after.angle - before.angle > WIDEST_STRIDE) return undefined;
  const share = (angle - before.angle) / (after.angle - before.angle);
  const between = (from: number, to: number) => from + share * (to - from);
  return before.offsets.map(([low, high], n) => [
    between(low, after.offsets[n][0]),
    between(high, after.offsets[n][1]),
  ]);
}

/** The low edge's x and y, then the high edge's. */
type Rung = number[];

function toBands({ figure, colour = 'ink' }: Trace, rungs: (Rung | undefined)[]): Band[] {
  const pieces: Rung[][] = [[]];
  for (const rung of rungs) {
    if (rung) pieces[pieces.length - 1].push(rung);
    else pieces.push([]);
  }
  return pieces
    .filter((piece) => piece.length > 1)
    .map((piece) => ({
      figure,
      colour,
      outline: [
        ...piece.flatMap((rung) => rung.slice(0, 2)),
        ...piece.toReversed().flatMap((rung) => rung.slice(2)),
      ],
    }));
}

/** The bands about the traced curves, each broken where its curve or its width runs off the paper. */
export function* outlines(draughtsman: Draughtsman, sampled: Station[]): Generator<number, Band[]> {
  const { plan, cycle } = draughtsman.setup;
  const stations = sampled.toSorted((a, b) => a.angle - b.angle);
  const [from, to] = endsOf(cycle);
  if (!cycle.range && stations[0].angle === 0)
    stations.push({ ...stations[0], angle: cycle.period });
  const farthest = OFF_THE_PAPER / draughtsman.settings.division;
  const rungs = plan.traces.map((): (Rung | undefined)[] => []);
  for (const angle of anglesOver(cycle, 1, cycle.landmarks)) {
    const offsets = offsetsAt(stations, angle);
    footings(draughtsman, angle).forEach(({ x, y, way }, n) => {
      const rung = offsets?.[n].flatMap((offset) => [x + offset * way[0], y + offset * way[1]]);
      rungs[n].push(rung?.every((place) => Math.abs(place) < farthest) ? rung : undefined);
    });
    yield (angle - from) / (to - from);
  }
  return plan.traces.flatMap((trace, n) => toBands(trace, rungs[n]));
}
