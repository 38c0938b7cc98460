import type { Colour } from '../../src/engine/marks.ts';
import type { Cycle, Figure, RoundScale, Scale } from '../../src/sheet/construction.ts';
import type { InertiaEngine, LinkageEngine } from './parameters.ts';

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** From the back of the crank circle to the cylinder's cover. */
export const engineLength = ({ crank, rod }: LinkageEngine): number => rod + 4.7 * crank;

/** The scale of Fig. 1, at which the engine is about `divisions` long. */
export const mechanismScale = (
  engine: LinkageEngine,
  round: RoundScale,
  divisions: number,
): Scale => round('length', engineLength(engine) / divisions);

/** Fig. 1, with room above it for the instant centre over the first half of the stroke. */
export const MECHANISM: Figure<LinkageEngine> = {
  title: 'Fig. 1. The mechanism',
  scales: { length: 'lengths' },
  frame: (engine, { length }) => {
    const { crank, rod, offset } = engine;
    const clearance = 1.3 * crank + Math.abs(offset);
    return {
      left: -(crank + 0.04 * engineLength(engine)) / length,
      right: (rod + 3.7 * crank + 0.05 * engineLength(engine)) / length,
      top: Math.max(1.3 * (rod + 0.7 * crank), clearance) / length,
      bottom: -Math.max(0.55 * rod, clearance) / length,
    };
  },
};

export const TRIANGLE: Figure = { title: 'The triangle for k' };

/** The scales of the base of pin travel and of what stands on it. The last two follow as in the paper. */
export function curveScales(engine: InertiaEngine, round: RoundScale, divisionsOfSpeed = 2) {
  const { crank, rod, offset, speed, rodMass, distanceScale = crank, velocityScale } = engine;
  // A short rod whips, and its curves need the room.
  const steadiness = Math.max(0.3, Math.sqrt(1 - ((crank + Math.abs(offset)) / rod) ** 2));
  const velocity =
    velocityScale ??
    round('velocity', (crank * speed.greatest) / divisionsOfSpeed / steadiness).size;
  const acceleration = velocity ** 2 / distanceScale;
  return {
    travel: { dimension: 'length', size: distanceScale },
    velocity: { dimension: 'velocity', size: velocity },
    acceleration: { dimension: 'acceleration', size: acceleration },
    force: { dimension: 'force', size: rodMass * acceleration },
  } satisfies Record<string, Scale>;
}

/** Squared paper on the base of pin travel, graduated in degrees of the crank. */
export const onPinTravel = (up: Record<string, Colour>): Figure<LinkageEngine>['graph'] => ({
  across: 'travel',
  up,
  degree: ({ crank }) => crank / DEGREES_PER_RADIAN,
});

/**
 * Neighbours stand 1e-5 rad off. They come closer where the curve turns sharply: between the rows
 * of a fine table, and at the dead centres when nearly all the rod's mass is at the crosshead.
 */
export function inertiaCycle({
  speed,
  crank,
  rod,
  centreOfMass,
  gyration,
}: InertiaEngine): Partial<Cycle> {
  const corner = Math.hypot(gyration, rod - centreOfMass) / rod;
  const gap = (corner < 0.01 || rod < 1.2 * crank ? 1e-6 : 1e-5) * DEGREES_PER_RADIAN;
  return {
    period: speed.period,
    landmarks: speed.landmarks,
    gap: Math.min(gap, 1e-4 * speed.finestStep),
  };
}
