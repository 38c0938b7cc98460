import { type Figure, type RoundScale, type Scale, STANDARD_GRAVITY } from '../../src/api.ts';
import { shortMethodScales } from '../slider-crank/sheet.ts';
import { CARD_WIDTH, type Effort, periodOf } from './parameters.ts';

const EFFORT_BASE = 1.5;

/**
 * The scales of the indicator diagram and of force. The largest force that could arise, which
 * counts `rodShare` of the rod's mass and is at `least` so much, comes to about so many `divisions`.
 */
export function loadScales(
  engine: Effort,
  round: RoundScale,
  { rodShare = 1 / 3, divisions = 3, least = 0 } = {},
) {
  const { crank, rod, speed, bore, reciprocatingMass, orientation } = engine;
  const area = (Math.PI / 4) * bore ** 2;
  const highest = Math.max(
    ...[engine.pressure, engine.crankEndPressure].flatMap((curve) => [
      -curve.least,
      curve.greatest,
    ]),
  );
  const shaking =
    crank * speed.greatest ** 2 * (1 + crank / rod) +
    (orientation === 'none' ? 0 : STANDARD_GRAVITY);
  const largest = Math.max(
    least,
    highest * area,
    1.3 * (reciprocatingMass + rodShare * engine.rodMass) * shaking,
  );
  const force = round('force', largest / divisions);
  const pressure = round('pressure', (highest || (2 * force.size) / area) / 2);
  return {
    force,
    pressure,
    stroke: { dimension: 'ratio', size: 1 / CARD_WIDTH },
    bore: { dimension: 'length', size: Math.sqrt(force.size / pressure.size / (Math.PI / 4)) },
  } satisfies Record<string, Scale>;
}

export const INDICATOR: Figure = {
  title: 'Indicator diagram',
  scales: { stroke: 'of the stroke', pressure: 'pressure' },
  graph: { across: 'stroke', up: { pressure: 'pink' } },
};

/** Scales on which products need no other factor. */
export function effortScales(engine: Effort, round: RoundScale): Record<string, Scale> {
  const { crank, speed } = engine;
  // Gravity is set off on the scale of acceleration, and a crawling crank would make it endless.
  const crawl = 1e-3 * Math.sqrt(STANDARD_GRAVITY * crank);
  const velocityScale =
    engine.velocityScale ??
    (crank * speed.greatest < crawl ? round('velocity', crawl).size : undefined);
  const inertia = shortMethodScales({ ...engine, velocityScale }, round, periodOf(engine));
  const { force: effort, ...card } = loadScales(engine, round);
  return {
    ...inertia,
    effort,
    ...card,
    effortTravel: {
      dimension: 'length',
      size: inertia.travel.size / EFFORT_BASE,
      label: 'Travel, under the effort',
    },
    mass: { dimension: 'mass', size: effort.size / inertia.acceleration.size },
    torque: { dimension: 'torque', size: effort.size * crank },
    work: { dimension: 'energy', size: (effort.size * crank * periodOf(engine) * Math.PI) / 180 },
    power: { dimension: 'power', size: effort.size * inertia.velocity.size },
  };
}
