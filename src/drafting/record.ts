import { requireKnown } from './construction-error.ts';
import { Draw } from './draw.ts';
import { Op } from './operations.ts';
import type { Plan } from './plan.ts';
import { Recorder } from './recorder.ts';
import { repeatMeanings } from './repeat.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Calls each stage after the first point that it finds, or else after the stage before it. */
function nameStages({ steps, stages }: Plan): void {
  const taken = new Set<string>();
  for (const { stage, figure, name, op, copy } of steps) {
    if (name === undefined || op === Op.Origin || copy !== undefined || name.includes('/'))
      continue;
    const point = `${figure}.${name}`;
    if (stages[stage].name || taken.has(point)) continue;
    stages[stage].name = point;
    taken.add(point);
  }
  stages.forEach(
    (stage, index) => (stage.name ||= `after ${stages[index - 1]?.name ?? 'nothing'}`),
  );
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
  for (const { kind, inputs, heldTo } of steps) {
    for (const result of heldTo) requireKnown('A tolerance', 'result', result, results);
    if (kind === 'test') continue;
    for (const input of inputs)
      for (const result of steps[input].heldTo) if (!heldTo.includes(result)) heldTo.push(result);
  }
  return plan;
}
