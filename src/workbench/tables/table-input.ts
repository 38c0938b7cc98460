import { html, LitElement, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { TableOptions, TableSource } from '../../input/tables/read-table.ts';
import type { InlineTable, TableQuantity } from '../../input/tables/types.ts';
import { corrections } from './corrections.ts';
import { corrected, type Draft, messageOf, readDraft } from './draft.ts';
import { plot } from './plot.ts';
import { contentsOf, PASTED, transferred } from './sources.ts';
import { styles } from './table-input.styles.ts';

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
  declare private draft: Draft | undefined;
  /** Why the last file could not be opened. The draft before it is kept. */
  declare private refusal: string | undefined;
  /** The source being opened; a later one takes its place. */
  declare private pending: TableSource | File | undefined;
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

  private async read(source: TableSource | File, isEdit = false): Promise<void> {
    this.pending = source;
    try {
      const { openTable } = await import('../../input/tables/read-table.ts');
      const reader = openTable(await contentsOf(source));
      if (this.pending !== source) return;
      // Editing pasted rows must not undo the corrections made to them.
      const options = isEdit && this.draft?.name === PASTED ? this.draft.options : {};
      this.draft = readDraft({ name: source.name, reader }, this.quantity, options);
      this.refusal = undefined;
    } catch (error) {
      if (this.pending !== source) return;
      this.refusal = messageOf(error);
    }
    this.pending = undefined;
    await this.updateComplete;
    if (this.shadowRoot?.activeElement instanceof HTMLTextAreaElement) return;
    this.renderRoot.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }

  private readonly correct = (change: TableOptions) => {
    if (!this.draft) return;
    this.refusal = undefined;
    this.draft = readDraft(this.draft, this.quantity, corrected(this.draft.options, change));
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
    if (data.trim()) void this.read({ name: PASTED, data }, event.inputType !== 'insertFromPaste');
  };

  private readonly accept = () => {
    const table = this.draft?.reading?.table;
    if (!table) return;
    this.table = table;
    this.dialog?.close();
    this.dispatchEvent(
      new CustomEvent('table-change', { detail: table, bubbles: true, composed: true }),
    );
  };

  private readonly onClose = () => {
    this.isOpen = Boolean(this.dialog?.open);
    this.refusal = undefined;
  };

  private renderPlot(table: InlineTable) {
    return guard([table, this.quantity], () => {
      try {
        return plot(table, this.quantity);
      } catch (error) {
        return html`<p class="problem">${messageOf(error)}</p>`;
      }
    });
  }

  private renderReading() {
    const { draft, table } = this;
    if (!draft) {
      return table
        ? html`<h3>In use: ${table.name ?? 'a table'}</h3>
            ${this.renderPlot(table)}`
        : nothing;
    }
    const { reading } = draft;
    return html`<h3>${draft.name}</h3>
      ${corrections(draft, this.quantity, this.correct)}
      ${reading ? this.renderPlot(reading.table) : nothing}
      ${
        reading
          ? html`<ul aria-label="What was read">
              ${reading.notes.map((note) => html`<li>${note}</li>`)}
            </ul>`
          : nothing
      }`;
  }

  private renderDialog(name: string) {
    const pick = () => this.renderRoot.querySelector('input')?.click();
    const status = this.pending ? `Reading ${this.pending.name}…` : nothing;
    return html`<h2 id="title">${name} table</h2>
      <div class="source">
        <p><button @click=${pick}>Choose a file…</button> or drop one here: text or .xlsx</p>
        <input type="file" hidden @change=${this.onPick} />
        <label for="rows">Or paste rows from a spreadsheet</label>
        <textarea id="rows" rows="2" wrap="off" spellcheck="false" @input=${this.onType}></textarea>
      </div>
      <p class="problem" role="alert">${this.refusal ?? this.draft?.problem ?? nothing}</p>
      ${this.renderReading()}
      <div class="actions">
        <span role="status">${status}</span>
        <button @click=${() => this.dialog?.close()}>Cancel</button>
        <button class="accept" ?disabled=${!this.draft?.reading} @click=${this.accept}>
          Use this table
        </button>
      </div>`;
  }

  override render() {
    const name = this.label || (this.quantity === 'speed' ? 'Speed' : 'Pressure');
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
