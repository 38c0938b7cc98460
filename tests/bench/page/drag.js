import { forceLayout, nextTask } from './stage.js';

const MOUSE = { pointerId: 1, pointerType: 'mouse', isPrimary: true, bubbles: true };

/** Enough of every stroke on the board to tell whether any has moved. */
const strokesOn = (surface) =>
  Array.from(
    surface.querySelectorAll('path, polyline, line'),
    (node) => node.getAttribute('d') ?? node.getAttribute('points') ?? node.getAttribute('x1'),
  );

/** A mouse that holds one grip of a sheet, ours or JSXGraph's. */
export class Drag {
  #sheet;
  #path;
  #frame = 0;

  /** `path` gives the pointer's place at each frame, from 0 for the press. */
  constructor(sheet, path) {
    this.#sheet = sheet;
    this.#path = path;
  }

  async press() {
    await this.#send(this.#event('pointerdown', { button: 0, buttons: 1 }));
  }

  /** Moves on by one frame. Returns the milliseconds from the event to the end of layout. */
  async move() {
    this.#frame++;
    const event = this.#event('pointermove', { button: -1, buttons: 1 });
    const start = performance.now();
    await this.#send(event);
    return performance.now() - start;
  }

  /** As `move`, but at the start of one of the browser's frames, and timed until it has painted. */
  async moveAndPaint() {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    await Promise.all([this.move(), nextTask()]);
    return performance.now() - start;
  }

  /** The time of a move, but undefined if the drawing stayed as it was. */
  async watch(move = () => this.move()) {
    const before = strokesOn(this.#sheet.surface);
    const time = await move();
    const hasChanged = strokesOn(this.#sheet.surface).some((stroke, n) => stroke !== before[n]);
    return hasChanged ? time : undefined;
  }

  async release() {
    await this.#send(this.#event('pointerup', { button: 0, buttons: 0 }));
  }

  #event(type, buttons) {
    const [clientX, clientY] = this.#path(this.#frame);
    return new PointerEvent(type, { ...MOUSE, ...buttons, cancelable: true, clientX, clientY });
  }

  async #send(event) {
    const { surface, settle } = this.#sheet;
    surface.dispatchEvent(event);
    await settle();
    forceLayout(surface);
  }
}
