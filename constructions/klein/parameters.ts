import { type Engine, InputError, type Parameters, type Show } from '../../src/api.ts';
import { LINKAGE, validateLinkage } from '../slider-crank/parameters.ts';

export const PARAMETERS = {
  ...LINKAGE,
  angularAcceleration: {
    label: 'Crank’s acceleration',
    dimension: 'angularAcceleration',
    default: 0,
    optional: true,
  },
} as const satisfies Parameters;

export type Klein = Engine<typeof PARAMETERS>;

export function validate(engine: Klein, show: Show): void {
  validateLinkage(engine, show);
  if (engine.speed.points > 1 && engine.angularAcceleration !== 0) {
    const fix = 'Leave it out, or give the speed as one value.';
    throw new InputError(
      `the table of speeds already says how the crank speeds up. ${fix}`,
      'angularAcceleration',
    );
  }
}

/** For a construction that holds only while the crank turns steadily. */
export function validateSteady(engine: Klein, show: Show): void {
  validateLinkage(engine, show);
  const [why, other] = ['this construction needs a steady crank.', 'or use Klein’s construction.'];
  if (engine.speed.least !== engine.speed.greatest)
    throw new InputError(`${why} Give the speed as one value, ${other}`, 'speed');
  if (engine.angularAcceleration !== 0)
    throw new InputError(`${why} Set it to 0, ${other}`, 'angularAcceleration');
}

/** The crank speed at which the crank itself stands for the pin's velocity. */
export const referenceSpeed = ({ speed, angularAcceleration }: Klein): number =>
  Math.max(speed.greatest, Math.sqrt(Math.abs(angularAcceleration))) || 1;

/** It is rescaled when the figure must be reduced to suit a speed below the reference. */
export function variantOf(engine: Klein) {
  const isTable = engine.speed.points > 1;
  return {
    isTable,
    isRescaled: isTable || engine.speed.greatest !== referenceSpeed(engine),
    isSpeeding: engine.angularAcceleration !== 0,
  };
}

export type Variant = ReturnType<typeof variantOf>;
