import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Construction } from '../../definition/construction.ts';
import { constructions } from '../../definition/registry.ts';
import { chooseConstructionFile } from '../actions.ts';
import type { BenchState } from '../bench-state.ts';
import { closeDialog, dialog } from '../dialog.ts';

const questionOf = ({ question = 'Other sheets' }: Construction) => question;

function card(state: BenchState, construction: Construction): TemplateResult {
  const { name, title, summary } = construction;
  const isShown = name === state.figure.construction;
  const choose = (event: Event) => {
    closeDialog(event);
    state.chooseSheet(construction);
  };
  return html`<li>
    <button
      class="card"
      data-sheet=${name}
      aria-current=${isShown}
      ?autofocus=${isShown}
      @click=${choose}
    >
      <crankpin-card-picture .construction=${construction}></crankpin-card-picture>
      <strong>${title}</strong>
      <span class="hint">${summary}</span>
    </button>
  </li>`;
}

/** Every registered sheet as a picture, under the question that it answers. */
export function gallery(state: BenchState): TemplateResult {
  const all = constructions();
  const group = (question: string) => {
    const members = all.filter((known) => questionOf(known) === question);
    return html`<div class="group" style="--cards: ${members.length}">
      <h3>${question}</h3>
      <ul>
        ${repeat(
          members,
          ({ name }) => name,
          (construction) => card(state, construction),
        )}
      </ul>
    </div>`;
  };
  const openOwn = (event: Event) => {
    closeDialog(event);
    chooseConstructionFile(state);
  };
  return dialog(
    'gallery',
    'What do you want to find?',
    html`<div class="groups">${[...new Set(all.map(questionOf))].map(group)}</div>
      <div class="own">
        <button @click=${openOwn}>Open your own construction…</button>
        <p class="hint">
          A .js file from your disk. It is a program, so open it only if you trust its author.
        </p>
      </div>`,
  );
}
