import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { plural } from '../../input/format.ts';
import {
  isRecord,
  type Parameter,
  playsPart,
  type TableParameter,
} from '../../input/parameters.ts';
import { isTable } from '../../input/tables/cyclic.ts';
import type { InlineTable } from '../../input/tables/types.ts';
import { isWorded, wordingsOf } from '../../input/wordings.ts';
import { conversionsOf } from '../../reports/conversions.ts';
import { takesJoints } from '../editor/dialog.ts';
import { listLines, listTable } from './list-table.ts';
import { faultUnder, type Form, sourceTag, textBox } from './text-box.ts';
import { asText, defaultText } from './wording.ts';
import { chosenWording, wordingChooser } from './wording-chooser.ts';

/** The engine's speed as it is written, unless that is a table. */
function steadySpeed({ engine, setup }: Form): string | undefined {
  const speed = engine.speed ?? setup?.construction.parameters.speed?.default;
  return speed === undefined || isTable(speed) ? undefined : asText(speed);
}

/** Where a choice of wordings stands for the label, the box carries its own name. */
function valueBox(form: Form, name: string, given: unknown, parameter: Parameter) {
  const label = parameter.wordings || isWorded(parameter) ? parameter.label : undefined;
  const hint = isWorded(parameter) ? undefined : defaultText(form.setup, name, parameter);
  return textBox(form, name, given, { label, hint });
}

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
    : valueBox(form, name, given, parameter);
  return html`<div class="beside">
    ${box}
    <crankpin-table-input
      data-parameter=${name}
      .quantity=${parameter.table}
      .label=${parameter.label}
      .table=${table}
      .speed=${steadySpeed(form)}
      @table-change=${(event: CustomEvent) => form.set(name, event.detail)}
    ></crankpin-table-input>
  </div>`;
}

function field(form: Form, usual: string): TemplateResult {
  const { parameters } = form.construction;
  const name = chosenWording(form, usual);
  const parameter = parameters[name];
  if ('fields' in parameter)
    return (name === 'joints' && takesJoints(form) ? listLines : listTable)(form, name, parameter);
  const given = form.engine[name];
  const control =
    'choices' in parameter
      ? html`<select
          id=${name}
          name=${name}
          @change=${(event: Event) => form.set(name, (event.target as HTMLSelectElement).value)}
        >
          ${parameter.choices.map((choice) => html`<option .selected=${live(choice.toLowerCase() === asText(given ?? parameter.default).toLowerCase())}>${choice}</option>`)}
        </select>`
      : 'table' in parameter
        ? tableOrValue(form, name, parameter)
        : valueBox(form, name, given, parameter);
  const label =
    wordingsOf(parameters, usual).length > 1
      ? wordingChooser(form, usual)
      : html`<label for=${name}>${parameter.label}</label>`;
  const conversions = form.setup && !form.fault ? conversionsOf(form.setup) : [];
  const working = conversions.find((conversion) => conversion.name === name)?.working;
  return html`<div class="field"><span>${label} ${sourceTag(form, name)}</span>${control}</div>
    ${working ? html`<p class="hint conversion">${working}</p>` : nothing} ${faultUnder(form, name)}`;
}

/** A box for each of a construction's parameters, those of the drawing apart. */
export function parameterForm(form: Form): unknown {
  const { engine, fault } = form;
  // One that plays no part is hidden, unless it is at fault and must be cleared.
  const isOffered = (name: string, parameter: Parameter) =>
    !isWorded(parameter) &&
    (playsPart(parameter, engine) ||
      (name in engine &&
        fault?.field !== undefined &&
        [name, parameter.rival].includes(fault.field)));
  const parameters = Object.entries(form.construction.parameters).filter(([name, parameter]) =>
    isOffered(name, parameter),
  );
  const group = (legend: string, isDrawing: boolean) => {
    const members = parameters.filter(([, { drawing = false }]) => drawing === isDrawing);
    return members.length === 0
      ? nothing
      : html`<fieldset>
          <legend>${legend}</legend>
          ${members.map(([name]) => field(form, name))}
        </fieldset>`;
  };
  return keyed(form.construction, html`${group('Engine', false)}${group('Drawing', true)}`);
}
