export interface Cycle {
  /** The degrees after which all repeats. */
  period: number;
  /** Angles that curves must visit, such as the peaks of a table. */
  landmarks: readonly number[];
  /** Degrees from a crank position to each of its close neighbours. */
  gap: number;
  /** Degrees to a stride, for a repeat that is given in `strides`. */
  stride: number;
  /** How many equally spaced ordinates `stepOff` takes. */
  ordinates: number;
  /** Where a curve that is summed may bend sharply. With these, `stepOff` takes its ordinates in strips. */
  corners?: readonly number[];
  /** For a crank that cannot go round. */
  range?: Range;
}

/** The degrees between which a crank can be drawn. They are at most a turn apart, and may be negative. */
export interface Range {
  from: number;
  to: number;
  /** Why it can go no farther at each end, as sentences. */
  stops: readonly [atFrom: string, atTo: string];
}

export const endsOf = ({ range, period }: Cycle): [from: number, to: number] =>
  range ? [range.from, range.to] : [0, period];

/** The same crank position as it is numbered in a range, if it is there. */
export function inRange(angle: number, { from, to }: Range): number | undefined {
  if (angle >= from && angle <= to) return angle;
  const turned = Number((angle - 360 * Math.round((angle - (from + to) / 2) / 360)).toFixed(10));
  return turned >= from && turned <= to ? turned : undefined;
}

/** The crank angles at which `stepOff` takes its ordinates, in order, and the degrees that each stands for. */
export interface Ordinates {
  angles: Float64Array;
  widths: Float64Array;
}

/** Chebyshev's rule: two ordinates this share of a strip to each side of its middle are exact for a cubic. */
const FROM_MIDDLE = 0.5 / Math.sqrt(3);
/** Degrees. A narrower strip is two names for one corner. */
const NARROWEST = 1e-9;

function inStrips({ period, ordinates, corners = [] }: Cycle): Ordinates {
  const edges = new Float64Array(corners.length + 1).fill(period);
  edges.set(corners);
  edges.sort();
  const [angles, widths]: number[][] = [[], []];
  let start = 0;
  for (const edge of edges) {
    if (edge - start < NARROWEST) continue;
    const count = Math.ceil(((edge - start) * ordinates) / period / 2 - NARROWEST);
    const width = (edge - start) / count;
    for (let strip = 0.5; strip < count; strip++) {
      angles.push(start + (strip - FROM_MIDDLE) * width, start + (strip + FROM_MIDDLE) * width);
      widths.push(width / 2, width / 2);
    }
    start = edge;
  }
  return { angles: Float64Array.from(angles), widths: Float64Array.from(widths) };
}

const known = new WeakMap<Cycle, Ordinates>();

export function ordinatesOf(cycle: Cycle): Ordinates {
  const { period, ordinates: length, corners } = cycle;
  const found =
    known.get(cycle) ??
    (corners
      ? inStrips(cycle)
      : {
          angles: Float64Array.from({ length }, (_, n) => (period * n) / length),
          widths: new Float64Array(length).fill(period / length),
        });
  known.set(cycle, found);
  return found;
}

/** Reads the degrees that the ordinate at or before an angle stands for. It is quickest for rising angles. */
export function widthReader(cycle: Cycle): (angle: number) => number {
  const { angles, widths } = ordinatesOf(cycle);
  let at = 0;
  return (angle) => {
    if (angles[at] > angle) at = 0;
    while (at + 1 < angles.length && angles[at + 1] <= angle) at++;
    return widths[at] ?? 0;
  };
}
