import type { Layout } from '../scene/layout.ts';

/** Growth by less than a scroll bar's width is ignored, or the bar could come and go for ever. */
const SCROLL_BAR = 20;
/** So is growth by a line or two, or the sheet would jump as each step's caption comes and goes. */
const CAPTION_LINES = 50;
const NARROWEST = 120;
/** The part of the window's height that is left for the page's own heading and the controls. */
const HEADROOM = 170;
/** The widths that are tried in a box of a given height, as shares of the box's own. */
const TRIAL_WIDTHS = [1, 0.6, 0.7, 0.8, 0.9, 1.15, 1.3, 1.5, 1.75, 2, 2.5];

export type LayOut = (size: { width: number; maxHeight: number }) => Layout;

const scaleToFit = (layout: Layout, width: number, height: number) =>
  Math.min(1, width / layout.width, height / layout.height);

/** Of the layouts at several widths, the one whose figures and letters are largest once it is shrunk into a box. */
function bestWithin(layOut: LayOut, width: number, height: number): Layout {
  const merit = (layout: Layout) =>
    Math.min(...layout.panels.map(({ unit }) => unit)) * scaleToFit(layout, width, height) ** 2;
  return TRIAL_WIDTHS.map((share) =>
    layOut({ width: Math.round(share * width), maxHeight: Math.max(1, share) * height }),
  ).reduce((best, layout) => (merit(layout) > 1.02 * merit(best) ? layout : best));
}

/** The room that a page gives a sheet, and whether anyone is looking at it. */
export class Room {
  /** It has come into view, or is about to be printed. */
  isWanted: boolean;
  readonly #paper: HTMLElement;
  readonly #watching = new AbortController();
  #width: number;
  #height = 0;
  /** The height that the sheet would take if the page set none. */
  #freeHeight = 0;
  #fitted: { layOut: LayOut; layout: Layout } | undefined;

  /** `redraw` must draw before it returns if it is told that it is urgent. */
  constructor(paper: HTMLElement, host: HTMLElement, redraw: (isUrgent: boolean) => void) {
    this.#paper = paper;
    const { signal } = this.#watching;
    const want = (isUrgent: boolean) => {
      if (this.isWanted && !isUrgent) return;
      this.isWanted = true;
      redraw(isUrgent);
    };
    // The height follows the width, and must not be set while the browser is still reporting sizes.
    const resizes = new ResizeObserver(() =>
      requestAnimationFrame(() => this.#measure() && redraw(false)),
    );
    const sightings = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && want(false),
      { rootMargin: '300px' },
    );
    resizes.observe(paper);
    sightings.observe(paper);
    host.addEventListener('focusin', () => want(false), { signal });
    // Firefox copies the page for the printer as soon as this event is over.
    addEventListener('beforeprint', () => want(true), { signal });
    signal.addEventListener('abort', () =>
      [resizes, sightings].forEach((observer) => observer.disconnect()),
    );

    const { top, bottom } = paper.getBoundingClientRect();
    this.#width = paper.clientWidth;
    this.isWanted = this.#width > 0 && top < innerHeight && bottom >= 0;
  }

  get isTooNarrow(): boolean {
    return this.#width < NARROWEST;
  }

  /** Lays the sheet out to suit the room, and sizes the paper. The layout is kept while `layOut` and the room are the same. */
  fit(layOut: LayOut): Layout {
    if (this.#fitted?.layOut === layOut) return this.#fitted.layout;
    const { style } = this.#paper;
    const width = this.#width;
    const free = layOut({ width, maxHeight: innerHeight - HEADROOM });
    // The paper asks for this height. The page's CSS may then squeeze or stretch it.
    style.height = `${(this.#freeHeight = free.height)}px`;
    const height = (this.#height = this.#paper.clientHeight || free.height);
    const layout = Math.abs(height - free.height) <= 1 ? free : bestWithin(layOut, width, height);
    const scale = layout === free ? 1 : scaleToFit(layout, width, height);
    style.setProperty('--_width', `${scale * layout.width}px`);
    style.setProperty('--_height', `${scale * layout.height}px`);
    style.setProperty('--_shape', `${layout.width} / ${layout.height}`);
    this.#fitted = { layOut, layout };
    return layout;
  }

  leave(): void {
    this.#watching.abort();
  }

  /** Returns whether the room has changed enough to matter. */
  #measure(): boolean {
    const { clientWidth: width, clientHeight: height } = this.#paper;
    const isNear = (now: number, before: number, slack: number) =>
      now >= before && now < before + slack;
    const slack = height === this.#freeHeight ? 1 : CAPTION_LINES;
    if (isNear(width, this.#width, SCROLL_BAR) && isNear(height, this.#height, slack)) return false;
    [this.#width, this.#height] = [width, height];
    this.#fitted = undefined;
    return true;
  }
}
