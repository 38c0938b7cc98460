import type { Composer, View } from '../scene/composer.ts';
import type { Layout } from '../scene/layout.ts';
import type { Details } from '../scene/scene.ts';
import { Pacer } from './pacer.ts';

/** Details cost nearly as much to paint as the figures, so in motion they are drawn once in this many frames. */
const PACE = 3;

/** Keeps the details in their berths while the figure moves, and draws them less often than it. */
export class DetailPacer {
  readonly #pacer: Pacer;
  #last: { details: Details; layout: Layout } | undefined;

  constructor(redraw: () => void) {
    this.#pacer = new Pacer(PACE, redraw);
  }

  /** `layout` is the one that a drag leaves alone. */
  next(composer: Composer, view: View, layout: Layout, isMoving: boolean): Details {
    const last = isMoving && this.#last?.layout === layout ? this.#last.details : undefined;
    if (this.#pacer.putsOff(last !== undefined) && last) return last;
    const details = composer.composeDetails(view, last?.shown);
    this.#last = { details, layout };
    return details;
  }
}
