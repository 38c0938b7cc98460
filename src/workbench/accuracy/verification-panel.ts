import { html, nothing } from 'lit';
import { formatNumber, plural } from '../../input/format.ts';
import { inSlices } from '../../pencil/slices.ts';
import { hasCrank } from '../../definition/construction.ts';
import { VERIFY_STEP } from '../../reports/library.ts';
import type { Setup } from '../../setup/setup.ts';
import type { Finding, Verification } from '../../verify/report.ts';
import { caveats, countsText, verdictOf, VERDICTS } from '../../verify/wording.ts';
import { type Findings, type ResultFinding, verifyCycle } from './findings.ts';
import { Panel } from './panel.ts';
import { degrees } from './wording.ts';

const SIGNS = {
  agrees: '✓ agrees',
  differs: '✗ differs',
  unchecked: '? unchecked',
  unsolved: '? unsolved',
};
const TONES = { agrees: 'good', differs: 'bad', unchecked: 'muted', unsolved: 'bad' };

/**
 * Checks the drawing against the solver round the whole cycle, and plots the error of each result.
 *
 * @fires go-to - The reader asked to see a place. Its `detail` is `{ angle, step? }`.
 * @cssproperty --crankpin-paper, --crankpin-ink, --crankpin-muted, --crankpin-rule,
 *   --crankpin-accent, --crankpin-bad, --crankpin-good - The colours.
 */
export class VerificationPanel extends Panel<Findings> {
  constructor() {
    super();
    this.task = (setup, control) => inSlices(verifyCycle(setup), control);
  }

  private readonly onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    this.run();
  };

  private renderStatus({ construction, plan }: Setup) {
    const { state, result } = this.job;
    if (state === 'running') return 'Checking every point…';
    if (!result) return state === 'cancelled' ? 'Cancelled.' : nothing;
    const { report } = result;
    const where = hasCrank(construction)
      ? ` at ${plural(report.angles.length, 'crank angle')}`
      : '';
    const verdict = verdictOf(report);
    const symbolOf = (result: string) =>
      plan.measures.find(({ name }) => name === result)?.symbol ?? result;
    return html`<strong class=${TONES[verdict]}>${SIGNS[verdict][0]} ${VERDICTS[verdict]}</strong>
      Points${where}: ${countsText(report)}. ${caveats(report, symbolOf, 0).join(' ')}`;
  }

  private renderFinding({ construction }: Setup, title: string, finding: Finding) {
    const { kind, name, figure, step, angle, error, tolerance, reason } = finding;
    const unit = kind === 'point' ? 'of a division' : 'in SI units';
    const size = Number.isNaN(error)
      ? (reason ?? 'It is undefined.')
      : `It is out by ${formatNumber(error, 2)} ${unit}, where ${formatNumber(tolerance, 2)} is allowed.`;
    const where = hasCrank(construction) ? `, at ${degrees(angle)}` : '';
    return html`<div class="callout">
      <p>
        <strong>The ${title}</strong> is ${name}, in step ${step}${where}
        (${construction.figures[figure].title}). ${size}
      </p>
      <button @click=${() => this.goTo({ angle, step })}>Go to the ${title}</button>
    </div>`;
  }

  private renderPoints(setup: Setup, { firstFailure, worstPoint, unchecked }: Verification) {
    return html`${firstFailure ? this.renderFinding(setup, 'first failure', firstFailure) : nothing}
    ${worstPoint ? this.renderFinding(setup, 'worst point', worstPoint) : nothing}
    ${unchecked.length > 0 ? html`<p>The solver has no prediction for ${unchecked.join(', ')}.</p>` : nothing}`;
  }

  private renderResult({ measure, status, angle, summary, plot }: ResultFinding) {
    const symbol = measure.symbol ?? measure.name;
    const goThere = html`<button
      class="link"
      aria-label="Go to ${degrees(angle)}, the worst for ${symbol}"
      @click=${() => this.goTo({ angle })}
    >
      Go to ${degrees(angle)}
    </button>`;
    return html`<li>
      <p class="heading">
        <span><var>${symbol}</var> <span class="muted">${measure.label}</span></span>
        <span class="sign ${TONES[status]}">${SIGNS[status]}</span>
      </p>
      ${plot?.(this.angle)}
      <p class="small">${summary} ${plot ? goThere : nothing}</p>
    </li>`;
  }

  private renderResults({ results }: Findings) {
    const key = html`<p class="muted">
      The solid line is each result’s error against crank angle, on a logarithmic axis in the
      result’s unit. The dashed line is its tolerance.
    </p>`;
    return html`${results.some(({ plot }) => plot) ? key : nothing}
      <ul class="plots" aria-label="Error of each result">
        ${results.map((result) => this.renderResult(result))}
      </ul>`;
  }

  override render() {
    const { setup, job } = this;
    if (!setup) return nothing;
    const extent = hasCrank(setup.construction) ? `, at every ${VERIFY_STEP}° of the cycle` : '';
    return html`<p class="muted">
        A numeric solver, which shares no code with the drawing, predicts every constructed
        point${extent}.
      </p>
      <form @submit=${this.onSubmit}>${job.renderControls('Verify', 'Verification progress')}</form>
      <p role="status">${this.renderStatus(setup)}</p>
      ${job.result ? [this.renderPoints(setup, job.result.report), this.renderResults(job.result)] : nothing}`;
  }
}
