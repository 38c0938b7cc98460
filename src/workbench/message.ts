import { html, nothing, type TemplateResult } from 'lit';
import type { BenchState } from './bench-state.ts';
import { saveEngine } from './files.ts';

/** Text that is selected whole when it is focused, for where the clipboard is not allowed. */
export const textToCopy = (text: string, rows: number): TemplateResult =>
  html`<textarea
    readonly
    rows=${rows}
    aria-label="Text to copy"
    .value=${text}
    @focus=${({ target }: Event) => (target as HTMLTextAreaElement).select()}
  ></textarea>`;

/** The outcome of what the reader last did. It floats, so that the drawing does not move. */
export function message(state: BenchState): TemplateResult {
  const { text, isError, offer, offersFile, code } = state.message ?? {};
  const shown = html`<div class="message ${isError ? 'error' : ''}">
    <p role=${isError ? 'alert' : nothing}>${text}</p>
    ${offer ? html`<button class="primary" @click=${offer.act}>${offer.label}</button>` : nothing}
    ${offersFile ? html`<button class="primary" @click=${() => saveEngine(state.work)}>Save the engine file</button>` : nothing}
    <button class="quiet" aria-label="Dismiss the message" @click=${() => state.say(undefined)}>
      ×
    </button>
    ${code ? textToCopy(code, 2) : nothing}
  </div>`;
  return html`<div class="messages" role="status">${text ? shown : nothing}</div>`;
}
