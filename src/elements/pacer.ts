/** Milliseconds after which what was put off is drawn, though no more frames come. */
const LONGEST_WAIT = 120;

/**
 * In motion these are drawn once in so many frames. Details cost nearly as much as the figures, and
 * nobody can read more than ten numbers a second.
 */
const PACES = { details: 3, readings: 6 };

/** Lets some things be drawn less often than the figure, while it moves. */
export class Pacer {
  readonly #redraw: () => void;
  #frame = 0;
  #subject: readonly unknown[] = [];
  #catchingUp: ReturnType<typeof setTimeout> | undefined;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** Called once a frame. All is drawn at once if anything in the `subject` has changed. */
  advance(isMoving: boolean, subject: readonly unknown[]): void {
    const isSame = subject.every((part, n) => part === this.#subject[n]);
    this.#subject = subject;
    this.#frame = isMoving && isSame ? (this.#frame + 1) % PACES.readings : 0;
    if (this.#frame === 0) {
      clearTimeout(this.#catchingUp);
      this.#catchingUp = undefined;
    } else {
      // This may be the last move before the pointer rests.
      this.#catchingUp ??= setTimeout(() => {
        this.#frame = -1;
        this.#redraw();
      }, LONGEST_WAIT);
    }
  }

  isDue(part: keyof typeof PACES): boolean {
    return this.#frame % PACES[part] === 0;
  }
}
