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
  /** Even a narrow strip has four ordinates, as a sum needs if its error builds up in what is drawn from it. */
  hasFullStrips?: boolean;
  /** Degrees after which every curve that follows rays or is touched repeats, if that is a part of the period. */
  beat?: number;
  /** @internal For a pencil: a curve that follows rays is read from the line that joins its ends. */
  isClosedByHand?: boolean;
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

/** For steps other than a sheet's own, whose curves need not keep to its beat. */
export const withoutBeat = <C extends Partial<Cycle>>(cycle: C): C => ({
  ...cycle,
  beat: undefined,
});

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

/** Gauss's four places in a strip, from −1 to 1. */
export const FOUR_PLACES = [-1, -1, 1, 1].map(
  (side, n) => side * Math.sqrt((3 + (n % 3 ? -2 : 2) * Math.sqrt(1.2)) / 7),
);

/** Gauss's rules for one, two and four ordinates, with the share of the strip that each stands for. */
const [ONE, TWO, FOUR] = [
  { places: [0], shares: [1] },
  { places: [-1 / Math.sqrt(3), 1 / Math.sqrt(3)], shares: [0.5, 0.5] },
  { places: FOUR_PLACES, shares: [-1, 1, 1, -1].map((side) => 0.25 + (side * Math.sqrt(30)) / 72) },
];
/** A wide strip of four ordinates does better than this many equal ones. */
const STANDS_FOR = 8;
/** Degrees. A strip that is no wider than this needs only two. */
const NARROW = 1;
/** Degrees. A narrower strip is two names for one corner. */
const NARROWEST = 1e-9;

/** Degrees. In an even run of strips this narrow, one ordinate to each is as good as two, since the errors cancel. */
const FINE = 0.125;

/** The edges of about `count` strips to the cycle, or as many more as it takes to cut no corner. */
export function stripEdges(
  { period, corners = [] }: Pick<Cycle, 'period' | 'corners'>,
  count: number,
): Float64Array {
  // Most corners are a table's rows, and a plain array's sort is quick on what is already in order.
  const sorted = [...corners, period].sort((a, b) => a - b);
  const edges = new Float64Array(sorted.length + Math.ceil(count) + 1);
  let last = 0;
  for (let at = 0; at < sorted.length; at++) {
    const corner = sorted[at];
    const start = edges[last];
    if (corner - start < NARROWEST) continue;
    const strips = Math.ceil(((corner - start) * count) / period - NARROWEST);
    for (let n = 1; n < strips; n++) edges[++last] = start + ((corner - start) * n) / strips;
    edges[++last] = corner;
  }
  edges[last] = period;
  return edges.subarray(0, last + 1);
}

function inStrips(cycle: Cycle): Ordinates {
  const edges = stripEdges(cycle, cycle.ordinates / STANDS_FOR);
  const narrow = cycle.hasFullStrips ? 0 : NARROW;
  const most = 2 * (edges.length + Math.min(edges.length, Math.ceil(cycle.period / narrow)));
  const [angles, widths] = [new Float64Array(most), new Float64Array(most)];
  let count = 0;
  for (let end = 1, before = NaN; end < edges.length; end++) {
    const width = edges[end] - edges[end - 1];
    const after = end + 1 < edges.length ? edges[end + 1] - edges[end] : NaN;
    const middle = edges[end - 1] + width / 2;
    const isInFineRun =
      width <= FINE && Math.abs(before - width) + Math.abs(after - width) < NARROWEST;
    before = width;
    const { places, shares } = width > narrow ? FOUR : isInFineRun ? ONE : TWO;
    for (let n = 0; n < places.length; n++) {
      angles[count] = middle + (places[n] * width) / 2;
      widths[count++] = shares[n] * width;
    }
  }
  return { angles: angles.subarray(0, count), widths: widths.subarray(0, count) };
}

/** Those last asked for. A drag makes a new cycle on every frame, but seldom moves its corners. */
let latest: { cycle: Cycle; ordinates: Ordinates } | undefined;

function hasSameStrips(one: Cycle, { period, ordinates, corners, hasFullStrips }: Cycle): boolean {
  const known = one.corners;
  if (known && corners && known !== corners)
    for (let n = 0; n < corners.length; n++) if (known[n] !== corners[n]) return false;
  return (
    one.hasFullStrips === hasFullStrips &&
    one.period === period &&
    one.ordinates === ordinates &&
    known?.length === corners?.length
  );
}

function evenly({ period, ordinates: length }: Cycle): Ordinates {
  return {
    angles: Float64Array.from({ length }, (_, n) => (period * n) / length),
    widths: new Float64Array(length).fill(period / length),
  };
}

export function ordinatesOf(cycle: Cycle): Ordinates {
  const kept = latest && hasSameStrips(latest.cycle, cycle) ? latest.ordinates : undefined;
  latest = { cycle, ordinates: kept ?? (cycle.corners ? inStrips : evenly)(cycle) };
  return latest.ordinates;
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
