import { InputError } from '../input/input-error.ts';
import { readLink, rowCount, writeLink } from './link.ts';
import type { Work } from './work.ts';

/** Where the page keeps work that is too big for its address, so that a reload still restores it. */
const TOO_BIG = 'too-big-for-a-link';
/** Browsers limit what a page may keep in its history, and copy it at every change. */
const MOST_ROWS_KEPT = 50_000;
/** Safari refuses the 101st write in 30 s. A burst, and then one in so many milliseconds, keeps under that. */
const [BURST, INTERVAL] = [25, 500];
const RETRY = 5000;

/** A link to this work, or nothing if it is too big for one. */
export function linkTo(work: Work): string | undefined {
  const fragment = writeLink(work);
  return fragment && new URL(`#${fragment}`, location.href).href;
}

/** The page's address, which holds the work. */
export class Address {
  /** As last read or written. */
  #known = location.hash;
  #isKept = false;
  #freeAt = -Infinity;
  #waiting: ReturnType<typeof setTimeout> | undefined;

  /** The work in it, if any. A damaged link throws an `InputError`. */
  read(): Work | undefined {
    this.#known = location.hash;
    const fragment = this.#known.slice(1);
    if (fragment === '') return undefined;
    if (fragment !== TOO_BIG) return readLink(fragment);
    if (history.state) return history.state as Work;
    throw new InputError(
      'This link was made with a table too big for it to hold. Ask for the engine file, and open that.',
    );
  }

  /** Leaves a link that could not be opened in the browser's history, where Back finds it. */
  keep(): void {
    clearTimeout(this.#waiting);
    this.#isKept = true;
  }

  /** Writes the work, now or as soon as the browser allows. Says whether it fits in a link. */
  write(work: Work): boolean {
    const fragment = writeLink(work);
    const kept = fragment || rowCount(work) > MOST_ROWS_KEPT ? null : work;
    clearTimeout(this.#waiting);
    if (location.hash !== `#${fragment}`) this.#put(kept, `#${fragment ?? TOO_BIG}`);
    return fragment !== undefined;
  }

  #put(kept: Work | null, hash: string): void {
    // A link has just been pasted, and `hashchange` has yet to say so.
    if (location.hash !== this.#known) return;
    const later = (wait: number) => (this.#waiting = setTimeout(() => this.#put(kept, hash), wait));
    const now = performance.now();
    if (this.#freeAt > now) return void later(this.#freeAt - now);
    this.#freeAt = Math.max(this.#freeAt, now - BURST * INTERVAL) + INTERVAL;
    try {
      history[this.#isKept ? 'pushState' : 'replaceState'](kept, '', hash);
      this.#known = location.hash;
      this.#isKept = false;
    } catch {
      later(RETRY);
    }
  }
}
