import type { Construction } from '../definition/construction.ts';
import { constructions, findConstruction, onRegister } from '../definition/registry.ts';
import type { CrankpinFigure } from '../elements/figure.ts';
import { isInputError } from '../input/input-error.ts';
import { withValueAt } from '../input/paths.ts';
import { readUnitSystem, type Setup } from '../setup/setup.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { Address } from './address.ts';
import { engineNames, openingEngine } from './examples.ts';
import { History } from './history.ts';
import { arrived, onSheet, type Origin, type Sourced } from './origin.ts';
import { withoutDiskParameters } from './own-code.ts';
import { showWork, type Work, workOn } from './work.ts';

/** Milliseconds of quiet after which a change counts as finished. */
const SETTLING = 250;

export interface Message {
  text: string;
  isError?: boolean;
  /** A button that comes with it. */
  offer?: { label: string; act: () => void };
  /** It comes with a button that saves the engine file. */
  offersFile?: boolean;
  /** Text to show for copying. */
  code?: string;
}

const TOO_BIG_MESSAGE: Message = {
  text: 'This table is too big for a link, so the address does not hold it. The engine file does.',
  offersFile: true,
};

const LONG_WORK = 'Your drawing is too long for a link, so the address does not hold it. Save it.';

export const tooBig = ({ work }: Work): Message => (work ? { text: LONG_WORK } : TOO_BIG_MESSAGE);

export const isKnown = (construction: string): boolean =>
  constructions().some(({ name }) => name === construction);

/** The work on the bench: kept in the figure, in the undo history and in the address. */
export class BenchState {
  readonly figure: CrankpinFigure;
  readonly history: History;
  origin: Origin;
  /** Draws the page again. A frame of a drag does not, since what it changes follows the figure itself. */
  readonly refresh: () => void;
  message: Message | undefined;
  draft: { path: string; text: string } | undefined;
  /** A sheet that a link or file asks for and the page lacks, with what to do once it is registered. */
  awaited: { construction: string; source: string; open: () => void } | undefined;
  /** The name of the side panel's tab, if not the first. */
  tab: string | undefined;
  readonly #address = new Address();
  #settling: ReturnType<typeof setTimeout> | undefined;
  #shown: Setup | undefined;
  /** The address holds a link that could not be opened, and there is no work yet to put in its place. */
  #holdsOtherLink = false;
  #fitsLink = true;

