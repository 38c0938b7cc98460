import { balancing, oncePer, type Prediction, type Sizes, vectors } from '../../src/api.ts';
import { roundTheShaft, UNIT } from '../balancing/paper.ts';
import { predictFourCranks } from '../balancing/prediction-four-crank.ts';
import { pins, type Points } from '../balancing/prediction.ts';
import type { Symmetric } from './parameters.ts';

const { heading } = vectors;
const { solveSymmetric } = balancing;

export const cranksOf = oncePer(({ spanRatio }: Symmetric) => solveSymmetric(spanRatio));

export function predict(engine: Symmetric, sizes: Sizes): Prediction {
  const cranks = cranksOf(engine);
  const [[x1, y1], [x2, y2]] = cranks.map(({ angle }) => heading(angle));
  const massRatio = cranks[0].mass;
  const rest = UNIT * (1 - engine.spanRatio ** -2);
  const quadratic: Points = {
    U: [UNIT, 0],
    T: [rest, 0],
    half: [rest / 2, 0],
    M: [UNIT * massRatio, 0],
  };
  const root: Points = { unit: [-UNIT, 0], half: [-UNIT / 2, 0], X: [0, -UNIT * x2] };
  const end: Points = { ...pins(cranks, UNIT), outer: [UNIT * x1, 0], inner: [UNIT * x2, 0] };
  const { points, results } = predictFourCranks(cranks, sizes, (name) =>
    roundTheShaft(name).map((n) => cranks[n]),
  );
  return {
    points: { ...points, quadratic, root, end },
    results: { ...results, x1, x2, y1, y2, massRatio },
  };
}
