import type { Prediction, Sizes } from '../../src/definition/construction.ts';
import { moved } from '../../src/solver/vector.ts';
import type { InertiaEngine } from '../slider-crank/parameters.ts';
import { predictInertia } from '../slider-crank/prediction.ts';

export function predict(engine: InertiaEngine, sizes: Sizes, angle: number): Prediction {
  const { mechanism, curves, results, motion, speed, A, ordinate } = predictInertia(
    engine,
    sizes,
    angle,
  );
  const { k, v, acceleration, inertiaEffort } = results;
  const omega = Math.abs(motion.rod.velocity);
  const [c, e] = [moved(A, [1, 0], k / sizes.length), moved(A, [1, 0], 1)];
  const Z = ordinate(v * v, 'energy');
  const J = moved(Z, [1, 0], 0.5);
  const X = ordinate(omega ** 2, 'omegaSquared');
  const reducedX = ordinate(((engine.crank * speed) / engine.rod) ** 2, 'omegaSquared');
  return {
    points: {
      mechanism,
      rates: { A, L: curves.L, W: ordinate(omega, 'omega'), X },
      squares: {
        a: A,
        c,
        e,
        f: moved(e, [0, 1], k / sizes.length),
        g: moved(c, [0, 1], k ** 2 / sizes.kSquared),
        Y: ordinate(k ** 2, 'kSquared'),
      },
      energy: {
        A,
        X,
        'X′': reducedX,
        Z,
        J,
        H: moved(J, [0, 1], acceleration / sizes.acceleration),
        T: curves.T,
      },
    },
    results: {
      omega,
      omegaSquared: omega ** 2,
      kSquared: k ** 2,
      vSquared: v * v,
      acceleration,
      inertiaEffort,
    },
  };
}
