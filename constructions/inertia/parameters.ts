import { InputError } from '../../src/input/input-error.ts';
import type { Engine, Parameters } from '../../src/input/parameters.ts';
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

const [NEAREST, FARTHEST] = [0.01, 90];

export function validateNeighbour({ neighbour }: Inertia): void {
  if (Math.abs(neighbour) <= FARTHEST) return;
  throw new InputError(
    `N must be near M. Make it from −${FARTHEST}° to ${FARTHEST}°.`,
    'neighbour',
  );
}

/** Degrees from M to N. N never quite reaches M, and changes sides rather than leave the curve. */
export function shiftToNeighbour({ neighbour, speed }: Inertia, angle: number): number {
  const shift = Math.abs(neighbour) < NEAREST ? NEAREST : neighbour;
  return angle + shift > speed.period || angle + shift < 0 ? -shift : shift;
}
