import { html, noChange, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Band } from '../scene/backdrop.ts';
import type { Layout } from '../scene/layout.ts';
import { pannedBy, type Viewport, WHOLE_SHEET, zoomedBy } from '../scene/viewport.ts';
import { hasCrank } from '../definition/construction.ts';
import { constructions } from '../definition/registry.ts';
import type { Plan } from '../drafting/plan.ts';
import type { Mode, WorkDocument } from '../practice/work.ts';
import { measuredOn } from '../reports/results.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { verdictOf } from '../verify/wording.ts';
import { checkTable } from './check-table.ts';
import { type Control, type Display, readDisplay, words } from './display.ts';
import { FigureState } from './figure-state.ts';
import { figureStyles } from './figure.styles.ts';
import { controlGrips } from './grip-control.ts';
import { keepUsedKeys } from './keys.ts';
import { stepByKeys } from './lecture.ts';
import { Pacer } from './pacer.ts';
import { lightingFor, type Panel } from './panel.ts';
import { Player } from './player.ts';
import { Practice, practiceStyles } from './practice/practice.ts';
import { agreement, readout } from './readout.ts';
import { SheetView } from './sheet-view.ts';
import { stepList } from './step-list.ts';
import { caption, crankTools, stepTools, zoomTools } from './toolbar.ts';

/**
 * A construction on a draggable board, with every point checked against the solver.
 * Each of the construction's parameters is an attribute too, in kebab case.
 *
 * @tagname crankpin-figure
 * @attr {string} construction - The name of the construction. The default is `inertia`.
 * @attr {string} engine - An engine file's JSON. Other attributes stand over it.
 * @attr {'si' | 'imperial' | 'poundal'} units - The units shown.
 * @attr {string} figures - The figures to show, by name. The default is all.
 * @attr {string} controls - Any of `play steps zoom readout list checks`, or `all` or `none`.
 * @attr {number} step - How many of the captioned steps to show. The default is all.
 * @attr {'on' | 'off'} follow - Whether the view moves to the step shown, and dims the rest. Left out, it does once the reader steps.
 * @attr {string} enlarged - The figure that fills the board, by name.
 * @attr {string} opened - The keys of the macros that are opened or shut, as "Embed…" writes them.
 * @attr {'practice' | 'free' | 'replay'} mode - The reader draws the sheet, draws with no goal, or watches `work`.
 * @attr {string} work - A reader's work, as the JSON of a plan document.
 * @attr {string} seed - Changes the givens, in the same way for the same seed.
 * @fires {CustomEvent<ProgressDetail>} crankpin-progress - After each change to a reader's work, and each hint.
 * @fires {CustomEvent<ChangeDetail>} crankpin-change - After each change to the drawing, and after the first.
 * @fires {Event} crankpin-view - After the step shown, the zoom, `follow` or `enlarged` changes.
 * @csspart board - The sheet.
 * @csspart grip - A point that can be dragged.
 * @csspart toolbar - The row of controls.
 * @csspart button - A button in it.
 * @csspart caption - The caption of the present step.
 * @csspart agreement - The line that says how many points agree.
 * @csspart readout - The results.
 * @csspart list - The captioned steps.
 * @csspart checks - The table of points.
 * @csspart task - What the reader is to find.
 * @csspart tray - The reader's instruments.
 * @csspart news - What the reader was last told.
 * @csspart alert - The message about bad input.
 * @cssprop --crankpin-paper - The background.
 * @cssprop --crankpin-ink - The mechanism, letters and text.
 * @cssprop --crankpin-muted - Lesser text.
 * @cssprop --crankpin-fine - Construction lines.
 * @cssprop --crankpin-grid - Squared paper.
 * @cssprop --crankpin-metal - The fill of machine parts.
 * @cssprop --crankpin-glow - What is pointed at.
 * @cssprop --crankpin-rule - Borders.
 * @cssprop --crankpin-accent - Grips, focus and the play button.
 * @cssprop --crankpin-good - A check that agrees.
 * @cssprop --crankpin-bad - A check that fails, and messages.
 * @cssprop --crankpin-blue - A quantity's ink; so too red, green, orange, purple, teal, brown and pink.
 * @cssprop --crankpin-font - The face of controls and notes.
 * @cssprop --crankpin-letter-font - The face of letters and titles.
 */
