// The short method in CindyJS's dependent elements, with no canvas. Each move of a free point
// updates all that depends on it, so only two are moved: the crank pin and its foot on the base.

import { pinAt, RADIANS_PER_DEGREE, shiftToN } from './givens.js';

const { CindyJS } = globalThis;

const POINTS = ['A', 'B', 'G', 'O', 'L', 'M', 'N', 'Q', 'R', 'T'];
/** Enough to choose the cut that lies ahead or behind, when the construction is made. */
const FAR = 1e4;
/** Degrees. If N changes sides in one leap, CindyJS follows the wrong cut of a circle. */
const LONGEST_MOVE = 20;

function constructInertia(givens) {
  const geometry = [];
  const add = (type, args, more) => {
    const name = `e${geometry.length}`;
    geometry.push({ name, type, args, ...more });
    return name;
  };
  const free = (pos) => add('Free', undefined, { pos });
  const meet = (first, second) => add('Meet', [first, second]);
  const cut = (circle, line, pos) => add('SelectP', [add('IntersectLC', [line, circle])], { pos });

  // The three figures share their origin and base line, since nothing is shown.
  const C = free([0, 0]);
  const east = free([1, 0]);
  const base = add('Join', [C, east]);
  const a = free([0, givens.gyration]);
  const VV = add('Para', [base, free([0, givens.pinSpeed])]);
  const diagonal = add('Join', [C, free([1, -1])]);
  const [rodEnd, centreEnd] = [givens.rod, givens.centreOfMass].map((x) => free([x, 0]));

  const findVelocity = (A, foot) => {
    const B = cut(add('Compass', [C, rodEnd, A]), base, [givens.rod, 0]);
    const G = cut(add('Compass', [C, centreEnd, A]), add('Join', [A, B]), [givens.rod, 0]);
    const O = meet(add('Join', [C, A]), add('Perp', [base, B]));
    const c = cut(add('Compass', [G, O, C]), base, [FAR, 0]);
    const axis = add('Perp', [base, foot]);
    const L = meet(axis, VV);
    const E = cut(add('Compass', [a, c, foot]), base, [-1, 0]);
    const F = cut(add('Compass', [A, O, foot]), base, [-1, 0]);
    return { A, B, G, O, c, foot, axis, L, M: meet(add('Para', [add('Join', [F, L]), E]), axis) };
  };
  const here = findVelocity(
    free(pinAt(givens, givens.angle)),
    free([givens.travelPerDegree * givens.angle, 0]),
  );
  const repeat = (shift) => {
    const turned = free(pinAt({ crank: 1 }, shift));
    const slid = free([givens.travelPerDegree * shift, 0]);
    const pin = add('TransformP', [add('TrSimilarity', [C, C, east, turned]), here.A]);
    const foot = add('TransformP', [add('TrTranslation', [C, slid]), here.foot]);
    return { ...findVelocity(pin, foot), turned, slid };
  };

  const tangent = add('Join', [repeat(-givens.gap).M, repeat(givens.gap).M]);
  const R = meet(add('Perp', [tangent, here.M]), base);
  const T = meet(add('Para', [diagonal, R]), here.axis);
  const { M: N, axis, turned, slid } = repeat(shiftToN(givens, givens.angle));
  const Q = meet(add('Para', [base, here.M]), axis);
  return { geometry, names: { ...here, a, R, T, N, Q, turned, slid } };
}

const numbers = ({ value }) => value.map((item) => item.value.real);

export function cindySweeper(givens) {
  const { geometry, names } = constructInertia(givens);
  const { A, B, G, O, a, c, foot, M, T, turned, slid } = names;
  const cindy = CindyJS({ csconsole: null, geometry });
  const direction = `[cos(t * ${RADIANS_PER_DEGREE}), sin(t * ${RADIANS_PER_DEGREE})]`;
  const travel = `[t * ${givens.travelPerDegree}, 0]`;
  cindy.evalcs(`
    shift(t) := (${turned}.xy = ${direction}; ${slid}.xy = ${travel});
    turn(t) := (
      ${A}.xy = ${givens.crank} * ${direction};
      ${foot}.xy = ${travel};
      [|${A}, ${O}|, |${B}, ${O}|, |${G}, ${O}|, |${a}, ${c}|, |${foot}, ${M}|, ${T}.y, ${T}.y]
    );
  `);
  let shift = shiftToN(givens, givens.angle);
  return {
    turnTo(angle) {
      const wanted = shiftToN(givens, angle);
      while (shift !== wanted) {
        shift += Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, wanted - shift));
        cindy.evalcs(`shift(${shift})`);
      }
      return numbers(cindy.evalcs(`turn(${angle})`));
    },
    points: () =>
      Object.fromEntries(POINTS.map((name) => [name, numbers(cindy.evalcs(`${names[name]}.xy`))])),
  };
}
