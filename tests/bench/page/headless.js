import { Checker, Drawing, hasFailed, readResult, setUp } from '/product.js';
import { confirmPoints, differences, POLES } from './agreement.js';
import { cindySweeper } from './cindy-sweep.js';
import { ENGINE, givensOf } from './givens.js';
import { jsxgraphSweeper } from './jsxgraph-sweep.js';
import { nextTask } from './stage.js';
import { median } from './statistics.js';

/** Half degrees keep both M and N off the poles. */
const ANGLES = Array.from({ length: 360 }, (_, n) => n + 0.5);
const BASELINES = { jsxgraph: jsxgraphSweeper, cindy: cindySweeper };
/** Turns of the crank to a sample, so that the quick sides are long enough for the clock. */
const TURNS = { ours: 40, checked: 2, jsxgraph: 1, cindy: 1 };
const [WARM_UP, ROUNDS] = [1, 5];

const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** Each side turns to an angle and returns the sum of its results, so that no work can be dropped. */
export function ourSides() {
  const setup = setUp('inertia', ENGINE);
  const [drawing, checker] = [new Drawing(setup.plan, setup), new Checker(setup)];
  return {
    ours(angle) {
      drawing.turnTo(angle);
      let sum = 0;
      for (const measure of setup.plan.measures) sum += readResult(measure, setup, drawing);
      return sum;
    },
    checked(angle) {
      drawing.turnTo(angle);
      const { points, results } = checker.check(drawing);
      if (points.some(hasFailed) || results.some(hasFailed)) return NaN;
      return total(results.map(({ constructed }) => constructed));
    },
  };
}

/** Milliseconds for one crank position. */
export function timeSweep(turnTo, turns) {
  let sum = 0;
  const start = performance.now();
  for (let turn = 0; turn < turns; turn++) for (const angle of ANGLES) sum += turnTo(angle);
  const time = performance.now() - start;
  if (!Number.isFinite(sum)) throw new Error('A timed sweep gave a result that is not finite.');
  return time / turns / ANGLES.length;
}

/** A baseline that has been confirmed at every timed angle, and the poles at which it fails. */
function confirmedBaseline(name) {
  const setup = setUp('inertia', ENGINE);
  const drawing = new Drawing(setup.plan, setup);
  const startAt = (angle) => BASELINES[name](givensOf(setup, angle));
  const baseline = startAt(ANGLES[0]);
  // The second turn is the one that is repeated: CindyJS's choice of a cut depends on its past.
  for (const angle of [...ANGLES, ...ANGLES]) {
    drawing.turnTo(angle);
    confirmPoints(name, drawing, baseline);
  }
  const failsAt = POLES.flatMap((pole) => [pole - setup.engine.neighbour, pole]).filter((angle) => {
    drawing.turnTo(angle);
    const found = differences(drawing, startAt(angle - 0.5));
    return found.some((difference) => /^[MNT] /.test(difference));
  });
  return { turnTo: (angle) => total(baseline.turnTo(angle)), failsAt };
}

export async function headless() {
  const [jsxgraph, cindy] = ['jsxgraph', 'cindy'].map(confirmedBaseline);
  const sides = Object.entries({ ...ourSides(), jsxgraph: jsxgraph.turnTo, cindy: cindy.turnTo });
  const times = Object.fromEntries(sides.map(([name]) => [name, []]));
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [name, turnTo] of round % 2 ? sides.toReversed() : sides) {
      await nextTask();
      const time = timeSweep(turnTo, TURNS[name]);
      if (round >= 0) times[name].push(time);
    }
  }
  return {
    ...Object.fromEntries(sides.map(([name]) => [name, median(times[name])])),
    failsAt: { jsxgraph: jsxgraph.failsAt, cindy: cindy.failsAt },
  };
}
