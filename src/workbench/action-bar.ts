import { html, type TemplateResult } from 'lit';
import { copyLink, openFiles } from './actions.ts';
import type { BenchState } from './bench-state.ts';
import { openDialog } from './dialog.ts';
import { saveEngine } from './files.ts';

/** The buttons that undo, keep and share the work. */
export function actionBar(state: BenchState): TemplateResult {
  const { canUndo, canRedo } = state.history;
  const pick = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    void openFiles(state, [...(input.files ?? [])]).then(() => (input.value = ''));
  };
  const embed = () => {
    state.settle();
    openDialog('embed');
  };
  return html`<section class="actions" aria-label="Your work">
    <div>
      <button aria-disabled=${!canUndo} @click=${() => state.travel('undo')}>Undo</button>
      <button aria-disabled=${!canRedo} @click=${() => state.travel('redo')}>Redo</button>
    </div>
    <div>
      <button @click=${() => document.getElementById('open')?.click()}>Open…</button>
      <input id="open" type="file" multiple hidden aria-label="Engine file" @change=${pick} />
      <button @click=${() => saveEngine(state.work)}>Save</button>
    </div>
    <div>
      <button @click=${() => copyLink(state)}>Copy link</button>
      <button @click=${embed}>Embed…</button>
      <button @click=${() => openDialog('export')}>Export…</button>
    </div>
  </section>`;
}
