import type { Preset } from '../definition/construction.ts';
import { findConstruction } from '../definition/registry.ts';
import { engineNames, exampleIn, examplesOf, isSameValue } from './examples.ts';
import type { Work } from './work.ts';

/**
 * Where the givens came from. Dragging an example is exploring, and needs no warning. Typing over one
 * may be setting a problem, where a mass left from the example would spoil the answer unseen.
 */
export class Origin {
  /** The example from which the work began, if it did. */
  example: Preset | undefined;
  /** The parameters whose values the reader has been shown, and has chosen to keep. */
  readonly accepted = new Set<string>();
  #hasTyped = false;

  /** Takes other work: an example, a file, a link, or the same engine on another sheet. */
  begin(work: Work): void {
    this.example = exampleIn(work);
    this.#hasTyped = false;
    this.accepted.clear();
  }

  /** Takes the same engine to another sheet, which may not have its example. */
  carry(work: Work): void {
    const examples = examplesOf(findConstruction(work.construction));
    if (exampleIn(work) || !examples.some(({ engine }) => engine === this.example?.engine))
      this.begin(work);
  }

  typed({ construction }: Work, path: string): void {
    const [name] = path.split('.');
    this.#hasTyped ||= engineNames(findConstruction(construction)).includes(name);
  }

  /** Whether the reader gave this engine, by typing or in a file or link. */
  isOwn(work: Work): boolean {
    return !exampleIn(work) && (this.#hasTyped || !this.example);
  }

  /** The parameters of a typed engine that still have the example's values. */
  leftOver(work: Work): string[] {
    const { example } = this;
    if (!example || !this.isOwn(work)) return [];
    return engineNames(findConstruction(work.construction)).filter(
      (name) => name in example.engine && isSameValue(work.engine[name], example.engine[name]),
    );
  }
}
