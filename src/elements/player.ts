const DEGREES_PER_SECOND = 36;
const SECONDS_PER_STROKE = 0.55;
const LONGEST_STAGE = 7;
/** How long a finished step stays before the next, in seconds. */
const REST = 1.8;
/** How long the view takes to move to a step, in seconds. */
export const GLIDE = 0.7;
/** With reduced motion the crank moves in jumps of this many degrees. */
const JUMP = 30;

export interface Playable {
  turnBy(degrees: number): void;
  /** How many strokes a stage has. */
  strokesIn(stage: number): number;
  /** Goes on to the next step, if there is one. */
  advance(): boolean;
  requestUpdate(): void;
}

export const prefersStillness = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Turns the crank, and draws steps, as time passes. */
export class Player {
  isTurning = false;
  isPlayingSteps = false;
  /** How much of the present step is drawn, from 0 to 1. */
  progress = 1;
  readonly #host: Playable;
  #frame: number | undefined;
  #lastTime: number | undefined;
  #duration = 1;
  #wait = 0;
  #rested = 0;
  #owed = 0;

  constructor(host: Playable) {
    this.#host = host;
  }

  setTurning(isTurning: boolean): void {
    this.isTurning = isTurning;
    this.#run();
  }

  setPlayingSteps(isPlaying: boolean): void {
    this.isPlayingSteps = isPlaying;
    if (isPlaying) this.#host.advance();
    else this.progress = 1;
    this.#run();
  }

  /** Shows the instruments making a stage, counted from 0. They wait while the view glides there. */
  draw(stage: number, glides: boolean): void {
    this.#wait = glides ? GLIDE : 0;
    this.progress = prefersStillness() ? 1 : 1e-6;
    this.#duration = Math.min(
      LONGEST_STAGE,
      SECONDS_PER_STROKE * (1 + this.#host.strokesIn(stage)),
    );
    this.#rested = prefersStillness() ? -this.#duration : 0;
    this.#run();
  }

  stop(): void {
    this.isTurning = this.isPlayingSteps = false;
    this.progress = 1;
    this.#run();
  }

  #run(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    const isBusy = this.isTurning || this.isPlayingSteps || this.progress < 1;
    this.#frame = isBusy ? requestAnimationFrame((time) => this.#tick(time)) : undefined;
    if (!isBusy) this.#lastTime = undefined;
    this.#host.requestUpdate();
  }

  #tick(time: number): void {
    // A tab that was hidden takes up where it left off.
    const seconds = Math.min(0.1, (time - (this.#lastTime ?? time)) / 1000);
    this.#lastTime = time;
    if (this.isTurning) {
      this.#owed += DEGREES_PER_SECOND * seconds;
      const turn = prefersStillness()
        ? JUMP * Math.floor(this.#owed / JUMP)
        : Math.floor(10 * this.#owed) / 10;
      this.#owed -= turn;
      if (turn > 0) this.#host.turnBy(turn);
    }
    if (this.#wait > 0) this.#wait -= seconds;
    else if (this.progress < 1)
      this.progress = Math.min(1, this.progress + seconds / this.#duration);
    else if (this.isPlayingSteps && (this.#rested += seconds) > REST)
      this.isPlayingSteps = this.#host.advance();
    this.#run();
  }
}
