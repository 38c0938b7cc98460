import type JXG from 'jsxgraph';
import { FONTS, textWidth } from '../scene/style.ts';
import type { Model } from './model.ts';
import type { Place } from './placing.ts';

/** In pixels. */
const CLEARANCE = 7;
const ROOMY = 26;
/** In order of preference. */
const DIRECTIONS = [45, 135, -45, -135, 90, 0, 180, -90].map((degrees): Place => [
  Math.cos((degrees * Math.PI) / 180),
  Math.sin((degrees * Math.PI) / 180),
]);

/** Keeps the points' letters off each other. JSXGraph's own `autoPosition` is too slow for a drag. */
export class Letters {
  readonly #model: Model;
  readonly #board: JXG.Board;
  readonly #letters: { step: number; choices: Place[]; offset: Place }[] = [];

  constructor(model: Model, board: JXG.Board) {
    this.#model = model;
    this.#board = board;
  }

  /** Gives the letter's offset from its point, as a function for its label to call. */
  add(step: number, text: string): () => Place {
    const half = [textWidth(text, 'letter') / 2, FONTS.letter.size / 2];
    const choices = DIRECTIONS.map(([x, y]): Place => [
      x * CLEARANCE + Math.round(x) * half[0],
      y * CLEARANCE + Math.round(y) * half[1],
    ]);
    const letter = { step, choices, offset: choices[0] };
    this.#letters.push(letter);
    return () => letter.offset;
  }

  place(): void {
    const { unitX, unitY } = this.#board;
    const shown = this.#letters.filter(({ step }) => this.#model.shows(step));
    const taken = shown.map(({ step }): Place => {
      const [, x, y] = this.#model.point(step);
      return [x * unitX, y * unitY];
    });
    shown.forEach((letter, own) => {
      const at = ([dx, dy]: Place): Place => [taken[own][0] + dx, taken[own][1] + dy];
      const room = (offset: Place) => {
        const [x, y] = at(offset);
        return Math.min(
          ROOMY,
          ...taken.map((other, n) => (n === own ? ROOMY : Math.hypot(other[0] - x, other[1] - y))),
        );
      };
      letter.offset = letter.choices.reduce((best, offset) =>
        room(offset) > room(best) ? offset : best,
      );
      taken.push(at(letter.offset));
    });
  }
}
