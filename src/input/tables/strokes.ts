import { type Complaint, extremes, select, type Series, stepRange } from './series.ts';

/** The share of the stroke that counts as being at a dead centre. */
const END_ZONE = 0.1;
/** The share of the stroke by which a traced or measured point may slip backwards. */
const NOISE = 0.02;
/** A step in pressure within a stroke leans over this much travel, so that it stays a function. */
const STEP_WIDTH = 1e-6;

/** A stay at one dead centre: the rows that end one stroke and begin the next. */
interface Turn {
  isInner: boolean;
  arrives: number;
  leaves: number;
}

/** Indices run on past the last row, since a loop may start anywhere. */
function findTurns(travel: Float64Array): Turn[] {
  const count = travel.length;
  const zone = (i: number) => {
    const place = travel[i % count];
    return place <= END_ZONE ? 'inner' : place >= 1 - END_ZONE ? 'outer' : undefined;
  };
  let start = extremes(travel)[1];
  while (zone(start) !== 'inner') start++;
  const turns: Turn[] = [];
  for (let i = start; i < start + count; i++) {
    if (!zone(i)) continue;
    const isInner = zone(i) === 'inner';
    const turn = turns.at(-1);
    if (turn?.isInner !== isInner) {
      turns.push({ isInner, arrives: i, leaves: i });
      continue;
    }
    const beyond = (travel[i % count] - travel[turn.arrives % count]) * (isInner ? -1 : 1);
    if (beyond > 0) turn.arrives = i;
    if (beyond >= 0) turn.leaves = i;
  }
  return turns;
}

/** Spreads each run of rows that fails to advance over a sliver of travel. */
function makeRising(progress: Float64Array, slipped: (index: number) => Error): void {
  for (let from = 0, to = 1; from < progress.length; from = to++) {
    for (; to < progress.length && progress[to] <= progress[from]; to++) {
      if (progress[from] - progress[to] > NOISE) throw slipped(to);
    }
    const width = Math.min(STEP_WIDTH, ((progress[to] ?? Infinity) - progress[from]) / 2);
    for (let i = from + 1; i < to; i++) {
      progress[i] = progress[from] + (width * (i - from)) / (to - from - 1);
    }
  }
}

function readStroke(loop: Series, from: Turn, to: number, complain: Complaint): Series {
  const count = loop.places.length;
  const rows = new Uint32Array(to - from.leaves + 1).map((_, i) => (from.leaves + i) % count);
  const { places, values } = select(loop, rows);
  const sense = from.isInner ? 1 : -1;
  const progress = places.map((travel) => sense * travel);
  const fix = 'Give the rows in the order in which the piston passes them.';
  makeRising(progress, (i) => complain(`the piston turns back in mid-stroke. ${fix}`, rows[i]));
  // A sliver can be too thin for doubles to tell its rows apart.
  const kept = [...rows.keys()].filter((i) => i === 0 || progress[i] > progress[i - 1]);
  if (!from.isInner) kept.reverse();
  return select({ places: progress.map((place) => sense * place + 0), values }, kept);
}

/** Of four strokes, the outward one at or next to the peak pressure is made the third. */
function inFiringOrder(strokes: Series[]): Series[] {
  const peaks = strokes.map(({ values }) => extremes(values)[1]);
  const [, highest] = extremes(Float64Array.from(peaks, (row, k) => strokes[k].values[row]));
  const isNearInner = strokes[highest].places[peaks[highest]] < 0.5;
  const outward = highest % 2 === 0 ? highest : (highest + (isNearInner ? 1 : 3)) % 4;
  return outward === 2 ? strokes : [...strokes.slice(2), ...strokes.slice(0, 2)];
}

function refuseOpenLoop({ places: travel, values }: Series, complain: Complaint): void {
  const gap = Math.abs(travel[travel.length - 1] - travel[0]);
  const [, widest] = stepRange(travel);
  // A loop typed by its corners may close along one long line of constant pressure.
  const closesLevel = widest > END_ZONE && values[0] === values[values.length - 1];
  if (closesLevel || gap <= Math.max(1.5 * widest, END_ZONE)) return;
  const problem = `the loop ends ${Math.round(100 * gap)}% of the stroke from where it began`;
  const fix = 'Add the missing rows, out and back.';
  throw complain(`${problem}, so it is only part of a cycle. ${fix}`, travel.length - 1);
}

/**
 * Cuts an indicator diagram into its 2 or 4 strokes, each with its travel rising from 0 to 1.
 * `isReversed` says that the greatest place given is the inner dead centre. With `fill`, two strokes
 * of a 720° cycle are its compression and expansion, and the other two are at that pressure.
 */
export function splitStrokes(
  { places, values }: Series,
  { isReversed, cycle, fill }: { isReversed: boolean; cycle?: number; fill?: number },
  complain: Complaint,
): Series[] {
  const [least, greatest] = extremes(places).map((row) => places[row]);
  if (places.length < 3 || least === greatest) {
    throw complain('an indicator diagram needs three or more rows, over the whole stroke.');
  }
  const inner = isReversed ? greatest : least;
  const travel = places.map(
    (place) => Math.round((1e12 * Math.abs(place - inner)) / (greatest - least)) / 1e12,
  );
  refuseOpenLoop({ places: travel, values }, complain);
  const turns = findTurns(travel);
  const allowed = cycle ? [cycle / 180] : [2, 4];
  const isHalf = cycle === 720 && turns.length === 2;
  if (turns.length === 2 && (fill === undefined ? isHalf : !cycle)) {
    const fix = 'For four, set "cycle" to 720 and give "fill", the pressure over the other two.';
    throw complain(`the loop has 2 strokes. ${fix}`);
  }
  if (!isHalf && !allowed.includes(turns.length)) {
    const wanted = `${cycle ? `a ${cycle}°` : 'one'} cycle has ${allowed.join(' or ')}`;
    const fix = 'Give the rows of one cycle, in the order in which the piston passes them.';
    throw complain(`the loop has ${turns.length} strokes, but ${wanted}. ${fix}`);
  }
  const [, peak] = extremes(values);
  for (const turn of turns) {
    // Rounded volumes can bury the peak inside an upright edge.
    const rowsToPeak = (peak + 3 * places.length - turn.arrives) % places.length;
    if (rowsToPeak > 0) turn.leaves = Math.min(turn.leaves, turn.arrives + rowsToPeak);
  }
  const strokes = turns.map((turn, k) => {
    const end = turns[k + 1]?.arrives ?? turns[0].arrives + places.length;
    return readStroke({ places: travel, values }, turn, end, complain);
  });
  if (isHalf && fill !== undefined) {
    const idle = { places: Float64Array.of(0, 1), values: Float64Array.of(fill, fill) };
    return [idle, strokes[1], strokes[0], idle];
  }
  return strokes.length === 4 ? inFiringOrder(strokes) : strokes;
}
