import { isRecord } from '../input/parameters.ts';

const inOrder = (_: string, value: unknown) =>
  isRecord(value)
    ? Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** What a page last gave each property. React gives an inline object afresh at every render. */
export class LastGiven {
  readonly #texts = new Map<string, string>();

  /** Notes a value, and says whether it equals the one before. Text is kept, since a page may alter its own object. */
  repeats(property: string, value: unknown): boolean {
    const before = this.#texts.get(property);
    this.forget(property);
    if (typeof value !== 'object' || value === null) return false;
    try {
      this.#texts.set(property, JSON.stringify(value, inOrder));
    } catch {
      // What is not JSON is no engine, and whatever reads it will say why.
      return false;
    }
    return this.#texts.get(property) === before;
  }

  forget(property: string): void {
    this.#texts.delete(property);
  }
}
