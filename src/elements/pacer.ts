/** Milliseconds after which what was put off is drawn, though no more frames come. */
const LONGEST_WAIT = 120;

/**
 * In motion each of these is drawn on some frames of every six. Details cost nearly as much as the
 * figures, and nobody can read more than ten numbers a second.
 */
const [ROUND, FRAMES] = [6, { details: [0, 3], readings: [0], captions: [1] }];

/** Lets some things be drawn less often than the figure, while it moves. */
export class Pacer {
  readonly #redraw: () => void;
  #frame = 0;
  #isAllDue = true;
  #subject: readonly unknown[] | undefined;
  #catchingUp: ReturnType<typeof setTimeout> | undefined;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** Called once a frame. All is drawn at once if anything in the `subject` has changed. */
  advance(isMoving: boolean, subject: readonly unknown[]): void {
    const last = this.#subject;
    this.#isAllDue = !isMoving || !last || subject.some((part, n) => part !== last[n]);
    this.#subject = subject;
    this.#frame = this.#isAllDue ? 0 : (this.#frame + 1) % ROUND;
    if (this.#frame > 0 && this.#catchingUp !== undefined) return;
    clearTimeout(this.#catchingUp);
    // This may be the last move before the pointer rests.
    this.#catchingUp = this.#isAllDue
      ? undefined
      : setTimeout(() => {
          this.#subject = undefined;
          this.#redraw();
        }, LONGEST_WAIT);
  }

  isDue(part: keyof typeof FRAMES): boolean {
    return this.#isAllDue || FRAMES[part].includes(this.#frame);
  }
}
