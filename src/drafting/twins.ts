// Cylinders that fire whole turns apart stand alike, so most of their steps are twins: the same
// instrument used on the same things. A sweep draws each once.

import { oncePer } from '../input/once.ts';
import { wrapped } from '../input/wrap.ts';
import type { Reader } from './givens.ts';
import { Op } from './operations.ts';
import { CRANK_ANGLE, NONE, type Plan, type Step } from './plan.ts';
import { isSurvey } from './survey.ts';

/** Whether a step is the crank angle of a cylinder that lags behind the first. */
export const isLag = ({ source, inputs }: Step): boolean =>
  source?.form === 'lag' && inputs[0] === CRANK_ANGLE;

const stationsOf = oncePer(({ steps }: Plan) => [
  CRANK_ANGLE,
  ...steps.flatMap((step, index) => (isLag(step) ? index : [])),
]);

/** It depends on more than its inputs and its data. */
const isUnique = ({ op, isCalculated }: Step) => isCalculated || op === Op.OnSheet || isSurvey(op);

/** `cranks` has, for each of the plan's stations, the first one at which the crank points the same way. */
function builtOnFirsts(plan: Plan, cranks: readonly number[]): Plan {
  const known = new Map<string, number>();
  const firsts: number[] = [];
  const firstOf = (index: number) => firsts[index] ?? NONE;
  const steps = plan.steps.map((step, index) => {
    const { op, sense, source, scale, inputScale } = step;
    const [inputs, guard] = [step.inputs.map(firstOf), firstOf(step.guard)];
    const isCrank =
      op === Op.GivenAngle && source?.form === 'parameter' && source.parameter === 'angle';
    const crank = isCrank ? cranks[stationsOf(plan).indexOf(inputs[0])] : undefined;
    const given = source && [{ ...source, label: '' }, scale, inputScale];
    const key = JSON.stringify([op, sense, crank ?? inputs, guard, given]);
    firsts.push(known.get(key) ?? index);
    if (!isUnique(step)) known.set(key, firsts[index]);
    return { ...step, inputs, guard };
  });
  return { ...plan, steps };
}

const keptFor = oncePer((_: Plan) => new Map<string, Plan>());

/** The plan with each step built on the first of any twins. */
export function withoutTwins(plan: Plan, readers: readonly (Reader | undefined)[]): Plan {
  const stations = stationsOf(plan);
  if (stations.length === 1) return plan;
  const ways = stations.map((station) => wrapped(readers[station]?.(0, 0, 0) ?? 0));
  const cranks = ways.map((way) => stations[ways.indexOf(way)]);
  const [kept, key] = [keptFor(plan), cranks.join()];
  const built = kept.get(key) ?? builtOnFirsts(plan, cranks);
  kept.set(key, built);
  return built;
}
