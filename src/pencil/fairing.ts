// A faired curve is a cubic, fitted by least squares to the plotted points near the place where it is read.

/** A point as it would be plotted with no slip, and the standard deviation of its slips. In divisions. */
export interface Plotted {
  angle: number;
  x: number;
  y: number;
  scatter: number;
}

/** The curve at one crank angle. Its place and its direction are each a weighted sum of the points. */
export interface Fit<P> {
  points: P[];
  place: number[];
  direction: number[];
}

const TERMS = 4;
/** In spacings to each side. It takes in four or five points, which the curve all but passes through. */
const SHORTEST_SWEEP = 2.5;
/** In degrees to each side. */
const LONGEST_SWEEP = 120;
const LENGTHENING = 1.1;
/** A sweep is too long once the curve would miss true points by this share of their scatter. */
const MISS_SEEN = 0.5;

export const longestSweep = (spacing: number): number =>
  Math.max(LONGEST_SWEEP, SHORTEST_SWEEP * spacing);

const weighted = (weights: number[], value: (n: number) => number) =>
  weights.reduce((sum, weight, n) => sum + weight * value(n), 0);

/** Polynomials orthonormal under the weights: each one's values at the places, and its value and slope at 0. */
function polynomials(places: number[], weights: number[]) {
  const made: { values: number[]; value: number; slope: number }[] = [];
  for (let power = 0; power < TERMS; power++) {
    const values = places.map((place) => place ** power);
    let [value, slope] = [Number(power === 0), Number(power === 1)];
    for (const lower of made) {
      const share = weighted(weights, (n) => values[n] * lower.values[n]);
      lower.values.forEach((one, n) => (values[n] -= share * one));
      value -= share * lower.value;
      slope -= share * lower.slope;
    }
    const size = Math.sqrt(weighted(weights, (n) => values[n] ** 2));
    made.push({
      values: values.map((one) => one / size),
      value: value / size,
      slope: slope / size,
    });
  }
  return made;
}

function fit<P extends Plotted>(points: P[], angle: number, sweep: number) {
  const places = points.map((point) => (point.angle - angle) / sweep);
  const weights = places.map((place) => (1 - Math.abs(place) ** 3) ** 3);
  const basis = polynomials(places, weights);
  const sharesOf = (part: 'value' | 'slope') =>
    weights.map((weight, n) =>
      basis.reduce((sum, one) => sum + weight * one.values[n] * one[part], 0),
    );
  const missIn = (axis: 'x' | 'y') => {
    const terms = basis.map(({ values }) => weighted(weights, (n) => values[n] * points[n][axis]));
    return weighted(
      weights,
      (n) => (points[n][axis] - weighted(terms, (k) => basis[k].values[n])) ** 2,
    );
  };
  const seen = weighted(weights, (n) => (MISS_SEEN * points[n].scatter) ** 2);
  return {
    fit: { points, place: sharesOf('value'), direction: sharesOf('slope') },
    strays: missIn('x') + missIn('y') > seen,
  };
}

/**
 * Fairs with the longest sweep that keeps within the scatter of the points, so the curve bends
 * sharply only where they show that it must. `plotted` gives the point numbered `n`, if there is one.
 */
export function fair<P extends Plotted>(
  plotted: (n: number) => P | undefined,
  spacing: number,
  angle: number,
): Fit<P> | undefined {
  let best: Fit<P> | undefined;
  for (let sweep = SHORTEST_SWEEP * spacing; sweep <= longestSweep(spacing); sweep *= LENGTHENING) {
    const points: P[] = [];
    // A point at the very end of the sweep would have no weight.
    const reach = 0.99 * sweep;
    for (let n = Math.ceil((angle - reach) / spacing); n * spacing <= angle + reach; n++) {
      const point = plotted(n);
      if (point) points.push(point);
    }
    if (points.length < TERMS) continue;
    const next = fit(points, angle, sweep);
    if (next.strays) return best ?? next.fit;
    best = next.fit;
  }
  return best;
}
