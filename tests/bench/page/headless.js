import { Checker, divisionOf, Drawing, hasFailed, readResult, setUp } from '/product.js';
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
const TURNS = { ours: 80, oneAngle: 40, checked: 2, jsxgraph: 1, cindy: 1 };
const [WARM_UP, ROUNDS] = [3, 11];

const total = (values) => values.reduce((sum, value) => sum + value, 0);

const angleByAngle = (turnTo) => () => ANGLES.reduce((sum, angle) => sum + turnTo(angle), 0);

/** Each side makes one whole turn and returns the sum of its results, so that no work can be dropped. */
export function ourSides() {
  const setup = setUp('inertia', ENGINE);
  const { steps, measures } = setup.plan;
  const [drawing, checker] = [new Drawing(setup.plan, setup), new Checker(setup)];
  // No result is built on N or Q, but the baselines draw them.
  const Q = steps.findIndex(({ name, figure }) => name === 'Q' && figure === 'curves');
  const targets = [...measures.map(({ step }) => step), Q];
  const sides = {
    ours() {
      let sum = 0;
      const read = (n, values, start, end) => {
        if (n === measures.length) return;
        const size = divisionOf(measures[n], setup);
        let batch = 0;
        for (let at = start; at < end; at += 3) batch += values[at] * size;
        sum += batch;
      };
      drawing.sweepInto(read, targets, ANGLES);
      return sum;
    },
    oneAngle: angleByAngle((angle) => {
      drawing.turnTo(angle);
      let sum = 0;
      for (const measure of measures) sum += readResult(measure, setup, drawing);
      return sum;
    }),
    checked: angleByAngle((angle) => {
      drawing.turnTo(angle);
      const { points, results } = checker.check(drawing);
      if (points.some(hasFailed) || results.some(hasFailed)) return NaN;
      return total(results.map(({ constructed }) => constructed));
    }),
  };
  if (!(Math.abs(sides.ours() / sides.checked() - 1) < 1e-9))
    throw new Error('The sweep does not give the results that were checked.');
  return sides;
}

/** Milliseconds for one crank position. */
export function timeSweep(makeTurn, turns) {
  let sum = 0;
  const start = performance.now();
  for (let turn = 0; turn < turns; turn++) sum += makeTurn();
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
  return { makeTurn: angleByAngle((angle) => total(baseline.turnTo(angle))), failsAt };
}

export async function headless() {
  const [jsxgraph, cindy] = ['jsxgraph', 'cindy'].map(confirmedBaseline);
  const sides = Object.entries({
    ...ourSides(),
    jsxgraph: jsxgraph.makeTurn,
    cindy: cindy.makeTurn,
  });
  const times = Object.fromEntries(sides.map(([name]) => [name, []]));
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [name, makeTurn] of round % 2 ? sides.toReversed() : sides) {
      await nextTask();
      const time = timeSweep(makeTurn, TURNS[name]);
      if (round >= 0) times[name].push(time);
    }
  }
  return {
    ...Object.fromEntries(sides.map(([name]) => [name, median(times[name])])),
    failsAt: { jsxgraph: jsxgraph.failsAt, cindy: cindy.failsAt },
  };
}
