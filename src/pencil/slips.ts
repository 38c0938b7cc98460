import { Op } from '../drafting/operations.ts';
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

/** In how many independent ways a step can slip. */
export function freedoms(plan: Plan, step: Step): 0 | 1 | 2 {
  const { op, kind, inputs } = step;
  if (op === Op.Origin || op === Op.Choose || op === Op.Reach || kind === 'test') return 0;
  // An origin and the base line through it are what all else is measured from.
  if (isBaseLine(plan, step) && plan.steps[inputs[0]].op === Op.Origin) return 0;
  if (kind === 'angle') return op === Op.AngleBetween ? 1 : 0;
  return kind === 'length' ? 1 : 2;
}

export const slipsOf = (plan: Plan, step: number): Slip[] =>
  [0, 1].slice(0, freedoms(plan, plan.steps[step])).map((way) => ({ step, way }));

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

/** Spoils the step just drawn at `out`, by `first` and `second` standard deviations in its two ways. */
export function slip(
  v: Values,
  out: number,
  { op, inputs }: Step,
  by: Unsteadiness,
  first: number,
  second: number,
): void {
  const shift = first * by.length;
  switch (op) {
    case Op.Join:
      return slipRuler(v, out, inputs[0] * WIDTH, inputs[1] * WIDTH, shift, second * by.length);
    case Op.Parallel:
    case Op.Perpendicular:
      return relay(v, out, inputs[1] * WIDTH, shift, second * by.setSquare);
    case Op.Protractor:
      return relay(v, out, inputs[0] * WIDTH, shift, second * by.protractor);
    case Op.AngleBetween:
      v[out] += inDegrees(first * by.protractor);
      return;
    case Op.Scale:
    case Op.LookUp:
      // Nobody takes zero off a scale, or lays it off.
      if (v[out] !== 0) v[out] += shift;
      return;
    case Op.Span:
      v[out] = Math.abs(v[out] + shift);
      return;
    case Op.Along:
    case Op.StepOff:
      v[out] += shift;
      return;
    default: {
      const isPlaced = op === Op.Circle || v[out + 2] === 1;
      if (!isPlaced || (op === Op.Carry && v[inputs[2] * WIDTH] === 0)) return;
      v[out] += shift;
      v[out + 1] += second * by.length;
    }
  }
}

/** The signed distance between the two points of an `along` step, as a scale laid on its line reads it. */
export function projection(v: Values, { inputs }: Step): number {
  const line = inputs[0] * WIDTH;
  const p = inputs[1] * WIDTH;
  const q = inputs[2] * WIDTH;
  if (v[p + 2] * v[q + 2] !== 1) return NaN;
  return (v[q] - v[p]) * v[line + 1] - (v[q + 1] - v[p + 1]) * v[line];
}
