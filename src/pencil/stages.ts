import type { Drawing } from '../engine/drawing.ts';
import { Op } from '../engine/operations.ts';
import type { Plan } from '../engine/plan.ts';

const MEASURING = [Op.Span, Op.Along, Op.AngleBetween];

/** The stage, from 0, in which a step was made. What follows the last caption goes with it. */
export const stageOf = ({ steps, stages }: Plan, step: number): number =>
  Math.max(0, Math.min(steps[step].stage, stages.length - 1));

/** The steps that a result may stand for, whichever figure is chosen. */
export function alternatives(plan: Plan, step: number): number[] {
  const { op, inputs } = plan.steps[step];
  return op === Op.Choose ? inputs.slice(1).flatMap((one) => alternatives(plan, one)) : [step];
}

/** The stage that draws a measured length or angle: that of its later end, however late it is read. */
export function stageDrawing(plan: Plan, step: number): number {
  const ends = alternatives(plan, step).flatMap((one) =>
    MEASURING.includes(plan.steps[one].op) ? plan.steps[one].inputs : [one],
  );
  return Math.max(
    ...ends.flatMap((end) => alternatives(plan, end)).map((end) => stageOf(plan, end)),
  );
}

/** A stage's caption; as it reads at the drawing's crank angle, if a drawing is given. */
export function captionOf({ stages }: Plan, stage: number, drawing?: Drawing): string {
  if (stages.length === 0) return 'The whole construction.';
  const { caption, alternative } = stages[stage];
  return alternative && drawing && !drawing.holds(alternative.test) ? alternative.caption : caption;
}
