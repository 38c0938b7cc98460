import { html, LitElement, type TemplateResult } from 'lit';
import type { Destination } from './accuracy/panel.ts';
import { actionBar } from './action-bar.ts';
import { openFiles } from './actions.ts';
import { BenchState } from './bench-state.ts';
import { openDialog } from './dialog.ts';
import { editorButton, editorDialog } from './editor/dialog.ts';
import { exportDialog } from './export-dialog.ts';
import { gallery } from './gallery/gallery.ts';
import { rehearseWhenIdle } from './idle-rehearsal.ts';
import { holdLedeInDrags, lede } from './lede.ts';
import { message } from './message.ts';
import { notices } from './notices.ts';
import { modes } from './practice/modes.ts';
import { shareDialog } from './share-dialog.ts';
import { revealStep, sidePanel } from './side-panel.ts';

const TAKES_KEYS = [HTMLInputElement, HTMLTextAreaElement, HTMLDialogElement];

/** The page round a figure: its steps, givens, files, links and accuracy. It draws in the document, not a shadow root. */
export class Workbench extends LitElement {
  readonly #figure = Object.assign(document.createElement('crankpin-figure'), {
    controls: 'play steps zoom',
  });
  readonly #state = new BenchState(this.#figure, () => this.requestUpdate());

  constructor() {
    super();
    this.#figure.setAttribute('follow', 'on');
    holdLedeInDrags(this, this.#figure);
    rehearseWhenIdle(this.#figure);
    for (const type of ['load', 'beforeprint']) addEventListener(type, this.#state.refresh);
    addEventListener('keydown', (event) => this.#shortcut(event));
    addEventListener(
      'dragover',
      (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
    );
    addEventListener('drop', (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void openFiles(this.#state, [...event.dataTransfer.files]);
    });
    this.addEventListener('go-to', ({ detail }) => this.#goTo(detail));
    this.addEventListener('bands-change', ({ detail }) => {
      this.#figure.bands = detail ?? undefined;
    });
    let step: number | undefined;
    this.#figure.addEventListener('crankpin-view', () => {
      if (step !== this.#figure.step) requestAnimationFrame(() => revealStep(this));
      step = this.#figure.step;
    });
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    const state = this.#state;
    const { title } = state.construction;
    document.title = `${title} · crankpin`;
    return html`
      <header>
        <h1>crankpin</h1>
        <button class="sheets" aria-haspopup="dialog" @click=${() => openDialog('gallery')}>
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <path d="M2 2h5v5H2zM9 2h5v5H9zM2 9h5v5H2zM9 9h5v5H9z"></path>
          </svg>
          All sheets
        </button>
        <h2>${title}</h2>
        ${editorButton(state, 'Build a linkage…')}
      </header>
      <main>${notices(state)} ${lede(state)} ${this.#figure}</main>
      ${modes(state)} ${actionBar(state)} ${sidePanel(state)} ${message(state)} ${gallery(state)}
      ${shareDialog(state)} ${exportDialog(state)} ${editorDialog(state)}
    `;
  }

  #goTo({ angle, step }: Destination): void {
    if (angle !== undefined) this.#figure.angle = angle;
    if (step !== undefined) this.#figure.step = step;
    this.#figure.scrollIntoView({ block: 'nearest' });
  }

  #shortcut(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    if (event.composedPath().some((node) => TAKES_KEYS.some((kind) => node instanceof kind)))
      return;
    event.preventDefault();
    this.#state.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }
}
