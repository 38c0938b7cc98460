import { type Engine, InputError, type Parameters, type Show } from '../../src/api.ts';
import { angle, mass, MOST_CRANKS, position } from '../balancing/parameters.ts';
import { LINKAGE } from '../slider-crank/parameters.ts';

export const PARAMETERS = {
  crank: LINKAGE.crank,
  rod: LINKAGE.rod,
  speed: LINKAGE.speed,
  referencePlane: { label: 'Reference plane', dimension: 'length', default: 0, optional: true },
  cranks: {
    label: 'Cranks',
    item: 'crank',
    fields: { mass, angle, position },
    count: [1, MOST_CRANKS],
    default: [
      { mass: '60 kg', angle: 0, position: '0.4 m' },
      { mass: '90 kg', angle: 110, position: '1 m' },
      { mass: '80 kg', angle: 215, position: '1.7 m' },
      { mass: '50 kg', angle: 325, position: '2.3 m' },
    ],
  },
  angle: { ...LINKAGE.angle, default: 0 },
} as const satisfies Parameters;

export type InLine = Engine<typeof PARAMETERS>;

/** In divisions: the radii of the cranks and of the handle that turns the shaft. */
export const CRANK_RADIUS = 1.1;
export const HANDLE_RADIUS = 1.5;
/** The stroke is upright, and angles are taken from it. */
export const STROKE = 90;

export const CURVES = { Force: 'forceCurves', Couple: 'coupleCurves' } as const;
export const KINDS = ['Force', 'Couple'] as const;

export function validate({ crank, rod }: InLine, show: Show): void {
  // Lengths in different units can be equal and still differ in their last digit.
  if (rod > crank * (1 + 1e-12)) return;
  const fix = `Make it longer than the crank, ${show(crank, 'length')}.`;
  throw new InputError(`${show(rod, 'length')} is too short for the crank to turn. ${fix}`, 'rod');
}
