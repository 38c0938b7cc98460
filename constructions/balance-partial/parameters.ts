import { type Engine, InputError, type Parameters, type Show } from '../../src/api.ts';
import { PARAMETERS as IN_LINE } from '../balance/parameters.ts';
import {
  PARAMETERS as ROTOR,
  type Rotor,
  validate as validateRotor,
} from '../balance-weights/parameters.ts';
import { ENGINE, mass, SHAFT_ANGLE } from '../balancing/parameters.ts';

export const PARAMETERS = {
  crank: ENGINE.crank,
  speed: ENGINE.speed,
  cranks: {
    ...IN_LINE.cranks,
    default: [
      { mass: '200 kg', angle: 0, position: '0.4 m' },
      { mass: '200 kg', angle: 90, position: '1.1 m' },
    ],
  },
  revolvingMass: { ...mass, label: 'Revolving mass at each pin', default: 0, optional: true },
  fraction: { label: 'Fraction balanced', dimension: 'ratio', default: 0.6, sign: 'not negative' },
  planes: {
    ...ROTOR.planes,
    default: [
      { position: '0 m', radius: '0.6 m' },
      { position: '1.5 m', radius: '0.6 m' },
    ],
  },
  angle: SHAFT_ANGLE,
} as const satisfies Parameters;

export type PartlyBalanced = Engine<typeof PARAMETERS>;

/** In divisions: the radius of the handle, and the length that stands for a whole mass. */
export const HANDLE_RADIUS = 1.9;
export const WHOLE = 3;

/** What the weights are to balance, as masses at the crank pins, with the shaft turned to `shaft`. */
export const rotorOf = (engine: PartlyBalanced, shaft = 0): Rotor => ({
  planes: engine.planes,
  masses: engine.cranks.map((each) => ({
    mass: engine.revolvingMass + engine.fraction * each.mass,
    radius: engine.crank,
    angle: (each.angle % 360) + shaft,
    position: each.position,
  })),
});

/** With one plane, and every crank in it, nothing can sway. */
export const canSway = ({ cranks, planes }: PartlyBalanced): boolean =>
  planes.length > 1 || cranks.some(({ position }) => position !== planes[0].position);

export function validate(engine: PartlyBalanced, show: Show): void {
  if (engine.fraction > 1)
    throw new InputError(
      'it is the share of each reciprocating mass that is balanced, so make it from 0 to 1.',
      'fraction',
    );
  validateRotor(rotorOf(engine), show);
}
