import { html, nothing, type TemplateResult } from 'lit';
import { entries as inWords } from '../../export/givens.ts';
import {
  type EngineInput,
  entryMark,
  entryName,
  type ListParameter,
} from '../../input/parameters.ts';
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

export function listTable(form: Form, name: string, list: ListParameter): TemplateResult {
  const {
    label,
    item,
    fields,
    count: [least, most],
    default: usual,
  } = list;
  const given = form.engine[name];
  const entries: readonly EngineInput[] = Array.isArray(given) ? given : usual;
  const row = (entry: EngineInput, index: number) =>
    html`<tr>
      <th scope="row" class=${least < most && !list.lettered ? `ink-${inkName(index)}` : nothing}>
        ${entryMark(list, index)}
      </th>
      ${Object.entries(fields).map(([field, column]) => html`<td>${textBox(form, `${name}.${index}.${field}`, valueAt(entry, field), { label: `${column.label}, ${entryName(list, index)}` })}</td>`)}
      ${least < most ? html`<td><button type="button" aria-label="Remove ${entryName(list, index)}" ?disabled=${entries.length <= least} @click=${() => form.set(name, entries.toSpliced(index, 1))}>×</button></td>` : nothing}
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
