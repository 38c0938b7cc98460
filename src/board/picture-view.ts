import type { Picture } from '../scene/scene.ts';
import type { JxgBoard } from './jsxgraph.ts';
import { PathView } from './path-view.ts';
import { TextView } from './text-view.ts';
import type { Adopt } from './underlay.ts';

/** Shows one picture on a board, and redraws only what has changed. */
export class PictureView {
  readonly #paths: PathView;
  readonly #texts: TextView;
  #picture: Picture | undefined;

  constructor(board: JxgBoard, adopt?: Adopt) {
    this.#paths = new PathView(board, adopt);
    this.#texts = new TextView(board, adopt);
  }

  show(picture: Picture): void {
    if (picture === this.#picture) return;
    this.#picture = picture;
    this.#paths.show(picture.paths);
    this.#texts.show(picture.texts);
  }
}
