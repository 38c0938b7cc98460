import { type Cycle, oncePer, wrapped } from '../../src/api.ts';
import { inertiaCycle } from '../slider-crank/sheet.ts';
import { type Effort, periodOf } from './parameters.ts';

// These say where curves need samples and strips their edges. They place no point.

const degrees = (radians: number) => (radians * 180) / Math.PI;

/** Degrees either side of a dead centre, so that a curve is seen to jump there. */
const AT_DEAD_CENTRE = [0.003];
/** The same for a curve that runs off to a pole, as P − P′ may. */
export const TOWARD_A_POLE = [0.003, 0.03, 0.3];

function deadCentres({ crank, rod, offset }: Effort): [inner: number, outer: number] {
  return [
    degrees(Math.asin(offset / (rod + crank))),
    180 + degrees(Math.asin(offset / (rod - crank))),
  ];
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

/** Some angles that come round `every` so many degrees, through a whole cycle. */
const repeating = (angles: readonly number[], every: number, period: number) =>
  (every < period ? angles.concat(angles.map((angle) => angle + every)) : angles).map((angle) =>
    wrapped(angle, period),
  );

/** By the cycle's period. A drag makes a new cycle on every frame, and a trace has thousands of rows. */
const rowsKept = oncePer((_: Effort['speed']): Record<number, number[] | undefined> => ({}));

const rowsOf = (curve: Effort['speed'], period: number) =>
  (rowsKept(curve)[period] ??= repeating(Array.from(curve.corners), curve.period, period));

/** A share of a table's range that is finer than the line that would draw it. */
const UNSEEN = 1e-3;

/** A table's landmarks, less those on whole degrees where it is all but straight. Only a drag samples less often than that. */
const bendsOf = oncePer((curve: Effort['speed']) =>
  curve.landmarks.filter((angle) => {
    const bulge = curve.at(angle) - (curve.at(angle - 1) + curve.at(angle + 1)) / 2;
    return !Number.isInteger(angle) || Math.abs(bulge) > UNSEEN * (curve.greatest - curve.least);
  }),
);

export function cycleOf(engine: Effort, nearCentres = AT_DEAD_CENTRE): Cycle {
  const { speed, pressure, crankEndPressure } = engine;
  const period = periodOf(engine);
  const centres = deadCentres(engine);
  const sides = centres.flatMap((centre) =>
    nearCentres.flatMap((step) => [centre - step, centre + step]),
  );
  let landmarks = repeating(sides, 360, period);
  // A short rod whips at the quarter turns.
  let corners = repeating([90, 270], 360, period);
  for (const curve of [speed, pressure, crankEndPressure]) {
    if (curve.against === 'angle') {
      const peaks = curve === speed ? curve.landmarks : bendsOf(curve);
      landmarks = landmarks.concat(repeating(peaks, curve.period, period));
      corners = corners.concat(rowsOf(curve, period));
    } else {
      const peaks = curve.landmarks.map((place) => angleAt(engine, place));
      landmarks = landmarks.concat(repeating(peaks, curve.period, period));
      const rows = curve.corners.flatMap((travels, stroke) =>
        Array.from(travels, (travel) => angleAt(engine, { stroke, travel })),
      );
      // A card may jump at a dead centre.
      corners = corners.concat(
        repeating(centres, 360, period),
        repeating(rows, curve.period, period),
      );
    }
  }
  const stride = Math.min(0.02, 1e-3 * speed.finestStep);
  return { gap: inertiaCycle(engine).gap, period, stride, ordinates: period, landmarks, corners };
}

/** P − P′ is all but 0/0 within 1° of a dead centre, and is held to 1e-4 of its peak there. */
export function extraForceTolerance(engine: Effort, angle: number): number {
  const isNear = (centre: number) => Math.abs(wrapped(angle - centre + 180) - 180) <= 1;
  return deadCentres(engine).some(isNear) ? 1e-4 : 1e-6;
}
