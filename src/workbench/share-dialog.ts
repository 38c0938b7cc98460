import { html, nothing, type TemplateResult } from 'lit';
import { copy } from './actions.ts';
import type { BenchState } from './bench-state.ts';
import { closeDialog, dialog, isDialogOpen } from './dialog.ts';
import { addressWarning, type EmbedForm, embedForms } from './embed-code.ts';
import { download } from './files.ts';
import { textToCopy } from './message.ts';
import { sourceOf } from './own-code.ts';
import { WEB_PAGE_ADVICE, webPage } from './web-page.ts';

function codeForm({ name, title, code, advice }: EmbedForm): TemplateResult {
  const copyCode = async ({ target }: Event) => {
    const outcome = (target as Element).previousElementSibling;
    const isCopied = await copy(code ?? '');
    outcome?.replaceChildren(isCopied ? 'Copied.' : 'Select the code, and copy it yourself.');
  };
  const button = html`<span role="status"></span>
    <button aria-label="Copy: ${title}" @click=${copyCode}>Copy</button>`;
  return html`<div class="way" role="group" aria-labelledby="way-${name}">
    <div>
      <h3 id="way-${name}">${title}</h3>
      ${code ? button : nothing}
    </div>
    <p class="hint">${advice}</p>
    ${code ? textToCopy(code, 3) : nothing}
  </div>`;
}

function ways(state: BenchState): TemplateResult {
  const warning = addressWarning();
  const save = (event: Event) => {
    closeDialog(event);
    void state.whileBusy('Making the web page…', async () => {
      const page = await webPage(state.work, sourceOf(state.construction));
      download(page.name, page.html, 'text/html');
    });
  };
  return html`<div class="way">
      <div>
        <h3>One file</h3>
        <button class="primary" @click=${save}>Save as a web page</button>
      </div>
      <p class="hint">${WEB_PAGE_ADVICE}</p>
    </div>
    ${warning ? html`<div class="notice warning"><p>${warning}</p></div>` : nothing}
    ${embedForms(state.work).map(codeForm)}`;
}

/** The three ways to put this sheet, live, in another page. */
export const shareDialog = (state: BenchState): TemplateResult =>
  dialog('embed', 'Embed this sheet', isDialogOpen('embed') ? ways(state) : nothing);
