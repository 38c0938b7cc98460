import type { Engine, Parameters } from '../../src/api.ts';
import { angle, mass, MOST_CRANKS, position, radius } from '../balancing/parameters.ts';

export const SOLUTIONS = ['first', 'second', 'third', 'fourth'] as const;

/** In divisions: the m·r that a mass is given for a trial. */
export const TRIAL_SIZE = 2;

export const PARAMETERS = {
  masses: {
    label: 'Revolving masses',
    item: 'mass',
    fields: {
      mass: { ...mass, mayBeSought: true },
      radius,
      angle: { ...angle, mayBeSought: true },
      position: { ...position, mayBeSought: true, optional: true },
    },
    count: [1, MOST_CRANKS],
    default: [
      { mass: '?', radius: '180 mm', angle: '?', position: '?' },
      { mass: '30 kg', radius: '240 mm', angle: 0, position: 0 },
      { mass: '50 kg', radius: '120 mm', angle: 90, position: '300 mm' },
      { mass: '40 kg', radius: '150 mm', angle: 210, position: '?' },
    ],
  },
  solution: { label: 'Solution', choices: SOLUTIONS, default: 'first', optional: true },
} as const satisfies Parameters;

export type Problem = Engine<typeof PARAMETERS>;

export const SEEKABLE = ['mass', 'angle', 'position'] as const;
export type Seekable = (typeof SEEKABLE)[number];
