import { apart } from '../scene/plane.ts';
import { type Details, Layer, type Scene, type Spot, type Target } from '../scene/scene.ts';
import { type GripListener, Grips, type GripState } from './grips.ts';
import { freeBoard, type JxgBoard, makeBoard } from './jsxgraph.ts';
import { inTenths } from './path-data.ts';
import { PictureView } from './picture-view.ts';
import { Underlay } from './underlay.ts';

const POINTING_REACH = 12;
const ZOOM_PER_PIXEL = 0.004;

export interface BoardListener extends GripListener {
  /** The pointer is over a step's point or letter, or has left it. */
  pointAt(step: number | undefined): void;
  /** In shares of the board's width and height. */
  pan(by: Spot): void;
  zoom(factor: number, about: Spot): void;
}

/** A JSXGraph board that shows scenes, and reports what the reader does to them. */
export class Board {
  readonly #container: HTMLElement;
  readonly #board: JxgBoard;
  readonly #underlays: Underlay[];
  readonly #details: PictureView;
  readonly #backdrop: PictureView;
  readonly #drawing: PictureView;
  readonly #grips: Grips;
  readonly #listener: BoardListener;
  readonly #listening = new AbortController();
  #scene: Scene | undefined;
  #targets: Target[][] = [];
  #canPan = false;
  #panning: { pointer: number; from: Spot } | undefined;

  constructor(container: HTMLElement, listener: BoardListener) {
    this.#container = container;
    this.#listener = listener;
    this.#board = makeBoard(container);
    this.#board.getMousePosition = (event) => this.#spotOf(event);
    inTenths(this.#board.renderer.layer);
    this.#underlays = [new Underlay(container), new Underlay(container)];
    [this.#backdrop, this.#details] = this.#underlays.map(
      ({ adopt }) => new PictureView(this.#board, adopt),
    );
    this.#drawing = new PictureView(this.#board);
    this.#grips = new Grips(this.#board, listener);

    // A screen reader gets the sliders, the captions and the readout, not every line.
    for (const name of ['role', 'aria-label', 'aria-labelledby', 'aria-describedby', 'tabindex'])
      container.removeAttribute(name);
    this.#board.renderer.layer.forEach((layer, index) => {
      if (index !== (Layer.Grip as number)) layer.setAttribute('aria-hidden', 'true');
    });

    const options = { signal: this.#listening.signal, passive: false };
    container.addEventListener('pointerdown', (event) => this.#press(event), options);
    container.addEventListener('pointermove', (event) => this.#move(event), options);
    container.addEventListener('pointerup', (event) => this.#lift(event), options);
    container.addEventListener('pointercancel', (event) => this.#lift(event), options);
    container.addEventListener('pointerleave', (event) => this.#leave(event), options);
    container.addEventListener('touchstart', (event) => this.#touch(event), options);
    container.addEventListener('wheel', (event) => this.#wheel(event), options);
  }

  show(scene: Scene, details: Details, grips: readonly GripState[], canPan: boolean): void {
    const board = this.#board;
    if (scene.width !== this.#scene?.width || scene.height !== this.#scene.height) {
      [board.canvasWidth, board.canvasHeight] = [scene.width, scene.height];
      board.renderer.resize(scene.width, scene.height);
      board.renderer.svgRoot.setAttribute('viewBox', `0 0 ${scene.width} ${scene.height}`);
      for (const underlay of this.#underlays) underlay.resize(scene.width, scene.height);
    }
    this.#scene = scene;
    this.#targets = [scene.targets, details.targets];
    this.#canPan = canPan;
    this.#backdrop.show(scene.backdrop);
    this.#details.show(details.picture);
    this.#drawing.show(scene.drawing);
    this.#grips.show(grips);
  }

  dispose(): void {
    this.#grips.drop();
    this.#listening.abort();
    freeBoard(this.#board);
  }

  /** Measured afresh each time, so that neither a layout shift nor a scaled slide can put it out. */
  #spotOf({ clientX, clientY }: { clientX: number; clientY: number }): Spot {
    const { left, top, width, height } = this.#board.renderer.svgRoot.getBoundingClientRect();
    const { canvasWidth, canvasHeight } = this.#board;
    return [((clientX - left) * canvasWidth) / width, ((clientY - top) * canvasHeight) / height];
  }

  #shares([x, y]: Spot): Spot {
    return [x / this.#board.canvasWidth, y / this.#board.canvasHeight];
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0 || this.#grips.isHeld || this.#panning) return;
    const spot = this.#spotOf(event);
    const grip = this.#grips.nearest(spot, event.pointerType === 'touch');
    if (grip !== undefined) {
      this.#listener.pointAt(undefined);
      this.#grips.take(grip, event);
    } else {
      this.#pointAt(spot);
      if (!this.#canPan) return;
      this.#panning = { pointer: event.pointerId, from: spot };
    }
    this.#container.style.cursor = 'grabbing';
    // A pointer made up by a script cannot be captured.
    if (event.isTrusted) this.#container.setPointerCapture(event.pointerId);
  }

  #move(event: PointerEvent): void {
    if (this.#grips.isHeld) return this.#grips.move(event);
    const spot = this.#spotOf(event);
    if (this.#panning?.pointer === event.pointerId) {
      const { from } = this.#panning;
      this.#panning.from = spot;
      this.#listener.pan(this.#shares([spot[0] - from[0], spot[1] - from[1]]));
    } else if (event.pointerType !== 'touch') {
      const isOverGrip = this.#grips.nearest(spot, false) !== undefined;
      this.#container.style.cursor = isOverGrip ? 'grab' : this.#canPan ? 'move' : '';
      this.#pointAt(spot);
    }
  }

  #lift(event: PointerEvent): void {
    this.#grips.drop(event);
    if (this.#panning?.pointer === event.pointerId) this.#panning = undefined;
    this.#container.style.cursor = '';
  }

  /** What a finger has tapped stays lit until the next tap. */
  #leave(event: PointerEvent): void {
    if (event.pointerType !== 'touch') this.#listener.pointAt(undefined);
  }

  /** A touch scrolls the page, unless it has taken hold of something. */
  #touch(event: TouchEvent): void {
    if ((this.#grips.isHeld || this.#panning) && event.cancelable) event.preventDefault();
  }

  /** The wheel alone scrolls the page. With Ctrl, which a pinch on a touchpad also sends, it zooms. */
  #wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels =
      event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    this.#listener.zoom(Math.exp(-ZOOM_PER_PIXEL * pixels), this.#shares(this.#spotOf(event)));
  }

  #pointAt(spot: Spot): void {
    let nearest: number | undefined;
    let least = POINTING_REACH;
    for (const { step, at } of this.#targets.flat()) {
      if (apart(at, spot) < least) [nearest, least] = [step, apart(at, spot)];
    }
    this.#listener.pointAt(nearest);
  }
}
