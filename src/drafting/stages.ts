import { Op, type OpCode } from './operations.ts';
import type { Plan } from './plan.ts';

const MEASURING: OpCode[] = [Op.Span, Op.Along, Op.AngleBetween];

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
    ...ends.flatMap((end) => alternatives(plan, end)).map((end) => plan.steps[end].stage),
  );
}

interface Tested {
  plan: Plan;
  holds(test: number): boolean;
}

/** A stage's caption, or its other one if the test that chooses between them does not hold. */
export function captionOf(drawing: Tested, stage: number): string {
  const { caption, alternative } = drawing.plan.stages[stage];
  return alternative && !drawing.holds(alternative.test) ? alternative.caption : caption;
}

export const captionsOf = (drawing: Tested): string[] =>
  drawing.plan.stages.map((_, stage) => captionOf(drawing, stage));
