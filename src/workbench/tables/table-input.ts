import { html, LitElement, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { inWords } from '../../input/format.ts';
import { TABLE_FIELDS } from '../../input/tables/fields.ts';
import type { TableKind } from '../../input/tables/reading.ts';
import type { TableOptions, TableSource } from '../../input/tables/read-table.ts';
import { asLabel } from '../../input/format.ts';
import type { InlineTable, TableQuantity } from '../../input/tables/types.ts';
import { corrections } from './corrections.ts';
import { asFile, corrected, type Draft } from './draft.ts';
import { messageOf, unpacked } from './outcome.ts';
import { type Outline, outlineOf } from './outline.ts';
import { plot } from './plot.ts';
import { runErrand } from './reader.ts';
import { contentsOf, PASTED, transferred } from './sources.ts';
import { styles } from './table-input.styles.ts';

/** A reading that is under way. */
interface Pending {
  source: TableSource | File;
  options: TableOptions;
  stopper: AbortController;
}

/** Options are spelled as the dialog labels them. */
const plainly = (text: string) => text.replaceAll(/"(deadCentre|angleColumn|angleUnit)"/g, inWords);
const asSentence = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * A button that opens a dialog for reading a table of pressure or speed, and correcting the reading.
 *
 * @fires table-change - The user accepted a table. Its `detail` is the `InlineTable`.
 * @csspart button - The button that opens the dialog.
 * @cssproperty --crankpin-paper, --crankpin-ink, --crankpin-muted, --crankpin-rule,
 *   --crankpin-accent, --crankpin-bad - The colours.
 */
export class TableInput extends LitElement {
  static override styles = styles;
  static override properties = {
    quantity: {},
    label: {},
    table: { attribute: false },
    speed: {},
    draft: { state: true },
    refusal: { state: true },
    pending: { state: true },
    isOpen: { state: true },
  };

  declare quantity: TableQuantity;
  /** The parameter's name, as the page shows it. */
  declare label: string;
  /** The table now in use. */
  declare table: InlineTable | undefined;
  /** The engine's steady speed, which turns a record against time into angles. */
  declare speed: string | undefined;
  declare private draft: Draft | undefined;
  /** Why the last file could not be opened. The draft before it is kept. */
  declare private refusal: string | undefined;
  /** A later reading stops this one, and takes its place. */
  declare private pending: Pending | undefined;
  declare private isOpen: boolean;

  constructor() {
    super();
    this.quantity = 'pressure';
    this.label = '';
    this.isOpen = false;
  }

  /** Opens the dialog, and reads `source` into it if one is given. */
  async open(source?: TableSource | File): Promise<void> {
    this.isOpen = true;
    await this.updateComplete;
    if (!this.dialog?.open) this.dialog?.showModal();
    if (source) await this.read(source);
  }

  private get dialog() {
    return this.renderRoot.querySelector('dialog');
  }

  /** `data-parameter` tells which end of the cylinder a pressure is in. */
  private get kind(): TableKind {
    return { ...TABLE_FIELDS[this.dataset.parameter ?? ''], quantity: this.quantity };
  }

  private async read(given: TableSource | File, options: TableOptions = {}): Promise<void> {
    this.stop();
    const stopper = new AbortController();
    this.pending = { source: given, options, stopper };
    const isNew = given !== this.draft?.source;
    try {
      const source = await contentsOf(given);
      const all = { ...options, speed: options.speed ?? this.speed, ...this.kind };
      const outcome = await runErrand({ source, options: all }, stopper.signal);
      const hasNothingToCorrect =
        outcome.survey.columns.length === 0 && outcome.survey.sheets.length < 2;
      this.refusal = isNew && hasNothingToCorrect ? outcome.problem : undefined;
      if (!this.refusal) this.draft = { ...outcome, source, options };
    } catch (error) {
      if (stopper.signal.aborted) return;
      this.refusal = messageOf(error);
    }
    this.pending = undefined;
    await this.updateComplete;
    if (!isNew || this.shadowRoot?.activeElement instanceof HTMLTextAreaElement) return;
    this.renderRoot.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }

  private stop(): void {
    this.pending?.stopper.abort();
    this.pending = undefined;
  }

  /** The button is about to go, and must not take the focus with it. */
  private readonly onStop = () => {
    this.stop();
    this.renderRoot.querySelector<HTMLElement>('.source button')?.focus();
  };

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.stop();
  }

  /** The draft's options, with the corrections that are still being read. */
  private get options(): TableOptions {
    const { pending, draft } = this;
    return (pending?.source === draft?.source ? pending : draft)?.options ?? {};
  }

  private readonly correct = (change: TableOptions) => {
    if (this.draft) void this.read(this.draft.source, corrected(this.options, change));
  };

  private readonly onPick = (event: Event) => {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    // Cleared, so that a file that has been put right can be picked again.
    input.value = '';
    if (file) void this.read(file);
  };

  /** Drops and pastes stop here, or the page behind the dialog would act on them too. */
  private readonly onTransfer = (event: DragEvent | ClipboardEvent) => {
    event.preventDefault();
    event.stopPropagation();
    const source = event.type === 'dragover' ? undefined : transferred(event);
    if (source) void this.read(source);
  };

  private readonly onPaste = (event: ClipboardEvent) => {
    const isEditing = event.target instanceof HTMLTextAreaElement;
    if (isEditing && event.clipboardData?.types.includes('text/plain')) event.stopPropagation();
    else this.onTransfer(event);
  };

  private readonly onType = (event: InputEvent) => {
    const data = (event.target as HTMLTextAreaElement).value;
    // Editing pasted rows must not undo the corrections made to them.
    const isEdit = event.inputType !== 'insertFromPaste' && this.draft?.source.name === PASTED;
    if (data.trim()) void this.read({ name: PASTED, data }, isEdit ? this.options : {});
  };

  private readonly accept = () => {
    if (!this.draft?.reading) return;
    const table = unpacked(this.draft.reading.table);
    this.table = table;
    this.dialog?.close();
    this.dispatchEvent(
      new CustomEvent('table-change', { detail: table, bubbles: true, composed: true }),
    );
  };

  private readonly onClose = () => {
    this.isOpen = Boolean(this.dialog?.open);
    this.refusal = undefined;
    if (!this.isOpen) this.stop();
  };

  private renderDoubts(outline: Outline | undefined) {
    return html`<div class="doubts" aria-live="polite">
      ${outline?.doubts.map((doubt) => html`<p><strong>Check this.</strong> ${asSentence(plainly(doubt))}</p>`)}
    </div>`;
  }

  private renderInUse(table: InlineTable) {
    return guard([table, this.quantity], () => {
      try {
        const outline = outlineOf(table, this.kind);
        const file = asFile(table, this.quantity);
        const reopen = async () => {
          if (file) await this.read(file.source, file.options);
          this.renderRoot.querySelector<HTMLElement>('.doubted input, .doubted select')?.focus();
        };
        return html`${this.renderDoubts(outline)}${plot(outline, this.quantity)}
        ${file ? html`<p><button @click=${reopen}>Correct this table</button></p>` : nothing}`;
      } catch (error) {
        return html`<p class="problem">${messageOf(error)}</p>`;
      }
    });
  }

  private renderReading() {
    const { draft, table, options, quantity } = this;
    if (!draft) {
      return table
        ? html`<h3>In use: ${table.name ?? 'a table'}</h3>
            ${this.renderInUse(table)}`
        : nothing;
    }
    const { reading } = draft;
    return html`<h3>${draft.source.name}</h3>
      ${this.renderDoubts(reading?.outline)}
      ${corrections({ ...draft, options }, quantity, this.speed, this.correct)}
      ${
        reading
          ? html`${plot(reading.outline, quantity)}
              <ul aria-label="What was read">
                ${reading.notes.map((note) => html`<li>${note}</li>`)}
              </ul>`
          : nothing
      }`;
  }

  private renderDialog(name: string) {
    const { pending } = this;
    const pick = () => this.renderRoot.querySelector('input')?.click();
    const status = pending ? `Reading ${pending.source.name}…` : nothing;
    return html`<h2 id="title">${name} table</h2>
      <div class="source">
        <p><button @click=${pick}>Choose a file…</button> or drop text or .xlsx here</p>
        <input type="file" hidden @change=${this.onPick} />
        <label for="rows">Or paste rows from a spreadsheet</label>
        <textarea id="rows" rows="2" wrap="off" spellcheck="false" @input=${this.onType}></textarea>
      </div>
      <p class="problem" role="alert">
        ${plainly(this.refusal ?? this.draft?.problem ?? '') || nothing}
      </p>
      ${this.renderReading()}
      <div class="actions">
        <span role="status">${status}</span>
        ${pending ? html`<button @click=${this.onStop}>Stop</button>` : nothing}
        <button @click=${() => this.dialog?.close()}>Cancel</button>
        <button
          class="accept"
          ?disabled=${!this.draft?.reading || Boolean(pending)}
          @click=${this.accept}
        >
          Use this table
        </button>
      </div>`;
  }

  override render() {
    const name = this.label || asLabel(this.quantity);
    return html`<button
        part="button"
        aria-haspopup="dialog"
        aria-label="${name} table…"
        @click=${() => this.open()}
      >
        Table…
      </button>
      <dialog
        aria-labelledby="title"
        @close=${this.onClose}
        @dragover=${this.onTransfer}
        @drop=${this.onTransfer}
        @paste=${this.onPaste}
        @input=${(event: Event) => event.stopPropagation()}
      >
        ${this.isOpen ? this.renderDialog(name) : nothing}
      </dialog>`;
  }
}
