import type { AngleCurve } from '../input/tables/types.ts';
import { chainOf } from './chain.ts';
import { Closure, type Rates } from './closure.ts';
import type { Mechanism } from './mechanism.ts';
import { AT_INFINITY, cross, dot, moved, times, turned, type Vector } from './vector.ts';

/** How a mechanism moves at one crank angle, in SI. Anticlockwise is positive. */
export class Motion {
  /** @internal */
  readonly closure: Closure;
  /** The crank's speed, and its rate of change. */
  readonly speed: number;
  readonly speeding: number;

  /** @internal */
  constructor(closure: Closure, speed: number, speeding: number) {
    this.closure = closure;
    this.speed = speed;
    this.speeding = speeding;
  }

  /** The same position at another speed. */
  at(speed: number, speeding = 0): Motion {
    return new Motion(this.closure, speed, speeding);
  }

  position(joint: string, relativeTo?: string): Vector {
    return this.#rates(joint, relativeTo)[0];
  }

  velocity(joint: string, relativeTo?: string): Vector {
    return times(this.#rates(joint, relativeTo)[1], this.speed);
  }

  acceleration(joint: string, relativeTo?: string): Vector {
    const [, rate, rate2] = this.#rates(joint, relativeTo);
    return moved(times(rate2, this.speed ** 2), rate, this.speeding);
  }

  /** Of the line from one joint to another, which may grow or shrink as it does in a slot. */
  angularVelocity(from: string, to: string): number {
    return turning(this.#rates(to, from)) * this.speed;
  }

  angularAcceleration(from: string, to: string): number {
    const rates = this.#rates(to, from);
    const [arm, rate, rate2] = rates;
    const steady = (cross(arm, rate2) - 2 * turning(rates) * dot(arm, rate)) / dot(arm, arm);
    return steady * this.speed ** 2 + turning(rates) * this.speeding;
  }

  /** The point at rest in the link that holds two joints. It does not depend on the speed. */
  instantCentre(from: string, to: string): Vector {
    const [place, rate] = this.#rates(from);
    const spin = turning(this.#rates(to, from));
    return spin === 0 ? AT_INFINITY : moved(place, turned(rate), 1 / spin);
  }

  #rates(joint: string, relativeTo?: string): Rates {
    const { closure } = this;
    const index = closure.chain.indexOf(joint);
    return relativeTo === undefined
      ? closure.joints[index]
      : closure.between(closure.chain.indexOf(relativeTo), index);
  }
}

const turning = ([arm, rate]: Rates) => cross(arm, rate) / dot(arm, arm);

type Drive = { speed?: number | AngleCurve; angularAcceleration?: number };

/**
 * Solves a mechanism at any crank angle in degrees. Sizes that are given by name are read from
 * `engine`. The crank turns as its `speed` and `angularAcceleration` say, or else at 1 rad/s.
 */
export function mechanismSolver(
  mechanism: Mechanism,
  engine: object = {},
): (angle: number) => Motion {
  const chain = chainOf(mechanism, engine);
  const { speed = 1, angularAcceleration = 0 } = engine as Drive;
  return (angle) => {
    const closure = new Closure(chain, angle);
    if (typeof speed === 'number') return new Motion(closure, speed, angularAcceleration);
    const present = speed.at(angle);
    const fromTable = (present * speed.slope(angle) * 180) / Math.PI;
    return new Motion(closure, present, angularAcceleration + fromTable);
  };
}
