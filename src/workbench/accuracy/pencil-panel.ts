import { html, nothing, type PropertyValues } from 'lit';
import { plural } from '../../input/format.ts';
import { type PencilReport, pencilSetup, rowAt } from '../../pencil/pencil.ts';
import type { PencilRow } from '../../pencil/spread.ts';
import { aboutNormals, remedy, TOO_WIDE } from '../../pencil/wording.ts';
import type { Band } from '../../scene/backdrop.ts';
import { hasCrank } from '../../definition/construction.ts';
import type { Setup } from '../../setup/setup.ts';
import { Job } from './job.ts';
import { Panel } from './panel.ts';
import { bandTable, rankingList } from './pencil-tables.ts';
import { settingsFields, settingsIn } from './settings-fields.ts';
import { degrees } from './wording.ts';

/** Milliseconds for which the crank must rest before its bands are found. */
const CRANK_REST = 120;

/**
 * Repeats the construction with a slipping pencil, and shows the bands and the steps that make them.
 *
 * @fires bands-change - The bands to draw about the curves changed. Its `detail` is them, or undefined.
 * @fires go-to - The reader asked to see a step. Its `detail` is `{ step }`, from 1.
 * @cssproperty --crankpin-paper, --crankpin-ink, --crankpin-muted, --crankpin-rule,
 *   --crankpin-accent, --crankpin-bad, --crankpin-good - The colours.
 */
export class PencilPanel extends Panel<PencilReport> {
  static override properties = { ranked: { state: true }, showsBands: { state: true } };

  /** The result whose steps are ranked. */
  declare private ranked: string | undefined;
  declare private showsBands: boolean;
  private readonly rowJob = new Job<PencilRow>(this);
  /** It stays, under its own angle, until the next is ready. */
  private row: PencilRow | undefined;
  private announced: Band[] | undefined;

  constructor() {
    super();
    this.showsBands = true;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { setup, angle, rowJob } = this;
    const report = this.job.result;
    if (rowJob.state !== 'idle' && (!report || changed.has('angle'))) rowJob.reset();
    if (!report || !setup) {
      this.row = undefined;
      return;
    }
    const known = report.rows.find((row) => row.angle === angle || !hasCrank(setup.construction));
    if (!known && rowJob.state === 'idle' && this.active && this.isConnected) {
      rowJob.start((control) => rowAt(setup, report, angle, control), CRANK_REST);
    }
    this.row = known ?? rowJob.result ?? this.row;
  }

  protected override updated(): void {
    const bands = this.showsBands ? this.job.result?.bands : undefined;
    if (bands === this.announced) return;
    this.announced = bands;
    this.fire('bands-change', bands);
  }

  private readonly onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    const settings = settingsIn(event.target as HTMLFormElement);
    this.run((setup, control) => pencilSetup(setup, { ...settings, ...control }));
  };

  private status({ construction }: Setup): string {
    const { state, result } = this.job;
    if (state === 'running') return 'Drawing…';
    if (!result) return state === 'cancelled' ? 'Cancelled.' : '';
    const { runs, division } = result.settings;
    const where = hasCrank(construction)
      ? ` at each of ${plural(result.rows.length, 'crank angle')}`
      : '';
    const lost = Math.max(0, ...Object.values(result.results).map((one) => one.undefinedRuns));
    const failures =
      lost > 0 ? ` A slip made a result impossible to draw in ${plural(lost, 'drawing')}.` : '';
    return `Drawn ${plural(runs, 'time')}${where}, with ${division} mm to a division.${aboutNormals(result.settings)}${failures}`;
  }

  private renderWideBands({ results, rows, settings }: PencilReport) {
    const wide = Object.values(results).filter(({ tooWideAngles }) => tooWideAngles > 0);
    if (wide.length === 0) return nothing;
    const named = wide.map(
      ({ symbol, tooWideAngles }, n) =>
        html`${n > 0 ? ', ' : ''}<var>${symbol}</var>${rows.length > 1 ? ` at ${plural(tooWideAngles, 'angle')}` : ''}`,
    );
    return html`<p class="callout">
      <strong class="doubt">The band is ${TOO_WIDE}</strong> for ${named}. ${remedy(settings)}
    </p>`;
  }

  private renderRanking({ results, rows }: PencilReport) {
    const names = Object.keys(results);
    const ranked = names.find((name) => name === this.ranked) ?? names.at(-1);
    if (ranked === undefined) return nothing;
    const choose = (event: Event) => (this.ranked = (event.target as HTMLSelectElement).value);
    return html`<p class="heading">
        <label class="title" for="ranked">Steps that put the error in</label>
        <select id="ranked" @change=${choose}>
          ${names.map((name) => html`<option value=${name} .selected=${name === ranked}>${results[name].symbol}</option>`)}
        </select>
      </p>
      ${rows.length > 1 ? html`<p class="small muted">Shares of its variance, averaged round the cycle.</p>` : nothing}
      ${rankingList(results[ranked].steps, this.goTo)}`;
  }

  private renderReport({ construction }: Setup, report: PencilReport) {
    const { row } = this;
    const toggle = html`<div class="controls">
      <label class="tick">
        <input
          type="checkbox"
          .checked=${this.showsBands}
          @change=${() => (this.showsBands = !this.showsBands)}
        />
        Show the bands about the curves
      </label>
      <button type="button" @click=${() => this.goTo({})}>Go to the sheet</button>
    </div>`;
    const caption = row && hasCrank(construction) ? `Bands at ${degrees(row.angle)}` : 'Bands';
    return html`${this.renderWideBands(report)} ${report.bands.length > 0 ? toggle : nothing}
      <div class="columns">
        <div>${row ? bandTable(report, row, caption) : nothing}</div>
        <div>${this.renderRanking(report)}</div>
      </div>`;
  }

  override render() {
    const { setup, job } = this;
    if (!setup) return nothing;
    return html`<p class="muted">
        How near would a pencil come? The construction is drawn many times, with a small slip at
        every step.
      </p>
      <form @submit=${this.onSubmit}>
        ${settingsFields(setup, job.problem?.field)} ${job.renderControls('Run', 'Pencil progress')}
      </form>
      <p role="status">${this.status(setup)}</p>
      ${job.result ? this.renderReport(setup, job.result) : nothing}`;
  }
}
