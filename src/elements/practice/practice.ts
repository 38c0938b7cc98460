import { nothing, type ReactiveController, render } from 'lit';
import { figuresDrawn } from '../../definition/construction.ts';
import { onRegister } from '../../definition/registry.ts';
import { InputError, isInputError, quoted, suggestion } from '../../input/input-error.ts';
import type { EngineInput } from '../../input/parameters.ts';
import type { Choice } from '../../practice/choices.ts';
import { Desk } from '../../practice/desk.ts';
import { Exercise } from '../../practice/exercise.ts';
import { isSameProblem, seededEngine } from '../../practice/seeds.ts';
import { isMode, MODES, readWork, type Work, type WorkDocument } from '../../practice/work.ts';
import type { Layout } from '../../scene/layout.ts';
import { recordPlan } from '../../setup/plans.ts';
import { type Setup, setUp } from '../../setup/setup.ts';
import { Sheet } from '../../sheet/sheet.ts';
import type { FigureState } from '../figure-state.ts';
import { LastGiven } from '../last-given.ts';
import type { Player } from '../player.ts';
import { Hand } from './hand.ts';
import { overlay } from './overlay.ts';
import { instruments, replaying, task, type Tray } from './tray.ts';

export { practiceStyles } from './styles.ts';

export interface ProgressDetail {
  /** How many of the sheet's goals are found, of how many. */
  done: number;
  total: number;
  hints: number;
}

type Host = FigureState & {
  mode: string | undefined;
  seed: string | number | undefined;
  step: number | undefined;
  isMoving: boolean;
};

/** Work suits every engine of one sheet that needs the same steps. */
const kindOf = ({ construction, engine }: Setup) =>
  JSON.stringify([construction.name, construction.variant?.(engine)]);

