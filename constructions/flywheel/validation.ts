import { formatNumber, InputError, type Show } from '../../src/api.ts';
import { validate as validateCylinder } from '../crank-effort/parameters.ts';
import { periodOf } from './cycle.ts';
import { cylinderOf, type Flywheel, meanSpeedOf } from './parameters.ts';
import { steadyCycle } from './prediction-cycle.ts';

const MOST_TURNS = 100;
/** The load's mean may be out by this share, as a measured or rounded one is. */
const MISMEASURED = 0.01;
/** At the least of these the two tangents are as good as parallel. At 2 the shaft would stop. */
const [STEADIEST, WILDEST] = [1e-6, 1.9];

function validateGivens(engine: Flywheel): void {
  const { torque, loadTorque, firing, flywheelInertia, speedFluctuation } = engine;
  if (meanSpeedOf(engine) === 0)
    throw new InputError('a flywheel at rest holds no energy. Give a speed above zero.', 'speed');
  if (flywheelInertia !== undefined && speedFluctuation > 0) {
    const fix = 'Give the flywheel’s inertia or the fluctuation of speed, and the other is found.';
    throw new InputError(`both cannot be given. ${fix}`, 'speedFluctuation');
  }
  if (
    flywheelInertia === undefined &&
    (speedFluctuation < STEADIEST || speedFluctuation > WILDEST)
  ) {
    const meaning = 'It is (greatest − least)/mean, so 1% each way is 0.02.';
    throw new InputError(
      `it must be from ${STEADIEST.toFixed(6)} to ${WILDEST}. ${meaning}`,
      'speedFluctuation',
    );
  }
  if (firing.some((lag) => Math.abs(lag) > 360 * MOST_TURNS))
    throw new InputError(
      `a cylinder may follow the first by at most ${MOST_TURNS} turns.`,
      'firing',
    );
  if (loadTorque?.sketch)
    throw new InputError(
      'loops do not say when the load acts. Give rows or harmonics.',
      'loadTorque',
    );
  if (torque?.sketch && (loadTorque || firing.some(Boolean) || firing.length > 1)) {
    const problem =
      'the loops of the torque are already those of the whole engine, over and under its load.';
    throw new InputError(`${problem} Leave this out.`, loadTorque ? 'loadTorque' : 'firing');
  }
  const turns = periodOf(engine) / 360;
  if (turns > MOST_TURNS) {
    const problem = `it repeats with the torque only after ${turns} turns`;
    throw new InputError(`${problem}, and a cycle may have at most ${MOST_TURNS}.`, 'loadTorque');
  }
}

export function validate(engine: Flywheel, show: Show): void {
  validateCylinder(cylinderOf(engine), show);
  validateGivens(engine);
  const { meanTorque, meanLoad, speedFluctuation, flywheelInertia } = steadyCycle(engine);
  const { least = 0, greatest = 0 } = engine.loadTorque ?? {};
  const isVariationAlone = Math.abs(meanLoad) <= (MISMEASURED * (greatest - least)) / 10;
  if (!isVariationAlone && Math.abs(meanLoad - meanTorque) > MISMEASURED * Math.abs(meanTorque)) {
    const means = `its mean is ${show(meanLoad, 'torque')}, and the mean torque is ${show(meanTorque, 'torque')}`;
    const fix = 'Make them equal, or give only the load’s variation about its mean.';
    throw new InputError(
      `${means}, so the shaft would ${meanLoad < meanTorque ? 'gain' : 'lose'} speed in every cycle. ${fix}`,
      'loadTorque',
    );
  }
  if (speedFluctuation > WILDEST) {
    const enough = show((flywheelInertia * speedFluctuation) / WILDEST, 'momentOfInertia');
    const problem = `the speed would fluctuate by ${formatNumber(speedFluctuation, 3)} times its mean, and the shaft all but stop`;
    throw new InputError(`${problem}. Make it more than ${enough}.`, 'flywheelInertia');
  }
}
