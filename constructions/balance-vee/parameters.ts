import type { Engine, Parameters } from '../../src/api.ts';
import type { Kind } from '../balancing/paper.ts';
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
  cylinders: {
    label: 'Cylinders',
    item: 'cylinder',
    fields: { mass, bank: { label: 'Bank', dimension: 'angle' }, angle, position },
    count: [1, MOST_CRANKS],
    default: [30, -30].map((bank) => ({ mass: '60 kg', bank, angle: 0, position: 0 })),
  },
  angle: SHAFT_ANGLE,
} as const satisfies Parameters;

export type Vee = Engine<typeof PARAMETERS>;

/** With every cylinder in the reference plane there are no couples to draw. */
export const hasCouples = ({ cylinders, referencePlane }: Vee): boolean =>
  cylinders.some((cylinder) => cylinder.position !== referencePlane);

/** In divisions: the radii of the handle and of the imaginary cranks, and the room over a piston. */
export const HANDLE_RADIUS = 0.85;
export const STAR_RADIUS = 0.75;
export const HEADROOM = 0.45;

export const ORDERS = ['primary', 'secondary'] as const;
export const WAYS = ['Direct', 'Reverse'] as const;

/** The four sets of imaginary cranks. `turns` is how often each goes round in a turn of the shaft. */
export const SETS = ORDERS.flatMap((order, n) =>
  WAYS.map((way) => ({
    name: `${order}${way}` as const,
    title: `${way} ${order}`,
    symbol: way[0] + '₁₂'[n],
    order,
    turns: way === 'Direct' ? n + 1 : -n - 1,
  })),
);

export type CrankSet = (typeof SETS)[number];

/** What a set's polygon, and its result, are called. */
export const polygonOf = ({ name }: CrankSet, kind: Kind): string =>
  kind === 'Force' ? name : name + kind;

/** A couple's symbol has a prime. */
export const symbolFor = (symbol: string, kind: Kind): string =>
  kind === 'Force' ? symbol : `${symbol}′`;
