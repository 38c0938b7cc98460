import { eased } from '../scene/carrying.ts';
import { layoutBetween } from '../scene/glide.ts';
import type { Layout } from '../scene/layout.ts';
import { GLIDE, prefersStillness } from './player.ts';

/** Moves the view from one layout to the next. */
export class Camera {
  readonly #redraw: () => void;
  #shown: Layout | undefined;
  #glide: { from: Layout; start: number } | undefined;
  #isWaiting = false;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  get isGliding(): boolean {
    return this.#glide !== undefined;
  }

  /** Glides from what is shown now. With reduced motion it cuts. */
  setOff(): void {
    if (this.#shown && !prefersStillness())
      this.#glide = { from: this.#shown, start: performance.now() };
  }

  /** What to show at this moment, on the way to a layout. */
  toward(layout: Layout): Layout {
    const glide = this.#glide;
    const share = glide ? (performance.now() - glide.start) / (1000 * GLIDE) : 1;
    if (!glide || share >= 1) {
      this.#glide = undefined;
      return (this.#shown = layout);
    }
    if (!this.#isWaiting) {
      this.#isWaiting = true;
      requestAnimationFrame(() => {
        this.#isWaiting = false;
        this.#redraw();
      });
    }
    return (this.#shown = layoutBetween(glide.from, layout, eased(share)));
  }

  /** Forgets what was shown, so that the next layout comes at once. */
  cut(): void {
    this.#shown = this.#glide = undefined;
  }
}
