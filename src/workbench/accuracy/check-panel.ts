import { html, nothing, type PropertyValues } from 'lit';
import { formatNumber, plural, withUnit } from '../../input/format.ts';
import {
  type CheckedValue,
  checkSetup,
  type DrawingCheck,
  isUnjudged,
} from '../../pencil/check-drawing.ts';
import { aboutNormals, remedy, TOO_WIDE } from '../../pencil/wording.ts';
import { hasCrank } from '../../definition/construction.ts';
import { unitOf } from '../../reports/results.ts';
import type { Setup } from '../../setup/setup.ts';
import { Panel } from './panel.ts';
import { settingsFields, settingsIn } from './settings-fields.ts';
import { bandText, degrees, quantity } from './wording.ts';

const IN_THE_TEXT = /^(line \d|measured)/;

const VERDICTS = {
  inside: { sign: '✓', look: 'good', words: 'inside' },
  outside: { sign: '✗', look: 'bad', words: 'outside' },
  unjudged: { sign: '?', look: 'doubt', words: 'cannot tell' },
};

const verdict = (isInside: boolean, isJudged: boolean) =>
  isInside ? (isJudged ? VERDICTS.inside : VERDICTS.unjudged) : VERDICTS.outside;

/**
 * Marks values measured on the reader's own drawing as inside or outside the pencil's band.
 *
 * @fires go-to - The reader asked to see the first wrong step. Its `detail` is `{ angle, step }`.
 * @cssproperty --crankpin-paper, --crankpin-ink, --crankpin-muted, --crankpin-rule,
 *   --crankpin-accent, --crankpin-bad, --crankpin-good - The colours.
 */
export class CheckPanel extends Panel<DrawingCheck> {
  protected override willUpdate(changed: PropertyValues): void {
    // Values from one construction mean nothing to another. They stay typed, but are not checked.
    const before = changed.get('setup') as Setup | undefined;
    if (before && before.construction !== this.setup?.construction) this.task = undefined;
    super.willUpdate(changed);
  }

  /** A setting that is refused must be in view. */
  protected override updated(): void {
    this.renderRoot.querySelector('details:has([aria-invalid="true"])')?.setAttribute('open', '');
  }

  private readonly onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const text = new FormData(form).get('measured') as string;
    const options = { ...settingsIn(form), angle: this.angle };
    this.run((setup, control) => checkSetup(setup, text, { ...options, ...control }));
  };

  private readonly onKey = (event: KeyboardEvent) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey))
      (event.target as HTMLTextAreaElement).form?.requestSubmit();
  };

  private renderHint(setup: Setup) {
    const { measures } = setup.plan;
    const names = measures.map(({ name, symbol }) => symbol ?? name).join(', ');
    const angles = hasCrank(setup.construction)
      ? ` Values are taken at ${degrees(this.angle)}, unless a line or a column gives the angle.`
      : '';
    return html`<p class="small muted" id="hint">
      One value to a line with its unit, or a block from a spreadsheet with units in its
      headings.${angles} This sheet gives ${names}.
    </p>`;
  }

  private renderStatus() {
    const { state, result } = this.job;
    if (state === 'running') return 'Checking…';
    if (!result) return state === 'cancelled' ? 'Cancelled.' : nothing;
    const { ok, complete, values, settings } = result;
    const unjudged = values.filter(isUnjudged).length;
    const inside = values.filter((value) => value.inside).length - unjudged;
    const { sign, look } = verdict(ok, complete);
    const counts = [
      (inside > 0 || !ok) &&
        `${inside} of ${plural(values.length, 'value')} inside the pencil band.`,
      !complete && `${plural(unjudged, 'value')} could not be judged.`,
    ].filter(Boolean);
    return html`<strong class=${look}>${sign} ${counts.join(' ')}</strong>
      ${complete ? nothing : `There the band is ${TOO_WIDE}. ${remedy(settings)}`}`;
  }

  private renderBasis({ settings }: DrawingCheck) {
    return html`<p class="small muted">
      The band is for a slip of ${settings.slip} mm and ${settings.division} mm to a
      division.${aboutNormals(settings)} One sound value in twenty falls just outside it.
    </p>`;
  }

  private renderFirst({ symbol, angle, step, caption }: CheckedValue, isTurning: boolean) {
    return html`<div class="callout">
      <p>
        <strong>Look first at step ${step}</strong>, which draws
        <var>${symbol}</var>${isTurning ? ` at ${degrees(angle)}` : ''}. ${caption}
      </p>
      <button @click=${() => this.goTo({ angle, step })}>Go to step ${step}</button>
    </div>`;
  }

  private renderValues({ values }: DrawingCheck, isTurning: boolean) {
    const rows = values.map((one) => {
      const { sign, look, words } = verdict(one.inside, !one.tooWide);
      return html`<tr>
        <th scope="row">
          <var>${one.symbol}</var>
          ${isTurning ? html`<span class="small aside muted">at&nbsp;${degrees(one.angle)}</span>` : nothing}
        </th>
        <td>
          ${quantity(formatNumber(one.value, 8), one.unit)}
          <span class="aside sign ${look}">${sign} ${words}</span>
        </td>
        <td>
          ${bandText(one)}
          ${one.tooWide ? html`<span class="small aside doubt">too wide</span>` : nothing}
        </td>
      </tr>`;
    });
    return html`<table aria-label="Your values">
      <thead>
        <tr>
          ${['Result', 'Yours', 'Pencil band'].map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>`;
  }

  override render() {
    const { setup, job } = this;
    if (!setup) return nothing;
    const isTurning = hasCrank(setup.construction);
    const field = job.problem?.field;
    const example = setup.plan.measures.slice(0, 2).map((measure) => {
      const { name } = unitOf(measure, setup, setup.units);
      return `${measure.symbol ?? measure.name} = ${withUnit('…', name)}`;
    });
    // A paste stops here, or the page would take the rows for an engine or a table.
    return html`<form @submit=${this.onSubmit}>
        <label for="measured">Values measured on your drawing</label>
        <textarea
          id="measured"
          name="measured"
          rows="5"
          wrap="off"
          spellcheck="false"
          autocapitalize="off"
          placeholder=${example.join('\n')}
          aria-describedby="hint problem"
          aria-invalid=${IN_THE_TEXT.test(field ?? '')}
          @keydown=${this.onKey}
          @paste=${(event: Event) => event.stopPropagation()}
        ></textarea>
        ${this.renderHint(setup)}
        <details>
          <summary>Your paper, scale and method</summary>
          ${settingsFields(setup, field)}
        </details>
        ${job.renderControls('Check', 'Checking progress')}
      </form>
      <p role="status">${this.renderStatus()}</p>
      ${job.result?.firstOutside ? this.renderFirst(job.result.firstOutside, isTurning) : nothing}
      ${job.result ? this.renderValues(job.result, isTurning) : nothing}
      ${job.result ? this.renderBasis(job.result) : nothing}`;
  }
}
