// The task above the board, and the tray of instruments under it.

import { html, nothing, type TemplateResult } from 'lit';
import { hasCrank } from '../../definition/construction.ts';
import type { Choice } from '../../practice/choices.ts';
import type { Desk } from '../../practice/desk.ts';
import { goalLabel } from '../../practice/marking.ts';
import { type Sign, SIGNS } from '../../practice/scale.ts';
import { TOOLS } from '../../practice/tools.ts';
import type { Hand } from './hand.ts';

const PICTURES: Record<(typeof TOOLS)[number], string> = {
  Point: 'M3 3l10 10M13 3L3 13',
  Ruler: 'M1 11L11 1l4 4L5 15z',
  Compass: 'M8 1v2L3 15M8 3l5 12M4 10q4 3 8 0',
  'Set square': 'M2 2v12h12zM5 11V9l2 2z',
  Scale: 'M1 5h14v6H1zM4.5 5v3M8 5v4M11.5 5v3',
  Protractor: 'M1 12a7 7 0 0 1 14 0zM8 12l3-4',
  More: 'M8 3v10M3 8h10',
};
const HELP = ['What next?', 'How?', 'Do it for me'];
const TYPED: Record<string, string | undefined> = {
  scale: 'or type a length',
  protractor: 'or type degrees',
  repeat: 'or type degrees',
};

export interface Tray {
  desk: Desk;
  hand: Hand;
  offers: readonly Choice[];
  /** Does something at the desk, and shows it. */
  act(action: () => void): void;
  isTurning: boolean;
  turnOrStop(): void;
}

const button = (text: string, act: () => void, isSpent = false) =>
  html`<button part="button" aria-disabled=${isSpent} @click=${() => isSpent || act()}>
    ${text}
  </button>`;

export function task(tray: Tray): TemplateResult {
  const { desk } = tray;
  const { goals, trials, isFree } = desk.exercise;
  const [{ finds }, { goal }] = [desk.work, desk];
  const { figures } = trials.setup.construction;
  const words = goal
    ? html`<b>Find <i>${goal.letter}</i>:</b> ${goalLabel(goal)}.
        <span class="aside">Draw on “${figures[goal.figure].title}”.</span>`
    : isFree || goals.length === 0
      ? html`<b>Draw what you like.</b> You can measure it, trace a point, and turn the crank.`
      : html`<b>You have found them all.</b>
          ${hasCrank(trials.setup.construction) ? 'Press Play, and your own drawing moves.' : ''}`;
  return html`<div class="task" part="task">
    <p>${words}</p>
    ${
      goals.length > 0
        ? html`<div class="goals" role="group" aria-label="${finds.size} of ${goals.length} found">
              ${goals.map(
                (one) =>
                  html`<button
                    class=${finds.has(one) ? 'found' : ''}
                    aria-current=${one === goal}
                    title=${goalLabel(one)}
                    @click=${() => tray.act(() => desk.seek(one))}
                  >
                    <i>${one.letter}</i>${finds.has(one) ? '✓' : ''}
                  </button>`,
              )}
            </div>
            <div class="tools" role="group" aria-label="Help">
              ${HELP.map((text, n) => button(text, () => tray.act(() => desk.help(n + 1)), !goal))}
            </div>`
        : nothing
    }
  </div>`;
}

/** The last key that was pressed in a list. A key only aims, where a pointer picks. */
let keyedAt = -Infinity;
const KEY_ECHO = 200;

