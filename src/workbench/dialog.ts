import { html, type TemplateResult } from 'lit';

const dialogCalled = (id: string) => document.querySelector<HTMLDialogElement>(`dialog#${id}`);

export const openDialog = (id: string): void => dialogCalled(id)?.showModal();

export const isDialogOpen = (id: string): boolean => dialogCalled(id)?.open ?? false;

export const closeDialog = ({ target }: Event): void =>
  (target as Element).closest('dialog')?.close();

/** A modal dialog with a heading and a button that closes it. */
export const dialog = (id: string, heading: string, content: unknown): TemplateResult =>
  html`<dialog id=${id} aria-labelledby="${id}-heading" closedby="any">
    <div class="dialog-head">
      <h2 id="${id}-heading">${heading}</h2>
      <button class="quiet" aria-label="Close" @click=${closeDialog}>×</button>
    </div>
    ${content}
  </dialog>`;
