import type { Construction, Preset } from '../definition/construction.ts';
import { findConstruction } from '../definition/registry.ts';
import type { EngineInput, Parameter } from '../input/parameters.ts';
import { valueAt } from '../input/paths.ts';
import type { Work } from './work.ts';

const DEFAULTS: Preset = { name: 'Example', engine: {} };

/** A sheet's presets. One that has none has its defaults for an example. */
export const examplesOf = ({ presets }: Construction): readonly Preset[] =>
  presets?.length ? presets : [DEFAULTS];

/** The names of the parameters that describe the machine, and not its drawing. */
export const engineNames = ({ parameters }: Construction): string[] =>
  Object.keys(parameters).filter((name) => !parameters[name].drawing && name !== 'angle');

/** Tables can be huge, so their lengths are compared before their contents. */
export const isSameValue = (one: unknown, other: unknown): boolean =>
  one === other ||
  (valueAt(one, 'rows.length') === valueAt(other, 'rows.length') &&
    JSON.stringify(one) === JSON.stringify(other));

/** The givens with which a sheet opens. */
export const openingEngine = (construction: Construction): EngineInput => ({
  ...examplesOf(construction)[0].engine,
  ...construction.opening?.engine,
});

/** The example that the work is, if nothing in its machine has been changed. */
export function exampleIn({ construction: name, engine }: Work): Preset | undefined {
  const construction = findConstruction(name);
  const names = engineNames(construction);
  return examplesOf(construction).find((example) =>
    names.every((given) => isSameValue(engine[given], example.engine[given])),
  );
}

/** Whether the work is an example and no more: it holds nothing of the reader's for another sheet either. */
export function isUntouched(work: Work): boolean {
  const { parameters } = findConstruction(work.construction);
  const example = exampleIn(work);
  const isExamples = ([name, value]: [string, unknown]) =>
    name in parameters || name === 'angle' || isSameValue(value, example?.engine[name]);
  return example !== undefined && Object.entries(work.engine).every(isExamples);
}

const isDrawingAngle = (parameter: Parameter) =>
  parameter.drawing && 'dimension' in parameter && parameter.dimension === 'angle';

/** The work with a preset's machine. The drawing's angles stay, and so does what only other sheets take. */
export function withExample(work: Work, example: Preset): Work {
  const construction = findConstruction(work.construction);
  const { parameters } = construction;
  const inPresets = examplesOf(construction).flatMap(({ engine }) => Object.keys(engine));
  const kept = Object.entries(work.engine).filter(([name]) =>
    name in parameters ? isDrawingAngle(parameters[name]) : !inPresets.includes(name),
  );
  return { ...work, engine: { ...Object.fromEntries(kept), ...example.engine } };
}
