import type { Sizes } from '../../src/definition/construction.ts';
import { wrapped } from '../../src/input/wrap.ts';
import {
  closeLoop,
  effortOnPin,
  type Motion,
  pointAtRest,
  solveMotion,
} from '../../src/solver/slider-crank.ts';
import {
  dot,
  minus,
  moved,
  norm,
  times,
  toScale,
  turned,
  type Vector,
} from '../../src/solver/vector.ts';
import type { InertiaEngine, LinkageEngine } from './parameters.ts';
import { reducedLift, reducedS } from './sheet.ts';

export interface Solved {
  /** As it is, and with the crank turning steadily at 1 rad/s, which holds even for an engine at rest. */
  motion: Motion;
  geometry: Motion;
  /** The crank's speed and its rate of change. */
  speed: number;
  speeding: number;
}

export function solveLinkage(
  engine: LinkageEngine,
  angle: number,
  angularAcceleration = 0,
): Solved {
  const speed = engine.speed.at(angle);
  const speeding = angularAcceleration + (speed * engine.speed.slope(angle) * 180) / Math.PI;
  const closure = closeLoop(engine, angle);
  const geometry = solveMotion(engine, closure, 1, 0);
  return { motion: solveMotion(engine, closure, speed, speeding), geometry, speed, speeding };
}

/** A velocity at 1 rad/s, turned back a quarter turn, is that point's image in triangle ACK. */
export const imageOf = ({ velocity }: Motion['pin']): Vector => times(turned(velocity), -1);

/** The points of Fig. 1 that every sheet has, in SI. */
export function mechanismPoints(
  { offset }: LinkageEngine,
  geometry: Motion,
): Record<string, Vector> {
  const { pin, crosshead, centre } = geometry;
  return {
    offset: [0, offset],
    A: pin.position,
    counterweight: times(pin.position, -1),
    B: crosshead.position,
    G: centre.position,
    K: imageOf(crosshead),
    g: imageOf(centre),
  };
}

/** The reduced figure is a diagram of velocities, turned a quarter turn, with its pole at O′. */
function reducedPoints(engine: LinkageEngine, geometry: Motion, angle: number) {
  const pole = moved(geometry.crosshead.position, [0, 1], reducedLift(engine));
  const size = ((wrapped(angle) < 180 ? 1 : -1) * reducedS(engine)) / engine.crank;
  const image = (part: Motion['pin']) => moved(pole, imageOf(part), size);
  return {
    'O′': pole,
    'A′': image(geometry.pin),
    'B′': image(geometry.crosshead),
    'G′': image(geometry.centre),
  };
}

/** The instant centre, the radius of gyration about it, and what the rod's inertia costs. */
export function predictInertia(engine: InertiaEngine, sizes: Sizes, angle: number) {
  const { crank, gyration, rodMass } = engine;
  const solved = solveLinkage(engine, angle);
  const { motion, geometry } = solved;
  const O = pointAtRest(geometry);
  const fromO = ({ position }: Motion['pin']) => norm(minus(position, O));
  const d = fromO(geometry.centre);

  const { velocity } = motion.centre;
  const v = Math.sqrt(dot(velocity, velocity) + (gyration * motion.rod.velocity) ** 2);
  const acceleration = -effortOnPin(motion, { mass: 1, gyration, pistonForce: 0, gravity: [0, 0] });
  const A: Vector = [(crank * angle * Math.PI) / 180 / sizes.travel, 0];
  /** The point that stands for `value` on the ordinate at A. */
  const ordinate = (value: number, scale: string) => moved(A, [0, 1], value / sizes[scale]);

  return {
    ...solved,
    A,
    ordinate,
    mechanism: toScale(
      { ...mechanismPoints(engine, geometry), O, ...reducedPoints(engine, geometry, angle) },
      sizes.length,
    ),
    curves: {
      A,
      L: ordinate(crank * solved.speed, 'velocity'),
      M: ordinate(v, 'velocity'),
      R: moved(A, [1, 0], acceleration / sizes.acceleration),
      T: ordinate(acceleration, 'acceleration'),
    },
    results: {
      s: fromO(geometry.pin),
      p: fromO(geometry.crosshead),
      d,
      k: Math.hypot(gyration, d),
      v,
      acceleration,
      inertiaEffort: rodMass * acceleration,
    },
  };
}
