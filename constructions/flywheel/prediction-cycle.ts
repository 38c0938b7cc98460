import { findRoot, oncePer, wrapped } from '../../src/api.ts';
import { cycleOf, sharpnessOf } from './cycle.ts';
import { type Flywheel, lagsOf, meanSpeedOf } from './parameters.ts';
import { Course, Grid } from './prediction-course.ts';
import { shaftTerms, type Terms } from './prediction-shaft.ts';

type Sample = Terms & { load: number };

/** The least turn that brings each cylinder to where another was. The drawing's beat is not taken on trust. */
function leastRepeat(engine: Flywheel, period: number): number {
  const after = (turn: number) =>
    lagsOf(engine)
      .map((lag) => wrapped(lag + turn, period))
      .sort((a, b) => a - b);
  const start = after(0);
  const repeats = (turn: number) => turn > 0 && after(turn).every((lag, n) => lag === start[n]);
  return (engine.loadTorque ? undefined : start.find(repeats)) ?? period;
}

/** The work done through one beat of the cycle, with the shaft held to its mean speed. */
export const steadyCycle = oncePer((engine: Flywheel) => {
  const { period, corners } = cycleOf(engine);
  const beat = leastRepeat(engine, period);
  const steps = Math.ceil(beat * sharpnessOf(engine));
  const [termsAt, speed] = [shaftTerms(engine), meanSpeedOf(engine)];
  const even = Array.from({ length: steps + 1 }, (_, n) => (beat * n) / steps);
  const grid = new Grid<Sample>(
    [...new Set([...even, ...corners.filter((corner) => corner < beat)])].sort((a, b) => a - b),
    (angle) => {
      const { drive, whirl, inertia } = termsAt(angle);
      return { drive, whirl, inertia, load: engine.loadTorque?.at(angle) ?? 0 };
    },
  );
  const meanOf = (part: 'drive' | 'load') =>
    new Course(grid, (sample) => sample[part]).end / ((beat * Math.PI) / 180);
  const [meanTorque, meanLoad] = [meanOf('drive'), engine.loadTorque ? meanOf('load') : 0];
  const resisting = (load: number) => load - meanLoad + meanTorque;
  const surplus = ({ drive, load }: Sample) => drive - resisting(load);
  const energy = new Course(grid, (sample) => surplus(sample) + sample.whirl * speed ** 2);
  const [highest, lowest] = [energy.extreme(1).value, energy.extreme(-1).value];
  const product = (highest - lowest) / speed ** 2;
  const flywheelInertia = engine.flywheelInertia ?? product / engine.speedFluctuation;
  return {
    beat,
    grid,
    meanTorque,
    meanLoad,
    resisting,
    surplus,
    energy,
    highest,
    lowest,
    flywheelInertia,
    speedFluctuation: engine.speedFluctuation || product / flywheelInertia,
    /** That of the pressures and weights less the load's, on top of what the moving parts start with. */
    work: new Course(grid, surplus, (grid.samples[0].inertia * speed ** 2) / 2),
  };
});

const MOST_STARTS = 12;
const signedRoot = (square: number) => Math.sign(square) * Math.sqrt(Math.abs(square));

/** The square of the speed, by the equation of motion. The start is changed until the extremes lie evenly about the mean speed. */
export const trueCycle = oncePer((engine: Flywheel) => {
  const { grid, surplus, flywheelInertia } = steadyCycle(engine);
  const speed = meanSpeedOf(engine);
  const driven = (share: number) => (sample: Sample, square: number) =>
    (2 * (share * surplus(sample) + sample.whirl * square)) / (flywheelInertia + sample.inertia);
  // The equation is linear in the square, so this is what a change of start does at each angle.
  const coasting = new Course(grid, driven(0), 1);
  for (let count = 1, start = speed ** 2; ; count++) {
    const square = new Course(grid, driven(1), start);
    const ends = [square.extreme(1), square.extreme(-1)].map((end) => ({
      ...end,
      gain: coasting.at(end.angle),
    }));
    const miss = (change: number) =>
      ends.reduce((sum, { value, gain }) => sum + signedRoot(value + gain * change), -2 * speed);
    const reach = ends.reduce(
      (sum, { value, gain }) => sum + (Math.abs(value) + 4 * speed ** 2) / gain,
      0,
    );
    const change = findRoot(miss, -reach, reach);
    // A change that is small beside the swing hardly moves the extremes, so they need not be sought again.
    const small = 1e-12 * speed ** 2 + 1e-4 * (ends[0].value - ends[1].value);
    if (count === MOST_STARTS || !(Math.abs(change) > small)) {
      const [greatest, least] = ends.map(({ value, gain }) => Math.sqrt(value + gain * change));
      const speedAt = (angle: number) => Math.sqrt(square.at(angle) + coasting.at(angle) * change);
      return { greatest, least, speedAt };
    }
    start += change;
  }
});