export class CrankpinFigure extends FigureState {
  static override styles = [figureStyles, practiceStyles];
  static override properties: typeof FigureState.properties = {
    figures: {},
    controls: {},
    step: { type: Number },
    follow: {},
    enlarged: {},
    mode: { reflect: true },
    seed: {},
    work: { noAccessor: true },
    viewport: { attribute: false },
    bands: { attribute: false },
  };

  /** The figures to show, by name, with spaces between. */
  declare figures: string | undefined;
  /** Any of `play steps zoom readout list checks`, or `all` or `none`. */
  declare controls: string | undefined;
  /** How many of the captioned steps to show; all of them if it is undefined. */
  declare step: number | undefined;
  /** `on` or `off`: whether the view moves to the step shown. Left out, it does once the reader steps. */
  declare follow: 'on' | 'off' | undefined;
  /** The figure that fills the board, by name. */
  declare enlarged: string | undefined;
  /** `practice` or `free` gives the reader the instruments, and `replay` shows their `work`. */
  declare mode: Mode | undefined;
  /** Changes the givens, in the same way for the same seed. */
  declare seed: string | number | undefined;
  /** @internal */
  declare viewport: Viewport | undefined;
  /** @internal */
  declare bands: readonly Band[] | undefined;

  #lit: { sheet: Sheet | undefined; steps: readonly number[] } = { sheet: undefined, steps: [] };
  #expanded: ReadonlySet<number> = new Set();
  #listsAllPoints = false;
  #hasStepped = false;
  #display: Display = readDisplay(this, undefined);
  /** The plan for which that was read. */
  #displayed: Plan | undefined;

  readonly #pacer = new Pacer(() => this.requestUpdate());

