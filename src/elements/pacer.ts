import { noChange } from 'lit';
import { type ChildPart, Directive, directive } from 'lit/directive.js';

/** Milliseconds after which what was put off is drawn, though no more frames come. */
const LONGEST_WAIT = 120;
/** Ten readings a second. Nobody can read faster, and setting a table costs as much as the drawing. */
const READING_PACE = 6;

/** Lets something be drawn only once in some frames, while the figure moves. */
export class Pacer {
  readonly #pace: number;
  readonly #redraw: () => void;
  #framesLeft = 0;
  #catchingUp: ReturnType<typeof setTimeout> | undefined;

  constructor(pace: number, redraw: () => void) {
    this.#pace = pace;
    this.#redraw = redraw;
  }

  /** Asked once a frame. If it says so, the thing is left as it is. */
  putsOff(canWait: boolean): boolean {
    if (canWait && --this.#framesLeft > 0) {
      // This may be the last move before the pointer rests.
      this.#catchingUp ??= setTimeout(() => {
        this.#framesLeft = 0;
        this.#redraw();
      }, LONGEST_WAIT);
      return true;
    }
    clearTimeout(this.#catchingUp);
    this.#catchingUp = undefined;
    this.#framesLeft = this.#pace;
    return false;
  }
}

interface Host {
  isMoving?: boolean;
  requestUpdate(): void;
}

class Paced extends Directive {
  #pacer: Pacer | undefined;
  #subject: unknown;

  render(_subject: unknown, view: () => unknown): unknown {
    return view();
  }

  override update({ options }: ChildPart, [subject, view]: [unknown, () => unknown]): unknown {
    const host = options?.host as Host;
    const canWait = host.isMoving === true && subject === this.#subject;
    this.#subject = subject;
    this.#pacer ??= new Pacer(READING_PACE, () => host.requestUpdate());
    return this.#pacer.putsOff(canWait) ? noChange : view();
  }
}

/** Numbers about a subject, which are set less often while the element that shows them is moving. */
export const paced = directive(Paced);
