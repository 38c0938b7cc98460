import type { Engine, Parameters } from '../../src/api.ts';
import { PARAMETERS as EFFORT, variantOf as effortVariant } from '../crank-effort/parameters.ts';

const { distanceScale, velocityScale, ...LOADED_ENGINE } = EFFORT;

export const PARAMETERS = {
  ...LOADED_ENGINE,
  friction: {
    label: 'Friction on the piston',
    dimension: 'force',
    sign: 'not negative',
    default: 0,
    optional: true,
  },
  distanceScale,
  velocityScale,
} as const satisfies Parameters;

export type Forces = Engine<typeof PARAMETERS>;

/** In divisions of the mechanism. A shorter length is rounding: the piston is still, or the rod's mass is all at B. */
export const ROUNDING = 1e-9;
/** In divisions: the crank, on the polar diagram. */
export const POLAR_CRANK = 0.6;

export const variantOf = (engine: Forces) => ({
  ...effortVariant(engine),
  hasFriction: engine.friction > 0,
});

export type Variant = ReturnType<typeof variantOf>;