function picker(tray: Tray): TemplateResult {
  const { desk, hand, offers } = tray;
  const { figures } = desk.exercise.trials.setup.construction;
  const aimed = hand.aim?.choice;
  const chosen = offers.indexOf(aimed as Choice);
  const options = (figure?: string) =>
    offers.map((offer, n) =>
      offer.figure === figure
        ? html`<option value=${n} .selected=${n === chosen}>${offer.label}</option>`
        : nothing,
    );
  const change = ({ target, timeStamp }: Event) => {
    const offer = offers[Number((target as HTMLSelectElement).value)];
    if (offer && timeStamp - keyedAt > KEY_ECHO && !desk.finishes(offer)) hand.pick(offer);
    else hand.aimAt(offer);
  };
  const key = (event: KeyboardEvent) => {
    keyedAt = event.timeStamp;
    if (event.key !== 'Enter' || !aimed) return;
    event.preventDefault();
    hand.pick();
  };
  const type = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    if (input.value.trim()) tray.act(() => desk.type(input.value));
  };
  const typed = TYPED[desk.slot ?? ''];
  return html`<select aria-label=${desk.prompt ?? ''} @change=${change} @keydown=${key}>
      <option value="-1" .selected=${chosen < 0}>
        ${chosen < 0 && aimed ? aimed.label : offers[0]?.figure ? 'or choose by name' : 'Choose'}
      </option>
      ${options()}
      ${Object.keys(figures)
        .filter((figure) => offers.some((offer) => offer.figure === figure))
        .map(
          (figure) => html`<optgroup label=${figures[figure].title}>${options(figure)}</optgroup>`,
        )}
    </select>
    ${typed ? html`<input aria-label=${typed} placeholder=${typed} @change=${type} />` : nothing}
    <button
      part="button"
      class=${aimed ? 'primary' : ''}
      aria-disabled=${!aimed}
      @click=${() => hand.pick()}
    >
      ${aimed && desk.finishes(aimed) ? 'Draw' : 'Pick'}
    </button>`;
}

function ways(tray: Tray): unknown {
  const { desk } = tray;
  const { way } = desk;
  const among = desk.ways.filter(({ tool }) => tool === way?.tool);
  const setSign = ({ target }: Event) => (desk.sign = (target as HTMLSelectElement).value as Sign);
  return html`<div class="ways" role="group" aria-label="Ways to use it">
    ${among.map(
      (one) =>
        html`<button
          part="button"
          aria-pressed=${one === way}
          @click=${() => tray.act(() => desk.take(one))}
        >
          ${one.name}
        </button>`,
    )}
    ${
      way?.asks.some(([slot]) => slot === 'length')
        ? html`<label
            >Sign
            <select @change=${setSign}>
              ${SIGNS.map((sign) => html`<option .selected=${sign === desk.sign}>${sign}</option>`)}
            </select></label
          >`
        : nothing
    }
  </div>`;
}

/** In place of the instruments, while the reader steps through their own work. */
export const replaying = (tray: Tray): TemplateResult =>
  html`<div class="toolbar">${button('Go on drawing', () => tray.act(() => undefined))}</div>`;

export function instruments(tray: Tray): TemplateResult {
  const { desk } = tray;
  const { way, news, picks, end } = desk;
  const tools = TOOLS.map((tool) => {
    const first = desk.ways.find((one) => one.tool === tool);
    return html`<button
      part="button"
      aria-pressed=${tool === way?.tool}
      @click=${() => tray.act(() => desk.take(first))}
    >
      <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
        <path d=${PICTURES[tool]}></path></svg
      >${tool}
    </button>`;
  });
  const help = desk.work.open.length > 0 ? ' If you are not sure which, press “What next?”' : '';
  const hasPicks = picks.length > 0 || end !== undefined;
  return html`<div class="tray" part="tray">
    <p class="news ${news?.tone ?? ''}" part="news">
      <span role="status">${news?.text ?? (way ? '' : `Take an instrument below.${help}`)}</span>
      ${news?.fault?.parting ? button(tray.isTurning ? 'Stop' : 'Turn the crank', () => tray.turnOrStop()) : nothing}
    </p>
    <div class="instruments">
      <div role="group" aria-label="Instruments">${tools}</div>
      <div class="tools">
        ${button('Undo', () => tray.act(() => desk.undo()), !desk.canUndo && !hasPicks)}
        ${button('Redo', () => tray.act(() => desk.redo()), !desk.canRedo)}
      </div>
    </div>
    ${ways(tray)}
    <div class="asking">
      <p aria-live="polite">
        ${way && way.asks.length > 1 ? html`<span class="aside">${picks.length + 1} of ${way.asks.length}</span>` : nothing}
        ${way ? html`<b>${desk.prompt}</b>` : html`<span class="aside">An instrument asks for its points one by one. A crossing counts as a point.</span>`}
      </p>
      ${way ? picker(tray) : nothing}
    </div>
  </div>`;
}
