import {
  type Motion,
  type Sizes,
  solveForces,
  toScale,
  type Vector,
  vectors,
} from '../../src/api.ts';
import { GRAVITY, solveEngine, solveGas } from '../crank-effort/prediction.ts';
import { kleinsCuts, pinTravel, rodOf } from '../slider-crank/prediction.ts';
import { type Forces, POLAR_CRANK, ROUNDING } from './parameters.ts';

const { cross, dot, heading, minus, moved, norm, plus, times, turned } = vectors;

/** The torque as the rate of work, less the rate at which kinetic energy grows. No joint's force comes in. */
function torqueByEnergy(engine: Forces, motion: Motion, push: number): number {
  const { rodMass, reciprocatingMass, gyration, orientation } = engine;
  const steady = motion.at(1);
  const given = (joint: string) =>
    dot(minus(GRAVITY[orientation], motion.acceleration(joint)), steady.velocity(joint));
  const spinning = motion.angularAcceleration('A', 'B') * steady.angularVelocity('A', 'B');
  return (
    -push * steady.velocity('B')[0] +
    reciprocatingMass * given('B') +
    rodMass * (given('G') - gyration ** 2 * spinning)
  );
}

/** The mass at B has no moments about B. So the other, a `share` of the whole at BD, must have both of the rod's. */
function secondMassByMoments({ rod, centreOfMass, gyration }: Forces, sizes: Sizes) {
  const first = rod - centreOfMass;
  const second = first ** 2 + gyration ** 2;
  if (second <= (ROUNDING * sizes.length) ** 2) return { BD: first, share: 0 };
  return { BD: second / first, share: first ** 2 / second };
}

/** The true rod less two masses at its pins leaves only a couple, which shows as a load on the guide. */
function coupleByForces(engine: Forces, motion: Motion): number {
  const { rod, centreOfMass, rodMass } = engine;
  const atB = (rodMass * centreOfMass) / rod;
  const bodies = [
    rodOf(engine, rodMass),
    { from: 'A', mass: atB - rodMass },
    { from: 'B', mass: -atB },
  ];
  return cross(motion.position('B', 'A'), solveForces(motion, { bodies }).fromFrame('B'));
}

/** The line of action comes from the rigid rod's force and couple, with no use of the two masses. */
function solveRod(engine: Forces, sizes: Sizes, motion: Motion, along: Vector) {
  const { rod, gyration: h, offset, rodMass } = engine;
  const [G, atG] = [motion.position('G'), motion.acceleration('G')];
  const { BD, share } = secondMassByMoments(engine, sizes);
  const X = moved(G, along, (h ** 2 * motion.angularAcceleration('A', 'B')) / cross(along, atG));
  const places = {
    E: moved(G, turned(along), h),
    D: moved(motion.position('B'), along, -BD),
    X,
    Z: moved(X, atG, (offset - X[1]) / atG[1]),
  };
  const atD = moved(motion.acceleration('B'), motion.acceleration('A', 'B'), BD / rod);
  return {
    points: toScale(places, sizes.length),
    image: { 'd′': times(atD, -1 / sizes.acceleration) },
    results: {
      secondMassDistance: Math.abs(BD - rod + engine.centreOfMass),
      firstMass: rodMass * (1 - share),
      secondMass: rodMass * share,
      correctionCouple: coupleByForces(engine, motion),
    },
  };
}

export function predict(engine: Forces, sizes: Sizes, angle: number, motion: Motion) {
  const { crank, rod, rodMass, friction, orientation } = engine;
  const gas = solveGas(engine, sizes, angle, motion);
  const inward = -motion.at(1).velocity('B')[0] / sizes.length;
  const push = gas.load - (Math.abs(inward) > ROUNDING ? Math.sign(inward) * friction : 0);
  const reactions = solveEngine(engine, motion, push);
  const [onPin, onCrosshead] = [reactions.fromLink('A', 'B'), reactions.fromLink('B', 'A')];
  const [outward, along] = [heading(angle), times(motion.position('B', 'A'), 1 / rod)];
  const [tangentialForce, radialForce] = [cross(outward, onPin), -dot(outward, onPin)];
  const masses = solveRod(engine, sizes, motion, along);

  const f = times(motion.acceleration('G'), -rodMass);
  const w = plus(f, times(GRAVITY[orientation], rodMass));
  const polygon = {
    f,
    w,
    p: minus(w, [onCrosshead[0], 0]),
    t: times(turned(along), cross(along, onPin)),
    q: onPin,
    'foot of q': [onPin[0], 0] as const,
  };
  const onShaft = times(reactions.fromFrame('C'), -1);
  const bearing = {
    q: onShaft,
    'q/foot': [onShaft[0], 0],
    e: times(outward, -radialForce),
  } as const;
  const pin = { 'end of U': [0, radialForce], q: [tangentialForce, radialForce] } as const;
  return {
    points: {
      mechanism: { ...kleinsCuts(motion, sizes.length, 'Klein/'), ...gas.points, ...masses.points },
      accelerations: masses.image,
      polygon: toScale(polygon, sizes.force),
      bearing: { ...toScale(bearing, sizes.load), crank: times(outward, POLAR_CRANK) },
      pin: { ...toScale(pin, sizes.load), shaft: [0, POLAR_CRANK] as const },
    },
    results: {
      ...gas.results,
      ...masses.results,
      travel: pinTravel(engine, angle),
      speeding: crank * motion.speeding,
      pistonForce: onCrosshead[0],
      guideForce: onCrosshead[1],
      crossheadForce: norm(onCrosshead),
      crankPinForce: norm(onPin),
      tangentialForce,
      radialForce,
      torque: torqueByEnergy(engine, motion, push),
    },
  };
}
