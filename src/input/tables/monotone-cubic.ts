import { intervalAt, type Series } from './series.ts';

export interface Interpolant {
  at(place: number): number;
  slope(place: number): number;
}

/** Fritsch and Butland's weighted harmonic mean, which keeps each interval monotone. */
function knotSlopes({ places, values }: Series, isClosed: boolean): Float64Array {
  const last = places.length - 1;
  const width = (i: number) => places[i + 1] - places[i];
  const secant = (i: number) => (values[i + 1] - values[i]) / width(i);
  const between = (left: number, right: number) => {
    const before = secant(left);
    const after = secant(right);
    if (before * after <= 0) return 0;
    const leftWeight = 2 * width(right) + width(left);
    const rightWeight = width(right) + 2 * width(left);
    return (leftWeight + rightWeight) / (leftWeight / before + rightWeight / after);
  };
  const slopes = new Float64Array(last + 1);
  for (let i = 1; i < last; i++) slopes[i] = between(i - 1, i);
  slopes[0] = isClosed ? between(last - 1, 0) : secant(0);
  slopes[last] = isClosed ? slopes[0] : secant(last - 1);
  return slopes;
}

/**
 * The PCHIP curve through two or more rows with rising places. Beyond them it holds the end values.
 * A closed series ends with its first row again, and the curve is smooth across that join.
 */
export function monotoneCubic(series: Series, isClosed: boolean): Interpolant {
  const { places, values } = series;
  const slopes = knotSlopes(series, isClosed);
  let i = 0;
  return {
    at(place) {
      i = intervalAt(places, place, i);
      const width = places[i + 1] - places[i];
      const t = (place - places[i]) / width;
      if (t <= 0) return values[i];
      if (t >= 1) return values[i + 1];
      const rise = values[i + 1] - values[i];
      const lean = width * (1 - t) * (slopes[i] * (1 - t) - slopes[i + 1] * t);
      return values[i] + t * (rise * t * (3 - 2 * t) + lean);
    },
    slope(place) {
      i = intervalAt(places, place, i);
      const width = places[i + 1] - places[i];
      const t = Math.min(Math.max((place - places[i]) / width, 0), 1);
      const secant = (values[i + 1] - values[i]) / width;
      return (
        6 * secant * t * (1 - t) +
        slopes[i] * (1 - t) * (1 - 3 * t) +
        slopes[i + 1] * t * (3 * t - 2)
      );
    },
  };
}
