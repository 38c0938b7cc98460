import {
  type Motion,
  type Reactions,
  type Sizes,
  solveForces,
  STANDARD_GRAVITY,
  toScale,
  type Vector,
} from '../../src/api.ts';
import {
  kleinsCuts,
  pinTravel,
  rodOf,
  solveInertia,
  takenByRod,
} from '../slider-crank/prediction.ts';
import { type Effort, FAINTEST_POLE, periodOf } from './parameters.ts';
import { cycleSolved } from './prediction-cycle.ts';

export const GRAVITY = {
  none: [0, 0],
  horizontal: [0, -STANDARD_GRAVITY],
  vertical: [-STANDARD_GRAVITY, 0],
} as const;

/** The effort that a push of one newton gives through a massless rod. */
const leverage = ({ crank }: Effort, motion: Motion) =>
  solveForces(motion, { forces: { B: [-1, 0] } }).torque / crank;

/** The push for each kilogram of rod that makes up for the effort it takes. At 0/0 it is the limit. */
function extraAcceleration(
  engine: Effort,
  sizes: Sizes,
  angle: number,
  taken: number,
  lever: number,
) {
  if (Math.abs(lever) > 1e-8 || Math.abs(taken) > FAINTEST_POLE * sizes.acceleration)
    return Math.abs(lever) < 1e-14 ? Infinity : taken / lever;
  const nudge = Math.min(1e-4, 1e-6 * engine.speed.finestStep);
  const [before, after] = [angle - nudge, angle + nudge].map(cycleSolved(engine).solve);
  const change = (of: typeof leverage) => of(engine, after) - of(engine, before);
  return change(takenByRod) / change(leverage);
}

/** The piston's place on the indicator diagram, the pressures there, and their `load` toward the crankshaft. */
export function solveGas(engine: Effort, sizes: Sizes, angle: number, motion: Motion) {
  const { inner, outer, areas, pressureAt } = cycleSolved(engine);
  const share = (inner - motion.position('B')[0]) / (inner - outer);
  const head = pressureAt(engine.pressure, angle, share);
  const crankEnd = pressureAt(engine.crankEndPressure, angle, share);
  return {
    load: head * areas[0] + crankEnd * areas[1],
    results: { share, head, crankEnd },
    points: toScale(
      { 'inner dead centre': [inner, engine.offset], 'outer dead centre': [outer, engine.offset] },
      sizes.length,
    ),
  };
}

/** The forces in the engine, with a `push` on the piston toward the crankshaft. */
export const solveEngine = (
  engine: Effort,
  motion: Motion,
  push: number,
  orientation = engine.orientation,
): Reactions =>
  solveForces(motion, {
    bodies: [rodOf(engine, engine.rodMass), { from: 'B', mass: engine.reciprocatingMass }],
    forces: { B: [-push, 0] },
    gravity: GRAVITY[orientation],
  });

export function predict(engine: Effort, sizes: Sizes, angle: number, motion: Motion) {
  const { crank, rodMass, orientation } = engine;
  const { findWork, meanSlowness } = cycleSolved(engine);
  const work = findWork();
  const inertia = solveInertia(engine, sizes, angle, motion);
  const gas = solveGas(engine, sizes, angle, motion);
  const forces = solveEngine(engine, motion, gas.load);
  const [pistonForce, lever] = [forces.fromLink('B', 'A')[0], leverage(engine, motion)];
  const extra = extraAcceleration(engine, sizes, angle, inertia.acceleration, lever);

  const period = periodOf(engine);
  const cycleTravel = pinTravel(engine, period);
  const mean = work / cycleTravel;
  const [level, plumb] = motion.at(1).velocity('G');
  const inFig1 = (x: number, y: number): Vector => [x / sizes.length, y / sizes.length];
  const mechanism = {
    ...kleinsCuts(motion, sizes.length, 'Klein/'),
    'Klein/foot of g': orientation === 'vertical' ? inFig1(0, -level) : inFig1(plumb, 0),
    ...gas.points,
  };
  const sums = {
    area: (period * mean) / sizes.effort,
    time: (period * meanSlowness * sizes.velocity) / crank,
  };
  const results = {
    ...inertia,
    ...gas.results,
    mean,
    cycleTravel,
    extra,
    speeding: crank * motion.speeding,
    'reduced p': crank * lever,
    pistonForce,
    masslessEffort: pistonForce * lever,
    effort: forces.torque / crank,
    torque: forces.torque,
    extraPistonForce: rodMass === 0 ? 0 : rodMass * extra,
    meanTorque: mean * crank,
    workPerCycle: work,
    power: (mean * crank) / meanSlowness,
  };
  return { points: { mechanism, effort: sums }, results };
}
