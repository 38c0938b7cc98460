import { html, nothing, type TemplateResult } from 'lit';
import { captionOf } from '../drafting/stages.ts';
import { type Entry, outline, stepsByStage } from '../drafting/outline.ts';
import { icon } from './icons.ts';
import { keepingFormulas, type Panel, pointable } from './panel.ts';

export interface StepListing {
  /** The step that the reader is on, from 1. */
  current: number | undefined;
  /** The stages whose strokes are listed. */
  expanded: ReadonlySet<number>;
  goTo(step: number): void;
  expand(stage: number): void;
  toggle(key: string): void;
}

function entryList(panel: Panel, listing: StepListing, entries: Entry[]): TemplateResult {
  const item = ({ text, instrument, steps, key, inside }: Entry) => {
    const action = inside ? 'Shut' : instrument ? 'By compass' : 'Open';
    const opener =
      key === undefined
        ? nothing
        : html`<button
            class="small"
            aria-expanded=${inside !== undefined}
            aria-label="${action}: ${text}"
            @click=${() => listing.toggle(key)}
          >
            ${action}
          </button>`;
    return html`<li>
      <div class="entry ${panel.lighting(...steps)}" data-steps=${steps.join()}>
        <span class="instrument">${instrument ?? 'macro'}</span><span>${text}</span>${opener}
      </div>
      ${inside ? entryList(panel, listing, inside) : nothing}
    </li>`;
  };
  return html`<ul>
    ${entries.map(item)}
  </ul>`;
}

/** The captioned steps, each of which opens into the strokes and macros that make it. */
export function stepList(panel: Panel, listing: StepListing): TemplateResult {
  const { drawing } = panel.sheet;
  const stages = stepsByStage(drawing).map((steps, stage) => {
    const isExpanded = listing.expanded.has(stage);
    return html`<li aria-current=${listing.current === stage + 1 ? 'step' : nothing}>
      <div class="stage ${panel.lighting(...steps)}" data-steps=${steps.join()}>
        <button class="plain" @click=${() => listing.goTo(stage + 1)}>
          <span class="number">${stage + 1}</span
          ><span>${keepingFormulas(captionOf(drawing, stage))}</span>
        </button>
        <button
          class="plain expander"
          aria-expanded=${isExpanded}
          aria-label="Strokes of step ${stage + 1}"
          title="Show each stroke"
          @click=${() => listing.expand(stage)}
        >
          ${icon('expand')}
        </button>
      </div>
      ${isExpanded ? entryList(panel, listing, outline(drawing, steps)) : nothing}
    </li>`;
  });
  return pointable(
    panel,
    'list',
    html`<p class="heading" id="steps">Steps</p>
      <ol aria-labelledby="steps">
        ${stages}
      </ol>`,
  );
}
