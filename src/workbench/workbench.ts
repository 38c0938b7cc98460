import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isInputError } from '../input/input-error.ts';
import type { Band } from '../scene/backdrop.ts';
import type { Construction, Preset } from '../definition/construction.ts';
import { constructions, findConstruction } from '../definition/registry.ts';
import { accuracyTabs } from './accuracy-tabs.ts';
import { copyEmbedCode, copyLink, openFiles } from './actions.ts';
import { BenchState } from './bench-state.ts';
import { exportDialog } from './export-dialog.ts';
import { exportSheet, saveEngine } from './files.ts';
import { parameterForm } from './parameter-form.ts';

const UNITS = {
  '': 'As typed',
  si: 'Metric',
  imperial: 'Imperial, lbf',
  poundal: 'Imperial, poundals',
};

const valueOf = (event: Event) => (event.target as HTMLSelectElement).value;

function chooser(
  label: string,
  options: [value: string, text: string][],
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  const id = `choose-${label.toLowerCase()}`;
  return html`<div class="chooser">
    <label for=${id}>${label}</label>
    <select id=${id} @change=${(event: Event) => choose(valueOf(event))}>
      ${options.map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
    </select>
  </div>`;
}

/** The page round a figure: its parameters, files, links and accuracy. It draws in the document, not a shadow root. */
export class Workbench extends LitElement {
  readonly #figure = Object.assign(document.createElement('crankpin-figure'), { controls: 'all' });
  readonly #state = new BenchState(this.#figure, () => this.requestUpdate());
  readonly #isWide = matchMedia('(min-width: 1000px)').matches;
  #tab = 0;

  constructor() {
    super();
    addEventListener('keydown', (event) => this.#shortcut(event));
    addEventListener(
      'dragover',
      (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
    );
    addEventListener('drop', (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void openFiles(this.#state, [...event.dataTransfer.files], this);
    });
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    const { construction: name, units = '' } = this.#state.work;
    const construction = findConstruction(name);
    const { sheet } = this.#figure.session;
    const showTab = (tab: number) => {
      this.#tab = tab;
      this.requestUpdate();
    };
    document.title = `${construction.title} · crankpin`;
    return html`
      <header>
        <h1>crankpin</h1>
        ${chooser(
          'Construction',
          constructions().map((known) => [known.name, known.title]),
          name,
          (chosen) => this.#choose(chosen),
        )}
        ${chooser('Units', Object.entries(UNITS), units, (chosen) => this.#state.replace({ ...this.#state.work, units: chosen || undefined }))}
        ${this.#renderActions()}
      </header>
      <main>
        ${this.#renderMessage()}
        <details class="givens" ?open=${this.#isWide}>
          <summary>Givens</summary>
          ${this.#renderGivens(construction)}
        </details>
        <div class="sheet">
          ${this.#figure}
          <section
            aria-label="Notes and accuracy"
            @go-to=${(event: CustomEvent) => this.#goTo(event)}
            @bands-change=${(event: CustomEvent<Band[] | undefined>) => (this.#figure.bands = event.detail ?? undefined)}
          >
            ${sheet ? accuracyTabs(sheet.setup, sheet.angle, this.#tab, showTab) : nothing}
          </section>
        </div>
        ${exportDialog((format, options) => sheet && void this.#state.attempt(() => exportSheet(sheet.setup, format, { ...options, angle: sheet.angle })))}
      </main>
    `;
  }

  #renderActions(): TemplateResult {
    const state = this.#state;
    const pick = ({ target }: Event) => {
      const input = target as HTMLInputElement;
      void openFiles(state, [...(input.files ?? [])], this).then(() => (input.value = ''));
    };
    return html`<div class="buttons" role="group" aria-label="Work">
      <button aria-disabled=${!state.history.canUndo} @click=${() => state.travel('undo')}>
        Undo
      </button>
      <button aria-disabled=${!state.history.canRedo} @click=${() => state.travel('redo')}>
        Redo
      </button>
      <button @click=${() => this.querySelector<HTMLElement>('#open')?.click()}>Open…</button>
      <input id="open" type="file" multiple hidden aria-label="Engine file" @change=${pick} />
      <button @click=${() => saveEngine(state.work)}>Save</button>
      <button @click=${() => copyLink(state)}>Copy link</button>
      <button @click=${() => copyEmbedCode(state)}>Copy embed code</button>
      <button @click=${() => this.querySelector<HTMLDialogElement>('#export')?.showModal()}>
        Export…
      </button>
    </div>`;
  }

  #renderMessage(): TemplateResult {
    const state = this.#state;
    const { text, isError, offersFile, code } = state.message ?? {};
    const message = html`<div class="message ${isError ? 'error' : ''}">
      <p role=${isError ? 'alert' : nothing}>${text}</p>
      ${offersFile ? html`<button class="primary" @click=${() => saveEngine(state.work)}>Save the engine file</button>` : nothing}
      <button aria-label="Dismiss the message" @click=${() => state.say(undefined)}>×</button>
      ${code ? html`<textarea readonly rows="3" aria-label="Text to copy" .value=${code} @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}></textarea>` : nothing}
    </div>`;
    return html`<div class="messages" role="status">${text ? message : nothing}</div>`;
  }

