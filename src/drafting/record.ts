import { Draw } from './draw.ts';
import { NONE, type Plan } from './plan.ts';
import { Recorder } from './recorder.ts';

/** Runs a construction function once, and returns the list of what it did. */
export function record<E>(
  construct: (draw: Draw<E>) => void,
  names: { figures: readonly string[]; scales: readonly string[] },
  toggled: ReadonlySet<string>,
): Plan {
  const recorder = new Recorder(toggled);
  construct(new Draw(recorder, names.figures[0]));
  const { plan } = recorder;
  const { steps, stages, marks, traces, measures, grips } = plan;

  if (stages.length === 0) stages.push({ caption: 'Draw the figure.' });
  for (const item of [...steps, ...marks, ...traces, ...measures, ...grips]) {
    // What is drawn after the last caption goes with it.
    if ('stage' in item) item.stage = Math.min(item.stage, stages.length - 1);
    if ('figure' in item && item.figure !== '') requireKnown('figure', item.figure, names.figures);
    if ('scale' in item && item.scale !== undefined)
      requireKnown('scale', item.scale, names.scales);
  }

  const results = measures.map(({ name }) => name);
  for (const step of steps) {
    for (const result of step.heldTo) requireKnown('result', result, results);
    const built = step.kind === 'test' ? [] : step.inputs.filter((input) => input !== NONE);
    step.heldTo = [...new Set([...step.heldTo, ...built.flatMap((input) => steps[input].heldTo)])];
  }
  return plan;
}

function requireKnown(what: string, name: string, known: readonly string[]): void {
  if (known.includes(name)) return;
  throw new Error(`The construction uses a ${what} "${name}", but has only: ${known.join(', ')}.`);
}
