import type { Composer, View } from '../scene/composer.ts';
import type { Layout } from '../scene/layout.ts';
import type { Details } from '../scene/scene.ts';

/** Details cost nearly as much to paint as the figures, so in motion they are drawn once in this many frames. */
const PACE = 3;
/** Milliseconds without a frame, after which they catch up. */
const PAUSE = 60;

/** Keeps the details in their berths while the figure moves, and draws them less often than it. */
export class DetailPacer {
  readonly #redraw: () => void;
  #last: { details: Details; layout: Layout; framesLeft: number } | undefined;
  #catchingUp: ReturnType<typeof setTimeout> | undefined;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** `layout` is the one that a drag leaves alone. */
  next(composer: Composer, view: View, layout: Layout, isMoving: boolean): Details {
    clearTimeout(this.#catchingUp);
    const last = isMoving && this.#last?.layout === layout ? this.#last : undefined;
    if (last && --last.framesLeft > 0) {
      // This may be the last move before the pointer rests.
      this.#catchingUp = setTimeout(() => {
        last.framesLeft = 0;
        this.#redraw();
      }, PAUSE);
      return last.details;
    }
    const details = composer.composeDetails(view, last?.details.shown);
    this.#last = { details, layout, framesLeft: PACE };
    return details;
  }
}
