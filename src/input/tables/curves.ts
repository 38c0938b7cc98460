import { landmarkRows } from './landmarks.ts';
import { type Interpolant, monotoneCubic } from './monotone-cubic.ts';
import type { Cycle } from './one-cycle.ts';
import { closed, extremes, type Series, stepRange } from './series.ts';
import type { AngleCurve, IndicatorDiagram } from './types.ts';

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

export function angleCurve(cycle: Cycle, join: (loop: Series) => Interpolant): AngleCurve {
  const { places, values, period } = cycle;
  const loop = closed(cycle, period);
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

export function indicatorDiagram(strokes: Series[], points: number): IndicatorDiagram {
  const curves = strokes.map((stroke) => monotoneCubic(stroke, false));
  const bounds = strokes.flatMap(({ values }) => extremes(values).map((row) => values[row]));
  const count = strokes.length;
  return {
    against: 'travel',
    period: count === 2 ? 360 : 720,
    least: Math.min(...bounds),
    greatest: Math.max(...bounds),
    points,
    landmarks: strokes.flatMap(({ places, values }, stroke) => {
      const rows = landmarkRows(places.map(roughAngle), values, 180);
      if (stroke % 2 === 1) rows.reverse();
      return rows.map((row) => ({ stroke, travel: places[row] }));
    }),
    corners: strokes.map(({ places }) => places),
    at: (stroke, travel) => curves[((stroke % count) + count) % count].at(travel),
  };
}