  readonly #player: Player = new Player({
    turnBy: (degrees) => this.session.isHeld || this.session.turnBy(degrees),
    strokesIn: (stage) => this.#view.composer?.strokesIn(stage).length ?? 0,
    advance: () => this.#advance(),
    requestUpdate: () => this.requestUpdate(),
  });

  readonly #view: SheetView = new SheetView(this, {
    ...controlGrips(
      this.session,
      () => this.layout,
      () => this.requestUpdate(),
    ),
    pointAt: (step) => this.#pointAt(step === undefined || this.#practice.desk?.way ? [] : [step]),
    pan: (by) => (this.viewport = pannedBy(this.viewport ?? WHOLE_SHEET, by)),
    zoom: (factor, about) => {
      if (this.#shows('zoom'))
        this.viewport = zoomedBy(this.viewport ?? WHOLE_SHEET, factor, about);
    },
  });

  readonly #practice: Practice = new Practice(this, this.#player, () => this.layout);

  constructor() {
    super();
    stepByKeys(this, (way) => this.#stepBy(way));
    keepUsedKeys(this);
    this.addEventListener('fullscreenchange', () => this.requestUpdate());
  }

  /** What the reader has drawn, as a plan document. Setting it brings its sheet and givens too. */
  get work(): WorkDocument | undefined {
    return this.#practice.document;
  }

  set work(given: WorkDocument | string | null | undefined) {
    this.#practice.open(given);
  }

  /** @internal The reader has drawn something. */
  get hasWork(): boolean {
    return this.sheet !== undefined && this.#practice.desk?.canUndo === true;
  }

  /** @internal The construction's own sheet, or the reader's work on it. */
  get sheet(): Sheet | undefined {
    this.#practice.update();
    return this.#practice.sheet ?? this.session.sheet;
  }

  /** @internal */
  get layout(): Layout | undefined {
    return this.#view.composer?.layout;
  }

  /** @internal */
  get isMoving(): boolean {
    return this.session.isHeld || this.#player.isTurning;
  }

  /** @internal Panels that a page shows apart from the board are to be drawn in this frame. */
  get arePanelsDue(): boolean {
    return this.#pacer.isDue('beside');
  }

  /** @internal */
  drawNow(): void {
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#player.stop();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { sheet } = this;
    if (changed.size > 0 || sheet?.setup.plan !== this.#displayed)
      this.#display = readDisplay(this, sheet?.setup);
    this.#displayed = sheet?.setup.plan;
    this.#pacer.advance(this.isMoving, [
      // A drag may change the plan again and again, and the panels follow it at their own pace.
      this.session.isHeld || sheet?.setup.plan,
      sheet && verdictOf(sheet.tally),
      this.#error?.message,
      this.session.limit,
      this.#player.isTurning,
      this.#display.step,
    ]);
  }

  protected override render(): unknown {
    const [{ sheet }, { limit }] = [this, this.session];
    const error = this.#error;
    // A reader's own marks follow the figure.
    if (!this.#pacer.isDue('readings') && !this.#practice.desk) return noChange;
    const [task, film, tray] = this.#practice.parts();
    return html`<div class="frame">
      ${error ? html`<p class="alert" part="alert" role="alert">${error.message}</p>` : nothing}
      ${task}
      <div
        class="paper"
        part="board"
        role="group"
        aria-label=${sheet?.setup.construction.title ?? 'Sheet'}
      >
        <div class="board"></div>
        ${film}
        <div class="enlargers"></div>
        ${limit ? html`<p class="limit" role="alert">It stops here. ${limit}</p>` : nothing}
      </div>
      ${tray} ${sheet ? [this.#renderToolbar(sheet), this.#renderPanels(sheet)] : nothing}
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    const [{ sheet }, { sheet: model, isHeld }] = [this, this.session];
    if (sheet && model) {
      const { figures, step, enlarged } = this.#display;
      const stages = step && step - 1 + this.#player.progress;
      const showing = {
        sheet,
        model,
        isHeld,
        isTurning: this.#player.isTurning,
        areDetailsDue: this.#pacer.isDue('details'),
        areReadingsDue: this.#pacer.isDue('readings'),
        figures: figures.length > 0 ? figures : this.#practice.figures,
        enlarged,
        enlarge: this.#shows('zoom') ? this.#enlarge : undefined,
        viewport: this.viewport ?? WHOLE_SHEET,
      };
      const isFocused = step !== undefined && this.#follows;
      this.#view.show(showing, {
        stages,
        isFocused,
        isMoving: this.isMoving,
        keepsCaptions: !this.#pacer.isDue('captions'),
        lit: this.#litSteps,
        bands: this.bands,
      });
      this.#practice.shown(step);
    }
    super.updated(changed);
    if (['step', 'viewport', 'follow', 'enlarged', 'mode'].some((name) => changed.has(name))) {
      this.dispatchEvent(new Event('crankpin-view', { bubbles: true, composed: true }));
    }
  }

  get #error(): Error | undefined {
    return this.#practice.error ?? this.inputError ?? this.#display.error;
  }

  /** Steps go by their place in a plan, so what was lit in another plan means nothing now. */
  get #litSteps(): readonly number[] {
    return this.#lit.sheet?.setup.plan === this.sheet?.setup.plan ? this.#lit.steps : [];
  }

  #shows(control: Control): boolean {
    return this.#display.controls.includes(control);
  }

  #pointAt(steps: readonly number[]): void {
    if (steps.join() === this.#litSteps.join()) return;
    this.#lit = { sheet: this.sheet, steps };
    this.requestUpdate();
  }

  #goTo(step: number | undefined, isDrawn = false): void {
    this.#player.setPlayingSteps(false);
    this.#pointAt([]);
    this.#showStep(step, isDrawn);
  }

  get #follows(): boolean {
    return this.follow === 'on' || (this.follow !== 'off' && this.#hasStepped);
  }

  /** Goes to a step at the reader's wish. */
  #showStep(step: number | undefined, isDrawn: boolean): void {
    this.#hasStepped = step !== undefined;
    this.step = step;
    if (step && isDrawn) this.#player.draw(step - 1, this.#follows);
    if (!this.#follows || !step) return;
    this.enlarged = this.viewport = undefined;
    this.#view.keepInSight();
  }

  #stepBy(way: number): void {
    const count = this.sheet?.setup.plan.stages.length ?? 0;
    const step = (this.#display.step ?? (way > 0 ? 0 : count + 1)) + way;
    this.#goTo(step > count ? undefined : Math.max(0, step), way > 0);
  }

  readonly #enlarge = (figure: string | undefined): void => {
    this.enlarged = figure;
  };

  /** From the whole sheet, the next step is the first. */
  #advance(): boolean {
    const step = (readDisplay(this, this.sheet?.setup).step ?? 0) + 1;
    if (step > (this.sheet?.setup.plan.stages.length ?? 0)) return false;
    this.#showStep(step, true);
    return true;
  }

  #renderToolbar(sheet: Sheet): unknown {
    const { step } = this.#display;
    const { construction, plan } = sheet.setup;
    const stepping = {
      step,
      count: plan.stages.length,
      goTo: (to?: number, isDrawn?: boolean) => this.#goTo(to, isDrawn),
      follows: this.follow !== 'off',
      setFollowing: (follows: boolean) => (this.follow = follows ? 'on' : 'off'),
    };
    const tools = [
      this.#shows('play') && hasCrank(construction) && crankTools(this.#player, sheet.angle),
      this.#shows('steps') && stepTools(this.#player, stepping),
      this.#shows('zoom') &&
        zoomTools(this, this.viewport ?? WHOLE_SHEET, (viewport) => (this.viewport = viewport)),
    ].map((group) => group || nothing);
    return html`
      ${tools.some((group) => group !== nothing) ? html`<div class="toolbar" part="toolbar">${tools}</div>` : nothing}
      <div aria-live="polite">
        ${step && this.#shows('steps') ? caption(sheet.drawing, step) : nothing}
      </div>
    `;
  }

  /** @internal One of the panels, also for a page that shows it apart from the board. */
  renderPanel(name: 'readout' | 'list' | 'checks'): unknown {
    const { sheet } = this;
    if (!sheet) return nothing;
    const panel: Panel = {
      sheet,
      lighting: lightingFor(sheet, this.#litSteps),
      pointAt: (steps) => this.#pointAt(steps),
    };
    if (name === 'readout') return this.#renderReadout(panel);
    if (name === 'list') return this.#renderList(panel);
    return checkTable(panel, this.#listsAllPoints, (all) => {
      this.#listsAllPoints = all;
      this.requestUpdate();
    });
  }

  #renderPanels(sheet: Sheet): unknown {
    // A reader's own points mean nothing to the solver, and their results come one by one.
    const isWork = sheet !== this.session.sheet;
    const isEmpty = { readout: sheet.setup.plan.measures.length === 0, list: false, checks: true };
    const panels = (['readout', 'list', 'checks'] as const).map(
      (name) => this.#shows(name) && !(isWork && isEmpty[name]) && this.renderPanel(name),
    );
    if (!panels.some(Boolean)) return nothing;
    return html`<div class="below">
      ${isWork ? nothing : agreement(sheet)}
      <div class="panels ${panels[1] && (panels[0] || panels[2]) ? 'split' : ''}">
        ${panels.map((part) => part || nothing)}
      </div>
    </div>`;
  }

  #renderReadout(panel: Panel): TemplateResult {
    const { setup, drawing, readAt } = panel.sheet;
    const { opensIn } = setup.construction;
    const open = () => {
      if (!opensIn) return;
      this.replaceEngine(
        opensIn.engine(setup.engine, measuredOn(setup, drawing), readAt, setup.input),
      );
      Object.assign(this, {
        construction: opensIn.construction,
        opened: '',
        step: undefined,
        figures: undefined,
        enlarged: undefined,
        viewport: undefined,
      });
    };
    return readout(
      panel,
      // A script for one sheet has no other to open.
      opensIn &&
        (opensIn.when?.(setup.engine) ?? true) &&
        constructions().some(({ name }) => name === opensIn.construction)
        ? html`<button part="button" class="primary" @click=${open}>${opensIn.label}</button>`
        : nothing,
    );
  }

  #renderList(panel: Panel): TemplateResult {
    const flipped = <T>(items: Iterable<T>, item: T) => {
      const set = new Set(items);
      if (!set.delete(item)) set.add(item);
      return set;
    };
    return stepList(panel, {
      current: this.#display.step,
      expanded: this.#expanded,
      goTo: (step) => this.#goTo(step, true),
      expand: (stage) => {
        this.#expanded = flipped(this.#expanded, stage);
        this.requestUpdate();
      },
      toggle: (key) => (this.opened = [...flipped(words(this.opened), key)].join(' ')),
    });
  }
}
