// What engines do is known, so a curve that does something else was probably read wrongly.

import { formatQuantity } from '../format.ts';
import { wrapped } from '../wrap.ts';
import { FILL_THE_REST, type CycleRows } from './one-cycle.ts';
import { brief, closed, extremes, gapsOf } from './series.ts';
import type { Curve, Side } from './types.ts';

/** A table typed from a few points is expected to have wide gaps and jumps. */
export const ROWS_OF_A_RECORD = 12;
/** In Pa: the least swing that is a cylinder's at all, and the highest peak. */
export const [FAINTEST_SWING, HIGHEST_PEAK] = [1e4, 1e8];
/** A pressure that swings by less than this may be a crankcase's, and is not held to an engine's shape. */
const WORKING_SWING = 1e5;
/** Compressed and fired, a charge stands on average below this share of its swing. Steam stands higher. */
const NARROW_PEAK = 0.25;
/** In degrees from dead centre: where every engine's pressure is near its highest. */
const [EARLIEST_PEAK, LATEST_PEAK] = [-30, 60];

const RADIAN = Math.PI / 180;

/** The sign that rows are missing from a cycle that looks whole. */
export function doubtsAboutGap(trace: CycleRows): string[] {
  if (trace.places.length < ROWS_OF_A_RECORD) return [];
  const { places } = closed(trace, trace.period);
  const gaps = gapsOf(places);
  const [, hole] = extremes(gaps);
  if (gaps[hole] <= 10 || gaps.some((gap, i) => i !== hole && 3 * gap >= gaps[hole])) return [];
  const between = `between ${brief(places[hole])}° and ${brief(places[hole + 1])}°`;
  return [
    `there are no rows ${between}, so the curve is only drawn across. Add rows, or give "fill".`,
  ];
}

/** The pressure at each degree from `start`, as a share of its swing. The rod is taken as endless. */
function shapeOf(curve: Curve, start: number): Float64Array {
  return new Float64Array(curve.period).map((_, degree) => {
    const angle = start + degree;
    const pressure =
      curve.against === 'angle'
        ? curve.at(angle)
        : curve.at(Math.floor(angle / 180), (1 - Math.cos(angle * RADIAN)) / 2);
    return (pressure - curve.least) / (curve.greatest - curve.least);
  });
}

const isNarrow = (shape: Float64Array) =>
  shape.reduce((sum, share) => sum + share) < NARROW_PEAK * shape.length;

/** Whether a pressure has the narrow peak of an engine that burns its fuel inside. */
export const isFired = (curve: Curve): boolean =>
  curve.greatest - curve.least >= WORKING_SWING && isNarrow(shapeOf(curve, 0));

function countPeaks(shape: Float64Array): number {
  const [trough] = extremes(shape);
  let [peaks, isHigh] = [0, false];
  for (let i = 0; i < shape.length; i++) {
    const share = shape[(trough + i) % shape.length];
    if (!isHigh && share > 0.7) peaks++;
    isHigh = share > (isHigh ? 0.3 : 0.7);
  }
  return peaks;
}

function doubtAboutPeak(shape: Float64Array, curve: Curve, side: Side): string | undefined {
  const [, peak] = extremes(shape);
  const afterCentre = (degree: number) => wrapped(degree + 180) - 180;
  const isInPlace = (share: number, degree: number) =>
    share > 0.7 * shape[peak] &&
    afterCentre(degree) >= EARLIEST_PEAK &&
    afterCentre(degree) <= LATEST_PEAK;
  if (shape.some(isInPlace)) return undefined;
  const [own, other] = side === 'head' ? ['inner', 'outer'] : ['outer', 'inner'];
  const away = Math.abs(afterCentre(peak));
  const where = away >= 135 ? `near ${other} dead centre` : `${away}° from ${own} dead centre`;
  const fix =
    curve.against === 'angle'
      ? 'Give "deadCentre", the angle that the table has at inner dead centre.'
      : 'Check that its travel is measured from inner dead centre.';
  return `its peak is ${where}, but an engine's is near ${own} dead centre. ${fix}`;
}

function doubtAboutWork(shape: Float64Array, curve: Curve): string | undefined {
  let [net, gross] = [0, 0];
  for (const [degree, share] of shape.entries()) {
    const work = share * Math.sin(degree * RADIAN);
    net += work;
    gross += Math.abs(work);
  }
  if (net < -0.02 * gross) {
    const check =
      curve.against === 'angle'
        ? '"deadCentre", and the way that the angles run'
        : 'that the rows are in time order';
    return `it does negative work, as in a compressor. If this is an engine, check ${check}.`;
  }
  if (net > 0.02 * gross || !isNarrow(shape)) return undefined;
  return 'it does almost no work, as in an engine that is not firing. Check "column" and "deadCentre".';
}

/** `isCycleStated` says that the length of the cycle was not guessed. */
export function doubtsAboutPressure(curve: Curve, side: Side, isCycleStated: boolean): string[] {
  const { least, greatest, period, datum } = curve;
  const swing = greatest - least;
  const doubts: string[] = [];
  if (datum === 'absolute' && least < 0) {
    doubts.push('it is marked absolute, but goes below zero. Check whether it is gauge.');
  }
  if ((swing > 0 && swing < FAINTEST_SWING / 10) || greatest > HIGHEST_PEAK) {
    const [low, high] = [least, greatest].map((size) => formatQuantity(size, 'pressure', 'si', 3));
    return [
      ...doubts,
      `it runs from ${low} to ${high}, unlike a cylinder's. Check "unit" and "factor".`,
    ];
  }
  if (swing < WORKING_SWING) return doubts;

  const shape = shapeOf(curve, side === 'head' ? 0 : 180);
  const peaks = countPeaks(shape);
  const fault =
    peaks > period / 360
      ? `it has ${peaks} peaks in one cycle of ${period}°. Check "cycle", and the unit of the angles.`
      : (doubtAboutPeak(shape, curve, side) ?? doubtAboutWork(shape, curve));
  if (fault) doubts.push(fault);
  if (period === 360 && !isCycleStated && isNarrow(shape)) {
    const fix = `For a four-stroke, set "cycle" to 720 and ${FILL_THE_REST}. For a two-stroke, set "cycle" to 360.`;
    doubts.push(`it covers one turn, so it was read as a two-stroke, firing at every turn. ${fix}`);
  }
  return doubts;
}
