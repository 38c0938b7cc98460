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

/** What the mechanism alone decides: the piston's `share` of its stroke, its `lever`, and three torques. */
const PARTS = ['share', 'lever', 'weight', 'whirl', 'inertia'] as const;
type Smooth = Record<(typeof PARTS)[number], number>;

/** Those as Fourier series in the crank angle, from two positions for each harmonic. */
function bySeries(harmonics: number, solve: (angle: number) => Smooth): (angle: number) => Smooth {
  const count = 2 * harmonics + 1;
  // For each harmonic in turn, each part's size of cosine and of sine.
  const sizes = new Float64Array(2 * PARTS.length * (harmonics + 1));
  for (let position = 0; position < count; position++) {
    const solved = solve((360 * position) / count);
    const values = PARTS.map((part) => solved[part] / count);
    for (let order = 0, at = 0; order <= harmonics; order++) {
      const [phase, weight] = [(2 * Math.PI * order * position) / count, order > 0 ? 2 : 1];
      const cos = weight * Math.cos(phase);
      const sin = weight * Math.sin(phase);
      for (let part = 0; part < PARTS.length; part++) {
        sizes[at++] += values[part] * cos;
        sizes[at++] += values[part] * sin;
      }
    }
  }
  // A frame of a drag calls this a thousand times, so its five sums share one loop.
  return (angle) => {
    const turnCos = Math.cos((angle * Math.PI) / 180);
    const turnSin = Math.sin((angle * Math.PI) / 180);
    let share = sizes[0],
      lever = sizes[2],
      weight = sizes[4],
      whirl = sizes[6],
      inertia = sizes[8];
    for (let at = 10, cos = turnCos, sin = turnSin; at < sizes.length; at += 10) {
      share += sizes[at] * cos + sizes[at + 1] * sin;
      lever += sizes[at + 2] * cos + sizes[at + 3] * sin;
      weight += sizes[at + 4] * cos + sizes[at + 5] * sin;
      whirl += sizes[at + 6] * cos + sizes[at + 7] * sin;
      inertia += sizes[at + 8] * cos + sizes[at + 9] * sin;
      const next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
    }
    return { share, lever, weight, whirl, inertia };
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
    return {
      share: (inner - rest.position('B')[0]) / (inner - outer),
      lever: leverOf(rest),
      weight: cylinder.orientation === 'none' ? 0 : solveEngine(cylinder, rest, 0).torque,
      whirl: solveEngine(cylinder, rest.at(1), 0, 'none').torque,
      inertia: inertiaOf(cylinder, rest),
    };
  });
  return (angle) => {
    const { share, lever, weight, whirl, inertia } = solved(angle);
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
