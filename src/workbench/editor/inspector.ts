import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { asText } from '../givens/wording.ts';
import type { Draft } from './draft.ts';
import { flipped } from './edits.ts';
import { type Entry, REFERENCES } from './sketch.ts';
import { TOOLS } from './tools.ts';

const textOf = ({ target }: Event) => (target as HTMLInputElement).value.trim();

const box = (label: string, value: unknown, take: (text: string) => void, hint = '') =>
  html`<label
    >${label}<input
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      placeholder=${hint}
      .value=${asText(value)}
      @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
      @change=${(event: Event) => take(textOf(event))}
  /></label>`;

const menu = (label: string, options: string[][], chosen: unknown, take: (value: string) => void) =>
  html`<label
    >${label}<select aria-label=${label} @change=${(event: Event) => take(textOf(event))}>
      ${options.map(([value, text = value]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
    </select></label
  >`;

/** A joint's fields, each with its label. */
function fieldsOf({ name, kind, from, to }: Entry): Record<string, string> {
  const length = `Length ${String(from)}${name}`;
  return {
    pivot: { x: 'x', y: 'y' },
    crank: { length, from: 'Turns about' },
    pin: {
      length,
      toLength: `Length ${String(to)}${name}`,
      from: 'First link from',
      to: 'Second link from',
    },
    slider: {
      length,
      x: 'Guide through x',
      y: 'Guide through y',
      angle: 'Guide’s angle',
      from: 'Link from',
    },
    lever: { length, from: 'Turns about', through: 'Block at' },
    point: {
      along: `Along, from ${String(from)}`,
      across: 'Across, to the left',
      from: 'In the link from',
      to: 'Toward',
    },
  }[kind] as Record<string, string>;
}

function jointFields(draft: Draft, entry: Entry): TemplateResult {
  const { name, kind } = entry;
  const { joints } = draft.parts;
  const index = joints.indexOf(entry);
  const earlier = joints.filter(
    (other, n) => other.kind === 'pivot' || (n < index && kind !== 'crank'),
  );
  const field = ([key, label]: [string, string]) =>
    REFERENCES.some((reference) => reference === key)
      ? menu(
          label,
          earlier.map((other) => [other.name]),
          entry[key],
          (value) => draft.setField(index, key, value),
        )
      : box(label, entry[key], (text) => draft.setField(index, key, text));
  const rename = (text: string) => draft.rename(name, text);
  return html`<fieldset>
    <legend>${TOOLS[kind].label} ${name}</legend>
    <p class="hint">${TOOLS[kind].is}.</p>
    ${keyed(draft.refusals, box('Name', name, rename))}
    ${Object.entries(fieldsOf(entry)).map(field)}
    <div class="buttons">
      ${flipped(entry) ? html`<button @click=${() => draft.flip(name)}>Flip</button>` : nothing}
      <button @click=${() => draft.remove(name)}>Remove</button>
    </div>
  </fieldset>`;
}

/** Boxes for the chosen joint's exact sizes, and for how the crank is driven. */
export function inspector(draft: Draft): TemplateResult {
  const { state, selected, parts } = draft;
  const { parameters } = state.construction;
  const entry = parts.joints.find(({ name }) => name === selected);
  const given = (name: string, hint: string) =>
    box(
      parameters[name].label,
      state.figure.engine[name],
      (text) => state.set({ [name]: text || undefined }),
      hint,
    );
  const results = (state.sheet?.setup.plan.measures ?? []).filter(({ name }) =>
    /\.(?!vBy)/.test(name),
  );
  const plot = (result: string) =>
    state.set({ plots: result ? [{ result }, ...parts.plots.slice(1)] : undefined });
  return html`<div class="inspector">
    ${
      entry && Object.hasOwn(TOOLS, entry.kind)
        ? keyed(parts.joints.indexOf(entry), jointFields(draft, entry))
        : html`<p class="hint">Choose a joint to type its exact sizes.</p>`
    }
    <fieldset>
      <legend>Drive</legend>
      ${given('angle', String(draft.angle))} ${given('speed', asText(parameters.speed.default))}
      ${given('angularAcceleration', '0 rad/s^2')}
      <p class="hint">Turning is anticlockwise, unless you write “120 rpm clockwise”.</p>
      ${menu('Plot', [['', 'Nothing'], ...results.map(({ name, label }) => [name, label])], parts.plots[0]?.result ?? '', plot)}
    </fieldset>
  </div>`;
}
