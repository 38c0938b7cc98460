import type JXG from 'jsxgraph';
import type { Ink } from '../scene/scene.ts';
import { inkName, INKS } from '../scene/style.ts';
import type { Place } from './placing.ts';

export type Attributes = Record<string, unknown>;

/** Elements, each with the name that it has within its figure. */
export type Named<Element> = { figure: string; name: string; element: Element }[];

export const colourOf = (ink: Ink): string => INKS[inkName(ink)][0];

/** Both are needed, or a construction's words would run as HTML or be evaluated. */
export const PLAIN_TEXT: Attributes = {
  display: 'internal',
  parse: false,
  highlight: false,
  fixed: true,
};

interface Made {
  point: JXG.Point;
  line: JXG.Line;
  segment: JXG.Line;
  circle: JXG.Circle;
  curve: JXG.Curve;
  text: JXG.Text;
}

/** Makes elements on someone else's board, and can take them all off it again. */
export class Maker {
  readonly board: JXG.Board;
  readonly #made: JXG.GeometryElement[] = [];

  constructor(board: JXG.Board) {
    this.board = board;
  }

  make<Kind extends keyof Made>(
    kind: Kind,
    parents: unknown[],
    attributes: Attributes,
  ): Made[Kind] {
    const usual = { name: '', withLabel: false, fixed: true, highlight: false };
    const element = this.board.create<Made[Kind]>(kind, parents, { ...usual, ...attributes });
    this.#made.push(element);
    return element;
  }

  /** An unseen point for a line or a circle to hang on. */
  anchor(place: () => Place): JXG.Point {
    return this.make('point', [() => place()], { visible: false });
  }

  /** The name itself, or else with its figure's before it, so that it takes no other element's place. */
  freeName(name: string, figure: string): string {
    const isTaken = (trial: string) => typeof this.board.select(trial, true) !== 'string';
    let free = isTaken(name) ? `${figure}.${name}` : name;
    for (let n = 2; isTaken(free); n++) free = `${figure}.${name} (${n})`;
    return free;
  }

  removeAll(): void {
    this.board.removeObject(this.#made.splice(0).toReversed());
  }
}
