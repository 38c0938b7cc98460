import type { Colour } from '../drafting/marks.ts';
import { apart } from '../scene/plane.ts';
import { Layer, type Spot } from '../scene/scene.ts';
import { inkVariable } from '../scene/style.ts';
import { TENTHS } from './path-data.ts';
import {
  INERT,
  type JxgBoard,
  type JxgPoint,
  Mover,
  placePoint,
  styleFromGroup,
} from './jsxgraph.ts';

const REACH = { mouse: 14, touch: 26 };
/** Where grips overlap, the first is favoured by this many pixels. */
const FIRST_FAVOUR = 4;

const SPOKEN = [
  ['label', 'aria-label'],
  ['value', 'aria-valuenow'],
  ['least', 'aria-valuemin'],
  ['most', 'aria-valuemax'],
  ['valueText', 'aria-valuetext'],
] as const;

/** What a screen reader is told of a grip. */
export interface Spoken {
  label: string;
  value: number;
  least: number;
  most: number;
  valueText: string;
}

/** A draggable point. */
export interface GripState {
  at: Spot | undefined;
  colour: Colour | undefined;
  spoken: () => Spoken;
  /** Its value is to be told anew. */
  isDue: boolean;
}

export interface GripListener {
  grab(grip: number): void;
  drag(grip: number, to: Spot): void;
  release(): void;
  /** Returns whether it used the key. */
  key(grip: number, event: KeyboardEvent): boolean;
}

/** JSXGraph points that are dragged by pointer, and are sliders to the keyboard. */
export class Grips {
  readonly #board: JxgBoard;
  readonly #listener: GripListener;
  readonly #points: JxgPoint[] = [];
  readonly #movers: Mover[] = [];
  #states: readonly GripState[] = [];
  readonly #spoken: (Spoken | undefined)[] = [];
  #held: { grip: number; press: PointerEvent } | undefined;

  constructor(board: JxgBoard, listener: GripListener) {
    this.#board = board;
    this.#listener = listener;
  }

  get isHeld(): boolean {
    return this.#held !== undefined;
  }

  show(states: readonly GripState[]): void {
    for (const point of this.#points.splice(states.length)) this.#board.removeObject(point);
    this.#spoken.length = states.length;
    states.forEach((state, index) => {
      const point = (this.#points[index] ??= this.#makePoint(index));
      const { at, colour } = state;
      const shown: GripState | undefined = this.#states[index];
      const node = point.rendNode;
      // The others catch up when it is let go.
      if (!shown || (state.isDue && (this.#held?.grip ?? index) === index))
        this.#tell(index, state.spoken());
      if (!shown || !at !== !shown.at) node.classList.toggle('absent', !at);
      if (colour !== shown?.colour)
        node.style.color = colour === undefined ? '' : inkVariable(colour);
      if (at) this.#movers[index].moveTo(at[0], at[1], TENTHS);
    });
    this.#states = states;
  }

  /** The grip that a press here would take. */
  nearest(spot: Spot, isTouch: boolean): number | undefined {
    const distances = this.#states.map(({ at }, grip) =>
      at ? apart(at, spot) - (grip === 0 ? FIRST_FAVOUR : 0) : Infinity,
    );
    const least = Math.min(...distances);
    return least <= (isTouch ? REACH.touch : REACH.mouse) ? distances.indexOf(least) : undefined;
  }

  take(grip: number, press: PointerEvent): void {
    this.#held = { grip, press };
    placePoint(this.#points[grip], this.#states[grip].at as Spot);
    this.#board.pointerDownListener(press);
    this.#points[grip].rendNode.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    this.#listener.grab(grip);
  }

  move(event: PointerEvent): void {
    if (event.pointerId === this.#held?.press.pointerId) this.#board.pointerMoveListener(event);
  }

  /** Lets go, if this is the pointer that holds a grip or if none is named. */
  drop(event?: PointerEvent): void {
    const press = this.#held?.press;
    if (!press || (event && event.pointerId !== press.pointerId)) return;
    this.#held = undefined;
    this.#board.pointerUpListener(press);
    this.#listener.release();
  }

  #tell(grip: number, spoken: Spoken): void {
    for (const [part, name] of SPOKEN)
      if (spoken[part] !== this.#spoken[grip]?.[part])
        this.#points[grip].rendNode.setAttribute(name, String(spoken[part]));
    this.#spoken[grip] = spoken;
  }

  #makePoint(grip: number): JxgPoint {
    const point = this.#board.create('point', [0, 0], {
      ...INERT,
      layer: Layer.Grip,

      showInfobox: false,
      dragToTopOfLayer: false,
    });
    point.fullUpdate();
    this.#movers[grip] = new Mover(styleFromGroup(point, {}));
    const radius = grip === 0 ? 10 : 8;
    this.#board.renderer.updateEllipsePrim(point.rendNode, 0, 0, radius, radius);
    // It is shown where the construction puts it, never where the pointer has taken it.
    point.update = point.updateRenderer = () => point;
    point.hasPoint = () => this.#held?.grip === grip;
    point.on('drag', () =>
      this.#listener.drag(grip, [point.coords.scrCoords[1], point.coords.scrCoords[2]]),
    );
    const node = point.rendNode;
    node.setAttribute('role', 'slider');
    node.setAttribute('tabindex', '0');
    node.setAttribute('part', 'grip');
    node.classList.add('grip', grip === 0 ? 'first' : 'other');
    node.addEventListener('keydown', (event) => {
      if (this.#listener.key(grip, event)) event.preventDefault();
    });
    return point;
  }
}
