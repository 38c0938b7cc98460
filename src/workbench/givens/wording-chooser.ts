import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Parameter } from '../../input/parameters.ts';
import { writeQuantity, writtenUnit } from '../../input/quantity.ts';
import { isTable } from '../../input/tables/cyclic.ts';
import type { AngleCurve } from '../../input/tables/types.ts';
import { type Dimension, fittingUnit, unitAs } from '../../input/units.ts';
import { isWorded, wordingsIn, wordingsOf } from '../../input/wordings.ts';
import type { Form } from './text-box.ts';

const DIGITS = 6;

/** The name under which a parameter is given, or is about to be. Of two, the one that the fault is laid to. */
export function chosenWording(
  { construction: { parameters }, engine, draft }: Form,
  usual: string,
) {
  if (draft && wordingsOf(parameters, usual).includes(draft.path)) return draft.path;
  return wordingsIn(engine, parameters, usual).slice(0, 2).at(-1) ?? usual;
}

/** The value that was given, in another wording. An assumed value has none, or it would pass for the reader's. */
function reworded({ construction, engine, setup, fault }: Form, usual: string, name: string) {
  const { parameters } = construction;
  const [given] = wordingsIn(engine, parameters, usual);
  if (!setup || fault || given === undefined || isTable(engine[given])) return undefined;
  const others = setup.engine as Record<string, number>;
  // The crank may have been turned since the engine was read.
  const now = typeof engine[usual] === 'number' ? engine[usual] : others[usual];
  const size = typeof now === 'number' ? now : (now as AngleCurve).least;
  const parameter = parameters[name] as Parameter & { dimension: Dimension };
  const value = isWorded(parameter) ? parameter.fromUsual(size, others) : size;
  const unit =
    unitAs(writtenUnit(engine[given]), parameter.dimension) ??
    fittingUnit(parameter.dimension, setup.units, value);
  return Number.isFinite(value) ? writeQuantity(value, unit, DIGITS) : undefined;
}

/** A parameter's label, as a choice of the ways in which it may be given. */
export function wordingChooser(form: Form, usual: string): TemplateResult {
  const { parameters } = form.construction;
  const chosen = chosenWording(form, usual);
  const choose = ({ target }: Event) => {
    const name = (target as HTMLSelectElement).value;
    const value = reworded(form, usual, name);
    if (value === undefined) form.begin(name);
    else form.set(name, value);
  };
  return html`<select
    class="wording"
    aria-label="Way to give: ${parameters[usual].label}"
    title="Give it in another way"
    @change=${choose}
  >
    ${wordingsOf(parameters, usual).map((name) => html`<option value=${name} .selected=${live(name === chosen)}>${parameters[name].label}</option>`)}
  </select>`;
}
