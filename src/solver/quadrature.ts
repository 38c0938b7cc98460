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

/**
 * For integrating a `rough` function times any smooth one, over a range that starts at 0. The rough
 * one is visited once, so a table of a million rows costs no more than a short one after that.
 */
export function productRule(
  rough: (x: number) => number,
  end: number,
  corners: ArrayLike<number>,
  pieces: number,
): (smooth: (x: number) => number) => number {
  const width = end / pieces;
  const weights = new Float64Array(NODES.length * pieces);
  eachNode([0, end], corners, width, (x, weight) => {
    const piece = Math.min(pieces - 1, Math.floor(x / width));
    const [t, value] = [x / width - piece, weight * rough(x)];
    // The smooth function stands in as the parabola through its values at the piece's nodes.
    NODES.forEach((node, k) => {
      const [one, other] = [NODES[(k + 1) % 3], NODES[(k + 2) % 3]];
      weights[3 * piece + k] += (value * (t - one) * (t - other)) / ((node - one) * (node - other));
    });
  });
  return (smooth) =>
    weights.reduce(
      (sum, weight, n) => sum + weight * smooth((Math.floor(n / 3) + NODES[n % 3]) * width),
      0,
    );
}
