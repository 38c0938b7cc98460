import { distance } from 'fastest-levenshtein';

/** Something the user gave cannot be used. The message names the cause and the fix. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The parameter at fault, such as `rod` or `cranks.2.mass`, where there is one. */
  readonly field: string | undefined;

  constructor(message: string, field?: string) {
    super(field === undefined ? message : `${field}: ${message}`);
    this.field = field;
  }

  /** Holds for an error from any copy of the library. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === InputError ? isInputError(value) : super[Symbol.hasInstance](value);
  }
}

/** Goes by name, because a page may hold two copies of the library. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

const LONGEST_QUOTE = 40;

/** The user's own value, short enough to stand in a message. */
export function quoted(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  const text = String(value).replaceAll(/\p{Cc}/gu, ' ');
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

const plain = (name: string) => name.toLowerCase().replaceAll(/[-_ ]/g, '');

/** The known name that `name` is most likely a slip for, if any is close. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const typed = plain(name.slice(0, 2 * LONGEST_QUOTE));
  let nearest: string | undefined;
  let fewestEdits = typed.length < 5 ? 2 : 3;
  for (const candidate of known) {
    const edits = distance(typed, plain(candidate));
    if (edits < fewestEdits) [nearest, fewestEdits] = [candidate, edits];
  }
  return nearest;
}

/** The fix for an unknown name: the likely one, or else all of them. */
export function suggestion(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  return nearest ? `Did you mean "${nearest}"?` : `Choose from: ${known.join(', ')}.`;
}
