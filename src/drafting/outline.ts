import { oncePer } from '../input/once.ts';
import { describeStep } from './describe.ts';
import type { Drawing } from './drawing.ts';
import { type Instrument, OPERATIONS } from './operations.ts';
import { NONE, type Plan, sourcesOf } from './plan.ts';

/** One line of a stage's detail: an instrument's stroke, or a macro. */
export interface Entry {
  text: string;
  instrument?: Instrument;
  steps: number[];
  /** The key that opens or shuts it, if it opens. */
  key?: string;
  /** What is inside it, if it is open. */
  inside?: Entry[];
}

const madeByInstrument = oncePer((plan: Plan) => {
  const { steps, stages, measures } = plan;
  const byStage = stages.map((): number[] => []);
  // A length that only sets the limit of a test is no part of the drawing.
  const drawn = steps.flatMap(({ kind }, index) =>
    kind === 'point' || kind === 'line' || kind === 'circle' ? [index] : [],
  );
  const isUsed = sourcesOf(plan, [...drawn, ...measures.map(({ step }) => step)]);
  steps.forEach(({ op, stage }, index) => {
    if (OPERATIONS[op].instrument && isUsed[index]) byStage[stage].push(index);
  });
  return byStage;
});

/** The steps of each stage that an instrument makes at the present crank angle. */
export const stepsByStage = (drawing: Drawing): number[][] =>
  madeByInstrument(drawing.plan).map((stage) =>
    stage.filter((index) => drawing.holds(drawing.plan.steps[index].guard)),
  );

/** Sets out steps as a tree of the macros that they stand in. */
export function outline(drawing: Drawing, indices: readonly number[], within = NONE): Entry[] {
  const { plan } = drawing;
  const branchOf = (index: number) => {
    let group = plan.steps[index].group;
    if (group === within) return NONE;
    while (plan.groups[group].parent !== within) group = plan.groups[group].parent;
    return group;
  };
  const seen = new Set<number>();
  return indices.flatMap((index): Entry[] => {
    const group = branchOf(index);
    if (group === NONE) {
      const { op, opens } = plan.steps[index];
      return [
        {
          text: describeStep(plan, index, drawing),
          instrument: OPERATIONS[op].instrument,
          steps: [index],
          key: opens,
        },
      ];
    }
    if (seen.has(group)) return [];
    seen.add(group);
    const { title, key, open } = plan.groups[group];
    const steps = indices.filter((other) => branchOf(other) === group);
    return [
      { text: `${title}.`, steps, key, inside: open ? outline(drawing, steps, group) : undefined },
    ];
  });
}
