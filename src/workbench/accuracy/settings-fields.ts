import { html, nothing } from 'lit';
import { hasNeighbours } from '../../pencil/neighbours.ts';
import { type SlipOptions, USUAL } from '../../pencil/settings.ts';
import type { Setup } from '../../setup/setup.ts';

/** `hint` shows while a field is empty. */
const TYPED = [
  { name: 'slip', label: 'Slip', value: USUAL.slip, hint: USUAL.slip },
  { name: 'division', label: 'One division', value: '', hint: 'as printed' },
  { name: 'positions', label: 'Positions', value: '', hint: `${USUAL.positions} a turn` },
  { name: 'gap', label: 'Gap (degrees)', value: '', hint: 'none' },
  { name: 'runs', label: 'Runs', value: USUAL.runs, hint: USUAL.runs },
  { name: 'seed', label: 'Seed', value: USUAL.seed, hint: USUAL.seed },
] as const;

const isForNormals = (name: string) => name === 'positions' || name === 'gap';

/** The fields hold their own text, so that nothing typed is lost to a new engine or a refusal. */
export function settingsFields({ plan }: Setup, atFault: string | undefined) {
  const hasNormals = hasNeighbours(plan);
  const [slip, ...others] = TYPED.map(
    ({ name, label, value, hint }) =>
      html`<label ?hidden=${!hasNormals && isForNormals(name)}>
        ${label}
        <input
          name=${name}
          ?disabled=${!hasNormals && isForNormals(name)}
          value=${value}
          placeholder=${hint}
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
    </div>
    ${hasNormals ? html`<p class="small muted">A curve is faired through the positions that you plot, and normals are laid to it. Give a gap instead to draw them from the chord between two neighbours.</p>` : nothing}`;
}

/** A field left empty takes its usual value. */
export function settingsIn(form: HTMLFormElement): SlipOptions {
  const data = new FormData(form);
  const names = ['paper', ...TYPED.map(({ name }) => name)];
  return Object.fromEntries(
    names.map((name) => [name, (data.get(name) as string | null)?.trim() || undefined]),
  );
}
