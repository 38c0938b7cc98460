import type { Prediction, Sizes } from '../../src/definition/construction.ts';
import { moved, norm, times, toScale, type Vector } from '../../src/solver/vector.ts';
import { accelerationImage, kleinsPoints, radialImage } from '../slider-crank/prediction-klein.ts';
import { imageOf, mechanismPoints, solveLinkage } from '../slider-crank/prediction.ts';
import type { Klein } from './parameters.ts';

export function predict(engine: Klein, sizes: Sizes, angle: number): Prediction {
  const { crank } = engine;
  const { motion, geometry, speed, speeding } = solveLinkage(
    engine,
    angle,
    engine.angularAcceleration,
  );
  const { pin, crosshead, centre, rod } = motion;
  const results = {
    pistonVelocity: -crosshead.velocity[0],
    pistonAcceleration: -crosshead.acceleration[0],
    rodAngularVelocity: rod.velocity,
    rodAngularAcceleration: rod.acceleration,
    centreVelocity: norm(centre.velocity),
    centreAcceleration: norm(centre.acceleration),
  };
  const velocities = { a: imageOf(pin), k: imageOf(crosshead), g: imageOf(centre) };
  const accelerations = {
    'pin turning': times(pin.position, speed ** 2),
    'A′': accelerationImage(pin),
    'Q′': radialImage(engine, motion),
    'N′': accelerationImage(crosshead),
    'g′': accelerationImage(centre),
  };
  const A: Vector = [(crank * angle * Math.PI) / 180 / sizes.travel, 0];
  return {
    points: {
      mechanism: {
        ...toScale(
          { ...mechanismPoints(engine, geometry), ...kleinsPoints(engine, geometry) },
          sizes.length,
        ),
        ...toScale(velocities, sizes.velocity),
        ...toScale(accelerations, sizes.acceleration),
      },
      curves: {
        A,
        L: moved(A, [0, 1], (crank * speed) / sizes.velocity),
        R: moved(A, [1, 0], (crank * speeding * sizes.travel) / sizes.velocity ** 2),
        U: moved(A, [0, 1], results.pistonVelocity / sizes.velocity),
        F: moved(A, [0, 1], results.pistonAcceleration / sizes.acceleration),
      },
    },
    results,
  };
}
