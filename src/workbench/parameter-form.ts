import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { formatNumber, plural } from '../input/format.ts';
import {
  type EngineInput,
  isRecord,
  type ListParameter,
  type Parameter,
  type TableParameter,
} from '../input/parameters.ts';
import { valueAt } from '../input/paths.ts';
import { writeQuantity, writtenUnit } from '../input/quantity.ts';
import { isTable } from '../input/tables/cyclic.ts';
import type { InlineTable } from '../input/tables/types.ts';
import { fittingUnit } from '../input/units.ts';
import { inkName } from '../scene/style.ts';
import type { Construction } from '../definition/construction.ts';
import type { Setup } from '../setup/setup.ts';

export interface Form {
  construction: Construction;
  /** As it was typed, right or wrong. */
  engine: EngineInput;
  /** The last good reading of it. */
  setup: Setup | undefined;
  /** The path of the value that is wrong, and why. */
  fault: { field: string | undefined; message: string } | undefined;
  /** Text that is being typed, and has not been taken yet. */
  draft: { path: string; text: string } | undefined;
  type(path: string, text: string): void;
  set(path: string, value: unknown): void;
}

function asText(value: unknown): string {
  if (isRecord(value) && 'value' in value) return [value.value, value.unit].join(' ').trim();
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

/** What an empty box stands for. */
function placeholder({ setup }: Form, name: string, parameter: Parameter): string {
  if (parameter.default === undefined) return 'automatic';
  const value = valueAt(setup?.engine, name);
  if (
    typeof parameter.default !== 'function' ||
    !('dimension' in parameter) ||
    !setup ||
    typeof value !== 'number'
  )
    return asText(parameter.default);
  return asText(writeQuantity(value, fittingUnit(parameter.dimension, setup.units, value), 4));
}

function textBox(
  form: Form,
  path: string,
  value: unknown,
  details: { label?: string; hint?: string },
): TemplateResult {
  const isWrong = form.fault?.field === path;
  const textOf = (event: Event) => (event.target as HTMLInputElement).value;
  return html`<input
    type="text"
    id=${path}
    name=${path}
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-label=${details.label ?? nothing}
    aria-invalid=${isWrong}
    aria-describedby=${isWrong ? 'fault' : nothing}
    placeholder=${details.hint ?? nothing}
    .value=${live(form.draft?.path === path ? form.draft.text : asText(value))}
    @input=${(event: Event) => form.type(path, textOf(event))}
    @change=${(event: Event) => form.set(path, textOf(event).trim() === '' ? undefined : textOf(event))}
  />`;
}

const faultUnder = ({ fault }: Form, name: string) =>
  fault?.field?.split('.')[0] === name
    ? html`<p class="fault" id="fault">${fault.message.slice(`${fault.field}: `.length)}</p>`
    : nothing;

function tableOrValue(form: Form, name: string, parameter: TableParameter): TemplateResult {
  const given = form.engine[name];
  const table =
    isRecord(given) && Array.isArray(given.rows) ? (given as unknown as InlineTable) : undefined;
  const title = typeof table?.name === 'string' ? table.name : 'A table';
  const box = isTable(given)
    ? html`<span class="table" title=${title}
        ><span>${table ? plural(table.rows.length, 'row') : title}</span>
        <button
          type="button"
          id=${name}
          aria-label="Remove the table for ${parameter.label}"
          title="Remove the table"
          @click=${() => form.set(name, undefined)}
        >
          ×
        </button></span
      >`
    : textBox(form, name, given, { hint: placeholder(form, name, parameter) });
  return html`<div class="beside">
    ${box}
    <crankpin-table-input
      data-parameter=${name}
      .quantity=${parameter.table}
      .label=${parameter.label}
      .table=${table}
      @table-change=${(event: CustomEvent) => form.set(name, event.detail)}
    ></crankpin-table-input>
  </div>`;
}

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

function listTable(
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
    <table>
      <caption>
        ${label}
      </caption>
      <thead>
        <tr>
          <td></td>
          ${Object.values(fields).map((column) => html`<th scope="col">${column.label}</th>`)}${least < most ? html`<td></td>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${entries.map(row)}
      </tbody>
    </table>
    ${least < most ? html`<button type="button" ?disabled=${entries.length >= most} @click=${add}>Add a ${item}</button>` : nothing}
    ${faultUnder(form, name)}
  </div>`;
}

function field(form: Form, name: string, parameter: Parameter): TemplateResult {
  if ('fields' in parameter) return listTable(form, name, parameter);
  const given = form.engine[name];
  const control =
    'choices' in parameter
      ? html`<select
          id=${name}
          name=${name}
          @change=${(event: Event) => form.set(name, (event.target as HTMLSelectElement).value)}
        >
          ${parameter.choices.map((choice) => html`<option .selected=${live(choice === (given ?? parameter.default))}>${choice}</option>`)}
        </select>`
      : 'table' in parameter
        ? tableOrValue(form, name, parameter)
        : textBox(form, name, given, { hint: placeholder(form, name, parameter) });
  return html`<div class="field ${'table' in parameter ? 'wide' : ''}">
      <label for=${name}>${parameter.label}</label>${control}
    </div>
    ${faultUnder(form, name)}`;
}

/** A box for each of a construction's parameters, those of the drawing apart. */
export function parameterForm(form: Form): unknown {
  const parameters = Object.entries(form.construction.parameters);
  const group = (legend: string, isDrawing: boolean) => {
    const members = parameters.filter(([, { drawing = false }]) => drawing === isDrawing);
    return members.length === 0
      ? nothing
      : html`<fieldset>
          <legend>${legend}</legend>
          ${members.map(([name, parameter]) => field(form, name, parameter))}
        </fieldset>`;
  };
  return keyed(form.construction, html`${group('Engine', false)}${group('Drawing', true)}`);
}
