import { requireKnown } from './construction-error.ts';
import { Draw } from './draw.ts';
import { Op } from './operations.ts';
import { NONE, type Plan } from './plan.ts';
import { Recorder } from './recorder.ts';
import { repeatMeanings } from './repeat.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Calls each stage after the first point that it finds, or else after the stage before it. */
function nameStages({ steps, stages }: Plan): void {
  const taken = new Set<string>();
  stages.forEach((stage, index) => {
    const points = steps.filter(
      (step) =>
        step.stage === index &&
        step.name !== undefined &&
        step.op !== Op.Origin &&
        step.copy === undefined &&
        !step.name.includes('/'),
    );
    const fresh = points
      .map(({ figure, name }) => `${figure}.${name}`)
      .find((name) => !taken.has(name));
    stage.name = fresh ?? `after ${stages[index - 1]?.name ?? 'nothing'}`;
    taken.add(stage.name);
  });
}

/** Runs a construction function once, and returns the list of what it did. */
export function record<E>(
  construct: (draw: Draw<E>) => void,
  vocabulary: Vocabulary,
  toggled: ReadonlySet<string>,
): Plan {
  const recorder = new Recorder(vocabulary, toggled);
  construct(new Draw(recorder, vocabulary.figures[0]));
  const { plan } = recorder;
  const { steps, stages, marks, traces, measures, grips } = plan;

  if (stages.length === 0) stages.push({ name: '', caption: 'Draw the figure.' });
  // What is drawn after the last caption goes with it.
  for (const item of [...steps, ...marks, ...traces, ...grips])
    item.stage = Math.min(item.stage, stages.length - 1);
  nameStages(plan);
  repeatMeanings(recorder);

  const results = measures.map(({ name }) => name);
  for (const step of steps) {
    for (const result of step.heldTo) requireKnown('A tolerance', 'result', result, results);
    const built = step.kind === 'test' ? [] : step.inputs.filter((input) => input !== NONE);
    step.heldTo = [...new Set([...step.heldTo, ...built.flatMap((input) => steps[input].heldTo)])];
  }
  return plan;
}
