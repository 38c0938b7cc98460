import { STANDARD_GRAVITY } from '../../src/input/units.ts';
import type { Prediction, Sizes } from '../../src/definition/construction.ts';
import { effortOnPin, type Motion } from '../../src/solver/slider-crank.ts';
import { moved, toScale, type Vector } from '../../src/solver/vector.ts';
import { kleinsPoints } from '../slider-crank/prediction-klein.ts';
import { imageOf, predictInertia, solveLinkage } from '../slider-crank/prediction.ts';
import { FAINTEST_POLE, ordinatesOf, periodOf, pressureAt } from './cycle.ts';
import type { Effort } from './parameters.ts';

const NO_GRAVITY: Vector = [0, 0];
const GRAVITY = {
  none: NO_GRAVITY,
  horizontal: [0, -STANDARD_GRAVITY],
  vertical: [-STANDARD_GRAVITY, 0],
} as const;

const deadCentre = ({ offset }: Effort, reach: number): Vector => [
  Math.sqrt(reach ** 2 - offset ** 2),
  offset,
];

function solveForces(engine: Effort, angle: number, motion: Motion) {
  const { crank, rod, bore, pistonRod, reciprocatingMass, rodMass: mass, gyration } = engine;
  const [[inner], [outer]] = [deadCentre(engine, rod + crank), deadCentre(engine, rod - crank)];
  const travel = (inner - motion.crosshead.position[0]) / (inner - outer);
  const head = pressureAt(engine, engine.pressure, angle, travel);
  const crankEnd = pressureAt(engine, engine.crankEndPressure, angle, travel);
  const load = (Math.PI / 4) * (head * bore ** 2 - crankEnd * (bore ** 2 - pistonRod ** 2));
  const gravity = GRAVITY[engine.orientation];
  const pistonForce = load + reciprocatingMass * (motion.crosshead.acceleration[0] - gravity[0]);
  return {
    travel,
    head,
    crankEnd,
    pistonForce,
    effort: effortOnPin(motion, { mass, gyration, pistonForce, gravity }),
  };
}

/** The effort that a push of one newton gives through a massless rod. */
const leverage = (motion: Motion) =>
  effortOnPin(motion, { mass: 0, gyration: 0, pistonForce: 1, gravity: NO_GRAVITY });

const takenByRod = ({ gyration }: Effort, motion: Motion) =>
  -effortOnPin(motion, { mass: 1, gyration, pistonForce: 0, gravity: NO_GRAVITY });

/** The push for each kilogram of rod that makes up for the effort it takes. At 0/0 it is the limit. */
function extraAcceleration(engine: Effort, sizes: Sizes, angle: number, motion: Motion): number {
  const [taken, lever] = [takenByRod(engine, motion), leverage(motion)];
  if (Math.abs(lever) > 1e-8 || Math.abs(taken) > FAINTEST_POLE * sizes.acceleration) {
    return Math.abs(lever) < 1e-14 ? Infinity : taken / lever;
  }
  const nudge = Math.min(1e-4, 1e-6 * engine.speed.finestStep);
  const [before, after] = [-nudge, nudge].map((step) => solveLinkage(engine, angle + step).motion);
  return (
    (takenByRod(engine, after) - takenByRod(engine, before)) / (leverage(after) - leverage(before))
  );
}

const totals = new WeakMap<Effort, { effort: number; pace: number }>();

/** Sums over the same ordinates that the drawing steps off. */
function totalsOf(engine: Effort) {
  let total = totals.get(engine);
  if (total) return total;
  totals.set(engine, (total = { effort: 0, pace: 0 }));
  const [period, count] = [periodOf(engine), ordinatesOf(engine)];
  for (let ordinate = 0; ordinate < count; ordinate++) {
    const angle = (period * ordinate) / count;
    const { motion, speed } = solveLinkage(engine, angle);
    total.effort += solveForces(engine, angle, motion).effort;
    total.pace += 1 / (engine.crank * speed);
  }
  return total;
}

export function predict(engine: Effort, sizes: Sizes, angle: number): Prediction {
  const { crank, rod, rodMass, orientation } = engine;
  const inertia = predictInertia(engine, sizes, angle);
  const { motion, geometry, A, ordinate } = inertia;
  const { acceleration, inertiaEffort } = inertia.results;
  const { travel, head, crankEnd, pistonForce, effort } = solveForces(engine, angle, motion);
  const lever = leverage(motion);
  const extra = extraAcceleration(engine, sizes, angle, motion);

  const total = totalsOf(engine);
  const meanEffort = total.effort / ordinatesOf(engine);
  const cycleTravel = (crank * periodOf(engine) * Math.PI) / 180;

  const g = imageOf(geometry.centre);
  const klein = {
    ...kleinsPoints(engine, geometry),
    K: imageOf(geometry.crosshead),
    g,
    'foot of g': orientation === 'vertical' ? [0, g[1]] : [g[0], 0],
  };
  const fig1: Record<string, Vector> = {
    'inner dead centre': deadCentre(engine, rod + crank),
    'outer dead centre': deadCentre(engine, rod - crank),
  };
  for (const [name, point] of Object.entries(klein)) fig1[`Klein/${name}`] = point as Vector;

  const foot: Vector = [(A[0] * sizes.travel) / sizes.effortTravel, 0];
  const force = (value: number) => moved(foot, [0, 1], value / sizes.effort);
  const card = (pressure: number): Vector => [travel / sizes.stroke, pressure / sizes.pressure];
  return {
    points: {
      mechanism: { ...inertia.mechanism, ...toScale(fig1, sizes.length) },
      curves: {
        ...inertia.curves,
        'R′': moved(A, [1, 0], (crank * inertia.speeding) / sizes.acceleration),
        'p reduced': moved(A, [1, 0], (crank * lever) / sizes.length),
        U: ordinate(extra, 'acceleration'),
      },
      indicator: { B: card(0), H: card(head), J: card(crankEnd) },
      effort: {
        A: foot,
        P: force(pistonForce),
        'S′': force(pistonForce * lever),
        T: force(inertiaEffort),
        S: force(effort),
        'sum of S': total.effort / sizes.effort,
        'sum of 1/V': total.pace * sizes.velocity,
        mean: [0, meanEffort / sizes.effort],
        'end of mean': [cycleTravel / sizes.effortTravel, meanEffort / sizes.effort],
      },
    },
    results: {
      pistonForce,
      masslessEffort: pistonForce * lever,
      acceleration,
      inertiaEffort,
      effort,
      torque: effort * crank,
      extraPistonForce: rodMass === 0 ? 0 : rodMass * extra,
      meanTorque: meanEffort * crank,
      workPerCycle: meanEffort * cycleTravel,
      power: total.effort / total.pace,
    },
  };
}
