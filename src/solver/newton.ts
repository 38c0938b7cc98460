const MOST_ITERATIONS = 60;
const SETTLED = 1e-11;
const NUDGE = 1e-6;

/** Solves `matrix` · x = `right` by Gaussian elimination with partial pivoting. */
function solveLinear(matrix: readonly (readonly number[])[], right: readonly number[]): number[] {
  const size = right.length;
  const rows = matrix.map((row, n) => row.concat(right[n]));
  for (let column = 0; column < size; column++) {
    for (let row = column + 1; row < size; row++) {
      if (Math.abs(rows[row][column]) > Math.abs(rows[column][column])) {
        const greater = rows[row];
        rows[row] = rows[column];
        rows[column] = greater;
      }
    }
    for (let row = column + 1; row < size; row++) {
      const factor = rows[row][column] / rows[column][column];
      for (let n = column; n <= size; n++) rows[row][n] -= factor * rows[column][n];
    }
  }
  const solution = [...right];
  for (let row = size - 1; row >= 0; row--) {
    let rest = rows[row][size];
    for (let n = row + 1; n < size; n++) rest -= rows[row][n] * solution[n];
    solution[row] = rest / rows[row][row];
  }
  return solution;
}

type Equations = (unknowns: number[]) => readonly number[];

function slopesByDifferences(residuals: Equations, unknowns: number[]): number[][] {
  const columns = unknowns.map((value, column) => {
    const nudge = NUDGE * Math.max(1, Math.abs(value));
    const below = residuals(unknowns.with(column, value - nudge));
    const above = residuals(unknowns.with(column, value + nudge));
    return above.map((residual, row) => (residual - below[row]) / (2 * nudge));
  });
  return unknowns.map((_, row) => columns.map((column) => column[row]));
}

/**
 * Newton's method: the unknowns near `guess` that make every residual zero. They are NaN if it
 * does not settle, and a check against NaN fails.
 */
export function newton(
  residuals: Equations,
  guess: readonly number[],
  jacobian = (unknowns: number[]): number[][] => slopesByDifferences(residuals, unknowns),
): number[] {
  let unknowns = [...guess];
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const change = solveLinear(jacobian(unknowns), residuals(unknowns));
    unknowns = unknowns.map((value, n) => value - change[n]);
    // Convergence is quadratic, so a change this small has left only rounding behind.
    if (change.every((by, n) => Math.abs(by) <= SETTLED * Math.max(1, Math.abs(unknowns[n])))) {
      return unknowns;
    }
  }
  return unknowns.map(() => NaN);
}

/** Where a function changes sign between two values, to within `finest`, by Ridders' method. It is NaN if the ends have one sign. */
export function findRoot(
  residual: (x: number) => number,
  low: number,
  high: number,
  finest = 1e-13 * Math.max(Math.abs(low), Math.abs(high)),
): number {
  let [atLow, atHigh] = [residual(low), residual(high)];
  if (atLow < 0 === atHigh < 0) return NaN;
  const narrowTo = (x: number) => {
    const value = residual(x);
    if (value < 0 === atLow < 0) [low, atLow] = [x, value];
    else [high, atHigh] = [x, value];
    return value;
  };
  // Each round halves the range at least, so a jump is found too.
  for (let round = 0, last = NaN; round < 50; round++) {
    const [half, first, product] = [(high - low) / 2, atLow, atLow * atHigh];
    const middle = low + half;
    const atMiddle = narrowTo(middle);
    const share = ((first < 0 ? -1 : 1) * atMiddle) / Math.sqrt(atMiddle ** 2 - product);
    const next = middle + half * (share || 0);
    if (Math.abs(next - last) <= finest || narrowTo(next) === 0) return next;
    last = next;
  }
  return (low + high) / 2;
}
