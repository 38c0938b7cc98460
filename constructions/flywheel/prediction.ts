import { oncePer, type Sizes, toScale, type Vector, wrapped } from '../../src/api.ts';
import type { Effort } from '../crank-effort/parameters.ts';
import { solveEngine, solveGas } from '../crank-effort/prediction.ts';
import { cycleSolved } from '../crank-effort/prediction-cycle.ts';
import { kleinsCuts } from '../slider-crank/prediction.ts';
import { cycleOf } from './cycle.ts';
import {
  cylinderOf,
  FAINTEST_FLUCTUATION,
  type Flywheel,
  lagsOf,
  meanSpeedOf,
  TANGENTS_END,
} from './parameters.ts';
import { steadyCycle, trueCycle } from './prediction-cycle.ts';

const POSITIONS_KEPT = 500;

/** One cylinder at the mean speed. */
function solveCylinder(cylinder: Effort, sizes: Sizes, angle: number) {
  const motion = cycleSolved(cylinder).solve(angle);
  const gas = solveGas(cylinder, sizes, angle, motion);
  const [x, y] = motion.position('A');
  const foot: Vector = cylinder.orientation === 'vertical' ? [0, y] : [x, 0];
  return {
    torque: solveEngine(cylinder, motion, gas.load).torque,
    // Referred to the crank, it is the torque that starts the parts from rest at 1 rad/s².
    inertia: -solveEngine(cylinder, motion.at(0, 1), 0, 'none').torque,
    results: gas.results,
    points: Object.assign(
      kleinsCuts(motion, sizes.length, 'Klein/'),
      gas.points,
      toScale({ 'Klein/foot of A': foot }, sizes.length),
    ),
  };
}

/** Each cylinder asks for the positions of all the others, so they are kept while the scales last. */
const keptFor = oncePer(
  (_: Flywheel) => new WeakMap<Sizes, Map<number, ReturnType<typeof solveCylinder>>>(),
);

function cylinderAt(engine: Flywheel, sizes: Sizes, angle: number) {
  if (engine.torque)
    return { torque: engine.torque.at(angle), inertia: 0, results: {}, points: {} };
  const kept = keptFor(engine).get(sizes) ?? new Map<number, ReturnType<typeof solveCylinder>>();
  const place = wrapped(angle, cycleOf(engine).period);
  const found = kept.get(place) ?? solveCylinder(cylinderOf(engine), sizes, place);
  if (kept.size > POSITIONS_KEPT) kept.clear();
  keptFor(engine).set(sizes, kept.set(place, found));
  return found;
}

type Speeds = Record<'mean' | 'greatest' | 'least' | 'present' | 'start', number>;

/** Each ray from the origin has half the square of a speed for its slope. */
function solveWittenbauer(
  engine: Flywheel,
  sizes: Sizes,
  angle: number,
  inertia: number,
  speeds: Speeds,
) {
  const { grid, work, flywheelInertia } = steadyCycle(engine);
  const place = (across: number, energy: number): Vector => [
    across / sizes.partsInertia,
    energy / sizes.work,
  ];
  const rest = work.at(0) - ((flywheelInertia + grid.terms.inertia[0]) * speeds.start ** 2) / 2;
  const onRay = (speed: number, across: number) =>
    place(across, rest + ((flywheelInertia + across) * speed ** 2) / 2);
  const [end, origin] = [TANGENTS_END * sizes.partsInertia, place(-flywheelInertia, rest)];
  const squared = (speed: number): Vector => [0, (speed / sizes.speed) ** 2];
  return {
    'mean speed squared': squared(speeds.mean),
    'greatest speed squared': squared(speeds.greatest),
    'least speed squared': squared(speeds.least),
    'present speed squared': squared(speeds.present),
    J: place(inertia, 0),
    W: place(inertia, work.at(angle)),
    'start of greatest': onRay(speeds.greatest, 0),
    'start of least': onRay(speeds.least, 0),
    'ray on the axis': onRay(speeds.present, 0),
    'end of greatest': onRay(speeds.greatest, end),
    'end of least': onRay(speeds.least, end),
    'end of base': place(end, 0),
    'under O': place(-flywheelInertia, 0),
    O: origin,
    'O again': origin,
    pole: place((-2 * sizes.work) / sizes.speed ** 2, 0),
    'half the swing': (speeds.greatest - speeds.least) / 2 / sizes.speed,
  };
}

export function predict(engine: Flywheel, sizes: Sizes, angle: number) {
  const { period } = cycleOf(engine);
  const cycle = steadyCycle(engine);
  const within = angle === cycle.beat ? angle : wrapped(angle, cycle.beat);
  const { meanTorque, highest, lowest, flywheelInertia, speedFluctuation } = cycle;
  const [mean, lags] = [meanSpeedOf(engine), lagsOf(engine)];
  const isSteady = highest - lowest <= FAINTEST_FLUCTUATION * sizes.energy;
  const { greatest, least, speedAt } = isSteady
    ? { greatest: mean, least: mean, speedAt: () => mean }
    : trueCycle(engine);
  const speeds = { mean, greatest, least, present: speedAt(within), start: speedAt(0) };

  const first = cylinderAt(engine, sizes, angle);
  const cylinders = lags.map((lag) => cylinderAt(engine, sizes, angle - lag));
  const [torque, inertia] = (['torque', 'inertia'] as const).map((part) =>
    cylinders.reduce((sum, one) => sum + one[part], 0),
  );
  const load = cycle.resisting(engine.loadTorque?.at(angle) ?? 0);
  const points = {
    mechanism: first.points,
    torque: {
      'mean of one cylinder': meanTorque / lags.length / sizes.torque,
      'mean load': cycle.meanLoad / sizes.torque,
    },
    wittenbauer: engine.torque ? {} : solveWittenbauer(engine, sizes, within, inertia, speeds),
  };
  const results = {
    angle,
    period,
    first: first.torque,
    torque,
    load,
    excess: torque - load,
    meanTorque,
    power: meanTorque * mean,
    pole: sizes.energy / sizes.torque,
    energy: cycle.energy.at(within),
    highest,
    lowest,
    energyFluctuation: highest - lowest,
    flywheelInertia,
    speedFluctuation,
    trueSpeed: speeds.present,
    gain: speeds.present - mean,
    greatestSpeed: greatest,
    leastSpeed: least,
    trueFluctuation: (greatest - least) / mean,
  };
  return { points, results: Object.assign(results, first.results) };
}
