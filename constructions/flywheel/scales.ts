import type { RoundScale, Scale } from '../../src/api.ts';
import { loadScales } from '../crank-effort/scales.ts';
import { mechanismScale } from '../slider-crank/sheet.ts';
import { periodOf } from './cycle.ts';
import { cylinderOf, type Flywheel, meanSpeedOf, TANGENTS_END } from './parameters.ts';
import { added, type Column } from './prediction-course.ts';
import { steadyCycle } from './prediction-cycle.ts';
import { termsAt } from './prediction-shaft.ts';

// The solver only says how large each figure will be, so that a round scale can be chosen for it.

/** In divisions: the length of the cycle, and about the height of a curve over it. */
const [BASE, HEIGHT] = [6, 1.6];
/** In divisions: a shorter pole distance makes the rays too steep to see. */
const NEAREST_POLE = 0.3;
/** In the flywheel's triangles: the divisions of what is given, and what is sought as a multiple of ΔE. */
const [GIVEN, SOUGHT] = [1.6, 1.8];
/** A finer scale for a share of the speed would show only its rounding. */
const FINEST = 1e-7;

/** The least and the greatest of these values, and of 0. */
function rangeOf(...columns: Column[]): [number, number] {
  let least = 0;
  let most = 0;
  for (const column of columns) {
    for (let n = 0; n < column.length; n++) {
      least = Math.min(least, column[n]);
      most = Math.max(most, column[n]);
    }
  }
  return [least, most];
}

/** The scales of one cylinder and of Wittenbauer's diagram. Their products come out on those of torque and speed. */
function engineScales(
  engine: Flywheel,
  round: RoundScale,
  torque: number,
  speed: number,
  energy: number,
) {
  const { grid, highest, lowest } = steadyCycle(engine);
  const length = mechanismScale(engine, round, 5.2);
  const [force, acceleration] = [torque / length.size, speed ** 2 * length.size];
  const { force: usual, bore, ...card } = loadScales(cylinderOf(engine), round);
  const inertia = rangeOf(grid.terms.inertia)[1];
  const held = (inertia * meanSpeedOf(engine) ** 2) / 2;
  return {
    ...card,
    length,
    bore: { ...bore, size: bore.size * Math.sqrt(force / usual.size) },
    acceleration: { dimension: 'acceleration', size: acceleration },
    mass: { dimension: 'mass', size: force / acceleration },
    partsInertia: {
      ...round('momentOfInertia', (1.25 * inertia) / TANGENTS_END),
      label: 'Moving parts’ inertia',
    },
    work: round('energy', (Math.max(highest - lowest, energy) + 1.25 * held) / 3.4),
  } satisfies Record<string, Scale>;
}

/** From the lowest to the highest of one cylinder's torque, the whole torque and the load. */
function heightOfTorques(engine: Flywheel): number {
  const { grid, resisting } = steadyCycle(engine);
  const square = meanSpeedOf(engine) ** 2;
  const angles = new Float64Array(periodOf(engine) / 5).map((_, n) => 5 * n);
  const first = termsAt(engine, [0], angles);
  const [lowest, highest] = rangeOf(
    ...[first, grid.terms].map(({ drive, whirl }) => added(drive, square, whirl)),
    added(resisting(0), 1, grid.terms.load),
  );
  // Mass at the crank pin gives no torque, and still has to be drawn.
  return Math.max(0.01 * first.inertia[0] * square, highest - lowest);
}

export function flywheelScales(engine: Flywheel, round: RoundScale): Record<string, Scale> {
  const { highest, lowest } = steadyCycle(engine);
  const { flywheelInertia, speedFluctuation } = engine;
  const mean = meanSpeedOf(engine);
  const torque = round('torque', round.held?.torque.size ?? heightOfTorques(engine) / 2.4);
  const turn = periodOf(engine) / BASE;
  const arc = (turn * Math.PI) / 180;
  const [range, usual] = [highest - lowest, NEAREST_POLE * torque.size * arc];
  const energy = round(
    'energy',
    range < 1e-6 * usual ? usual : Math.max(range / HEIGHT, Math.min(usual, range)),
  );
  // I times k, for a division of energy.
  const product = energy.size / mean ** 2;
  const speed = round('angularVelocity', mean / 2);
  const given = flywheelInertia ?? speedFluctuation;
  const [known, sought] = [given / GIVEN, product / given / SOUGHT];
  return {
    ...(!engine.torque && engineScales(engine, round, torque.size, speed.size, energy.size)),
    crankAngle: { dimension: 'angle', size: turn },
    arc: { dimension: 'ratio', size: arc, label: 'Crank angle in radians' },
    torque,
    energy,
    speed,
    fluctuation: round('ratio', Math.max(FINEST, flywheelInertia ? sought : known)),
    inertia: round('momentOfInertia', flywheelInertia ? known : sought),
    speedChange: round(
      'angularVelocity',
      1.1 * mean * Math.max(FINEST, flywheelInertia ? product / given : given / HEIGHT),
    ),
    power: { dimension: 'power', size: torque.size * speed.size },
  };
}
