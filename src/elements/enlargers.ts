import { html, render } from 'lit';
import type { Construction } from '../definition/construction.ts';
import type { Layout } from '../scene/layout.ts';
import { LINE_HEIGHT, MARGIN } from '../scene/panel.ts';
import { FONTS } from '../scene/style.ts';
import { icon } from './icons.ts';

export interface Enlarging {
  /** The figure that fills the board, if one does. */
  enlarged: string | undefined;
  enlarge: (figure: string | undefined) => void;
}

/** Puts a button after each figure's title, which makes it fill the board or gives the sheet back. */
export function renderEnlargers(
  into: HTMLElement,
  { figures }: Construction,
  { panels, width }: Layout,
  { enlarged, enlarge }: Enlarging,
): void {
  const across = (pixels: number) => `${(100 * pixels) / width}cqw`;
  const places: Partial<CSSStyleDeclaration>[] = [];
  const buttons = Object.entries(figures).map(([name, { title }]) => {
    const panel = panels.find(({ figure }) => figure === name);
    const [line] = panel?.caption.lines ?? [];
    if (!panel || !line) return undefined;
    const left = panel.caption.left + MARGIN / 2;
    const label = name === enlarged ? 'Back to the sheet' : `Enlarge: ${title}`;
    places.push({
      left: across(left),
      top: across(panel.caption.top + 0.35 * LINE_HEIGHT),
      maxWidth: across(panel.cell.right - left),
      fontSize: across(FONTS.title.size),
      fontFamily: `var(--crankpin-letter-font, ${FONTS.title.family})`,
    });
    return html`<div class="titled" data-title=${line.text}>
      <button
        part="button"
        class="enlarger"
        aria-label=${label}
        title=${label}
        @click=${() => enlarge(name === enlarged ? undefined : name)}
      >
        ${icon(name === enlarged ? 'shrink' : 'enlarge')}
      </button>
    </div>`;
  });
  render(buttons, into);
  // A strict page forbids a style attribute.
  into
    .querySelectorAll<HTMLElement>('.titled')
    .forEach((row, n) => Object.assign(row.style, places[n]));
}
