/** Gauss and Legendre's three points on the range 0 to 1. They are exact up to the fifth degree. */
const NODES = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

/** Visits the nodes from `from` to `to`, in pieces that end at every corner and are no wider than `widest`. */
function eachNode(
  [from, to]: readonly [number, number],
  corners: ArrayLike<number>,
  widest: number,
  visit: (x: number, weight: number) => void,
): void {
  const grid = Array.from({ length: Math.ceil((to - from) / widest) }, (_, n) => from + n * widest);
  const inside = Array.from(corners).filter((corner) => corner > from && corner < to);
  const edges = Float64Array.from([from, ...grid, to].concat(inside)).sort();
  for (let n = 1; n < edges.length; n++) {
    const width = edges[n] - edges[n - 1];
    if (width > 0)
      NODES.forEach((node, k) => visit(edges[n - 1] + node * width, WEIGHTS[k] * width));
  }
}

/** The integral over a range of a function that is smooth between its `corners`. */
export function integrate(
  integrand: (x: number) => number,
  range: readonly [from: number, to: number],
  corners: ArrayLike<number> = [],
  pieces = 360,
): number {
  let sum = 0;
  eachNode(
    range,
    corners,
    (range[1] - range[0]) / pieces,
    (x, weight) => (sum += weight * integrand(x)),
  );
  return sum;
}

/** The angles of Chebyshev's seven places in a piece, whose cosines run from 1 to −1. */
const PLACES = Array.from({ length: 7 }, (_, n) => ((n + 0.5) * Math.PI) / 7);

/**
 * For integrating a `rough` function times any smooth one, over a range that starts at 0. The rough
 * one is visited once, so a table of a million rows costs no more than a short one after that. In
 * each piece, the smooth one stands in as the polynomial through seven of its values.
 */
export function productRule(
  rough: (x: number) => number,
  end: number,
  corners: ArrayLike<number>,
  pieces: number,
): (smooth: (x: number) => number) => number {
  const [width, count] = [end / pieces, PLACES.length];
  // The integrals of the rough function times each of Chebyshev's polynomials.
  const moments = new Float64Array(count * pieces);
  eachNode([0, end], corners, width / 16, (x, weight) => {
    const piece = Math.min(pieces - 1, Math.floor(x / width));
    const t = 2 * (x / width - piece) - 1;
    let term = weight * rough(x);
    for (let degree = 0, before = term * t; degree < count; degree++) {
      moments[count * piece + degree] += term;
      const next = 2 * t * term - before;
      before = term;
      term = next;
    }
  });
  const nodes = Array.from(moments, (_, n) => {
    const [piece, place] = [Math.floor(n / count), PLACES[n % count]];
    let weight = moments[count * piece];
    for (let degree = 1; degree < count; degree++)
      weight += 2 * moments[count * piece + degree] * Math.cos(degree * place);
    return { x: (piece + (1 + Math.cos(place)) / 2) * width, weight: weight / count };
  });
  return (smooth) => nodes.reduce((sum, { x, weight }) => sum + weight * smooth(x), 0);
}
