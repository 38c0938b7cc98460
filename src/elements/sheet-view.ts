import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Board, type BoardListener } from '../board/board.ts';
import { Composer, type View } from '../scene/composer.ts';
import { fitFrames, type Frames } from '../scene/frames.ts';
import { type Layout, layOut } from '../scene/layout.ts';
import { seenThrough, type Viewport } from '../scene/viewport.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { gripStates } from './grip-control.ts';
import { type LayOut, Room } from './room.ts';

export interface Showing {
  sheet: Sheet;
  /** While a grip is held, the frames stay as they were. */
  isHeld: boolean;
  figures: readonly string[];
  viewport: Viewport;
}

type Host = ReactiveControllerHost & HTMLElement & { renderRoot: ParentNode; drawNow(): void };

/** Keeps an element's board: made when it comes into view, fitted to its room, and freed when it is removed. */
export class SheetView implements ReactiveController {
  composer: Composer | undefined;
  readonly #host: Host;
  readonly #listener: BoardListener;
  #board: Board | undefined;
  #room: Room | undefined;
  #framed: { sheet: Sheet; frames: Frames } | undefined;
  #laid: { frames: Frames; key: string; within: LayOut } | undefined;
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
    this.#room?.leave();
    this.#board?.dispose();
    this.#room = this.#board = undefined;
  }

  show(showing: Showing, view: View): void {
    const [paper, container] = ['.paper', '.board'].map((name) =>
      this.#host.renderRoot.querySelector<HTMLElement>(name),
    );
    if (!paper || !container || !this.#host.isConnected) return;
    const room = (this.#room ??= new Room(paper, this.#host, (isUrgent) => {
      this.#host.requestUpdate();
      if (isUrgent) this.#host.drawNow();
    }));
    if (room.isTooNarrow) return;

    const composer = this.#composerFor(showing, room);
    if (!room.isWanted) return;
    const scene = composer.compose(view);
    this.#board ??= new Board(container, this.#listener);
    this.#board.show(scene, gripStates(showing.sheet, scene), showing.viewport.zoom > 1);
  }

  #composerFor({ sheet, isHeld, figures, viewport }: Showing, room: Room): Composer {
    if (!this.#framed || (this.#framed.sheet !== sheet && !isHeld))
      this.#framed = { sheet, frames: fitFrames(sheet) };
    const { frames } = this.#framed;
    const key = figures.join(' ');
    if (this.#laid?.frames !== frames || this.#laid.key !== key) {
      const within: LayOut = (size) => layOut(sheet.setup, frames, { ...size, figures });
      this.#laid = { frames, key, within };
    }
    const layout = room.fit(this.#laid.within);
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
}
