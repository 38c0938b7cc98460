import { html, LitElement, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Construction } from '../../definition/construction.ts';
import { pictureOf } from './picture.ts';

/** Pictures are made one to a task, so that the gallery opens and scrolls at once. */
let queue = Promise.resolve();
const nextTask = () => new Promise<void>((resume) => setTimeout(resume));

/** A sheet's picture, which is not drawn until it comes into sight. */
export class CardPicture extends LitElement {
  static override properties = { construction: { attribute: false }, isDue: { state: true } };

  declare construction: Construction;
  declare private isDue: boolean | undefined;

  readonly #sightings = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    this.#sightings.disconnect();
    queue = queue.then(nextTask).then(() => void (this.isDue = true));
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sightings.observe(this);
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): unknown {
    return this.isDue ? guard([this.construction], () => this.#picture()) : nothing;
  }

  #picture(): unknown {
    try {
      return pictureOf(this.construction);
    } catch {
      // Someone's own construction may be at fault. Its sheet shows the cause, and the other cards are spared.
      return html`<span class="hint">This sheet cannot be drawn. Open it to see why.</span>`;
    }
  }
}
