import type { Construction, Prediction, Sizes } from '../definition/construction.ts';
import type { AnyEngine } from '../drafting/givens.ts';
import { NONE, type Plan } from '../drafting/plan.ts';
import { recordPlan } from '../setup/plans.ts';
import type { Vector } from '../solver/vector.ts';
import { Solution } from './solution.ts';

/**
 * A program may call a sheet's `predict` with three arguments, to build on it, and expect every
 * point by name. This gives it those that the sheet now states as meanings, too.
 */
export function withWholePrediction(construction: Construction): Construction {
  const { mechanism, predict } = construction;
  if (!mechanism || !predict) return construction;
  const plans = new WeakMap<object, Plan>();

  function whole(engine: AnyEngine, sizes: Sizes, angle: number): Prediction {
    const scales = construction.scales(engine, (dimension, size) => ({ dimension, size }));
    const plan = plans.get(engine) ?? recordPlan(construction, engine, scales);
    plans.set(engine, plan);
    const solution = new Solution({ construction, engine, sizes }, angle);
    const points: Record<string, Record<string, Vector | number | undefined>> = {};
    for (const figure of Object.keys(construction.figures))
      points[figure] = { ...solution.points[figure] };
    for (const { figure, name = '', copy, meanings } of plan.steps) {
      const standing = meanings.find(({ test }) => test === NONE);
      if (!standing || copy !== undefined) continue;
      const from = plan.steps[standing.from];
      const start = from ? points[from.figure][from.name ?? ''] : ([0, 0] as const);
      if (typeof start === 'object') points[figure][name] ??= solution.place(standing, start);
    }
    return { points, results: solution.results };
  }

  return {
    ...construction,
    predict: (engine, sizes, angle, motion) =>
      motion ? predict(engine, sizes, angle, motion) : whole(engine as AnyEngine, sizes, angle),
  };
}
