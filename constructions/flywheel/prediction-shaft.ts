import { type Motion, oncePer } from '../../src/api.ts';
import type { Effort } from '../crank-effort/parameters.ts';
import { leverOf, solveEngine } from '../crank-effort/prediction.ts';
import { cycleSolved } from '../crank-effort/prediction-cycle.ts';
import { fadingOf } from './cycle.ts';
import { cylinderOf, type Flywheel, lagsOf } from './parameters.ts';

/** At a speed ω that changes at the rate α, the cylinders give the shaft `drive` + `whirl`·ω² − `inertia`·α. */
export interface Terms {
  drive: number;
  whirl: number;
  inertia: number;
}

/** A harmonic that has faded by this power of e is left out. */
const FADED = 20;

/** Smooth functions of the crank angle as Fourier series, from two positions for each harmonic. */
function bySeries(
  harmonics: number,
  solve: (angle: number) => number[],
): (angle: number) => Float64Array {
  const count = 2 * harmonics + 1;
  const rows = Array.from({ length: count }, (_, n) => solve((360 * n) / count));
  // 1, cos θ, sin θ, cos 2θ, sin 2θ…
  const waves = new Float64Array(count).fill(1);
  const setWaves = (angle: number) => {
    const cos = (waves[1] = Math.cos((angle * Math.PI) / 180));
    const sin = (waves[2] = Math.sin((angle * Math.PI) / 180));
    for (let n = 3; n < count; n += 2) {
      waves[n] = waves[n - 2] * cos - waves[n - 1] * sin;
      waves[n + 1] = waves[n - 1] * cos + waves[n - 2] * sin;
    }
  };
  const series = rows[0].map(() => new Float64Array(count));
  rows.forEach((row, position) => {
    setWaves((360 * position) / count);
    series.forEach((sizes, part) => {
      for (let n = 0; n < count; n++) sizes[n] += ((n > 0 ? 2 : 1) * row[part] * waves[n]) / count;
    });
  });
  const values = new Float64Array(series.length);
  return (angle) => {
    setWaves(angle);
    for (let part = 0; part < series.length; part++) {
      const sizes = series[part];
      let sum = 0;
      for (let n = 0; n < count; n++) sum += sizes[n] * waves[n];
      values[part] = sum;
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
  const solved = bySeries(Math.ceil(FADED / fadingOf(engine)) + 2, (angle) => {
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
