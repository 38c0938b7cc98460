import { findRoot, oncePer, wrapped } from '../../src/api.ts';
import { cycleOf, sharpnessOf } from './cycle.ts';
import { type Flywheel, lagsOf, meanSpeedOf } from './parameters.ts';
import { added, Course, Grid } from './prediction-course.ts';
import { type Terms, termsAt } from './prediction-shaft.ts';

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

/** Degrees. A table may leap between two rows this near, so the steps there are halved. Nearer rows leave too little to matter. */
const [CLOSE_ROWS, CLOSEST_ROWS] = [4, 0.2];

/** Where so many even `steps` through one beat end, with more to keep each between two corners. */
function stepEnds(corners: readonly number[], beat: number, steps: number): Float64Array {
  const rows = Float64Array.from(corners.filter((corner) => corner < beat)).sort();
  const ends = Array.from(rows);
  for (let n = 0; n < rows.length; n++) {
    const gap = (rows[n + 1] ?? beat) - rows[n];
    const parts = gap > CLOSEST_ROWS && gap < CLOSE_ROWS ? 2 * Math.ceil(gap) : 1;
    for (let part = 1; part < parts; part++) ends.push(rows[n] + (gap * part) / parts);
  }
  for (let n = 0; n <= steps; n++) ends.push((beat * n) / steps);
  const sorted = Float64Array.from(ends).sort();
  return sorted.filter((end, n) => n === 0 || end !== sorted[n - 1]);
}

/** The work done through one beat of the cycle, with the shaft held to its mean speed. */
export const steadyCycle = oncePer((engine: Flywheel) => {
  const { period, corners } = cycleOf(engine);
  const beat = leastRepeat(engine, period);
  const steps = Math.ceil(beat * sharpnessOf(engine));
  const [lags, speed] = [lagsOf(engine), meanSpeedOf(engine)];
  const grid = new Grid(stepEnds(corners, beat, steps), (angles) => termsAt(engine, lags, angles));
  const meanOf = (part: 'drive' | 'load') =>
    new Course(grid, (terms) => ({ push: terms[part] })).end / ((beat * Math.PI) / 180);
  const [meanTorque, meanLoad] = [meanOf('drive'), engine.loadTorque ? meanOf('load') : 0];
  const resisting = (load: number) => load - meanLoad + meanTorque;
  const surplus = ({ drive, load }: Terms) => added(added(-resisting(0), 1, drive), -1, load);
  const energy = new Course(grid, (terms) => ({
    push: added(surplus(terms), speed ** 2, terms.whirl),
  }));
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
    work: new Course(
      grid,
      (terms) => ({ push: surplus(terms) }),
      (grid.terms.inertia[0] * speed ** 2) / 2,
    ),
  };
});

const MOST_STARTS = 12;
const signedRoot = (square: number) => Math.sign(square) * Math.sqrt(Math.abs(square));

/** The square of the speed, by the equation of motion. The start is changed until the extremes lie evenly about the mean speed. */
export const trueCycle = oncePer((engine: Flywheel) => {
  const { grid, surplus, flywheelInertia } = steadyCycle(engine);
  const speed = meanSpeedOf(engine);
  const driven = (share: number) => (terms: Terms) => ({
    push: added(0, share, surplus(terms)),
    growth: terms.whirl,
    mass: added(flywheelInertia / 2, 0.5, terms.inertia),
  });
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
