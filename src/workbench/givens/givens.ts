import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Preset } from '../../definition/construction.ts';
import { isInputError } from '../../input/input-error.ts';
import type { BenchState } from '../bench-state.ts';
import { exampleIn, withExample } from '../examples.ts';
import { livePart } from '../live.ts';
import { parameterForm } from './parameter-form.ts';
import { ungiven } from './ungiven.ts';

const UNITS = {
  '': 'As typed',
  si: 'Metric',
  imperial: 'Imperial, lbf',
  poundal: 'Imperial, poundals',
};
const OWN = 'Your own';

function chooser(
  label: string,
  options: [value: string, text: string][],
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  const id = `choose-${label.toLowerCase()}`;
  return html`<div class="chooser">
    <label for=${id}>${label}</label>
    <select id=${id} @change=${({ target }: Event) => choose((target as HTMLSelectElement).value)}>
      ${options.map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
    </select>
  </div>`;
}

function presetChooser(state: BenchState): unknown {
  const { presets = [] } = state.construction;
  if (presets.length === 0) return nothing;
  const inUse = exampleIn(state.work);
  const names = [...(inUse ? [] : [OWN]), ...presets.map(({ name }) => name)];
  const use = (preset: Preset | undefined) =>
    preset && state.replace(withExample(state.work, preset));
  const bare = presets.find((preset) => preset.bare);
  const startProblem = ({ target }: Event) => {
    use(bare);
    const panel = (target as Element).closest('[role=tabpanel]');
    setTimeout(() => panel?.querySelector<HTMLInputElement>('fieldset input')?.select());
  };
  return html`${chooser(
      'Preset',
      names.map((name) => [name, name]),
      inUse?.name ?? OWN,
      (chosen) => use(presets.find(({ name }) => name === chosen)),
    )}
    <div class="about-preset">
      <p class="hint">${inUse?.note}</p>
      ${bare ? html`<button @click=${startProblem}>Type in a problem</button>` : nothing}
    </div>`;
}

/** The preset, a box for each parameter, and the units of the results. */
export function givens(state: BenchState): TemplateResult {
  const { assumed, leftOver } = ungiven(state);
  const sources = new Map([
    ...assumed.map(({ name }) => [name, 'assumed'] as const),
    ...leftOver.map(({ name }) => [name, 'preset'] as const),
  ]);
  const form = () => {
    const { error } = state.figure.session;
    return parameterForm({
      construction: state.construction,
      engine: state.figure.engine,
      setup: state.sheet?.setup,
      fault: isInputError(error) ? error : undefined,
      draft: state.draft,
      sourceOf: (name) => sources.get(name),
      begin(path) {
        state.draft = { path, text: '' };
        state.refresh();
      },
      type: (path, text) => (state.draft = { path, text }),
      set: (path, value) => state.set({ [path]: value }),
    });
  };
  const setUnits = (units: string) => state.change({ ...state.work, units: units || undefined });
  return html`<div class="givens">
    ${presetChooser(state)} ${livePart(state.figure, form)}
    ${chooser('Units', Object.entries(UNITS), state.work.units ?? '', setUnits)}
    <p class="hint">
      Type each size with its unit, metric or imperial: 230&nbsp;mm, 9&nbsp;in, 240&nbsp;rpm. Angles
      are in degrees. A mass may be typed as a weight: 500&nbsp;N.
    </p>
  </div>`;
}
