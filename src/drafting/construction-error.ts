import { quoted, suggestion } from '../input/input-error.ts';

/** A slip by a construction's author, found as its steps are recorded. */
export class ConstructionError extends TypeError {
  override readonly name = 'ConstructionError';
}

/** Goes by name, because a program may hold two copies of the library. */
export const isConstructionError = (error: unknown): error is ConstructionError =>
  error instanceof Error && error.name === 'ConstructionError';

/** Refuses a name that is not `known`. `user` is whatever asked for it, such as `Point "B"`. */
export function requireKnown(
  user: string,
  what: string,
  name: unknown,
  known: readonly string[],
): void {
  if (typeof name === 'string' && known.includes(name)) return;
  const fix = known.length > 0 ? suggestion(String(name), known) : 'The construction has none.';
  throw new ConstructionError(`${user}: there is no ${what} ${quoted(name)}. ${fix}`);
}

export function requireText(user: string, what: string, text: unknown): void {
  if (typeof text !== 'string') throw new ConstructionError(`${user} needs ${what}, as text.`);
}
