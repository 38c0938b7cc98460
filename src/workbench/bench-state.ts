import type { CrankpinFigure } from '../elements/figure.ts';
import { isInputError } from '../input/input-error.ts';
import { withValueAt } from '../input/paths.ts';
import { findConstruction } from '../definition/registry.ts';
import { readUnitSystem, setUp } from '../setup/setup.ts';
import { History } from './history.ts';
import { readLink, rowCount, writeLink } from './link.ts';
import { FIRST_WORK, showWork, type Work, workOn } from './work.ts';

/** Milliseconds of quiet after which a change counts as finished. */
const SETTLING = 250;
/** Where the page keeps work that is too big for its address, so that a reload still restores it. */
const TOO_BIG = 'too-big-for-a-link';
/** Browsers limit what a page may keep in its history, and copy it at every change. */
const MOST_ROWS_KEPT = 50_000;

export interface Message {
  text: string;
  isError?: boolean;
  /** It comes with a button that saves the engine file. */
  offersFile?: boolean;
  /** Text to show for copying. */
  code?: string;
}

export const TOO_BIG_MESSAGE: Message = {
  text: 'This table is too big for a link, so the address does not hold it. The engine file does.',
  offersFile: true,
};

/** The work on the bench: kept in the figure, in the undo history and in the address. */
export class BenchState {
  readonly figure: CrankpinFigure;
  readonly history: History;
  message: Message | undefined;
  draft: { path: string; text: string } | undefined;
  readonly #onChange: () => void;
  #settling: ReturnType<typeof setTimeout> | undefined;

  constructor(figure: CrankpinFigure, onChange: () => void) {
    this.figure = figure;
    this.#onChange = onChange;
    showWork(figure, this.#linkedWork() ?? FIRST_WORK);
    this.history = new History(this.work);
    for (const type of ['crankpin-change', 'crankpin-view'])
      figure.addEventListener(type, () => this.#changed());
    // A reload can come before a change has settled.
    for (const type of ['pointerup', 'keyup'])
      figure.addEventListener(type, () => setTimeout(() => this.#writeAddress()));
    addEventListener('hashchange', () => {
      const work = this.#linkedWork();
      if (work) this.replace(work);
    });
  }

  get work(): Work {
    return workOn(this.figure);
  }

  say(message: Message | undefined): void {
    this.message = message;
    this.#onChange();
  }

  /** Does something that may meet bad input. If it does, the reader is told, and the work stays as it was. */
  async attempt(action: () => Promise<void> | void): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.#complain(error);
    }
  }

  replace(work: Work): void {
    this.settle();
    this.message = this.draft = undefined;
    showWork(this.figure, work);
    this.settle();
  }

  set(path: string, value: unknown): void {
    const { work } = this;
    this.replace({
      ...work,
      engine: withValueAt(work.engine, findConstruction(work.construction).parameters, path, value),
    });
  }

  travel(way: 'undo' | 'redo'): void {
    this.settle();
    this.draft = undefined;
    showWork(this.figure, this.history[way]());
    this.settle();
  }

  /** Takes the present state into the history and the address. */
  settle(): void {
    clearTimeout(this.#settling);
    this.history.record(this.work);
    this.#writeAddress();
    this.#onChange();
  }

  #changed(): void {
    clearTimeout(this.#settling);
    this.#settling = setTimeout(
      () => (this.figure.isMoving ? this.#changed() : this.settle()),
      SETTLING,
    );
    this.#onChange();
  }

  #writeAddress(): void {
    const { work } = this;
    const fragment = writeLink(work);
    const wasTooBig = location.hash === `#${TOO_BIG}`;
    // A damaged link stays in the address, to be looked at, until there is work to put in its place.
    if (this.message?.isError && !this.history.canUndo) return;
    if (fragment === undefined && !wasTooBig) this.say(TOO_BIG_MESSAGE);
    if (location.hash !== `#${fragment}`)
      history.replaceState(
        fragment || rowCount(work) > MOST_ROWS_KEPT ? null : work,
        '',
        `#${fragment ?? TOO_BIG}`,
      );
  }

  #linkedWork(): Work | undefined {
    const fragment = location.hash.slice(1);
    if (fragment === '') return undefined;
    if (fragment === TOO_BIG) {
      if (history.state) return history.state as Work;
      this.say({
        text: 'This link was made with a table too big for it to hold. Ask for the engine file, and open that.',
        isError: true,
      });
      return undefined;
    }
    try {
      const work = readLink(fragment);
      // What was typed wrongly comes back as it was typed, so only the sheet and units must be sound.
      setUp(work.construction, {}, { units: readUnitSystem(work.units ?? 'si') });
      return work;
    } catch (error) {
      this.#complain(error);
      return undefined;
    }
  }

  #complain(error: unknown): void {
    if (!isInputError(error)) throw error;
    this.say({ text: `${error.message} Your work is as it was.`, isError: true });
  }
}