  constructor(figure: CrankpinFigure, refresh: () => void) {
    this.figure = figure;
    this.refresh = refresh;
    const first = { construction: figure.construction, engine: openingEngine(this.construction) };
    showWork(figure, this.#linkedWork() ?? first);
    this.origin = arrived(this.work).origin;
    this.history = new History({ work: this.work, origin: this.origin });
    for (const type of ['crankpin-change', 'crankpin-view', 'crankpin-progress'])
      figure.addEventListener(type, () => this.#changed());
    // A reload can come before a change has settled.
    for (const type of ['pointerup', 'keyup'])
      figure.addEventListener(type, () => setTimeout(() => this.#writeAddress()));
    // JSXGraph lets no press on a grip bubble.
    figure.addEventListener('pointerdown', () => this.#clearNews(), { capture: true });
    addEventListener('hashchange', () => {
      const work = this.#linkedWork();
      if (work) this.replace(work);
    });
    onRegister(() => this.#registered());
  }

  get work(): Work {
    return workOn(this.figure);
  }

  get construction(): Construction {
    return findConstruction(this.figure.construction);
  }

  /** The last good drawing, unless that is of a sheet which the reader has left. */
  get sheet(): Sheet | undefined {
    const { sheet } = this.figure.session;
    return sheet?.setup.construction === this.construction ? sheet : undefined;
  }

  say(message: Message | undefined): void {
    this.message = message;
    this.refresh();
  }

  showTab(name: string): void {
    this.tab = name;
    this.refresh();
  }

  /** Does something that may meet bad input. If it does, the reader is told, and the work stays as it was. */
  async attempt(action: () => Promise<void> | void): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.#complain(error);
    }
  }

  /** Attempts something slow, and says so meanwhile. */
  async whileBusy(text: string, action: () => Promise<void>): Promise<void> {
    const busy = { text };
    this.say(busy);
    try {
      await this.attempt(action);
    } catch (error) {
      this.say({ text: `That could not be done. ${String(error)}`, isError: true });
      reportError(error);
    }
    if (this.message === busy) this.say(undefined);
  }

  /** Puts other work on the bench. */
  replace(work: Work): void {
    this.change(work, arrived(work).origin);
  }

  /** Changes the work that is on the bench. */
  change(work: Work, origin = this.origin): void {
    this.settle();
    this.message = undefined;
    this.#show({ work, origin });
  }

  chooseSheet(construction: Construction): void {
    if (construction.name === this.figure.construction) return;
    const { work, origin } = onSheet(this, construction);
    const engine = withoutDiskParameters(work.engine, construction);
    this.change({ ...work, engine, mode: this.figure.mode }, origin);
  }

  /** Takes values that the reader has given, by their paths. An undefined one is left out. */
  set(values: Record<string, unknown>): void {
    const { work, construction } = this;
    let { hasTyped } = this.origin;
    for (const [path, value] of Object.entries(values)) {
      work.engine = withValueAt(work.engine, construction.parameters, path, value);
      hasTyped ||= engineNames(construction).includes(path.split('.')[0]);
    }
    this.change(work, { ...this.origin, hasTyped });
  }

  travel(way: 'undo' | 'redo'): void {
    this.settle();
    this.#show(this.history[way]());
  }

  /** Takes the present state into the history and the address. */
  settle(): void {
    clearTimeout(this.#settling);
    this.#settling = undefined;
    this.history.record({ work: this.work, origin: this.origin });
    this.#writeAddress();
    this.refresh();
  }

  #show({ work, origin }: Sourced): void {
    this.origin = origin;
    this.draft = undefined;
    showWork(this.figure, work);
    this.settle();
  }

  #settleLater(): void {
    clearTimeout(this.#settling);
    this.#settling = setTimeout(
      () => (this.figure.isMoving ? this.#settleLater() : this.settle()),
      SETTLING,
    );
  }

  #changed(): void {
    const { figure } = this;
    // In motion the timer winds itself up again, which spares every frame a new one.
    if (!figure.isMoving || this.#settling === undefined) this.#settleLater();
    // The pencil's bands belong to one engine, so they cannot wait for the end of a drag.
    const setup = figure.session.sheet?.setup;
    if (setup === this.#shown || (figure.session.isHeld && !figure.bands)) return;
    this.#shown = setup;
    this.refresh();
  }

  /** News that asks nothing of the reader gets out of the drawing's way. */
  #clearNews(): void {
    const { message } = this;
    if (message && !message.isError && !message.offer && !message.offersFile) this.say(undefined);
  }

  #registered(): void {
    const { awaited } = this;
    if (awaited && isKnown(awaited.construction)) {
      this.awaited = undefined;
      awaited.open();
    }
    this.refresh();
  }

  #writeAddress(): void {
    this.#holdsOtherLink &&= !this.history.canUndo;
    if (this.#holdsOtherLink) return;
    const didFit = this.#fitsLink;
    this.#fitsLink = this.#address.write(this.work);
    if (didFit && !this.#fitsLink) this.say(tooBig(this.work));
  }

  #linkedWork(): Work | undefined {
    try {
      const work = this.#address.read();
      // What was typed wrongly comes back as it was typed, so only the sheet and units must be sound.
      readUnitSystem(work?.units ?? 'si');
      if (!work || isKnown(work.construction)) return work;
      const open = () => this.replace(work);
      this.awaited = { construction: work.construction, source: 'This link', open };
      this.refresh();
    } catch (error) {
      this.#complain(error);
    }
    this.#address.keep();
    this.#holdsOtherLink = true;
    return undefined;
  }

  #complain(error: unknown): void {
    if (!isInputError(error)) throw error;
    this.say({ text: `${error.message} Your work is as it was.`, isError: true });
  }
}
