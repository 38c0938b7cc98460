import type { Chain, Held } from './chain.ts';
import { byD, type Quadratic, solvePair } from './constraints.ts';
import { dot, heading, minus, plus, times, turned, type Vector } from './vector.ts';

/** A vector, and its first and second rates with the crank steady at 1 rad/s. */
export type Rates = readonly [Vector, Vector, Vector];

const MOST_ITERATIONS = 80;
/** The square of a step's share of the arm. Convergence is quadratic, so one this small leaves only rounding. */
const SETTLED = 1e-22;
const STILL: Vector = [0, 0];
const LOST: Vector = [NaN, NaN];

const difference = (a: Rates, b: Rates): Rates => [
  minus(a[0], b[0]),
  minus(a[1], b[1]),
  minus(a[2], b[2]),
];

/** Newton's method on a joint's two constraints, in bare numbers for speed. It is NaN where the links do not reach. */
function place(one: Quadratic, other: Quadratic, start: Vector): Vector {
  let x = start[0];
  let y = start[1];
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const a = one.bend * (x - one.centre[0]) + one.slope[0];
    const b = one.bend * (y - one.centre[1]) + one.slope[1];
    const c = other.bend * (x - other.centre[0]) + other.slope[0];
    const d = other.bend * (y - other.centre[1]) + other.slope[1];
    const first = residual(one, x, y);
    const second = residual(other, x, y);
    const across = (first * d - second * b) / (a * d - b * c);
    const up = (second * a - first * c) / (a * d - b * c);
    x -= across;
    y -= up;
    if (across * across + up * up <= SETTLED * (x * x + y * y)) return [x, y];
  }
  return LOST;
}

function residual({ centre, bend, slope, level }: Quadratic, x: number, y: number): number {
  const across = x - centre[0];
  const up = y - centre[1];
  return (bend * (across * across + up * up)) / 2 + (slope[0] * across + slope[1] * up) - level;
}

/** The constraints differentiated once, and then twice, are linear in the joint's rates. */
function solveHeld(member: Held, [e, eRate, eRate2]: Rates): Rates {
  const [first, second] = member.constraints;
  const [firstInD, secondInD] = [first.inD(e), second.inD(e)];
  const d = place(firstInD, secondInD, member.start(e));
  const [one, other] = [byD(firstInD, d), byD(secondInD, d)];
  const [oneByE, otherByE] = [first.byE(d, e), second.byE(d, e)];
  const rate = solvePair(one, other, -dot(oneByE, eRate), -dot(otherByE, eRate));
  const rate2 = solvePair(
    one,
    other,
    -dot(oneByE, eRate2) - first.curvature(d, e, rate, eRate),
    -dot(otherByE, eRate2) - second.curvature(d, e, rate, eRate),
  );
  return [d, rate, rate2];
}

/** Every joint's place and rates at one crank angle. Nothing is kept from any other angle. */
export class Closure {
  readonly chain: Chain;
  readonly joints: Rates[] = [];
  /** From the joint that each hangs from. */
  readonly #arms: Rates[] = [];

  constructor(chain: Chain, angle: number) {
    this.chain = chain;
    for (const member of chain.members) {
      if (member.role === 'fixed') {
        this.joints.push([member.place, STILL, STILL]);
        this.#arms.push([STILL, STILL, STILL]);
        continue;
      }
      let arm: Rates;
      if (member.role === 'driver') {
        const d = times(heading(angle), member.length);
        arm = [d, turned(d), times(d, -1)];
      } else arm = solveHeld(member, this.anchorOf(member));
      const from = this.joints[member.from];
      this.joints.push([plus(from[0], arm[0]), plus(from[1], arm[1]), plus(from[2], arm[2])]);
      this.#arms.push(arm);
    }
  }

  /** The arm from one joint to another. */
  between(from: number, to: number): Rates {
    const { members } = this.chain;
    const [near, far] = [members[from], members[to]];
    if (far.role !== 'fixed' && far.from === from) return this.#arms[to];
    if (near.role !== 'fixed' && near.from === to)
      return difference([STILL, STILL, STILL], this.#arms[from]);
    return difference(this.joints[to], this.joints[from]);
  }

  anchorOf({ from, anchor }: Held): Rates {
    return typeof anchor === 'number'
      ? this.between(from, anchor)
      : difference([anchor, STILL, STILL], this.joints[from]);
  }
}
