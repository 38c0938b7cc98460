import { wrapped } from '../../src/input/wrap.ts';
import type { Cycle } from '../../src/definition/construction.ts';
import { inertiaCycle } from '../slider-crank/sheet.ts';
import type { Effort } from './parameters.ts';

// These say which part of a given table applies, and where curves need samples. They place no point.

const degrees = (radians: number) => (radians * 180) / Math.PI;

/** Angles either side of a dead centre, so that the curve of P − P′ is seen to run off where it has a pole. */
const NEAR_DEAD_CENTRE = [-0.3, -0.03, -0.003, 0.003, 0.03, 0.3];

/** In divisions of ff. At a dead centre, S′ − S counts as vanishing if it is less than this. */
export const FAINTEST_POLE = 1e-7;

function deadCentres({ crank, rod, offset }: Effort): [inner: number, outer: number] {
  return [
    degrees(Math.asin(offset / (rod + crank))),
    180 + degrees(Math.asin(offset / (rod - crank))),
  ];
}

export const periodOf = ({ speed, pressure, crankEndPressure }: Effort): number =>
  Math.max(speed.period, pressure.period, crankEndPressure.period);

/** The ordinates that are stepped off for a mean: one a degree, or two if a table is finer than that. */
export function ordinatesOf(engine: Effort): number {
  const { speed, pressure, crankEndPressure } = engine;
  return (
    periodOf(engine) *
    ([speed, pressure, crankEndPressure].some(({ points, period }) => points > period) ? 2 : 1)
  );
}

/** What a pressure's table gives at a crank angle, with the piston `travel` of the way along its stroke. */
export function pressureAt(
  engine: Effort,
  curve: Effort['pressure'],
  angle: number,
  travel: number,
): number {
  if (curve.against === 'angle') return curve.at(angle);
  const [inner, outer] = deadCentres(engine);
  const sinceInner = wrapped(angle - inner, curve.period);
  const stroke = 2 * Math.floor(sinceInner / 360) + (sinceInner % 360 < outer - inner ? 0 : 1);
  return curve.at(stroke, Math.min(1, Math.max(0, travel)));
}

function angleAt(engine: Effort, { stroke, travel }: { stroke: number; travel: number }): number {
  const { crank, rod, offset } = engine;
  const [far, near] = [rod + crank, rod - crank].map((reach) =>
    Math.sqrt(reach ** 2 - offset ** 2),
  );
  const x = far - travel * (far - near);
  const reach = Math.hypot(x, offset);
  const swing = Math.acos(
    Math.min(1, Math.max(-1, (crank ** 2 + reach ** 2 - rod ** 2) / (2 * crank * reach))),
  );
  return (
    360 * Math.ceil(stroke / 2) +
    degrees(Math.atan2(offset, x) + (stroke % 2 === 0 ? swing : -swing))
  );
}

export function cycleOf(engine: Effort): Cycle {
  const period = periodOf(engine);
  const repeating = (angles: readonly number[], every: number) =>
    angles
      .flatMap((angle) => (every < period ? [angle, angle + every] : [angle]))
      .map((angle) => (angle + period) % period);
  const landmarks = [engine.speed, engine.pressure, engine.crankEndPressure].flatMap((curve) =>
    repeating(
      curve.against === 'angle'
        ? curve.landmarks
        : curve.landmarks.map((place) => angleAt(engine, place)),
      curve.period,
    ),
  );
  const poles = deadCentres(engine).flatMap((centre) =>
    NEAR_DEAD_CENTRE.map((step) => centre + step),
  );
  return {
    gap: inertiaCycle(engine).gap,
    period,
    ordinates: ordinatesOf(engine),
    landmarks: [...landmarks, ...repeating(poles, 360)],
  };
}

/** P − P′ is all but 0/0 within 1° of a dead centre, and is held to 1e-4 of its peak there. */
export function extraForceTolerance(engine: Effort, angle: number): number {
  const isNear = (centre: number) => Math.abs(wrapped(angle - centre + 180) - 180) <= 1;
  return deadCentres(engine).some(isNear) ? 1e-4 : 1e-6;
}
