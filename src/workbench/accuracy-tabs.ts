import { html, type TemplateResult } from 'lit';
import type { Setup } from '../setup/setup.ts';

const TABS = ['Notes', 'Verify the cycle', 'Pencil', 'Check my drawing'];

/** The notes on a construction, and the three views of its accuracy. */
export function accuracyTabs(
  setup: Setup,
  angle: number,
  shown: number,
  show: (tab: number) => void,
): TemplateResult {
  const move = (event: KeyboardEvent) => {
    const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (by === undefined) return;
    const next = (shown + by + TABS.length) % TABS.length;
    show(next);
    ((event.currentTarget as HTMLElement).children[next] as HTMLElement).focus();
  };
  const { summary, notes = [] } = setup.construction;
  const panels = [
    html`<div class="notes">${[summary, ...notes].map((note) => html`<p>${note}</p>`)}</div>`,
    html`<crankpin-verification
      .setup=${setup}
      .angle=${angle}
      .active=${shown === 1}
    ></crankpin-verification>`,
    html`<crankpin-pencil
      .setup=${setup}
      .angle=${angle}
      .active=${shown === 2}
    ></crankpin-pencil>`,
    html`<crankpin-check-drawing
      .setup=${setup}
      .angle=${angle}
      .active=${shown === 3}
    ></crankpin-check-drawing>`,
  ];
  return html`<div role="tablist" aria-label="Notes and accuracy" @keydown=${move}>
      ${TABS.map((name, tab) => html`<button role="tab" id="tab-${tab}" aria-controls="panel-${tab}" aria-selected=${tab === shown} tabindex=${tab === shown ? 0 : -1} @click=${() => show(tab)}>${name}</button>`)}
    </div>
    ${panels.map((panel, tab) => html`<div role="tabpanel" id="panel-${tab}" aria-labelledby="tab-${tab}" ?hidden=${tab !== shown}>${panel}</div>`)}`;
}
