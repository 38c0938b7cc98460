import { type Engine, InputError, type Parameters } from '../../src/api.ts';
import { CHOSEN_SCALES, LINKAGE, ROD_INERTIA } from '../slider-crank/parameters.ts';

export const PARAMETERS = {
  ...LINKAGE,
  ...ROD_INERTIA,
  ...CHOSEN_SCALES,
  neighbour: {
    label: 'N ahead of M by',
    dimension: 'angle',
    default: 40,
    optional: true,
    drawing: true,
  },
} as const satisfies Parameters;

export type Inertia = Engine<typeof PARAMETERS>;

const FARTHEST = 90;

export function validateNeighbour({ neighbour }: Inertia): void {
  if (Math.abs(neighbour) <= FARTHEST) return;
  throw new InputError(
    `N must be near M. Make it from −${FARTHEST}° to ${FARTHEST}°.`,
    'neighbour',
  );
}
