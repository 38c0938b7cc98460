import { type Engine, InputError, type Parameters, type Show } from '../../src/api.ts';
import { angle, mass, MOST_CRANKS, position, radius } from '../balancing/parameters.ts';

export const PARAMETERS = {
  masses: {
    label: 'Revolving masses',
    item: 'mass',
    fields: { mass, radius, angle, position },
    count: [1, MOST_CRANKS],
    default: [
      { mass: '9 kg', radius: '0.1 m', angle: 0, position: '0.1 m' },
      { mass: '7 kg', radius: '0.12 m', angle: 60, position: '0.26 m' },
      { mass: '8 kg', radius: '0.14 m', angle: 135, position: '0.5 m' },
    ],
  },
  planes: {
    label: 'Planes A and B of the weights',
    item: 'plane',
    lettered: true,
    fields: { position, radius: { ...radius, sign: 'positive' } },
    count: [1, 2],
    default: [
      { position: '0 m', radius: '0.15 m' },
      { position: '0.4 m', radius: '0.1 m' },
    ],
  },
} as const satisfies Parameters;

export type Rotor = Engine<typeof PARAMETERS>;

export const PLANE_LETTERS = ['A', 'B'];

export const positionsOf = ({ masses, planes }: Rotor): number[] =>
  [...masses, ...planes].map((each) => each.position);

/** As a share of the farthest position. Nearer planes cannot be told apart on the drawing. */
const NEAREST_PLANES = 1e-4;

export function validate(rotor: Rotor, show: Show): void {
  const [first, second] = rotor.planes;
  if (!second) return;
  const least = NEAREST_PLANES * Math.max(...positionsOf(rotor).map(Math.abs));
  if (Math.abs(second.position - first.position) > least) return;
  throw new InputError(
    `both planes are at ${show(first.position, 'length')}, or too near it, and weights in one plane cannot balance a couple. Move them apart.`,
    'planes.1.position',
  );
}
