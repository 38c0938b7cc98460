import { describeStep, pointTitle } from '../drafting/describe.ts';
import { type Measure, NONE, type Plan } from '../drafting/plan.ts';
import { alternatives } from '../drafting/stages.ts';
import type { Draughtsman } from './draughtsman.ts';
import type { Stand } from './neighbours.ts';

/** Whether a step is drawn only where its stage takes the other caption. */
export function isInAlternative({ steps, stages }: Plan, stage: number, step: number): boolean {
  const test = stages[stage]?.alternative?.test;
  for (let branch = steps[step]?.guard ?? NONE; branch !== NONE; branch = steps[branch].inputs[1]) {
    if (steps[branch].inputs[0] === test) return steps[branch].sense === -1;
  }
  return false;
}

/** The title of the outermost macro that a step is in, within its own repeat. */
function macroTitle({ steps, groups }: Plan, step: number): string | undefined {
  let title: string | undefined;
  for (
    let at = steps[step].group;
    at !== NONE && groups[at].kind !== 'repeat';
    at = groups[at].parent
  )
    title = groups[at].title;
  return title;
}

function fromCurve(plan: Plan, { point, stations }: Stand): string {
  const letter = pointTitle(plan.steps[alternatives(plan, point)[0]]);
  return `${stations.length > 1 ? 'Lay a tangent to' : 'Mark a neighbour on'} the curve faired through the points ${letter}`;
}

/** One operation in words. The place after the plan's last step is the measuring of the result. */
export function describe(draughtsman: Draughtsman, measure: Measure, step: number): string {
  const { plan } = draughtsman.setup;
  if (step === plan.steps.length) return `Measure ${measure.symbol ?? measure.name}.`;
  const { copy } = plan.steps[step];
  const stand = draughtsman.stands[step];
  const instruction = stand ? fromCurve(plan, stand) : describeStep(plan, step).slice(0, -1);
  // Points with no letter are quoted, and mean little outside their macro.
  const title = instruction.includes('“') ? macroTitle(plan, step) : undefined;
  const context = [
    title && `to ${title[0].toLowerCase()}${title.slice(1)}`,
    copy && `in the repeat ${copy}`,
  ].filter(Boolean);
  return context.length > 0 ? `${instruction} (${context.join(', ')}).` : `${instruction}.`;
}
