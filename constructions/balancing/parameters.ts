import type { QuantityParameter } from '../../src/api.ts';

export const MOST_CRANKS = 16;

/** The fields of a list of cranks or masses. */
export const { mass, angle, position } = {
  mass: { label: 'Mass', dimension: 'mass', sign: 'not negative' },
  angle: { label: 'Angle', dimension: 'angle' },
  position: { label: 'Position', dimension: 'length' },
} as const satisfies Record<string, QuantityParameter>;
