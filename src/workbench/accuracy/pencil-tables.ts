import { html, nothing } from 'lit';
import { plural } from '../../input/format.ts';
import type { PencilReport, PencilRow, StepShare } from '../../pencil/index.ts';
import { TOO_WIDE } from '../../pencil/wording.ts';
import type { Destination } from './panel.ts';
import { bandText, biasText, exactText, percent } from './wording.ts';

export function bandTable({ results }: PencilReport, row: PencilRow, caption: string) {
  const lines = Object.entries(row.results).map(([name, spread]) => {
    const lost = html`<span class="small note">
      ${plural(spread.undefinedRuns, 'run')} could not be drawn
    </span>`;
    const bias = biasText(spread);
    return html`<tr>
      <th scope="row"><var>${results[name].symbol}</var></th>
      <td>${exactText(spread)}</td>
      <td>
        ${bandText(spread)} ${bias ? html`<span class="small aside muted">${bias}</span>` : nothing}
        ${spread.tooWide ? html`<span class="small aside doubt">${TOO_WIDE}</span>` : nothing}
        ${spread.undefinedRuns > 0 ? lost : nothing}
      </td>
    </tr>`;
  });
  return html`<table>
    <caption>
      ${caption}
    </caption>
    <thead>
      <tr>
        <th scope="col">Result</th>
        <th scope="col">Exact</th>
        <th scope="col">95% of drawings</th>
      </tr>
    </thead>
    <tbody>
      ${lines}
    </tbody>
  </table>`;
}

/** Single operations with less of the error than this are not worth a line. */
const WORTH_NAMING = 0.01;

export function rankingList(steps: readonly StepShare[], goTo: (to: Destination) => void) {
  if (steps.length === 0) return html`<p class="muted">No step adds any error to it.</p>`;
  const items = steps.map(
    ({ step, caption, share, operations }) =>
      html`<li>
        <div class="share">
          <button @click=${() => goTo({ step })}>Go to step ${step}</button>
          <svg aria-hidden="true"><rect width="${100 * share}%" height="100%" /></svg>
          <strong>${percent(share)}</strong>
        </div>
        <p class=${share < WORTH_NAMING ? 'small muted' : ''}>${caption}</p>
        ${operations
          .filter((operation) => operation.share >= WORTH_NAMING)
          .map(
            ({ description, share: own }) =>
              html`<p class="small muted">${percent(own)}: ${description}</p>`,
          )}
      </li>`,
  );
  return html`<ol class="ranking" aria-label="Steps by their share of the error">
    ${items}
  </ol>`;
}
