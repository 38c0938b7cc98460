import { type Motion, oncePer, wrapped } from '../../src/api.ts';
import type { Effort } from '../crank-effort/parameters.ts';
import { GRAVITY } from '../crank-effort/prediction.ts';
import { cycleSolved } from '../crank-effort/prediction-cycle.ts';
import { fadingOf } from './cycle.ts';
import { cylinderOf, type Flywheel } from './parameters.ts';
import type { Column } from './prediction-course.ts';

/** At a speed ω that changes at the rate α, the cylinders give the shaft `drive` + `whirl`·ω² − `inertia`·α. */
export type Terms = Record<'drive' | 'whirl' | 'inertia' | 'load', Column>;

/** A harmonic that has faded by this power of e is left out. */
const FADED = 20;

/** The Fourier series of some values, from two positions for each harmonic: for each in turn, each value's size of cosine and of sine. */
function seriesOf(harmonics: number, valuesAt: (angle: number) => number[]): Float64Array {
  const count = 2 * harmonics + 1;
  const positions = Array.from({ length: count }, (_, n) => valuesAt((360 * n) / count));
  const sizes = new Float64Array(2 * positions[0].length * (harmonics + 1));
  positions.forEach((values, position) => {
    for (let order = 0, at = 0; order <= harmonics; order++) {
      const phase = (2 * Math.PI * order * position) / count;
      const weight = (order > 0 ? 2 : 1) / count;
      const cos = weight * Math.cos(phase);
      const sin = weight * Math.sin(phase);
      for (let n = 0; n < values.length; n++) {
        sizes[at++] += values[n] * cos;
        sizes[at++] += values[n] * sin;
      }
    }
  });
  return sizes;
}

/** The moving parts' moment of inertia, referred to the crank, and the work that their weights have done. */
function energiesOf(cylinder: Effort, motion: Motion): [inertia: number, fallen: number] {
  const { rodMass, reciprocatingMass, gyration, orientation } = cylinder;
  const [centre, piston] = ['G', 'B'].map((joint) => Math.hypot(...motion.velocity(joint)));
  const swing = gyration * motion.angularVelocity('A', 'B');
  const [across, up] = GRAVITY[orientation];
  const fall = (joint: string) =>
    across * motion.position(joint)[0] + up * motion.position(joint)[1];
  return [
    rodMass * (centre ** 2 + swing ** 2) + reciprocatingMass * piston ** 2,
    rodMass * fall('G') + reciprocatingMass * fall('B'),
  ];
}

/** By Lagrange's equation, where the drawing goes by forces. The mechanism is solved for one turn, however long the cycle. */
const seriesFor = oncePer((engine: Flywheel) => {
  const cylinder = cylinderOf(engine);
  const { solve, inner } = cycleSolved(cylinder);
  return seriesOf(Math.ceil(FADED / fadingOf(engine)) + 3, (angle) => {
    const motion = solve(angle).at(1);
    return [inner - motion.position('B')[0], ...energiesOf(cylinder, motion)];
  });
});

/** Adds the terms of cylinders whose `lags` behind the first differ by whole turns, so that they move alike. */
function addCylinders(
  engine: Flywheel,
  terms: Terms,
  angles: Column,
  lags: readonly number[],
): void {
  const { inner, outer, areas, pressureAt } = cycleSolved(cylinderOf(engine));
  const sizes = seriesFor(engine);
  for (let n = 0; n < angles.length; n++) {
    const turn = ((angles[n] - lags[0]) * Math.PI) / 180;
    const turnCos = Math.cos(turn);
    const turnSin = Math.sin(turn);
    // The piston's travel and the inertia, and the slopes of all three series.
    let travel = sizes[0],
      inertia = sizes[2],
      lever = 0,
      growth = 0,
      weight = 0;
    for (let at = 6, order = 1, cos = turnCos, sin = turnSin; at < sizes.length; at += 6) {
      travel += sizes[at] * cos + sizes[at + 1] * sin;
      inertia += sizes[at + 2] * cos + sizes[at + 3] * sin;
      lever += order * (sizes[at + 1] * cos - sizes[at] * sin);
      growth += order * (sizes[at + 3] * cos - sizes[at + 2] * sin);
      weight += order++ * (sizes[at + 5] * cos - sizes[at + 4] * sin);
      const next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
    }
    const share = travel / (inner - outer);
    for (let k = 0; k < lags.length; k++) {
      const push =
        areas[0] * pressureAt(engine.pressure, angles[n] - lags[k], share) +
        areas[1] * pressureAt(engine.crankEndPressure, angles[n] - lags[k], share);
      terms.drive[n] += push * lever + weight;
    }
    terms.whirl[n] -= (lags.length * growth) / 2;
    terms.inertia[n] += lags.length * inertia;
  }
}

/** The terms at each angle, for the cylinders with these `lags` together. */
export function termsAt(engine: Flywheel, lags: readonly number[], angles: Column): Terms {
  const { torque, loadTorque } = engine;
  const zeros = () => new Float64Array(angles.length);
  const load = loadTorque ? angles.map((angle) => loadTorque.at(angle)) : zeros();
  const terms = { drive: zeros(), whirl: zeros(), inertia: zeros(), load };
  for (const crank of new Set(lags.map((lag) => wrapped(lag)))) {
    const alike = lags.filter((lag) => wrapped(lag) === crank);
    if (!torque) addCylinders(engine, terms, angles, alike);
    else
      for (const lag of alike)
        angles.forEach((angle, n) => (terms.drive[n] += torque.at(angle - lag)));
  }
  return terms;
}
