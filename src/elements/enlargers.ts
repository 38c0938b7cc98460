import { html, render } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Construction } from '../definition/construction.ts';
import type { Layout } from '../scene/layout.ts';
import { LINE_HEIGHT, MARGIN } from '../scene/panel.ts';
import { textWidth } from '../scene/style.ts';
import { icon } from './icons.ts';

const HALF_BUTTON = 13;

export interface Enlarging {
  /** The figure that fills the board, if one does. */
  enlarged: string | undefined;
  enlarge: (figure: string | undefined) => void;
}

/** Puts a button after each figure's title, which makes it fill the board or gives the sheet back. */
export function renderEnlargers(
  into: HTMLElement,
  { figures }: Construction,
  { panels, width, height }: Layout,
  { enlarged, enlarge }: Enlarging,
): void {
  const buttons = Object.entries(figures).map(([name, { title }]) => {
    const panel = panels.find(({ figure }) => figure === name);
    const [line] = panel?.caption.lines ?? [];
    if (!panel || !line) return undefined;
    const end = panel.caption.left + MARGIN / 2 + textWidth(line.text, line.font);
    const x = Math.min(end + HALF_BUTTON, panel.cell.right - HALF_BUTTON);
    const y = panel.caption.top + 0.35 * LINE_HEIGHT;
    const label = name === enlarged ? 'Back to the sheet' : `Enlarge: ${title}`;
    const place = (button?: Element) =>
      button instanceof HTMLElement &&
      Object.assign(button.style, { left: `${(100 * x) / width}%`, top: `${(100 * y) / height}%` });
    return html`<button
      part="button"
      class="enlarger"
      aria-label=${label}
      title=${label}
      ${ref(place)}
      @click=${() => enlarge(name === enlarged ? undefined : name)}
    >
      ${icon(name === enlarged ? 'shrink' : 'enlarge')}
    </button>`;
  });
  render(buttons, into);
}
