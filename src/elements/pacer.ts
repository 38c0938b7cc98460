/**
 * In motion each of these is drawn on some frames of every six. Details cost nearly as much as the
 * figures, and nobody can read more than ten numbers a second. What a page shows `beside` the figure
 * keeps clear of the details, or that one frame would be late.
 */
const [ROUND, FRAMES] = [6, { details: [0, 3], readings: [0], captions: [1], beside: [1] }];

/** What was put off is drawn after so many of the screen's frames with no move. A timer would cut in on a slow drag. */
const REST = 3;

/** Lets some things be drawn less often than the figure, while it moves. */
export class Pacer {
  readonly #redraw: () => void;
  #frame = 0;
  #isAllDue = true;
  #subject: readonly unknown[] | undefined;
  #rested = 0;
  #isWatching = false;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** Called once a frame. All is drawn at once if anything in the `subject` has changed. */
  advance(isMoving: boolean, subject: readonly unknown[]): void {
    const last = this.#subject;
    this.#isAllDue = !isMoving || !last || subject.some((part, n) => part !== last[n]);
    this.#subject = subject;
    this.#frame = this.#isAllDue ? 0 : (this.#frame + 1) % ROUND;
    this.#rested = 0;
    if (!this.#isWatching) this.#watch();
  }

  isDue(part: keyof typeof FRAMES): boolean {
    return this.#isAllDue || FRAMES[part].includes(this.#frame);
  }

  readonly #watch = (): void => {
    this.#isWatching = !this.#isAllDue && this.#rested++ < REST;
    if (this.#isWatching) requestAnimationFrame(this.#watch);
    else if (!this.#isAllDue) {
      this.#subject = undefined;
      this.#redraw();
    }
  };
}
