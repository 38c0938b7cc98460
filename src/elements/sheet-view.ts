import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Board, type BoardListener } from '../board/board.ts';
import { Composer, type View } from '../scene/composer.ts';
import { fitFrames, type Frames } from '../scene/frames.ts';
import { type Layout, layOut } from '../scene/layout.ts';
import { seenThrough, type Viewport } from '../scene/viewport.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { gripStates } from './grip-control.ts';

/** Growth by less than a scroll bar's width is ignored, or the bar could come and go for ever. */
const SCROLL_BAR = 20;
const NARROWEST = 120;
/** The part of the window's height that is left for the page's own heading and the controls. */
const HEADROOM = 170;

export interface Showing {
  sheet: Sheet;
  /** While a grip is held, the frames stay as they were. */
  isHeld: boolean;
  figures: readonly string[];
  viewport: Viewport;
}

type Host = ReactiveControllerHost & HTMLElement & { renderRoot: ParentNode };

/** Keeps an element's board: made when it comes into view, fitted to its width, and freed when it is removed. */
export class SheetView implements ReactiveController {
  composer: Composer | undefined;
  readonly #host: Host;
  readonly #listener: BoardListener;
  #board: Board | undefined;
  #watching: AbortController | undefined;
  #isWanted = false;
  #width = 0;
  #framed: { sheet: Sheet; frames: Frames } | undefined;
  #laid: { frames: Frames; key: string; layout: Layout } | undefined;
  #seen: { layout: Layout; viewport: Viewport } | undefined;

  constructor(host: Host, listener: BoardListener) {
    this.#host = host;
    this.#listener = listener;
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#watching?.abort();
    this.#board?.dispose();
    this.#watching = this.#board = undefined;
    this.#isWanted = false;
  }

  show(showing: Showing, view: View): void {
    const [paper, container] = ['.paper', '.board'].map((name) =>
      this.#host.renderRoot.querySelector<HTMLElement>(name),
    );
    if (!paper || !container || !this.#host.isConnected) return;
    this.#watching ??= this.#watch(paper);
    if (this.#width < NARROWEST) return;

    const composer = this.#composerFor(showing);
    paper.style.height = `${composer.layout.height}px`;
    if (!this.#isWanted) return;
    const scene = composer.compose(view);
    this.#board ??= new Board(container, this.#listener);
    this.#board.show(scene, gripStates(showing.sheet, scene), showing.viewport.zoom > 1);
  }

  #composerFor({ sheet, isHeld, figures, viewport }: Showing): Composer {
    if (!this.#framed || (this.#framed.sheet !== sheet && !isHeld))
      this.#framed = { sheet, frames: fitFrames(sheet) };
    const { frames } = this.#framed;
    const key = `${this.#width} ${figures.join(' ')}`;
    if (this.#laid?.frames !== frames || this.#laid.key !== key) {
      const options = { width: this.#width, maxHeight: innerHeight - HEADROOM, figures };
      this.#laid = { frames, key, layout: layOut(sheet.setup, frames, options) };
    }
    const { layout } = this.#laid;
    if (
      this.composer?.sheet !== sheet ||
      this.#seen?.layout !== layout ||
      this.#seen.viewport !== viewport
    ) {
      this.#seen = { layout, viewport };
      this.composer = new Composer(sheet, seenThrough(layout, viewport));
    }
    return this.composer;
  }

  #watch(paper: HTMLElement): AbortController {
    const watching = new AbortController();
    const want = () => {
      if (!this.#isWanted) this.#host.requestUpdate();
      this.#isWanted = true;
    };
    const measure = () => {
      const width = paper.clientWidth;
      if (width >= this.#width && width < this.#width + SCROLL_BAR) return;
      this.#width = width;
      this.#host.requestUpdate();
    };
    // The height follows the width, and must not be set while the browser is still reporting sizes.
    const resizes = new ResizeObserver(() => requestAnimationFrame(measure));
    const sightings = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && want(),
      { rootMargin: '300px' },
    );
    resizes.observe(paper);
    sightings.observe(paper);
    this.#host.addEventListener('focusin', want, { signal: watching.signal });
    addEventListener('beforeprint', want, { signal: watching.signal });
    watching.signal.addEventListener('abort', () =>
      [resizes, sightings].forEach((observer) => observer.disconnect()),
    );

    const { top, bottom } = paper.getBoundingClientRect();
    this.#width = paper.clientWidth;
    this.#isWanted = this.#width > 0 && top < innerHeight && bottom >= 0;
    return watching;
  }
}