/** Keeps a figure's practice: the reader's desk, the sheet that shows their work, and the controls. */
export class Practice implements ReactiveController {
  desk: Desk | undefined;
  /** The reader's work, in place of the construction's own sheet. */
  sheet: Sheet | undefined;
  readonly #host: Host;
  readonly #player: Player;
  readonly #layout: () => Layout | undefined;
  #hand: Hand | undefined;
  /** What was drawn for other sheets and modes, which comes back with them. */
  readonly #kept = new Map<string, Desk>();
  readonly #handedOut = new WeakMap<object, Work>();
  readonly #lastGiven = new LastGiven();
  #opened: { kind: string; work: WorkDocument } | undefined;
  #refused: { given: unknown; error: InputError } | undefined;
  #error: InputError | undefined;
  #shown: { setup?: Setup; mode?: string; work?: Work } = {};
  #seeded: { seed: Host['seed']; from?: EngineInput; made?: EngineInput } | undefined = {
    seed: undefined,
  };
  #offers: { key: unknown[]; list: Choice[] } = { key: [], list: [] };
  #reported: unknown[] = [];
  #turnedFrom: number | undefined;
  #stopWaiting: (() => void) | undefined;

  constructor(host: Host, player: Player, layout: () => Layout | undefined) {
    [this.#host, this.#player, this.#layout] = [host, player, layout];
    host.addController(this);
    host.addEventListener('keydown', (event) => this.#key(event));
  }

  get error(): InputError | undefined {
    return this.#refused?.error ?? this.#error;
  }

  /** The figures that there is something to draw on. */
  get figures(): string[] {
    const setup = this.sheet?.setup;
    return setup ? figuresDrawn(setup.construction, setup.plan) : [];
  }

  get document(): WorkDocument | undefined {
    this.update();
    const { desk } = this;
    if (!desk) return undefined;
    const document = desk.work.document(this.#host.session.request.engine, desk.hints);
    this.#handedOut.set(document, desk.work);
    return document;
  }

  /** Takes work with its sheet and givens, or with nothing starts again. Work that is refused changes nothing. */
  open(given: unknown): void {
    const host = this.#host;
    // A page may hand back what it has just read, or give the same work at every render.
    const saved = this.#handedOut.get(given as object);
    if (saved ? saved === this.desk?.work : this.#lastGiven.repeats('work', given)) return;
    host.requestUpdate();
    try {
      const work = given ? readWork(given) : undefined;
      this.#opened = work && { kind: kindOf(setUp(work.construction, work.engine)), work };
      this.#refused = undefined;
      if (work) {
        host.construction = work.construction;
        host.replaceEngine(work.engine);
        host.mode ??= 'replay';
        // Its givens are already the student's own.
        this.#seeded = undefined;
      } else if (this.desk) {
        this.update();
        for (const [key, desk] of this.#kept) if (desk === this.desk) this.#kept.delete(key);
      }
      this.#shown = {};
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.#lastGiven.forget('work');
      this.#refused = { given, error };
    }
  }

  hostConnected(): void {
    // The work may be for a construction that is registered later.
    this.#stopWaiting = onRegister(() => this.#refused && this.open(this.#refused.given));
  }

  hostDisconnected(): void {
    this.#stopWaiting?.();
  }

  /** Brings the desk and the sheet into line with the figure. */
  update(): void {
    const { session } = this.#host;
    const [mode, seed] = [this.#asked('mode'), this.#asked('seed')];
    if (!mode && !this.desk && !this.#error && seed === this.#seeded?.seed) return;
    try {
      this.#seed();
      const model = session.sheet;
      if (model?.setup !== this.#shown.setup || mode !== this.#shown.mode) {
        this.#shown = { setup: model?.setup, mode };
        this.desk = this.sheet = this.#error = undefined;
        if (mode && model) this.desk = this.#deskFor(model.setup, mode);
      }
      if (model && this.desk) this.#follow(this.desk, model);
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.#error = error;
    }
  }

  /** What goes above the board, on it, and under it. */
  parts(): [task: unknown, film: unknown, tray: unknown] {
    const { desk } = this;
    if (!desk) return [nothing, nothing, nothing];
    const hand = (this.#hand ??= new Hand({
      desk: () => (this.#isWatching ? undefined : this.desk),
      layout: this.#layout,
      turnTo: (angle) => {
        if (this.#player.isTurning || angle === this.#host.angle) return;
        this.#host.angle = angle;
        this.update();
      },
      changed: () => this.#host.requestUpdate(),
    }));
    if (this.#host.mode === 'replay') return [nothing, hand.film, nothing];
    const key = [desk.work, desk.way, desk.picks.length, desk.end, desk.angle];
    if (!this.#host.isMoving && key.some((part, n) => part !== this.#offers.key[n])) {
      this.#offers = { key, list: desk.offers.map((offer) => ({ ...offer })) };
      hand.aim = undefined;
    }
    const tray: Tray = {
      desk,
      hand,
      offers: this.#offers.list,
      act: (action) => this.#act(action),
      isTurning: this.#player.isTurning,
      turnOrStop: () => this.#turnOrStop(),
    };
    return [task(tray), hand.film, (this.#isWatching ? replaying : instruments)(tray)];
  }

  /** After the board is drawn, with this many of the steps if not all. */
  shown(stages: number | undefined): void {
    const { desk } = this;
    if (!desk) return;
    const [hand, layout] = [this.#hand, this.#layout()];
    hand?.listen();
    if (hand && layout)
      render(overlay(desk, layout, this.#isWatching ? undefined : hand.aim, stages), hand.film);
    if (desk.work === this.#reported[0] && desk.hints === this.#reported[1]) return;
    this.#reported = [desk.work, desk.hints];
    const detail: ProgressDetail = desk.progress;
    this.#host.dispatchEvent(
      new CustomEvent('crankpin-progress', { detail, bubbles: true, composed: true }),
    );
  }

  get #isWatching(): boolean {
    return this.#host.mode === 'replay' || typeof this.#host.step === 'number';
  }

  /** A construction that has a parameter of this name keeps the attribute for itself. */
  #asked<Name extends 'mode' | 'seed'>(name: Name): Host[Name] | undefined {
    const value = this.#host[name];
    const isTaken = value && this.#host.session.sheet?.setup.construction.parameters[name];
    return isTaken ? undefined : value;
  }

  #seed(): void {
    const host = this.#host;
    const [seed, { construction }] = [this.#asked('seed'), host];
    this.#seeded ??= { seed };
    if (seed === this.#seeded.seed || !host.session.sheet) return;
    const { from: before = {}, made } = this.#seeded;
    const from = made && isSameProblem(made, host.engine) ? before : host.engine;
    this.#seeded = { seed };
    const isSet = seed !== undefined && seed !== null && seed !== '';
    host.replaceEngine(isSet ? seededEngine(construction, from, seed) : from);
    this.#seeded = { seed, from, made: host.engine };
  }

  #deskFor(setup: Setup, mode: string): Desk {
    if (!isMode(mode))
      throw new InputError(
        `there is none called ${quoted(mode)}. ${suggestion(mode, MODES)}`,
        'mode',
      );
    const kind = kindOf(setup);
    const opened = this.#opened?.kind === kind ? this.#opened.work : undefined;
    const wasFree =
      opened?.practice.free ?? (!opened && [...this.#kept.values()].at(-1)?.exercise.isFree);
    const isFree = mode === 'replay' ? wasFree === true : mode === 'free';
    const key = kind + isFree;
    const last = this.#kept.get(key);
    const steps = opened?.steps ?? last?.work.draft.calls;
    const desk = new Desk(
      new Exercise(setup, isFree),
      steps,
      opened?.practice.hints ?? last?.hints,
    );
    if (opened) this.#opened = undefined;
    this.#kept.delete(key);
    this.#kept.set(key, desk);
    return desk;
  }

  #follow(desk: Desk, { angle, setup: { toggled } }: Sheet): void {
    const { work } = desk;
    desk.angle = angle;
    if (this.sheet && work === this.#shown.work) {
      if (this.sheet.angle !== angle) this.sheet.turnTo(angle);
      return;
    }
    const { construction, engine, scales } = work.setup;
    const plan =
      toggled.length > 0 ? recordPlan(construction, engine, scales, toggled) : work.setup.plan;
    this.sheet = new Sheet({ ...work.setup, plan, toggled }, angle);
    this.#shown.work = work;
  }

  #act(action: () => void): void {
    if (this.#player.isTurning) this.#turnOrStop();
    this.#player.stop();
    this.#host.step = undefined;
    this.update();
    action();
  }

  /** Shows a point parting from the truth, and then puts the crank back. */
  #turnOrStop(): void {
    const { isTurning } = this.#player;
    if (isTurning && this.#turnedFrom !== undefined) this.#host.angle = this.#turnedFrom;
    this.#turnedFrom = isTurning ? undefined : this.#host.angle;
    this.#player.setTurning(!isTurning);
  }

  #key(event: KeyboardEvent): void {
    const { desk } = this;
    const isTyping = event.composedPath()[0] instanceof HTMLInputElement;
    if (!desk || this.#host.mode === 'replay' || isTyping) return;
    const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
    if (event.key === 'Escape' && (desk.picks.length > 0 || desk.end))
      this.#act(() => desk.take(desk.way));
    else if (key === 'y' || (key === 'z' && event.shiftKey)) this.#act(() => desk.redo());
    else if (key === 'z') this.#act(() => desk.undo());
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
