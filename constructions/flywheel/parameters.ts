import { type Engine, oncePer, type Parameters, readSpeed, readTorque } from '../../src/api.ts';
import {
  type Effort,
  PARAMETERS as EFFORT,
  variantOf as effortVariant,
} from '../crank-effort/parameters.ts';

const { speed, angle, distanceScale, velocityScale, ...CYLINDER } = EFFORT;

const MOST_CYLINDERS = 16;

/** A torque that is `usual`ly found, and need not be given. */
const torqueOr = (usual: string, label: string) =>
  ({
    label,
    dimension: 'torque',
    table: 'torque',
    read: (given: unknown, field: string) =>
      given === usual ? undefined : readTorque(given, field),
    default: usual,
    optional: true,
  }) as const;

export const PARAMETERS = {
  speed: { ...speed, label: 'Mean speed' },
  flywheelInertia: {
    label: 'Flywheel’s inertia',
    dimension: 'momentOfInertia',
    sign: 'positive',
    optional: true,
  },
  speedFluctuation: {
    label: 'Fluctuation of speed',
    dimension: 'ratio',
    sign: 'positive',
    default: ({ flywheelInertia }) => (flywheelInertia === undefined ? 0.02 : 0),
    unless: 'flywheelInertia',
    rival: 'flywheelInertia',
  },
  torque: torqueOr('from the engine', 'Given torque'),
  loadTorque: torqueOr('the mean torque', 'Load torque'),
  firing: {
    label: 'Firing angles',
    dimension: 'angle',
    several: MOST_CYLINDERS,
    default: 0,
    optional: true,
  },
  ...(Object.fromEntries(
    Object.entries(CYLINDER).map(([name, parameter]) => [name, { ...parameter, unless: 'torque' }]),
  ) as unknown as typeof CYLINDER),
  angle,
} as const satisfies Parameters;

export type Flywheel = Engine<typeof PARAMETERS>;

/** In divisions. A smaller fluctuation of energy is rounding, and the speed is steady. */
export const FAINTEST_FLUCTUATION = 1e-6;
/** In divisions: how far to the right the tangents of Wittenbauer's diagram are drawn. */
export const TANGENTS_END = 3.2;
/** A drawn area, and all that follows from it, is held to this share of the solver's integral. */
export const BY_AREA = 1e-4;

export const meanSpeedOf = ({ speed: { least, greatest } }: Flywheel): number =>
  (least + greatest) / 2;

/** The place in `firing` of the first cylinder. A list with no 0 in it leaves that one out. */
const placeOfFirst = ({ firing }: Flywheel) => firing.indexOf(0);

/** The degrees by which each cylinder follows the first, itself included. */
export const lagsOf = (engine: Flywheel): number[] =>
  placeOfFirst(engine) < 0 ? [0, ...engine.firing] : engine.firing;

/** One cylinder, turning steadily at the mean speed. */
export const cylinderOf = oncePer((engine: Flywheel): Effort => ({
  ...engine,
  speed: readSpeed({ value: meanSpeedOf(engine), unit: 'rad/s' }, 'speed'),
  distanceScale: undefined,
  velocityScale: undefined,
}));

export function variantOf(engine: Flywheel) {
  const { torque, loadTorque, firing, flywheelInertia, rodMass, reciprocatingMass } = engine;
  return {
    cylinder: torque ? undefined : effortVariant(cylinderOf(engine)),
    hasMovingParts: !torque && rodMass + reciprocatingMass > 0,
    isSketch: torque?.sketch !== undefined,
    hasMean: torque?.sketch?.hasMean ?? true,
    loadVaries: loadTorque !== undefined && loadTorque.least < loadTorque.greatest,
    /** The places in `firing` of the cylinders after the first. */
    followers: [...firing.keys()].filter((place) => place !== placeOfFirst(engine)),
    hasFlywheel: flywheelInertia !== undefined,
  };
}

export type Variant = ReturnType<typeof variantOf>;
