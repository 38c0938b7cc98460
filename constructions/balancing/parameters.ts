import {
  type Engine,
  InputError,
  type Parameters,
  type QuantityParameter,
  type Show,
} from '../../src/api.ts';
import { LINKAGE } from '../slider-crank/parameters.ts';

export const MOST_CRANKS = 16;

/** The fields of a list of cranks or masses. */
export const { mass, radius, angle, position } = {
  mass: { label: 'Mass', dimension: 'mass', sign: 'not negative' },
  radius: { label: 'Radius', dimension: 'length', sign: 'not negative' },
  angle: { label: 'Angle', dimension: 'angle' },
  position: { label: 'Position', dimension: 'length' },
} as const satisfies Record<string, QuantityParameter>;

/** A revolving mass. */
export type Body = Record<'mass' | 'radius' | 'angle' | 'position', number>;

/** What an engine takes beside its list of cranks or cylinders. */
export const ENGINE = {
  crank: LINKAGE.crank,
  rod: LINKAGE.rod,
  speed: LINKAGE.speed,
  referencePlane: { label: 'Reference plane', dimension: 'length', default: 0, optional: true },
} as const satisfies Parameters;

export const SHAFT_ANGLE = { ...LINKAGE.angle, default: 0 } as const;

export type Reciprocating = Engine<typeof ENGINE>;

export function validateRod({ crank, rod }: Reciprocating, show: Show): void {
  // Lengths in different units can be equal and still differ in their last digit.
  if (rod > crank * (1 + 1e-12)) return;
  const fix = `Make it longer than the crank, ${show(crank, 'length')}.`;
  throw new InputError(`${show(rod, 'length')} is too short for the crank to turn. ${fix}`, 'rod');
}

/** The path to a field of the nth entry of a list. */
export const fieldOf = <List extends string>(list: List, n: number, field: string) =>
  `${list}.${n}.${field}` as `${List}.${string}`;

export const STEADY_NOTE =
  'The speed is steady. If it is given as a table, the greatest speed in the table is used throughout.';
export const MADE_UP = 'Illustrative figures, from no real engine.';
