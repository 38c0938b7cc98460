import { html, nothing, type TemplateResult } from 'lit';
import { isLetter } from '../drafting/describe.ts';
import { formatNumber } from '../input/format.ts';
import type { Vector } from '../solver/vector.ts';
import type { PointCheck } from '../verify/checker.ts';
import { type Panel, pointable, verdict } from './panel.ts';

const coordinate = (value: number) =>
  Math.abs(value) < 1e4
    ? value
        .toFixed(Math.abs(value) < 10 ? 3 : Math.abs(value) < 100 ? 2 : 1)
        .replace(/^-(?=[0.]+$)/, '')
        .replace('-', '−')
    : formatNumber(value, 3);

function place(point: Vector | undefined): string {
  if (!point) return '–';
  return Number.isFinite(point[0]) ? point.map(coordinate).join(', ') : formatNumber(point[0]);
}

function pointRow(
  { sheet, lighting }: Panel,
  { index, name, constructed, solved, error, status, reason }: PointCheck,
) {
  return html`<tr class=${lighting(index)} data-steps=${index}>
    <th scope="row">
      <button class="plain ${isLetter(name) ? 'symbol' : ''}" title=${reason ?? `Light up ${name}`}>
        ${name}
      </button>
    </th>
    <td>${sheet.setup.plan.steps[index].stage + 1}</td>
    <td>${place(constructed)}</td>
    <td>${place(solved)}</td>
    <td class="difference">${solved ? formatNumber(error, 1) : '–'}</td>
    ${verdict(status)}
  </tr>`;
}

/** Letters recur from one figure to the next, so each figure's points stand under its title. */
const figureRows = (panel: Panel, title: string, points: PointCheck[]) =>
  points.length === 0
    ? nothing
    : html`<tbody>
        <tr>
          <th scope="rowgroup" colspan="6" class="figure">${title}</th>
        </tr>
        ${points.map((point) => pointRow(panel, point))}
      </tbody>`;

/** Each point against the solver: the lettered ones and any that are amiss, or all. */
export function checkTable(
  panel: Panel,
  showsAll: boolean,
  setShowsAll: (all: boolean) => void,
): TemplateResult {
  const { points } = panel.sheet.checks;
  const listed = points.filter(
    ({ name, status }) => showsAll || isLetter(name) || status !== 'agrees',
  );
  const toggle = (event: Event) => setShowsAll((event.target as HTMLInputElement).checked);
  return pointable(
    panel,
    'checks',
    html`<div class="scroller">
        <table>
          <caption>
            Checks
            <span class="aside">Places are x, y in divisions.</span>
          </caption>
          <thead>
            <tr>
              <th scope="col">Point</th>
              <th scope="col" class="short">Step</th>
              <th scope="col">Constructed</th>
              <th scope="col">Solved</th>
              <th scope="col" class="difference">Apart</th>
              <th scope="col" class="verdict"><span class="unseen">Check</span></th>
            </tr>
          </thead>
          ${Object.entries(panel.sheet.setup.construction.figures).map(([name, { title }]) =>
            figureRows(
              panel,
              title,
              listed.filter(({ figure }) => figure === name),
            ),
          )}
        </table>
      </div>
      <label class="aside"
        ><input type="checkbox" .checked=${showsAll} @change=${toggle} /> List every point, those
        inside macros too</label
      >`,
  );
}
