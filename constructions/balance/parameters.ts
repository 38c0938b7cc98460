import type { Engine, Parameters } from '../../src/api.ts';
import {
  angle,
  ENGINE,
  mass,
  MOST_CRANKS,
  position,
  SHAFT_ANGLE,
} from '../balancing/parameters.ts';

export const PARAMETERS = {
  ...ENGINE,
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
  angle: SHAFT_ANGLE,
} as const satisfies Parameters;

export type InLine = Engine<typeof PARAMETERS>;

/** In divisions: the radii of the cranks and of the handle that turns the shaft. */
export const CRANK_RADIUS = 1.1;
export const HANDLE_RADIUS = 1.5;
