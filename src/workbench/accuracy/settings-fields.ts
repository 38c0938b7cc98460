import { html, nothing } from 'lit';
import { type SlipOptions, USUAL } from '../../pencil/settings.ts';

const TYPED = [
  { name: 'slip', label: 'Slip', usual: USUAL.slip },
  { name: 'division', label: 'One division', usual: undefined },
  { name: 'gap', label: 'Gap (degrees)', usual: USUAL.gap },
  { name: 'runs', label: 'Runs', usual: USUAL.runs },
  { name: 'seed', label: 'Seed', usual: USUAL.seed },
] as const;

/** The fields hold their own text, so that nothing typed is lost to a new engine or a refusal. */
export function settingsFields(atFault: string | undefined) {
  const [slip, ...others] = TYPED.map(
    ({ name, label, usual }) =>
      html`<label>
        ${label}
        <input
          name=${name}
          value=${usual ?? ''}
          placeholder=${usual ?? 'as printed'}
          autocomplete="off"
          spellcheck="false"
          aria-invalid=${atFault === name}
          aria-describedby=${atFault === name ? 'problem' : nothing}
        />
      </label>`,
  );
  return html`<div class="fields">
    ${slip}
    <div>
      <label for="paper">Paper</label>
      <select id="paper" name="paper">
        <option>A3</option>
        <option>A4</option>
      </select>
    </div>
    ${others}
  </div>`;
}

/** A field left empty takes its usual value. */
export function settingsIn(form: HTMLFormElement): SlipOptions {
  const data = new FormData(form);
  const names = ['paper', ...TYPED.map(({ name }) => name)];
  return Object.fromEntries(
    names.map((name) => [name, (data.get(name) as string).trim() || undefined]),
  );
}
