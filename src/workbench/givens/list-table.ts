import { html, nothing, type TemplateResult } from 'lit';
import { entries as inWords } from '../../export/givens.ts';
import { formatNumber } from '../../input/format.ts';
import type { EngineInput, ListParameter } from '../../input/parameters.ts';
import { valueAt } from '../../input/paths.ts';
import { writeQuantity, writtenUnit } from '../../input/quantity.ts';
import { inkName } from '../../scene/style.ts';
import { faultUnder, type Form, sourceTag, textBox } from './text-box.ts';

/** An entry like the last, one usual spacing farther along. */
function nextEntry(entries: readonly EngineInput[], read: unknown): EngineInput {
  const last = entries.at(-1) ?? {};
  const positions = Array.isArray(read)
    ? read.map((entry) => Number(valueAt(entry, 'position')))
    : [];
  const unit =
    entries.map(({ position }) => writtenUnit(position)).findLast(Boolean) ?? writtenUnit('1 m');
  if (!unit || positions.length === 0 || positions.some(Number.isNaN)) return last;
  const [first, farthest] = [Math.min(...positions), Math.max(...positions)];
  const spacing = (farthest - first) / (positions.length - 1) || 0.1;
  return { ...last, position: writeQuantity(farthest + spacing, unit, 4) };
}

/** A line for each entry, for a list that has an editor of its own. */
export function listLines(form: Form, name: string, parameter: ListParameter): TemplateResult {
  const { setup } = form;
  const read = valueAt(setup?.engine, name);
  const lines = setup && Array.isArray(read) ? inWords(read, parameter, setup) : [];
  return html`<div class="list">
    ${parameter.label} ${sourceTag(form, name)}
    ${lines.map(({ label, value }) => html`<p class="hint"><b>${label}</b>: ${value}</p>`)}
    ${faultUnder(form, name)}
  </div>`;
}

export function listTable(
  form: Form,
  name: string,
  { label, item, fields, count: [least, most], default: usual }: ListParameter,
): TemplateResult {
  const given = form.engine[name];
  const entries: readonly EngineInput[] = Array.isArray(given) ? given : usual;
  const row = (entry: EngineInput, index: number) =>
    html`<tr>
      <th scope="row" class=${least < most ? `ink-${inkName(index)}` : nothing}>
        ${formatNumber(index + 1)}
      </th>
      ${Object.entries(fields).map(([field, column]) => html`<td>${textBox(form, `${name}.${index}.${field}`, valueAt(entry, field), { label: `${column.label}, ${item} ${index + 1}` })}</td>`)}
      ${least < most ? html`<td><button type="button" aria-label="Remove ${item} ${index + 1}" ?disabled=${entries.length <= least} @click=${() => form.set(name, entries.toSpliced(index, 1))}>×</button></td>` : nothing}
    </tr>`;
  const add = () =>
    form.set(name, [...entries, nextEntry(entries, valueAt(form.setup?.engine, name))]);
  return html`<div class="list">
    <div class="scroller">
      <table>
        <caption>
          ${label} ${sourceTag(form, name)}
        </caption>
        <thead ?hidden=${entries.length === 0}>
          <tr>
            <td></td>
            ${Object.values(fields).map((column) => html`<th scope="col">${column.label}</th>`)}${least < most ? html`<td></td>` : nothing}
          </tr>
        </thead>
        <tbody>
          ${entries.map(row)}
        </tbody>
      </table>
    </div>
    ${least < most ? html`<button type="button" ?disabled=${entries.length >= most} @click=${add}>Add a ${item}</button>` : nothing}
    ${faultUnder(form, name)}
  </div>`;
}
