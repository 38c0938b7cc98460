import { type Layout, meanUnit } from '../scene/layout.ts';
import type { Size } from '../scene/packing.ts';
import { isLecturing } from './lecture.ts';

/** Growth by less than a scroll bar's width is ignored, or the bar could come and go for ever. */
const SCROLL_BAR = 20;
/** So is growth by a line or two, or the sheet would jump as each step's caption comes and goes. */
const CAPTION_LINES = 50;
const NARROWEST = 120;
/** In less room than this the sheet is shrunk as a picture. */
const NARROWEST_SHEET = 260;
/** The part of the window's height that is left for the page's own heading and the controls. */
const HEADROOM = 170;
/** A close view leaves this much of the window, besides its toolbar and caption. */
const CLOSE_HEADROOM = 60;
const LOWEST_CLOSE_VIEW = 300;
/** A sheet that is cramped in its box is also tried at these scales, with smaller letters. */
const TRIAL_SCALES = [0.85, 0.7, 0.55, 0.4, 0.25];
/** Pixels to a division, below which the figures need more of the room than their letters leave. */
const TOO_SMALL = 21;
/** On a full screen, a sheet of about this size is enlarged, letters and all. */
const LECTURE = { width: 960, height: 540 };

export type LayOut = (size: { width: number; height?: number; maxHeight?: number }) => Layout;

/** A layout that fills a given size: a step's own view, or one figure's. */
export type CloseUp = (size: Size) => Layout;

const scaleToFit = (layout: Layout, { width, height }: Size) =>
  Math.min(width / layout.width, height / layout.height);

/** The layout whose figures and letters are largest once it is scaled into a box. */
function bestWithin(layOut: CloseUp, box: Size, scale: number): Layout {
  const at = (share: number) =>
    layOut({ width: box.width / scale / share, height: box.height / scale / share });
  const merit = (layout: Layout) => meanUnit(layout) * scaleToFit(layout, box) ** 2;
  let best = at(1);
  for (const share of TRIAL_SCALES) {
    if (meanUnit(best) >= TOO_SMALL) break;
    const layout = at(share);
    if (merit(layout) > 1.02 * merit(best)) best = layout;
  }
  return best;
}

/** The room that a page gives a sheet, and whether anyone is looking at it. */
export class Room {
  /** It has come into view, or is about to be printed. */
  isWanted: boolean;
  readonly #paper: HTMLElement;
  readonly #host: HTMLElement;
  readonly #watching = new AbortController();
  #width: number;
  #height = 0;
  /** The height that the sheet would take if the page set none. */
  #freeHeight = 0;
  #free: { layOut: LayOut; width: number; layout: Layout } | undefined;
  #fitted: { layOut: LayOut; closeUp: CloseUp | undefined; layout: Layout } | undefined;

  /** `redraw` must draw before it returns if it is told that it is urgent. */
  constructor(paper: HTMLElement, host: HTMLElement, redraw: (isUrgent: boolean) => void) {
    this.#paper = paper;
    this.#host = host;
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

  /** Lays the sheet out to suit the room, or a close view of it, and sizes the paper. The layout is kept while these and the room are the same. */
  fit(layOut: LayOut, closeUp?: CloseUp): Layout {
    const kept = this.#fitted;
    if (kept?.layOut === layOut && kept.closeUp === closeUp) return kept.layout;
    const { style } = this.#paper;
    const width = this.#width;
    const maxHeight = innerHeight - HEADROOM;
    if (this.#free?.layOut !== layOut || this.#free.width !== width)
      this.#free = {
        layOut,
        width,
        layout: layOut({ width: Math.max(width, NARROWEST_SHEET), maxHeight }),
      };
    const free = this.#free.layout;
    const freeHeight = Math.round((free.height * width) / free.width);
    // The paper asks for this height. The page's CSS may then squeeze or stretch it.
    const isTall = closeUp && freeHeight > maxHeight + 1;
    this.#freeHeight = isTall ? this.#closeHeight() : freeHeight;
    style.height = `${this.#freeHeight}px`;
    const box = { width, height: (this.#height = this.#paper.clientHeight || this.#freeHeight) };
    const magnification = isLecturing(this.#host)
      ? Math.max(1, Math.min(width / LECTURE.width, box.height / LECTURE.height))
      : 1;
    const isFree = !closeUp && Math.abs(box.height - freeHeight) <= 1;
    const layout = isFree ? free : bestWithin(closeUp ?? layOut, box, magnification);
    const scale = isFree ? width / layout.width : scaleToFit(layout, box);
    style.setProperty('--_width', `${scale * layout.width}px`);
    style.setProperty('--_height', `${scale * layout.height}px`);
    style.setProperty('--_shape', `${layout.width} / ${layout.height}`);
    this.#fitted = { layOut, closeUp, layout };
    return layout;
  }

  leave(): void {
    this.#watching.abort();
  }

  /** The height at which the board, its toolbar and its caption are all in the window. */
  #closeHeight(): number {
    const others =
      this.#paper.parentElement?.querySelectorAll<HTMLElement>('.toolbar, .caption') ?? [];
    const taken = [...others].reduce((sum, { offsetHeight }) => sum + offsetHeight, CLOSE_HEADROOM);
    return Math.max(LOWEST_CLOSE_VIEW, innerHeight - taken);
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
