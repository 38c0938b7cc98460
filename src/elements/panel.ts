import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Colour } from '../drafting/marks.ts';
import { sourcesOf } from '../drafting/plan.ts';
import { inkName } from '../scene/style.ts';
import type { Sheet } from '../sheet/sheet.ts';
import type { Status } from '../verify/checker.ts';

/** What the panels under the board are drawn from, and what they can do. */
export interface Panel {
  sheet: Sheet;
  /** How a step, or any of some steps, is lit: `lit`, `source` if what is lit was built from it, or not at all. */
  lighting: (...steps: number[]) => string;
  pointAt: (steps: readonly number[]) => void;
}

export function lightingFor({ setup }: Sheet, lit: readonly number[]): Panel['lighting'] {
  if (lit.length === 0) return () => '';
  const sources = sourcesOf(setup.plan, lit);
  return (...steps) =>
    steps.some((step) => lit.includes(step))
      ? 'lit'
      : steps.some((step) => sources[step])
        ? 'source'
        : '';
}

export const inkClass = (colour: Colour | undefined): string =>
  colour === undefined ? '' : `ink-${inkName(colour)}`;

const FORMULA = /(\S+(?: [=+−×] \S+)+|\S+\/\S+)/;
/** In letters. A longer formula may not fit a phone's line. */
const LONGEST_UNBROKEN = 26;

/** A caption in which no line ends inside a formula. */
export const keepingFormulas = (caption: string): unknown =>
  guard([caption], () =>
    caption
      .split(FORMULA)
      .map((part, n) =>
        n % 2 === 1 && part.length <= LONGEST_UNBROKEN
          ? html`<span class="formula">${part}</span>`
          : part,
      ),
  );

export const SIGNS: Record<Status, string> = {
  agrees: '✓',
  differs: '✗',
  undefined: '✗',
  unchecked: '?',
  unsolved: '?',
};

/** A check's outcome, by sign and by word. */
export const verdict = (status: Status): TemplateResult =>
  html`<td class="verdict ${status}">
    <span aria-hidden="true">${SIGNS[status]}</span
    ><span class=${status === 'agrees' ? 'unseen' : nothing}> ${status}</span>
  </td>`;

/** The steps that an element of a panel stands for, from its `data-steps`. */
function stepsUnder({ target }: Event): number[] {
  const steps = (target as Element).closest<HTMLElement>('[data-steps]')?.dataset.steps;
  return steps ? steps.split(',').map(Number) : [];
}

/** Wraps a panel so that pointing at, or focusing, any part with `data-steps` lights those steps. */
export function pointable({ pointAt }: Panel, name: string, content: unknown): TemplateResult {
  const point = (event: Event) => pointAt(stepsUnder(event));
  const pointByKeyboard = (event: Event) =>
    (event.target as Element).matches(':focus-visible') && point(event);
  const leave = () => pointAt([]);
  return html`<div
    class=${name}
    part=${name}
    @pointerover=${point}
    @focusin=${pointByKeyboard}
    @pointerleave=${leave}
    @focusout=${leave}
  >
    ${content}
  </div>`;
}
