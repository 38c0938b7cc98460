import { html, nothing, type TemplateResult } from 'lit';
import { html as staticHtml, literal, type StaticValue } from 'lit/static-html.js';
import { agreement } from '../elements/readout.ts';
import type { BenchState } from './bench-state.ts';
import { editorButton } from './editor/dialog.ts';
import { givens } from './givens/givens.ts';
import { livePanel, livePart } from './live.ts';
import { seedForm } from './practice/modes.ts';

type Tab = (state: BenchState, isShown: boolean) => unknown;

function notes({ construction: { summary, notes = [] } }: BenchState): TemplateResult {
  return html`<div class="notes">${[summary, ...notes].map((note) => html`<p>${note}</p>`)}</div>`;
}

/** Where the steps are under the figure, choosing one brings the figure back. */
function steps({ figure }: BenchState): TemplateResult {
  const follow = () => {
    const { step } = figure;
    setTimeout(() => figure.step !== step && figure.scrollIntoView({ block: 'nearest' }));
  };
  return html`<div @click=${{ handleEvent: follow, capture: true }}>
    ${livePanel(figure, () => figure.renderPanel('list'))}
  </div>`;
}

const accuracy =
  (tag: StaticValue): Tab =>
  (state, isShown) =>
    livePart(
      state.figure,
      () =>
        staticHtml`<${tag} .setup=${state.sheet?.setup} .angle=${state.figure.angle} .active=${isShown}></${tag}>`,
    );

const TABS: Record<string, Tab> = {
  Steps: steps,
  Givens: (state) => [editorButton(state, 'Edit on the board…'), givens(state)],
  Results: ({ figure }) => [
    livePanel(figure, () => figure.renderPanel('readout')),
    livePanel(figure, () => figure.renderPanel('checks')),
  ],
  Notes: notes,
  'Verify the cycle': accuracy(literal`crankpin-verification`),
  Pencil: accuracy(literal`crankpin-pencil`),
  'Check my drawing': accuracy(literal`crankpin-check-drawing`),
};

const NAMES = Object.keys(TABS);
const idOf = (name: string) => name.toLowerCase().replaceAll(' ', '-');

function tabList(state: BenchState, shown: string): TemplateResult {
  const move = (event: KeyboardEvent) => {
    const at = NAMES.indexOf(shown);
    const to = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const next = (to + NAMES.length) % NAMES.length;
    state.showTab(NAMES[next]);
    ((event.currentTarget as HTMLElement).children[next] as HTMLElement).focus();
  };
  return html`<div role="tablist" aria-label="About this sheet" @keydown=${move}>
    ${NAMES.map((name) => html`<button role="tab" id="tab-${idOf(name)}" aria-controls="panel-${idOf(name)}" aria-selected=${name === shown} tabindex=${name === shown ? 0 : -1} @click=${() => state.showTab(name)}>${name}</button>`)}
  </div>`;
}

/** All that stands beside the drawing, one tab at a time, and the line that says whether it agrees. */
export function sidePanel(state: BenchState): TemplateResult {
  const { figure, tab: shown = NAMES[0] } = state;
  const panel = (name: string) =>
    html`<div
      role="tabpanel"
      id="panel-${idOf(name)}"
      aria-labelledby="tab-${idOf(name)}"
      data-name=${name}
      tabindex="0"
      ?hidden=${name !== shown}
    >
      ${TABS[name](state, name === shown)}
    </div>`;
  return html`<aside aria-label="Steps, givens and checks">
    <div class="standing">
      ${livePanel(figure, () => (state.sheet && !figure.mode ? agreement(state.sheet) : nothing))}
      ${seedForm(state)}
    </div>
    ${tabList(state, shown)} ${NAMES.map(panel)}
  </aside>`;
}

/** Scrolls the list of steps, where it has its own scroll bar, to the step that is being drawn. */
export function revealStep(page: ParentNode): void {
  const panel = page.querySelector('#panel-steps');
  if (!panel || panel.scrollHeight <= panel.clientHeight) return;
  const list = panel.querySelector('crankpin-live-panel')?.shadowRoot;
  list?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
}
