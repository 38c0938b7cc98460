import { html, type TemplateResult } from 'lit';
import type { BenchState } from './bench-state.ts';
import { dialog } from './dialog.ts';
import { exportSheet, FORMATS } from './formats.ts';

/** Asks how the sheet should be printed, and in what format. */
export function exportDialog(state: BenchState): TemplateResult {
  const submit = ({ target, submitter }: SubmitEvent) => {
    const format = FORMATS.find(({ name }) => name === (submitter as HTMLButtonElement).value);
    const answers = new FormData(target as HTMLFormElement);
    const paper = answers.get('paper') === 'A3' ? 'A3' : 'A4';
    const title = (answers.get('title') as string).trim() || undefined;
    const worksheet = answers.has('worksheet');
    // A reader's own drawing prints in place of the sheet, but a worksheet is the sheet's.
    const sheet =
      state.sheet && !worksheet && state.figure.hasWork ? state.figure.sheet : state.sheet;
    if (!sheet || !format) return;
    void state.whileBusy(`Making the ${format.name} file…`, () =>
      exportSheet(sheet.setup, format, { paper, title, worksheet, angle: sheet.angle }),
    );
  };
  return dialog(
    'export',
    'Export the sheet',
    html`<form method="dialog" @submit=${submit}>
      <label class="row"
        >Title <input type="text" name="title" placeholder="The sheet’s own"
      /></label>
      <label class="row"
        >Paper
        <select name="paper">
          <option>A4</option>
          <option>A3</option>
        </select></label
      >
      <label
        ><input type="checkbox" name="worksheet" /> Worksheet: the givens and steps, but no
        answer</label
      >
      <ul class="formats">
        ${FORMATS.map(
          ({ name, use }, n) =>
            html`<li>
              <button class=${n === 0 ? 'primary' : ''} value=${name}>${name}</button> ${use}
            </li>`,
        )}
      </ul>
      <p class="hint">A drawing is true to scale when it is printed at 100%.</p>
    </form>`,
  );
}