  #renderGivens(construction: Construction): TemplateResult {
    const state = this.#state;
    const { work } = state;
    const { sheet, error } = this.#figure.session;
    const presets = construction.presets ?? [];
    const names = Object.keys(construction.parameters).filter((name) => name !== 'angle');
    const isInUse = ({ engine }: Preset) =>
      names.every((name) => work.engine[name] === engine[name]);
    const usePreset = (chosen: string) => {
      const preset = presets.find(({ name }) => name === chosen);
      // What belongs to other sheets alone is kept for them, unless the preset is meant for them too.
      const replaced = new Set([...names, ...presets.flatMap(({ engine }) => Object.keys(engine))]);
      const kept = Object.entries(work.engine).filter(([name]) => !replaced.has(name));
      if (preset)
        state.replace({ ...work, engine: { ...Object.fromEntries(kept), ...preset.engine } });
    };
    const inUse = presets.find(isInUse)?.name;
    const options = [...(inUse ? [] : ['Your own']), ...presets.map(({ name }) => name)].map(
      (name): [string, string] => [name, name],
    );
    return html`
      ${
        presets.length > 0
          ? html`${chooser('Preset', options, inUse ?? 'Your own', usePreset)}
              <p class="hint">The presets’ figures are illustrative.</p>`
          : nothing
      }
      ${parameterForm({
        construction,
        engine: work.engine,
        setup: sheet?.setup.construction === construction ? sheet.setup : undefined,
        fault: isInputError(error) ? error : undefined,
        draft: state.draft,
        type: (path, text) => (state.draft = { path, text }),
        set: (path, value) => state.set(path, value),
      })}
      <p class="hint">
        Type each size with its unit, metric or imperial: 230 mm, 9 in, 240 rpm. Angles are in
        degrees.
      </p>
    `;
  }

  #choose(construction: string): void {
    const { engine, units } = this.#state.work;
    const { presets } = findConstruction(construction);
    // Until the reader has an engine of their own, each sheet opens on its first example.
    const isUntouched = (preset: Preset) =>
      Object.keys(engine).every((name) => name === 'angle' || engine[name] === preset.engine[name]);
    const wasExample = constructions().some(
      (known) => known.presets?.[0] && isUntouched(known.presets[0]),
    );
    const example = wasExample ? presets?.[0]?.engine : undefined;
    this.#state.replace({
      construction,
      units,
      engine:
        example && engine.angle !== undefined
          ? { ...example, angle: engine.angle }
          : (example ?? engine),
    });
  }

  #goTo({ detail }: CustomEvent<{ angle?: number; step?: number }>): void {
    if (detail.angle !== undefined) this.#figure.angle = detail.angle;
    if (detail.step !== undefined) this.#figure.step = detail.step;
    this.#figure.scrollIntoView({ block: 'start' });
  }

  #shortcut(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    const isTyping = event
      .composedPath()
      .some(
        (node) =>
          node instanceof HTMLInputElement ||
          node instanceof HTMLTextAreaElement ||
          node instanceof HTMLDialogElement,
      );
    if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    this.#state.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }
}
