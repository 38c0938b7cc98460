import { html, nothing, type TemplateResult } from 'lit';
import { asLabel, formatNumber } from '../input/format.ts';
import { unitSymbol } from '../input/units.ts';
import { constructions } from '../definition/registry.ts';
import { measuredOn, unitOf, withoutDust } from '../reports/results.ts';
import { conversionLines } from '../reports/conversions.ts';
import { inLikeUnits } from '../reports/like-units.ts';
import { type Headed, withUnitsAbove } from '../reports/units-above.ts';
import { warningsOf } from '../reports/warnings.ts';
import type { Sheet } from '../sheet/sheet.ts';
import type { ResultCheck } from '../verify/checker.ts';
import { caveats, summaryOf, verdictOf } from '../verify/wording.ts';
import { inkClass, type Panel, pointable, SIGNS, verdict } from './panel.ts';

/** The one line that says how many points agree. */
export function agreement({ tally: sum, setup }: Sheet): TemplateResult {
  const status = verdictOf(sum);
  const symbolOf = (result: string) =>
    setup.plan.measures.find(({ name }) => name === result)?.symbol ?? result;
  const hint = setup.isFaired
    ? 'The trace is smoothed until you let go.'
    : 'Drag any ringed point.';
  return html`<p class="agreement ${status}" part="agreement">
    <span aria-hidden="true">${SIGNS[status]}</span> ${summaryOf(sum)}
    <span class="aside">${caveats(sum, symbolOf).join(' ')}</span>
    ${setup.plan.grips.length > 0 ? html`<span class="hint">${hint}</span>` : nothing}
  </p>`;
}

function resultRow({ sheet, lighting }: Panel, check: ResultCheck): TemplateResult {
  const { measure, constructed, solved, difference, status } = check;
  const unit = unitOf(measure, sheet.setup, sheet.setup.units);
  const value = (amount: number) => formatNumber(withoutDust(amount, check) / unit.size, 6);
  const step = sheet.drawing.chosen(measure.step);
  const isSolved = status !== 'unchecked';
  return html`<tr class=${lighting(step)} data-steps=${step}>
    <th scope="row" title=${measure.label}>
      <i class="symbol ${inkClass(measure.colour)}">${measure.symbol ?? measure.name}</i
      ><span class="meaning">${measure.label}</span>
    </th>
    <td>${value(constructed)}</td>
    <td>${isSolved ? value(solved) : '–'}</td>
    <td class="difference">${isSolved ? formatNumber(difference / unit.size, 1) : '–'}</td>
    <td class="unit">${unitSymbol(unit.name)}</td>
    ${verdict(status)}
  </tr>`;
}

const workingTable = ({ title, columns, units, rows }: Headed) =>
  html`<div class="scroller" tabindex="0" role="group" aria-label=${title}>
    <table class="working">
      <caption>
        ${title}
      </caption>
      <thead>
        <tr>
          ${columns.map((column, n) => html`<th scope="col">${column} ${units[n]}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ({ cells: [head, ...cells], colour }) =>
            html`<tr>
              <th scope="row" class=${inkClass(colour)}>${head}</th>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;

function workingsOf(sheet: Sheet): TemplateResult[] {
  const { setup, drawing, peak, readAt } = sheet;
  const { written } = inLikeUnits(setup.units, 'workings', (show) =>
    setup.construction.workings?.(setup.engine, measuredOn(setup, drawing), show, peak, readAt),
  );
  return written?.map((table) => workingTable(withUnitsAbove(table))) ?? [];
}

/** A parameter of some other sheet, as that sheet calls it. */
const labelOf = (name: string): string =>
  constructions().find(({ parameters }) => name in parameters)?.parameters[name].label ??
  asLabel(name);

/** Constructed, solved and their difference, for each result. */
export function readout(panel: Panel, action: unknown): TemplateResult {
  const { checks, setup } = panel.sheet;
  const warnings = warningsOf(setup, true);
  const labels = setup.assumed.map((name) => setup.construction.parameters[name].label);
  return pointable(
    panel,
    'readout',
    html`${
        warnings.length > 0
          ? html`<ul class="warnings" part="warnings">
              ${warnings.map((warning) => html`<li>${warning}</li>`)}
            </ul>`
          : nothing
      }
      ${workingsOf(panel.sheet)}
      <table class="results">
        <caption class="unseen">
          Results
        </caption>
        <thead>
          <tr>
            <th scope="col">Result</th>
            <th scope="col" class="value">Constructed</th>
            <th scope="col" class="value">Solved</th>
            <th scope="col" class="difference">Difference</th>
            <th scope="col" class="unit">Unit</th>
            <th scope="col" class="verdict"><span class="unseen">Check</span></th>
          </tr>
        </thead>
        <tbody>
          ${checks.results.filter(({ measure, status }) => !measure.minor || status !== 'agrees').map((check) => resultRow(panel, check))}
        </tbody>
      </table>
      ${conversionLines(setup).map((line) => html`<p class="aside conversion">${line}</p>`)}
      ${labels.length > 0 ? html`<p class="aside assumed">Assumed from the default engine: ${labels.join('; ')}.</p>` : nothing}
      ${setup.unused.length > 0 ? html`<p class="aside unused">Not used on this sheet: ${setup.unused.map(labelOf).join('; ')}.</p>` : nothing}
      ${action}`,
  );
}
