import type { Choice } from '../../practice/choices.ts';
import type { Desk } from '../../practice/desk.ts';
import type { Layout } from '../../scene/layout.ts';
import type { Aim } from './overlay.ts';

/** In pixels: how near to a thing a pointer must be, and how far a press may wander and still be a tap. */
const REACH = { mouse: 12, touch: 24 };
const WANDER = 8;

interface Surroundings {
  /** None while the reader cannot draw. */
  desk(): Desk | undefined;
  layout(): Layout | undefined;
  turnTo(angle: number): void;
  changed(): void;
}

/** What the reader is aiming at, by pointer or by name, and the picking of it. */
export class Hand {
  /** It lies over the board, and has the layout's shape. */
  readonly film = Object.assign(document.createElement('div'), { className: 'film' });
  aim: Aim | undefined;
  readonly #around: Surroundings;
  #press: { event: PointerEvent; angle: number | undefined } | undefined;
  #paper: HTMLElement | null = null;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  /** The board keeps its own listeners, so the crank can be turned and the sheet moved with any tool in hand. */
  listen(): void {
    if (this.#paper || !this.film.parentElement) return;
    const paper = (this.#paper = this.film.parentElement);
    const press = (event: PointerEvent) =>
      (this.#press = { event, angle: this.#around.desk()?.angle });
    // A grip keeps its events from bubbling.
    paper.addEventListener('pointerdown', press, true);
    paper.addEventListener('pointerup', (event) => this.#lift(event), true);
    paper.addEventListener('pointermove', (event) => {
      if (event.pointerType !== 'touch' && event.buttons === 0) this.aimAt(this.#under(event));
    });
    paper.addEventListener(
      'pointerleave',
      (event) => event.pointerType === 'touch' || this.aimAt(),
    );
  }

  aimAt(choice?: Choice): void {
    const before = this.aim?.choice;
    const place = (one?: Choice) => String([one?.step, one?.at, one?.direction, one?.figure]);
    if (choice === before || (choice?.figure && place(choice) === place(before))) return;
    this.aim = choice && { choice, preview: this.#around.desk()?.preview(choice) };
    this.#around.changed();
  }

  pick(choice = this.aim?.choice): void {
    if (!choice) return;
    this.aim = undefined;
    this.#around.desk()?.pick(choice);
    this.#around.changed();
  }

  #lift(event: PointerEvent): void {
    const { event: press, angle } = this.#press ?? {};
    const isTap =
      press?.pointerId === event.pointerId &&
      press.button === 0 &&
      Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < WANDER;
    if (!isTap || !this.#around.desk()?.way) return;
    // A tap on the crank pin picks it, and must not nudge the crank.
    if (angle !== undefined) this.#around.turnTo(angle);
    const choice = this.#under(event);
    if (!choice) return;
    if (event.pointerType !== 'touch' || !this.#around.desk()?.finishes(choice))
      return this.pick(choice);
    // A finger cannot hover, so its first tap shows the stroke and its second draws it.
    const before = this.aim;
    this.aimAt(choice);
    if (this.aim === before) this.pick();
  }

  #under(event: PointerEvent): Choice | undefined {
    const [desk, layout] = [this.#around.desk(), this.#around.layout()];
    if (!desk?.way || !layout || (event.target as Element).closest('button')) return undefined;
    const { left, top, width } = this.film.getBoundingClientRect();
    const scale = layout.width / width;
    const [x, y] = [(event.clientX - left) * scale, (event.clientY - top) * scale];
    const panel = layout.panels.find(
      ({ rect }) => x >= rect.left && x <= rect.right && y >= rect.top && y <= rect.bottom,
    );
    if (!panel) return undefined;
    const { figure, origin, unit } = panel;
    const pixels = REACH[event.pointerType === 'touch' ? 'touch' : 'mouse'];
    const reach = (scale * pixels) / unit / (visualViewport?.scale ?? 1);
    return desk.snap(figure, [(x - origin[0]) / unit, (origin[1] - y) / unit], reach);
  }
}
