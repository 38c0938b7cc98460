import { landmarkRows } from './landmarks.ts';
import { type Interpolant, monotoneCubic } from './monotone-cubic.ts';
import { closed, extremes, intervalAt, type Series, stepRange } from './series.ts';
import type { AngleCurve, Between, IndicatorDiagram } from './types.ts';

export function constantCurve(value: number): AngleCurve {
  return {
    against: 'angle',
    period: 360,
    least: value,
    greatest: value,
    points: 1,
    landmarks: [],
    corners: [],
    finestStep: 360,
    at: () => value,
    slope: () => 0,
  };
}

function straightLines({ places, values }: Series): Interpolant {
  const slopeFrom = (i: number) => (values[i + 1] - values[i]) / (places[i + 1] - places[i]);
  let i = 0;
  return {
    at(place) {
      i = intervalAt(places, place, i);
      if (place >= places[i + 1]) return values[i + 1];
      return values[i] + slopeFrom(i) * Math.max(place - places[i], 0);
    },
    slope: (place) => slopeFrom(intervalAt(places, place)),
  };
}

/** A curve through the rows that may have corners, as a pressure's does. */
export const joined = (rows: Series, between: Between, isClosed: boolean): Interpolant =>
  between === 'straight' ? straightLines(rows) : monotoneCubic(rows, isClosed);

export function angleCurve(
  trace: Series & { period: number },
  join: (loop: Series) => Interpolant,
): AngleCurve {
  const { places, values, period } = trace;
  const loop = closed(trace, period);
  const curve = join(loop);
  const start = places[0];
  const inLoop = (angle: number) => angle - period * Math.floor((angle - start) / period);
  const [least, greatest] = extremes(values);
  return {
    against: 'angle',
    period,
    least: values[least],
    greatest: values[greatest],
    points: places.length,
    landmarks: landmarkRows(places, values, period).map((row) => places[row]),
    corners: places,
    finestStep: stepRange(loop.places)[0],
    at: (angle) => curve.at(inLoop(angle)),
    slope: (angle) => curve.slope(inLoop(angle)),
  };
}

/** The crank angle at this travel if the rod were endless: near enough to space landmarks. */
const roughAngle = (travel: number) =>
  (Math.acos(1 - 2 * Math.min(Math.max(travel, 0), 1)) * 180) / Math.PI;

export function indicatorDiagram(
  strokes: Series[],
  points: number,
  between: Between,
): IndicatorDiagram {
  const curves = strokes.map((stroke) => joined(stroke, between, false));
  const bounds = strokes.flatMap(({ values }) => extremes(values).map((row) => values[row]));
  const count = strokes.length;
  return {
    against: 'travel',
    period: 180 * count,
    least: Math.min(...bounds),
    greatest: Math.max(...bounds),
    points,
    landmarks: strokes.flatMap(({ places, values }, stroke) => {
      const rows = landmarkRows(places.map(roughAngle), values, 180);
      if (stroke % 2 === 1) rows.reverse();
      return rows.map((row) => ({ stroke, travel: places[row] }));
    }),
    corners: strokes.map(({ places }) => places),
    // The remainder of a whole number is far quicker to find than that of a double.
    at: (stroke, travel) => curves[(((stroke | 0) % count) + count) % count].at(travel),
  };
}
