import type { Composer, View } from '../scene/composer.ts';
import type { Layout } from '../scene/layout.ts';
import type { Details } from '../scene/scene.ts';

/** Milliseconds. Details cost nearly as much to paint as the figures, so in motion they are drawn this seldom. */
const INTERVAL = 45;

/** Keeps the details in their berths while the figure moves, and draws them less often than it. */
export class DetailPacer {
  readonly #redraw: () => void;
  #last: { details: Details; layout: Layout; time: number } | undefined;
  #catchingUp: ReturnType<typeof setTimeout> | undefined;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** `layout` is the one that a drag leaves alone. */
  next(composer: Composer, view: View, layout: Layout, isMoving: boolean): Details {
    clearTimeout(this.#catchingUp);
    const time = performance.now();
    const last = isMoving && this.#last?.layout === layout ? this.#last : undefined;
    if (last && time - last.time < INTERVAL) {
      // This may be the last move before the pointer rests.
      this.#catchingUp = setTimeout(this.#redraw, 2 * INTERVAL);
      return last.details;
    }
    const details = composer.composeDetails(view, last?.details.shown);
    this.#last = { details, layout, time };
    return details;
  }
}
