import { type Engine, InputError, type Parameters, type Show, wrapped } from '../../src/api.ts';
import { type PolygonName, POLYGONS, roundTheShaft } from '../balancing/paper.ts';

export const PARAMETERS = {
  beta: { label: 'β, from crank 1 to crank 3', dimension: 'angle', default: 100, sign: 'positive' },
  delta: { label: 'δ, from crank 2 to crank 4', dimension: 'angle', default: 90, sign: 'positive' },
} as const satisfies Parameters;

export type Unsymmetric = Engine<typeof PARAMETERS>;

/** In divisions: the mass of a trial, and M₁ + M₄. */
export const TRIAL_MASS = 1;
export const END_MASSES = 2;

/** A cosine this near to 1 is taken as 1, since its angle would be mostly rounding. */
export const EDGE = 3e-10;
const ROUNDING = 1e-14;
/** At 120° a mass vanishes, and just short of it that mass is lost in the rounding of the others. */
const WIDEST = 119.9;

const RADIANS = Math.PI / 180;
const halfCosine = (degrees: number) => Math.cos((degrees * RADIANS) / 2);

export function validate({ beta, delta }: Unsymmetric, show: Show): void {
  const limits = [
    ['beta', beta, 'β', '1, 3 and 2', 4],
    ['delta', delta, 'δ', '3, 2 and 4', 1],
  ] as const;
  for (const [field, angle, letter, three, idle] of limits) {
    if (angle <= WIDEST) continue;
    const reason = `no engine exists. At ${letter} = 120° cranks ${three} balance each other’s forces, and crank ${idle} has no mass left; beyond that a mass or an angle would be negative.`;
    throw new InputError(`${reason} Make it at most ${WIDEST}°.`, field);
  }
  if (2 * halfCosine(beta) * halfCosine(delta) <= 1 + ROUNDING) return;
  const least = (other: number) =>
    show(Math.ceil((200 * Math.acos(0.5 / halfCosine(other))) / RADIANS) / 100, 'angle');
  throw new InputError(
    `no engine exists with β and δ both this small. Cos ½(γ₁ − γ₂) must equal 2·cos ½β·cos ½δ, and no cosine is more than 1. Widen β to ${least(delta)}, or δ to ${least(beta)}.`,
    'beta',
  );
}

/** The δ that brings crank 4 under the pointer, or one that is too small if none does. */
export function deltaForCrank4(direction: number, { beta }: Unsymmetric): number {
  const turn = wrapped(direction - beta / 2) - 180;
  const half = Math.atan2(
    2 * halfCosine(beta) - Math.cos(turn * RADIANS),
    Math.sin(turn * RADIANS),
  );
  return 2 * Math.min(half / RADIANS, turn);
}

/** The cranks of a polygon, in order. Crank 1 is in the reference plane, and has no couple. */
export const inPolygon = (name: PolygonName): number[] =>
  roundTheShaft(name).filter((n) => !POLYGONS[name].isCouple || n > 0);
