import type { Colour, Cycle, Figure, RoundScale, Scale } from '../../src/api.ts';
import type { InertiaEngine, LinkageEngine } from './parameters.ts';

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** From the back of the crank circle to the cylinder's cover. */
const engineLength = ({ crank, rod }: LinkageEngine): number => rod + 4.7 * crank;

/** From the crankshaft to a little past the cover. */
const strokeEnd = (engine: LinkageEngine): number => 1.03 * engineLength(engine) - engine.crank;

const mechanismTop = ({ crank, rod }: LinkageEngine): number => 1.3 * (rod + 0.7 * crank);

/** The cosine of the rod's steepest slope. A short rod whips, and its figures need the room. */
const steadiness = ({ crank, rod, offset }: LinkageEngine): number =>
  Math.max(0.3, Math.sqrt(1 - ((crank + Math.abs(offset)) / rod) ** 2));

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
      right: strokeEnd(engine) / length,
      top: mechanismTop(engine) / length,
      bottom: -Math.max(0.55 * rod, clearance) / length,
    };
  },
};

/** In divisions: how far above the crosshead the reduced figure starts, to be clear of the guides. */
export const REDUCED_LIFT = 0.25;

/** The reduced figure is ACK to a larger scale: the crank is as long as the rod, if Fig. 1 has room. */
export function lengthScales(engine: LinkageEngine, length: Scale) {
  const { crank, rod, offset } = engine;
  const headroom = mechanismTop(engine) - offset - REDUCED_LIFT * length.size;
  const side = Math.min(rod, headroom * steadiness(engine), 4.5 * crank + 0.04 * rod);
  return {
    length,
    reduced: { ...length, size: (length.size * crank) / side, label: 'Reduced figure' },
  };
}

/** The two parallels of the reduced figure, which links of version 1 do not count. */
export const REDUCED_PARALLELS = /^mechanism\.parallel-[AO]′$/;

export const TRIANGLE: Figure = { title: 'The triangle for k' };

/** The scales of the base of pin travel and of what stands on it. The last two follow as in the paper. */
export function curveScales(
  engine: InertiaEngine,
  round: RoundScale,
  { cranksToADivision, divisionsOfSpeed }: { cranksToADivision: number; divisionsOfSpeed: number },
) {
  const { crank, speed, rodMass, velocityScale } = engine;
  const { distanceScale = cranksToADivision * crank } = engine;
  const velocity =
    velocityScale ??
    round('velocity', (crank * speed.greatest) / divisionsOfSpeed / steadiness(engine)).size;
  const acceleration = velocity ** 2 / distanceScale;
  return {
    travel: { dimension: 'length', size: distanceScale },
    velocity: { dimension: 'velocity', size: velocity },
    acceleration: { dimension: 'acceleration', size: acceleration },
    force: { dimension: 'force', size: rodMass * acceleration },
  } satisfies Record<string, Scale>;
}

/** Squared paper on the base of pin travel, graduated in degrees of the crank. */
export const onPinTravel = (
  up: Record<string, Colour>,
  across = 'travel',
): Figure<LinkageEngine>['graph'] => ({
  across,
  up,
  degree: ({ crank }) => crank / DEGREES_PER_RADIAN,
});

export const CURVES: Figure<LinkageEngine> = {
  title: 'Fig. 2. Curves on the base of pin travel',
  scales: { travel: 'base', velocity: 'VV and vv', acceleration: 'ff', force: 'ff as S′ − S' },
  graph: onPinTravel({ force: 'orange', velocity: 'purple', acceleration: 'orange' }),
};

/** With a cycle of one turn, the base has one crank to a division, as in the paper's example. */
export function shortMethodScales(engine: InertiaEngine, round: RoundScale, period: number) {
  const turns = period / 360;
  return {
    ...lengthScales(engine, mechanismScale(engine, round, 5.2)),
    ...curveScales(engine, round, {
      cranksToADivision: turns,
      divisionsOfSpeed: 2 / Math.sqrt(turns),
    }),
  };
}

/** Neighbours stand 1e-5 rad off, and closer between the rows of a fine table. */
export function speedCycle(
  { speed }: LinkageEngine,
  radians = 1e-5,
): Pick<Cycle, 'period' | 'landmarks' | 'gap'> {
  const gap = Math.min(radians * DEGREES_PER_RADIAN, 1e-4 * speed.finestStep);
  return { period: speed.period, landmarks: speed.landmarks, gap };
}

/** They come closer still if vv turns sharply: with a very short rod, or its mass all at the crosshead. */
export function inertiaCycle(engine: InertiaEngine) {
  const { crank, rod, offset, centreOfMass, gyration } = engine;
  const isSharp =
    Math.hypot(gyration, rod - centreOfMass) < 0.01 * rod ||
    rod < 1.02 * (crank + Math.abs(offset));
  return speedCycle(engine, isSharp ? 1e-6 : undefined);
}
