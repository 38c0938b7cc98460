import { Op, type OpCode } from '../drafting/operations.ts';
import { isBaseLine, type Plan, type Step } from '../drafting/plan.ts';
import { type Values, WIDTH, write } from '../geometry/values.ts';
import type { Slip } from './hand.ts';
import type { PencilSettings } from './settings.ts';

/** In millimetres. An angle is out by one slip at this distance from its corner. */
const [SET_SQUARE_EDGE, PROTRACTOR_RADIUS, ARC_IN_TOUCH] = [100, 75, 10];

/** The standard deviation of each kind of slip. */
export interface Unsteadiness {
  /** In divisions. */
  length: number;
  /** In radians. */
  setSquare: number;
  protractor: number;
  /** Laid to a curve by eye. */
  tangent: number;
}

export const unsteadiness = ({ slip, division }: PencilSettings): Unsteadiness => ({
  length: slip / division,
  setSquare: slip / SET_SQUARE_EDGE,
  protractor: slip / PROTRACTOR_RADIUS,
  tangent: slip / ARC_IN_TOUCH,
});

export const inDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** Lays a ruler `aside` of a curve's point, and turned off its direction by the angle whose tangent is `turn`. */
export function layTangent(
  v: Values,
  line: number,
  { x, y, dx, dy }: { x: number; y: number; dx: number; dy: number },
  aside: number,
  turn: number,
): void {
  const [across, up] = [-dy - turn * dx, dx - turn * dy];
  const size = Math.sqrt(across * across + up * up);
  write(v, line, across / size, up / size, -(across * x + up * y) / size - aside);
}

/** Lays a line again: `aside` of the point `pivot`, and turned by the angle whose tangent is `turn`. */
function relay(v: Values, line: number, pivot: number, aside: number, turn: number): void {
  if (v[pivot + 2] !== 1) return;
  const shrink = 1 / Math.sqrt(1 + turn * turn);
  const a = (v[line] - turn * v[line + 1]) * shrink;
  const b = (v[line + 1] + turn * v[line]) * shrink;
  write(v, line, a, b, -(a * v[pivot] + b * v[pivot + 1]) - aside);
}

/** The ruler misses each point, so a line through two near ones is the less sure. */
function slipRuler(v: Values, line: number, p: number, q: number, atP: number, atQ: number): void {
  const dx = v[q] - v[p];
  const dy = v[q + 1] - v[p + 1];
  const turn = v[p + 2] * v[q + 2] === 0 ? 0 : (atQ - atP) / Math.sqrt(dx * dx + dy * dy);
  if (v[p + 2] === 1) relay(v, line, p, atP, turn);
  else relay(v, line, q, atQ, turn);
}

export interface Slipping {
  /** In how many independent ways. */
  ways: 0 | 1 | 2;
  /** Spoils the step just drawn at `out`, by `first` and `second` standard deviations in those ways. */
  spoil: (
    v: Values,
    out: number,
    inputs: number[],
    by: Unsteadiness,
    first: number,
    second: number,
  ) => void;
}

/** Bookkeeping, and the origins that all else is measured from. */
const SURE: Slipping = { ways: 0, spoil: () => {} };

const PLACE: Slipping = {
  ways: 2,
  spoil(v, out, _, by, first, second) {
    v[out] += first * by.length;
    v[out + 1] += second * by.length;
  },
};

const POINT: Slipping = {
  ways: 2,
  spoil(v, out, inputs, by, first, second) {
    if (v[out + 2] === 1) PLACE.spoil(v, out, inputs, by, first, second);
  },
};

const LENGTH: Slipping = {
  ways: 1,
  spoil(v, out, _, by, first) {
    v[out] += first * by.length;
  },
};

/** Nobody takes zero off a scale, or lays it off. */
const unlessZero = ({ ways, spoil }: Slipping, input?: number): Slipping => ({
  ways,
  spoil(v, out, inputs, by, first, second) {
    if (v[input === undefined ? out : inputs[input] * WIDTH] !== 0)
      spoil(v, out, inputs, by, first, second);
  },
});

const laidWith = (instrument: keyof Unsteadiness, pivot: number): Slipping => ({
  ways: 2,
  spoil: (v, out, inputs, by, first, second) =>
    relay(v, out, inputs[pivot] * WIDTH, first * by.length, second * by[instrument]),
});

const SLIPPING: Record<OpCode, Slipping> = {
  [Op.Origin]: SURE,
  [Op.CrankAngle]: SURE,
  [Op.ShiftedAngle]: SURE,
  [Op.GivenAngle]: SURE,
  [Op.Scale]: unlessZero(LENGTH),
  [Op.LookUp]: unlessZero(LENGTH),
  [Op.Protractor]: laidWith('protractor', 0),
  [Op.Join]: {
    ways: 2,
    spoil: (v, out, inputs, { length }, first, second) =>
      slipRuler(v, out, inputs[0] * WIDTH, inputs[1] * WIDTH, first * length, second * length),
  },
  [Op.Meet]: POINT,
  [Op.Parallel]: laidWith('setSquare', 1),
  [Op.Perpendicular]: laidWith('setSquare', 1),
  [Op.Circle]: PLACE,
  [Op.CutLine]: POINT,
  [Op.CutCircle]: POINT,
  [Op.CutLineAgain]: POINT,
  [Op.CutCircleAgain]: POINT,
  [Op.Reach]: SURE,
  [Op.Span]: {
    ways: 1,
    spoil(v, out, _, by, first) {
      v[out] = Math.abs(v[out] + first * by.length);
    },
  },
  [Op.Along]: LENGTH,
  [Op.Carry]: unlessZero(POINT, 2),
  [Op.StepOff]: LENGTH,
  [Op.FollowRays]: LENGTH,
  [Op.Touch]: {
    ways: 1,
    spoil(v, out, _, by, first) {
      v[out + 2] += first * by.length;
    },
  },
  [Op.Limit]: POINT,
  [Op.Trial]: SURE,
  [Op.Settle]: SURE,
  [Op.AngleBetween]: {
    ways: 1,
    spoil(v, out, _, by, first) {
      v[out] += inDegrees(first * by.protractor);
    },
  },
  [Op.Unroll]: LENGTH,
  [Op.OnSheet]: SURE,
  [Op.Longer]: SURE,
  [Op.Ahead]: SURE,
  [Op.Branch]: SURE,
  [Op.Choose]: SURE,
};

/** How a step of a plan slips. The base line through an origin does not. */
export const slippingOf = (plan: Plan, step: Step): Slipping =>
  isBaseLine(plan, step) && plan.steps[step.inputs[0]].op === Op.Origin ? SURE : SLIPPING[step.op];

export const slipsOf = (plan: Plan, step: number): Slip[] =>
  [0, 1].slice(0, slippingOf(plan, plan.steps[step]).ways).map((way) => ({ step, way }));

/** The signed distance between the two points of an `along` step, as a scale laid on its line reads it. */
export function projection(v: Values, { inputs }: Step): number {
  const line = inputs[0] * WIDTH;
  const p = inputs[1] * WIDTH;
  const q = inputs[2] * WIDTH;
  if (v[p + 2] * v[q + 2] !== 1) return NaN;
  return (v[q] - v[p]) * v[line + 1] - (v[q + 1] - v[p + 1]) * v[line];
}
