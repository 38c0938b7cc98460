import { html, nothing } from 'lit';
import type { BenchState } from '../bench-state.ts';
import { dialog, isDialogOpen, openDialog } from '../dialog.ts';
import { LinkageEditor } from './editor.ts';

customElements.define('crankpin-linkage-editor', LinkageEditor);

/** The editor serves any sheet that takes a list of joints and a crank to drive them. */
export const takesJoints = ({ construction: { parameters } }: Pick<BenchState, 'construction'>) =>
  ['joints', 'angle', 'speed', 'angularAcceleration', 'plots'].every((name) => name in parameters);

export function editorButton(state: BenchState, text: string): unknown {
  const open = () => {
    state.settle();
    openDialog('editor');
  };
  return takesJoints(state)
    ? html`<button class="primary edit" aria-haspopup="dialog" @click=${open}>${text}</button>`
    : nothing;
}

export function editorDialog(state: BenchState): unknown {
  if (!takesJoints(state)) return nothing;
  const editor = html`<crankpin-linkage-editor .state=${state}></crankpin-linkage-editor>`;
  return html`<div @close=${{ handleEvent: state.refresh, capture: true }}>
    ${dialog('editor', 'Build a linkage', isDialogOpen('editor') ? editor : nothing)}
  </div>`;
}
