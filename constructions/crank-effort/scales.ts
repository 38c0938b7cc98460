import { type RoundScale, type Scale, STANDARD_GRAVITY } from '../../src/api.ts';
import { shortMethodScales } from '../slider-crank/sheet.ts';
import { CARD_WIDTH, type Effort, periodOf } from './parameters.ts';

const EFFORT_BASE = 1.5;

/** Scales at which the largest force that could arise is about three divisions, and products need no other factor. */
export function effortScales(engine: Effort, round: RoundScale): Record<string, Scale> {
  const { crank, rod, speed, bore, rodMass, reciprocatingMass, orientation } = engine;
  // Gravity is set off on the scale of acceleration, and a crawling crank would make it endless.
  const crawl = 1e-3 * Math.sqrt(STANDARD_GRAVITY * crank);
  const velocityScale =
    engine.velocityScale ??
    (crank * speed.greatest < crawl ? round('velocity', crawl).size : undefined);
  const inertia = shortMethodScales({ ...engine, velocityScale }, round, periodOf(engine));
  const area = (Math.PI / 4) * bore ** 2;
  const highest = Math.max(
    ...[engine.pressure, engine.crankEndPressure].flatMap(({ least, greatest }) => [
      -least,
      greatest,
    ]),
  );
  const shaking =
    crank * speed.greatest ** 2 * (1 + crank / rod) +
    (orientation === 'none' ? 0 : STANDARD_GRAVITY);
  const effort = round(
    'force',
    Math.max(highest * area, 1.3 * (reciprocatingMass + rodMass / 3) * shaking) / 3,
  );
  const pressure = round('pressure', (highest || (2 * effort.size) / area) / 2);
  return {
    ...inertia,
    effort,
    pressure,
    effortTravel: { dimension: 'length', size: inertia.travel.size / EFFORT_BASE },
    stroke: { dimension: 'ratio', size: 1 / CARD_WIDTH },
    bore: { dimension: 'length', size: Math.sqrt(effort.size / pressure.size / (Math.PI / 4)) },
    mass: { dimension: 'mass', size: effort.size / inertia.acceleration.size },
    torque: { dimension: 'torque', size: effort.size * crank },
    work: { dimension: 'energy', size: (effort.size * crank * periodOf(engine) * Math.PI) / 180 },
    power: { dimension: 'power', size: effort.size * inertia.velocity.size },
  };
}
