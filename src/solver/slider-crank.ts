import { newton, solveLinear } from './newton.ts';
import {
  AT_INFINITY,
  cross,
  dot,
  heading,
  minus,
  plus,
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

interface Kinematics {
  position: Vector;
  velocity: Vector;
  acceleration: Vector;
}

export interface Motion {
  pin: Kinematics;
  crosshead: Kinematics;
  centre: Kinematics;
  /** The rod's slope φ and its rates. φ is positive clockwise: l sin φ = r sin θ − e. */
  rod: { angle: number; velocity: number; acceleration: number };
}

/** The motion at a crank angle in degrees, for a crank speed and its rate of change. */
export function solveMotion(
  linkage: Linkage,
  angle: number,
  speed: number,
  speeding: number,
): Motion {
  const { crank, rod, offset, centreOfMass } = linkage;
  const A = times(heading(angle), crank);

  // The loop closes when the rod, laid from A at the slope φ, ends on the stroke at x (in rod lengths).
  const jacobian = ([, phi]: number[]) => [
    [-1, -Math.sin(phi)],
    [0, -Math.cos(phi)],
  ];
  const [x, phi] = newton(
    ([end, slope]) => [A[0] / rod + Math.cos(slope) - end, (A[1] - offset) / rod - Math.sin(slope)],
    [1, 0],
    jacobian,
  );

  // Differentiating the closure once and twice gives the rates, with the same matrix.
  const matrix = jacobian([x, phi]);
  const vA = times(turned(A), speed);
  const aA = plus(times(A, -speed * speed), times(turned(A), speeding));
  const [xRate, phiRate] = solveLinear(matrix, times(vA, -1 / rod));
  const whirl = times([Math.cos(phi), -Math.sin(phi)], phiRate * phiRate);
  const [xRate2, phiRate2] = solveLinear(matrix, minus(whirl, times(aA, 1 / rod)));

  const pin = { position: A, velocity: vA, acceleration: aA };
  const crosshead: Kinematics = {
    position: [x * rod, offset],
    velocity: [xRate * rod, 0],
    acceleration: [xRate2 * rod, 0],
  };
  const share = centreOfMass / rod;
  const between = (key: keyof Kinematics) =>
    plus(times(pin[key], 1 - share), times(crosshead[key], share));
  return {
    pin,
    crosshead,
    centre: {
      position: between('position'),
      velocity: between('velocity'),
      acceleration: between('acceleration'),
    },
    rod: { angle: phi, velocity: phiRate, acceleration: phiRate2 },
  };
}

/** The point of the rod's plane that is at rest. */
export function pointAtRest({ pin, rod }: Motion): Vector {
  return rod.velocity === 0
    ? AT_INFINITY
    : minus(pin.position, times(turned(pin.velocity), 1 / rod.velocity));
}

export interface RodLoads {
  mass: number;
  gyration: number;
  /** On the crosshead end, toward the crankshaft. */
  pistonForce: number;
  gravity: Vector;
}

/** The rod's force on the crank pin, along the pin's path, from the balance of forces and moments on the rod. */
export function effortOnPin({ pin, crosshead, centre, rod }: Motion, loads: RodLoads): number {
  const { mass, gyration, pistonForce, gravity } = loads;
  const toPin = minus(pin.position, centre.position);
  const toCrosshead = minus(crosshead.position, centre.position);
  const push: Vector = [-pistonForce, 0];
  const unbalanced = minus(times(minus(centre.acceleration, gravity), mass), push);
  // The unknowns are the pin's force on the rod, and the guide's.
  const [fx, fy] = solveLinear(
    [
      [1, 0, 0],
      [0, 1, 1],
      [-toPin[1], toPin[0], toCrosshead[0]],
    ],
    [...unbalanced, -mass * gyration ** 2 * rod.acceleration - cross(toCrosshead, push)],
  );
  const path = turned(pin.position);
  return -dot([fx, fy], path) / Math.sqrt(dot(path, path));
}
