import {
  AT_INFINITY,
  cross,
  dot,
  heading,
  minus,
  moved,
  norm,
  times,
  turned,
  type Vector,
} from './vector.ts';

export interface Linkage {
  crank: number;
  rod: number;
  offset: number;
  centreOfMass: number;
}

/** Where the loop closes: the crank pin, the crosshead's place on the stroke, and the rod's slope. */
export interface Closure {
  pin: Vector;
  x: number;
  /** φ is positive clockwise: l sin φ = r sin θ − e. */
  sin: number;
  cos: number;
}

interface Kinematics {
  position: Vector;
  velocity: Vector;
  acceleration: Vector;
}

export interface Motion {
  pin: Kinematics;
  crosshead: Kinematics;
  centre: Kinematics;
  /** The unit vector from the pin to the crosshead, and the rates of φ. */
  rod: { direction: Vector; velocity: number; acceleration: number };
}

const MOST_ITERATIONS = 60;
const SETTLED = 1e-11;

/**
 * Newton's method on the two equations that close the loop, A + l(cos φ, −sin φ) = (x, e).
 * It runs for every check on every frame, so the two-by-two step is written out.
 */
export function closeLoop({ crank, rod, offset }: Linkage, angle: number): Closure {
  const pin = times(heading(angle), crank);
  let phi = 0;
  let x = rod;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const sin = Math.sin(phi);
    const cos = Math.cos(phi);
    const turn = (pin[1] - offset - rod * sin) / (rod * cos);
    const slide = pin[0] + rod * cos - x - rod * sin * turn;
    phi += turn;
    x += slide;
    // Convergence is quadratic, so a step this small has left only rounding behind.
    if (Math.abs(turn) < SETTLED) return { pin, x, sin: Math.sin(phi), cos: Math.cos(phi) };
  }
  return { pin, x: NaN, sin: NaN, cos: NaN };
}

/** The motion for a crank speed and its rate of change, from the closure differentiated once and twice. */
export function solveMotion(
  linkage: Linkage,
  { pin, x, sin, cos }: Closure,
  speed: number,
  speeding: number,
): Motion {
  const { rod, offset, centreOfMass } = linkage;
  const vA = times(turned(pin), speed);
  const aA = moved(times(pin, -speed * speed), turned(pin), speeding);
  const phiRate = vA[1] / (rod * cos);
  const phiRate2 = (aA[1] + rod * sin * phiRate ** 2) / (rod * cos);
  const B: Vector = [x, offset];
  const vB: Vector = [vA[0] - rod * sin * phiRate, 0];
  const aB: Vector = [aA[0] - rod * (cos * phiRate ** 2 + sin * phiRate2), 0];
  const share = centreOfMass / rod;
  const atG = (a: Vector, b: Vector): Vector => [
    a[0] * (1 - share) + b[0] * share,
    a[1] * (1 - share) + b[1] * share,
  ];
  return {
    pin: { position: pin, velocity: vA, acceleration: aA },
    crosshead: { position: B, velocity: vB, acceleration: aB },
    centre: { position: atG(pin, B), velocity: atG(vA, vB), acceleration: atG(aA, aB) },
    rod: { direction: [cos, -sin], velocity: phiRate, acceleration: phiRate2 },
  };
}

/** The point of the rod's plane that is at rest. */
export function pointAtRest({ pin, rod }: Motion): Vector {
  return rod.velocity === 0
    ? AT_INFINITY
    : moved(pin.position, turned(pin.velocity), -1 / rod.velocity);
}

export interface RodLoads {
  mass: number;
  gyration: number;
  /** On the crosshead end, toward the crankshaft. */
  pistonForce: number;
  gravity: Vector;
}

/** The rod's force on the crank pin, along the pin's path, from the balance of forces and moments on the rod. */
export function effortOnPin(
  { pin, crosshead, centre, rod }: Motion,
  { mass, gyration, pistonForce, gravity }: RodLoads,
): number {
  const needed = times(minus(centre.acceleration, gravity), mass);
  const toCrosshead = minus(crosshead.position, pin.position);
  // Moments about the pin give the guide's thrust; the pin supplies whatever force is still needed.
  const moment =
    cross(minus(centre.position, pin.position), needed) - mass * gyration ** 2 * rod.acceleration;
  const thrust = (moment - cross(toCrosshead, [-pistonForce, 0])) / toCrosshead[0];
  return dot(minus([-pistonForce, thrust], needed), turned(pin.position)) / norm(pin.position);
}
