import type { Ink } from '../scene/scene.ts';
import { FONTS, textWidth } from '../scene/style.ts';
import { type Attributes, colourOf, type Maker, PLAIN_TEXT } from './maker.ts';
import type { Place } from './placing.ts';

/** In pixels. */
const CLEARANCE = 7;
const ROOMY = 24;
/** In order of preference. */
const DIRECTIONS = [45, 135, -45, -135, 90, 0, 180, -90].map((degrees): Place => [
  Math.cos((degrees * Math.PI) / 180),
  Math.sin((degrees * Math.PI) / 180),
]);

interface Letter {
  /** What it stands by, in the board's coordinates; not a number while that does not show. */
  by: () => Place;
  choices: Place[];
  offset: Place;
}

const lookOf = (ink: Ink): Attributes => ({
  ...PLAIN_TEXT,
  fontSize: FONTS.letter.size,
  cssStyle: `font-family: ${FONTS.letter.family}; font-style: italic`,
  strokeColor: colourOf(ink),
  anchorX: 'middle',
  anchorY: 'middle',
});

function distanceTo([[fromX, fromY], [toX, toY]]: number[][], x: number, y: number): number {
  const [dx, dy] = [toX - fromX, toY - fromY];
  const along = ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(1, Math.max(0, along));
  return Math.hypot(fromX + share * dx - x, fromY + share * dy - y);
}

/** Keeps letters off each other and the bold strokes. JSXGraph's own `autoPosition` tests every element of the board for each. */
export class Letters {
  readonly #maker: Maker;
  readonly #letters: Letter[] = [];
  readonly #strokes: (() => [Place, Place])[] = [];

  constructor(maker: Maker) {
    this.#maker = maker;
  }

  /** The attributes of a point's own label. */
  label(text: string, by: () => Place): Attributes {
    const letter = this.#add(text, by);
    return { ...lookOf('ink'), offset: () => letter.offset };
  }

  /** Writes a name beside a length or a curve. */
  write(text: string, ink: Ink, by: () => Place): void {
    const { board } = this.#maker;
    const letter = this.#add(text, by);
    const x = () => by()[0] + letter.offset[0] / board.unitX;
    const y = () => by()[1] + letter.offset[1] / board.unitY;
    this.#maker.make('text', [x, y, () => text], lookOf(ink));
  }

  avoid(ends: () => [Place, Place]): void {
    this.#strokes.push(ends);
  }

  place(): void {
    const { unitX, unitY } = this.#maker.board;
    const shown = this.#letters.flatMap((letter) => {
      const [x, y] = letter.by();
      return Number.isNaN(x) ? [] : { letter, spot: [x * unitX, y * unitY] };
    });
    const taken = shown.map(({ spot }) => spot);
    const strokes = this.#strokes
      .map((ends) => ends().map(([x, y]) => [x * unitX, y * unitY]))
      .filter(([[x]]) => !Number.isNaN(x));
    for (const { letter, spot } of shown) {
      const at = ([dx, dy]: Place) => [spot[0] + dx, spot[1] + dy];
      const rooms = letter.choices.map(at).map(([x, y]) =>
        Math.min(
          ROOMY,
          // A stroke is thinner than a letter, so it may come twice as near.
          ...strokes.map((ends) => 2 * distanceTo(ends, x, y)),
          ...taken.map((other) =>
            other === spot ? ROOMY : Math.hypot(other[0] - x, other[1] - y),
          ),
        ),
      );
      letter.offset = letter.choices[rooms.indexOf(Math.max(...rooms))];
      taken.push(at(letter.offset));
    }
  }

  #add(text: string, by: () => Place): Letter {
    const half = [textWidth(text, 'letter') / 2, FONTS.letter.size / 2];
    const choices = DIRECTIONS.map(([x, y]): Place => [
      x * CLEARANCE + Math.round(x) * half[0],
      y * CLEARANCE + Math.round(y) * half[1],
    ]);
    const letter = { by, choices, offset: choices[0] };
    this.#letters.push(letter);
    return letter;
  }
}
