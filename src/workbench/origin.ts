import type { Construction, Preset } from '../definition/construction.ts';
import { findConstruction } from '../definition/registry.ts';
import {
  engineNames,
  exampleIn,
  examplesOf,
  isSameValue,
  isUntouched,
  openingEngine,
  withExample,
} from './examples.ts';
import type { Work } from './work.ts';
import { laidOver } from '../input/wordings.ts';

/**
 * Where the givens came from. Dragging an example is exploring, and needs no warning. Typing over one
 * may be setting a problem, where a mass left from the example would spoil the answer unseen.
 */
export interface Origin {
  /** The example from which the work began, if it did. */
  readonly example: Preset | undefined;
  readonly hasTyped: boolean;
  /** It came with values that no example has, if only for another sheet. */
  readonly cameChanged: boolean;
  /** The parameters whose values the reader has been shown, and has chosen to keep. */
  readonly accepted: readonly string[];
}

export interface Sourced {
  work: Work;
  origin: Origin;
}

/** Work that has just arrived: an example, a file or a link. */
export const arrived = (work: Work): Sourced => ({
  work,
  origin: {
    example: exampleIn(work),
    hasTyped: false,
    cameChanged: !isUntouched(work),
    accepted: [],
  },
});

/** Whether the reader gave this sheet's engine, by typing or in a file or link. */
export const isOwn = ({ work, origin }: Sourced): boolean =>
  !exampleIn(work) && (origin.hasTyped || !origin.example);

/** The parameters that still have the example's values. */
export function leftOver({ work, origin: { example } }: Sourced): string[] {
  if (!example) return [];
  return engineNames(findConstruction(work.construction)).filter(
    (name) => name in example.engine && isSameValue(work.engine[name], example.engine[name]),
  );
}

/** The work on another sheet. The reader's own engine goes with them; an example gives way to that sheet's. */
export function onSheet({ work, origin }: Sourced, construction: Construction): Sourced {
  const { engine, units } = work;
  const carried = { construction: construction.name, engine, units };
  const opening = { ...carried, engine: openingEngine(construction) };
  const alike = (example: Preset | undefined) =>
    examplesOf(construction).find(({ name }) => name === example?.name);
  if (isUntouched(work)) {
    const same = alike(exampleIn(work));
    return arrived(same ? withExample(opening, same) : opening);
  }
  if (!origin.hasTyped && !origin.cameChanged && !alike(origin.example)) return arrived(opening);
  const isUsed = engineNames(construction).some((name) => name in engine);
  return {
    work: isUsed
      ? carried
      : { ...carried, engine: laidOver(opening.engine, engine, construction.parameters) },
    origin,
  };
}
