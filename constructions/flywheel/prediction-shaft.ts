import { type Motion, oncePer, wrapped } from '../../src/api.ts';
import type { Effort } from '../crank-effort/parameters.ts';
import { leverOf, solveEngine } from '../crank-effort/prediction.ts';
import { cycleSolved } from '../crank-effort/prediction-cycle.ts';
import { sharpnessOf } from './cycle.ts';
import { cylinderOf, type Flywheel, lagsOf } from './parameters.ts';

/** At a speed ω that changes at the rate α, the cylinders give the shaft `drive` + `whirl`·ω² − `inertia`·α. */
export interface Terms {
  drive: number;
  whirl: number;
  inertia: number;
}

const POSITIONS = 72;
/** The positions, counted from the one before an angle, through which Lagrange's polynomial is passed. */
const STENCIL = [-2, -1, 0, 1, 2, 3];
const DIVISORS = STENCIL.map((node) =>
  STENCIL.reduce((product, other) => product * (node - other || 1), 1),
);

/** Smooth functions of the crank angle, solved at `count` positions in a turn and read between them. */
function tabulated(
  count: number,
  solve: (angle: number) => number[],
): (angle: number) => Float64Array {
  const rows = Array.from({ length: count }, (_, n) => solve((360 * n) / count));
  const values = new Float64Array(rows[0].length);
  return (angle) => {
    const place = (angle * count) / 360;
    const before = Math.floor(place);
    const first = wrapped(before + STENCIL[0], count);
    values.fill(0);
    for (let node = 0; node < STENCIL.length; node++) {
      let weight = 1 / DIVISORS[node];
      for (let other = 0; other < STENCIL.length; other++)
        if (other !== node) weight *= place - before - STENCIL[other];
      const row = rows[(first + node) % count];
      for (let n = 0; n < row.length; n++) values[n] += weight * row[n];
    }
    return values;
  };
}

/** The moving parts' moment of inertia, referred to the crank: the torque that starts them from rest at 1 rad/s². */
export const inertiaOf = (cylinder: Effort, motion: Motion): number =>
  -solveEngine(cylinder, motion.at(0, 1), 0, 'none').torque;

/** One cylinder's terms, from the forces in it. The mechanism is solved for one turn, however long the cycle. */
function cylinderTerms(engine: Flywheel): (angle: number) => Terms {
  const cylinder = cylinderOf(engine);
  const { solve, inner, outer, areas, pressureAt } = cycleSolved(cylinder);
  const solved = tabulated(POSITIONS * sharpnessOf(engine), (angle) => {
    const rest = solve(angle).at(0);
    return [
      (inner - rest.position('B')[0]) / (inner - outer),
      leverOf(rest),
      cylinder.orientation === 'none' ? 0 : solveEngine(cylinder, rest, 0).torque,
      solveEngine(cylinder, rest.at(1), 0, 'none').torque,
      inertiaOf(cylinder, rest),
    ];
  });
  return (angle) => {
    const { 0: share, 1: lever, 2: weight, 3: whirl, 4: inertia } = solved(angle);
    const push =
      areas[0] * pressureAt(engine.pressure, angle, share) +
      areas[1] * pressureAt(engine.crankEndPressure, angle, share);
    return { drive: push * lever + weight, whirl, inertia };
  };
}

/** The first cylinder's terms. */
export const firstTerms = oncePer((engine: Flywheel) => {
  const { torque } = engine;
  return torque
    ? (angle: number): Terms => ({ drive: torque.at(angle), whirl: 0, inertia: 0 })
    : cylinderTerms(engine);
});

/** The terms of all the cylinders together. */
export function shaftTerms(engine: Flywheel): (angle: number) => Terms {
  const [one, lags] = [firstTerms(engine), lagsOf(engine)];
  return (angle) => {
    const sum = { drive: 0, whirl: 0, inertia: 0 };
    for (const lag of lags) {
      const { drive, whirl, inertia } = one(angle - lag);
      sum.drive += drive;
      sum.whirl += whirl;
      sum.inertia += inertia;
    }
    return sum;
  };
}
