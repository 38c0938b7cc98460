import type { Interpolant } from './monotone-cubic.ts';
import { gapsOf, intervalAt, type Series } from './series.ts';

/** Each Gauss–Seidel sweep at least halves the error of a spline's equations. */
const SWEEPS = 54;

interface Intervals {
  widths: Float64Array;
  secants: Float64Array;
}

/** First and second derivatives, one for each knot of the cycle. */
interface Derivatives {
  slopes: Float64Array;
  bends: Float64Array;
}

function periodicSpline({ widths, secants }: Intervals): Derivatives {
  const count = widths.length;
  const bends = new Float64Array(count);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let i = 0, left = count - 1; i < count; left = i++) {
      const neighbours = widths[left] * bends[left] + widths[i] * bends[(i + 1) % count];
      bends[i] = (6 * (secants[i] - secants[left]) - neighbours) / (2 * (widths[left] + widths[i]));
    }
  }
  const slopes = secants.map(
    (secant, i) => secant - (widths[i] * (2 * bends[i] + bends[(i + 1) % count])) / 6,
  );
  return { slopes, bends };
}

/** Makes the two outer legs at each end of every Bernstein polygon run with their interval. */
function limitDirections({ widths, secants }: Intervals, { slopes, bends }: Derivatives): void {
  for (let i = 0, left = widths.length - 1; i < widths.length; left = i++) {
    const before = Math.sign(secants[left]);
    const after = Math.sign(secants[i]);
    if (before * after > 0) {
      const slope = Math.max(after * slopes[i], 0);
      const bend = Math.max(after * bends[i], (-4 * slope) / widths[i]);
      slopes[i] = after * slope;
      bends[i] = after * Math.min(bend, (4 * slope) / widths[left]);
    } else {
      slopes[i] = 0;
      if (before * after === 0 || after * bends[i] < 0) bends[i] = 0;
    }
  }
}

/** Shrinks the outer legs until they leave the middle one running the same way. */
function limitSizes({ widths, secants }: Intervals, { slopes, bends }: Derivatives): void {
  const count = widths.length;
  const room = secants.map((secant, i) => {
    const next = (i + 1) % count;
    const outer = 0.4 * (slopes[i] + slopes[next]) + (widths[i] * (bends[i] - bends[next])) / 20;
    return Math.abs(outer) > Math.abs(secant) ? Math.abs(secant / outer) : 1;
  });
  for (let i = 0, left = count - 1; i < count; left = i++) {
    const scale = Math.min(room[left], room[i]);
    slopes[i] *= scale;
    bends[i] *= scale;
  }
}

/**
 * A periodic curve through a closed series, with a continuous second derivative and no overshoot.
 * It is the cubic spline wherever that is safely monotone, and a quintic near it elsewhere.
 */
export function monotoneQuintic({ places, values }: Series): Interpolant {
  const widths = gapsOf(places);
  const secants = widths.map((width, i) => (values[i + 1] - values[i]) / width);
  const intervals = { widths, secants };
  const derivatives = periodicSpline(intervals);
  limitDirections(intervals, derivatives);
  limitSizes(intervals, derivatives);
  const { slopes, bends } = derivatives;

  function evaluate(place: number, wantsSlope: boolean): number {
    const i = intervalAt(places, place);
    const next = (i + 1) % widths.length;
    const width = widths[i];
    const t = Math.min(Math.max((place - places[i]) / width, 0), 1);
    const u = 1 - t;
    // The Bernstein ordinates, measured from the interval's first value.
    const b5 = values[i + 1] - values[i];
    const b1 = (width * slopes[i]) / 5;
    const b2 = 2 * b1 + (width * width * bends[i]) / 20;
    const b4 = b5 - (width * slopes[next]) / 5;
    const b3 = 2 * b4 - b5 + (width * width * bends[next]) / 20;
    if (wantsSlope) {
      const early = u * u * (b1 * u * u + 4 * (b2 - b1) * u * t + 6 * (b3 - b2) * t * t);
      const late = t * t * t * (4 * (b4 - b3) * u + (b5 - b4) * t);
      return (5 * (early + late)) / width;
    }
    const early = 5 * u * u * u * t * (b1 * u + 2 * b2 * t);
    const late = t * t * t * (10 * b3 * u * u + 5 * b4 * u * t + b5 * t * t);
    return values[i] + (early + late);
  }

  return { at: (place) => evaluate(place, false), slope: (place) => evaluate(place, true) };
}
