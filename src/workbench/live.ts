import { css, html, LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { CrankpinFigure } from '../elements/figure.ts';

type View = () => unknown;

/** A part of the page that is drawn again when the figure is, but only while it is in sight. */
abstract class Follower extends LitElement {
  static override properties = { figure: { attribute: false }, view: { attribute: false } };

  declare figure: CrankpinFigure;
  declare view: View;

  readonly #following: ReactiveController = {
    hostUpdated: () => this.figure.arePanelsDue && this.requestUpdate(),
  };
  readonly #sightings = new IntersectionObserver((entries) => {
    if (!entries.at(-1)?.isIntersecting) return this.figure.removeController(this.#following);
    this.figure.addController(this.#following);
    this.requestUpdate();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sightings.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sightings.disconnect();
    this.figure.removeController(this.#following);
  }

  protected override render(): unknown {
    return this.view();
  }
}

/** One that the page's styles dress. */
export class LivePart extends Follower {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** One of the figure's own panels, in the figure's styles. */
export class LivePanel extends Follower {
  static override styles = [
    CrankpinFigure.styles,
    // The page has its own notices, tabs and heading for these.
    css`
      .unused,
      .assumed,
      .warnings,
      .list > .heading {
        display: none !important;
      }
      .agreement {
        border: none;
      }
    `,
  ];
}

export const livePart = (figure: CrankpinFigure, view: View): TemplateResult =>
  html`<crankpin-live .figure=${figure} .view=${view}></crankpin-live>`;

export const livePanel = (figure: CrankpinFigure, view: View): TemplateResult =>
  html`<crankpin-live-panel .figure=${figure} .view=${view}></crankpin-live-panel>`;
