import { html, nothing, type TemplateResult } from 'lit';
import { isInputError, quoted } from '../input/input-error.ts';
import type { Setup } from '../setup/setup.ts';
import { chooseConstructionFile } from './actions.ts';
import type { BenchState } from './bench-state.ts';
import { type Ungiven, ungiven } from './givens/ungiven.ts';
import { causeOf, valueInWords } from './givens/wording.ts';

/** Why the givens cannot be drawn. */
export function faultNotice(state: BenchState): unknown {
  const { error } = state.figure.session;
  if (!error) return nothing;
  const path = (isInputError(error) && error.field) || '';
  const [name] = path.split('.');
  const label = state.construction.parameters[name]?.label;
  const goToBox = () => {
    state.showTab('Givens');
    setTimeout(() => (document.getElementById(path) ?? document.getElementById(name))?.focus());
  };
  return html`<div class="notice error">
    <p role="alert">${label ? `${label}: ${causeOf(error)}` : error.message}</p>
    ${label ? html`<button @click=${goToBox}>Change it</button>` : nothing}
    ${!label && name in state.work.engine ? html`<button @click=${() => state.set({ [name]: undefined })}>Leave it out</button>` : nothing}
  </div>`;
}

/** A site's own scripts have all run once the page has loaded, so only then is a sheet known to be missing. */
function missingSheetNotice(state: BenchState): unknown {
  const { awaited } = state;
  if (!awaited || document.readyState !== 'complete') return nothing;
  const dismiss = () => {
    state.awaited = undefined;
    state.refresh();
  };
  return html`<div class="notice warning">
    <p role="alert">
      ${awaited.source} is for a sheet called ${quoted(awaited.construction)}, which this page does
      not have. Ask its author for the sheet’s .js file and open that, and the work will appear. The
      file is a program, so open it only if you trust them.
    </p>
    <button class="primary" @click=${() => chooseConstructionFile(state)}>
      Open its .js file…
    </button>
    <button @click=${dismiss}>Not now</button>
  </div>`;
}

function valuesNotice(
  state: BenchState,
  setup: Setup,
  [tone, heading]: [tone: string, heading: string],
  all: Ungiven[],
): unknown {
  const values = all.filter(({ name }) => !state.origin.accepted.includes(name));
  if (values.length === 0) return nothing;
  const clearable = values.filter((value) => value.nothing !== undefined);
  const clear = (...cleared: Ungiven[]) =>
    state.set(Object.fromEntries(cleared.map((value) => [value.name, value.nothing])));
  const accept = () => {
    const accepted = [...state.origin.accepted, ...values.map(({ name }) => name)];
    state.change(state.work, { ...state.origin, accepted });
  };
  const item = (value: Ungiven) => {
    const { label } = setup.construction.parameters[value.name];
    const button = html`<button
      class="link"
      aria-label="Set to nothing: ${label}"
      @click=${() => clear(value)}
    >
      Set to nothing
    </button>`;
    return html`<li>
      ${label}: <b>${valueInWords(setup, value.name)}</b>
      ${clearable.includes(value) ? button : nothing}
    </li>`;
  };
  return html`<div class="notice ${tone}">
    <div>
      <strong>${heading}</strong>
      <ul>
        ${values.map(item)}
      </ul>
    </div>
    ${clearable.length > 1 ? html`<button @click=${() => clear(...clearable)}>Set ${clearable.length === values.length ? 'all' : `these ${clearable.length}`} to nothing</button>` : nothing}
    <button @click=${accept}>Keep ${values.length > 1 ? 'them' : 'it'}</button>
  </div>`;
}

function engineNotices(state: BenchState): unknown {
  const setup = state.sheet?.setup;
  if (!setup) return nothing;
  const { assumed, leftOver } = ungiven(state);
  const example = `Still as in the preset “${state.origin.example?.name}”:`;
  return [
    valuesNotice(
      state,
      setup,
      ['warning', 'The results rest on values that you did not give:'],
      assumed,
    ),
    setup.doubts.map((doubt) => html`<div class="notice warning"><p>${doubt}</p></div>`),
    valuesNotice(
      state,
      setup,
      ['', example],
      leftOver.filter((value) => value.nothing !== undefined),
    ),
  ];
}

/** What the reader must know before trusting the sheet. It leads the page. */
export const notices = (state: BenchState): TemplateResult =>
  html`<div class="notices">
    ${missingSheetNotice(state)}
    <div aria-live="polite">${engineNotices(state)}</div>
  </div>`;
