import { type Engine, InputError, type Parameters, readSpeed, type Show } from '../../src/api.ts';
import {
  centreFromSmallEnd,
  pendulumPeriod,
  pistonTravel,
  rodInertia,
  rodRatio,
  ROUNDING,
  stroke,
} from './wordings.ts';

/** What every slider-crank sheet takes. The defaults are the default engine's. */
export const LINKAGE = {
  crank: {
    label: 'Crank',
    dimension: 'length',
    default: '9 in',
    sign: 'positive',
    wordings: { stroke },
  },
  rod: {
    label: 'Rod',
    dimension: 'length',
    default: '36 in',
    sign: 'positive',
    wordings: { rodRatio },
  },
  centreOfMass: {
    label: 'Crank pin to G',
    dimension: 'length',
    default: ({ rod }) => rod / 3,
    sign: 'not negative',
    wordings: { centreFromSmallEnd },
  },
  offset: { label: 'Offset', dimension: 'length', default: 0, optional: true },
  speed: {
    label: 'Speed',
    dimension: 'angularVelocity',
    table: 'speed',
    read: readSpeed,
    default: '240 rpm',
  },
  angle: {
    label: 'Crank angle',
    dimension: 'angle',
    default: 50,
    optional: true,
    drawing: true,
    wordings: { pistonTravel },
  },
} as const satisfies Parameters;

export const ROD_INERTIA = {
  gyration: {
    label: 'Gyration about G',
    dimension: 'length',
    default: ({ rod }) => (rod * 13.2) / 36,
    sign: 'not negative',
    wordings: { rodInertia, pendulumPeriod },
  },
  pendulumArm: {
    label: 'Point of suspension to G',
    dimension: 'length',
    default: ({ rod, centreOfMass }) => rod - centreOfMass,
    sign: 'positive',
    onlyWith: 'pendulumPeriod',
  },
  rodMass: { label: 'Mass of the rod', dimension: 'mass', default: '112 lb', sign: 'not negative' },
} as const satisfies Parameters;

const SCALE = { sign: 'positive', optional: true, drawing: true } as const;

export const CHOSEN_SCALES = {
  distanceScale: { label: 'Distance scale', dimension: 'length', ...SCALE },
  velocityScale: { label: 'Velocity scale', dimension: 'velocity', ...SCALE },
} as const satisfies Parameters;

export type LinkageEngine = Engine<typeof LINKAGE>;
export type InertiaEngine = Engine<typeof LINKAGE & typeof ROD_INERTIA & typeof CHOSEN_SCALES>;

/** Beyond these proportions the crank is lost in the rounding of the rod. */
const LONGEST_ROD = 1000;

export function validateLinkage(
  { crank, rod, offset, centreOfMass }: LinkageEngine,
  show: Show,
): void {
  const length = (value: number) => show(value, 'length');
  const least = crank + Math.abs(offset);
  if (rod <= least * (1 + ROUNDING)) {
    const rival = offset === 0 ? 'the crank' : 'the crank and the offset together';
    const fix = `Make it longer than ${rival}, ${length(least)}.`;
    throw new InputError(`${length(rod)} is too short for the crank to turn. ${fix}`, 'rod');
  }
  if (rod > LONGEST_ROD * crank) {
    const fix = `Make it at most ${LONGEST_ROD} cranks, ${length(LONGEST_ROD * crank)}.`;
    throw new InputError(`${length(rod)} is too long to draw beside the crank. ${fix}`, 'rod');
  }
  if (centreOfMass > rod * (1 + ROUNDING)) {
    const fix = `G lies on the rod, so make it from 0 to ${length(rod)}.`;
    throw new InputError(`${length(centreOfMass)} is beyond the crosshead. ${fix}`, 'centreOfMass');
  }
}

/** A drawn slope keeps its accuracy while a chosen scale is within this factor of the usual one. */
const SCALE_FREEDOM = 20;

export function validateInertia(engine: InertiaEngine, show: Show): void {
  validateLinkage(engine, show);
  const { crank, rod, gyration, speed, distanceScale, velocityScale } = engine;
  if (gyration > 10 * rod) {
    const fix = `Make it at most ten rods, ${show(10 * rod, 'length')}; it is usually about a third of one.`;
    throw new InputError(`${show(gyration, 'length')} is too large to draw. ${fix}`, 'gyration');
  }
  const chosen = [
    ['distanceScale', distanceScale, crank, 'length'],
    ['velocityScale', velocityScale, crank * speed.greatest, 'velocity'],
  ] as const;
  for (const [field, size, usual, dimension] of chosen) {
    const [least, most] = [usual / SCALE_FREEDOM, usual * SCALE_FREEDOM];
    if (size === undefined || usual === 0 || (size >= least && size <= most)) continue;
    const range = `from ${show(least, dimension)} to ${show(most, dimension)}`;
    throw new InputError(
      `the figure would not suit any sheet. For this engine choose ${range}, or leave it out.`,
      field,
    );
  }
}
