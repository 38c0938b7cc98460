// The short method in JSXGraph's dependent elements, all hidden.
// A tracecurve updates every element made between its glider and its point. So what is fixed comes
// before the crank pin, L, M and T come as early as they can, and N comes last.

import { pinAt, RADIANS_PER_DEGREE, shiftToN } from './givens.js';

const HIDDEN = { visible: false, name: '', withLabel: false, highlight: false };
const STILL = { fixed: true, needsRegularUpdate: false };

/** Which of a circle's two cuts lies ahead along a line, and which behind. */
const [AHEAD, BEHIND] = [0, 1];

function instrumentsOn(board) {
  const make = (kind, parents, more) => board.create(kind, parents, { ...HIDDEN, ...more });
  return {
    make,
    meet: (first, second) => make('intersection', [first, second, 0]),
    cut: (centre, radius, line, way) =>
      make('intersection', [make('circle', [centre, radius]), line, way]),
  };
}

function setOutFixedParts({ make }, { crank, gyration }, origins) {
  const [[C, stroke], [b, side], [A0, base]] = [[0, 0], origins.triangle, origins.curves].map(
    ([x, y]) => {
      const origin = make('point', [x, y], STILL);
      return [origin, make('line', [origin, make('point', [x + 1, y], STILL)], STILL)];
    },
  );
  const a = make('point', [b.X(), b.Y() + gyration], STILL);
  return { C, stroke, b, side, A0, base, a, circle: make('circle', [C, crank], STILL) };
}

/** From a crank pin A, `angle()` degrees round, to its point M of vv. */
function findVelocity({ make, meet, cut }, fixed, givens, A, angle) {
  const { C, stroke, a, b, side, A0, base } = fixed;
  const foot = make('point', [() => [A0.X() + givens.travelPerDegree * angle(), A0.Y()]]);
  const L = make('point', [() => [foot.X(), foot.Y() + givens.pinSpeed]]);

  const B = cut(A, () => givens.rod, stroke, AHEAD);
  const G = cut(A, givens.centreOfMass, make('line', [A, B]), AHEAD);
  const O = meet(make('line', [C, A]), make('perpendicular', [stroke, B]));
  const c = cut(b, () => G.Dist(O), side, AHEAD);

  const E = cut(foot, () => a.Dist(c), base, BEHIND);
  const F = cut(foot, () => A.Dist(O), base, BEHIND);
  const axis = make('line', [foot, L]);
  const M = meet(make('parallel', [make('line', [F, L]), E]), axis);
  return { A, B, G, O, c, foot, L, E, F, axis, M };
}

/** `origins` are those of the triangle and the curves. `givens.rod` is read at each update. */
export function constructInertia(board, givens, origins) {
  const instruments = instrumentsOn(board);
  const { make, meet } = instruments;
  const fixed = setOutFixedParts(instruments, givens, origins);

  const A = make('glider', [...pinAt(givens, givens.angle), fixed.circle]);
  const angle = () => (Math.atan2(A.Y(), A.X()) / RADIANS_PER_DEGREE + 360) % 360;
  const here = findVelocity(instruments, fixed, givens, A, angle);
  const repeat = (shift) => {
    const shifted = () => angle() + shift();
    const pin = make('point', [() => pinAt(givens, shifted())]);
    return findVelocity(instruments, fixed, givens, pin, shifted);
  };

  const { foot, M } = here;
  const tangent = make('line', [repeat(() => -givens.gap).M, repeat(() => givens.gap).M]);
  const R = meet(make('perpendicular', [tangent, M]), fixed.base);
  const T = make('point', [() => [foot.X(), foot.Y() + R.X() - foot.X()]]);

  const { M: N, axis } = repeat(() => shiftToN(givens, angle()));
  const Q = meet(make('parallel', [fixed.base, M]), axis);
  return { ...fixed, ...here, tangent, R, T, N, Q, angle };
}
