import { type Sizes, toScale, type Vector, wrapped } from '../../src/api.ts';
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
  perEngine,
  TANGENTS_END,
} from './parameters.ts';
import { steadyCycle, trueCycle } from './prediction-cycle.ts';
import { inertiaOf } from './prediction-shaft.ts';

const POSITIONS_KEPT = 500;

/** One cylinder's torque at the mean speed, and its inertia. They are kept, since each cylinder asks for those of all the others. */
const cylinderSolver = perEngine((engine) => {
  const known = new Map<number, { torque: number; inertia: number }>();
  const cylinder = cylinderOf(engine);
  return (sizes: Sizes, angle: number) => {
    if (engine.torque) return { torque: engine.torque.at(angle), inertia: 0 };
    const place = wrapped(angle, cycleOf(engine).period);
    const kept = known.get(place);
    if (kept) return kept;
    const motion = cycleSolved(cylinder).solve(place);
    const { torque } = solveEngine(cylinder, motion, solveGas(cylinder, sizes, place, motion).load);
    const found = { torque, inertia: inertiaOf(cylinder, motion) };
    if (known.size > POSITIONS_KEPT) known.clear();
    known.set(place, found);
    return found;
  };
});

function solveCylinder(engine: Flywheel, sizes: Sizes, angle: number) {
  const cylinder = cylinderOf(engine);
  const motion = cycleSolved(cylinder).solve(angle);
  const gas = solveGas(cylinder, sizes, angle, motion);
  const [x, y] = motion.position('A');
  const foot = toScale(
    { 'Klein/foot of A': engine.orientation === 'vertical' ? [0, y] : [x, 0] },
    sizes.length,
  );
  return {
    results: gas.results,
    points: { ...kleinsCuts(motion, sizes.length, 'Klein/'), ...foot, ...gas.points },
  };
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
  const rest = work.at(0) - ((flywheelInertia + grid.samples[0].inertia) * speeds.start ** 2) / 2;
  const onRay = (speed: number, across: number) =>
    place(across, rest + ((flywheelInertia + across) * speed ** 2) / 2);
  const [end, origin] = [TANGENTS_END * sizes.partsInertia, place(-flywheelInertia, rest)];
  const squares = Object.entries(speeds).map(([name, speed]) => [
    `${name} speed squared`,
    [0, (speed / sizes.speed) ** 2],
  ]);
  return {
    ...(Object.fromEntries(squares) as Record<string, Vector>),
    J: place(inertia, 0),
    W: place(inertia, work.at(angle)),
    a: onRay(speeds.greatest, 0),
    b: onRay(speeds.least, 0),
    'ray on the axis': onRay(speeds.present, 0),
    'end of a': onRay(speeds.greatest, end),
    'end of b': onRay(speeds.least, end),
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
  const within = angle === period ? angle : wrapped(angle, period);
  const cycle = steadyCycle(engine);
  const { meanTorque, highest, lowest, flywheelInertia, speedFluctuation } = cycle;
  const [mean, lags] = [meanSpeedOf(engine), lagsOf(engine)];
  const isSteady = highest - lowest <= FAINTEST_FLUCTUATION * sizes.energy;
  const { greatest, least, speedAt } = isSteady
    ? { greatest: mean, least: mean, speedAt: () => mean }
    : trueCycle(engine);
  const speeds = { mean, greatest, least, present: speedAt(within), start: speedAt(0) };

  const solveAt = (lag: number) => cylinderSolver(engine)(sizes, angle - lag);
  const cylinders = lags.map(solveAt);
  const [torque, inertia] = (['torque', 'inertia'] as const).map((part) =>
    cylinders.reduce((sum, one) => sum + one[part], 0),
  );
  const load = cycle.resisting(engine.loadTorque?.at(angle) ?? 0);
  const cylinder = engine.torque ? undefined : solveCylinder(engine, sizes, angle);
  const points = {
    mechanism: cylinder?.points ?? {},
    torque: {
      area: (period * meanTorque) / lags.length / sizes.torque,
      'load’s area': (period * cycle.meanLoad) / sizes.torque,
    },
    wittenbauer: cylinder ? solveWittenbauer(engine, sizes, within, inertia, speeds) : {},
  };
  const results = {
    ...cylinder?.results,
    angle,
    period,
    first: solveAt(0).torque,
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
  return { points, results };
}
