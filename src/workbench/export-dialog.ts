import { html, type TemplateResult } from 'lit';
import type { PrintOptions } from '../export/page.ts';
import { type Format, FORMATS } from './files.ts';

/** Asks how the sheet should be printed, and in what format. */
export function exportDialog(
  save: (format: Format, options: PrintOptions) => void,
): TemplateResult {
  const submit = ({ target, submitter }: SubmitEvent) => {
    const format = FORMATS.find((known) => known === (submitter as HTMLButtonElement).value);
    const answers = new FormData(target as HTMLFormElement);
    const paper = answers.get('paper') === 'A3' ? 'A3' : 'A4';
    const title = (answers.get('title') as string).trim() || undefined;
    if (format) save(format, { paper, title, worksheet: answers.has('worksheet') });
  };
  return html`<dialog id="export" aria-labelledby="export-heading">
    <form method="dialog" @submit=${submit}>
      <h2 id="export-heading">Export the sheet</h2>
      <p>
        SVG, PNG and TikZ are true to scale when printed at 100%. CSV holds the results at every 5°.
      </p>
      <label class="field wide"
        >Title <input type="text" name="title" placeholder="The construction’s own"
      /></label>
      <label class="field"
        >Paper
        <select name="paper">
          <option>A4</option>
          <option>A3</option>
        </select></label
      >
      <label
        ><input type="checkbox" name="worksheet" /> Worksheet: the givens and the steps, without the
        answer</label
      >
      <div class="buttons">
        ${FORMATS.map((format) => html`<button class="primary" value=${format}>${format}</button>`)}
        <button value="">Cancel</button>
      </div>
    </form>
  </dialog>`;
}
