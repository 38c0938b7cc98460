import { scaleSentence } from '../scene/panel.ts';
import { FONTS, wrap } from '../scene/style.ts';
import { colourOf, type Maker, PLAIN_TEXT } from './maker.ts';
import type { Model } from './model.ts';
import { onBoard } from './placing.ts';

/** In pixels. */
const [GAP, LINE] = [32, 15];
export const NARROWEST_CAPTION = 110;
/** A title, and what a division of the paper stands for. */
const LINES = 3;
export const CAPTION_HEIGHT = GAP + LINES * LINE;

/** Writes each figure's title and scales under it. */
export function writeCaptions(maker: Maker, model: Model): void {
  const { board } = maker;
  for (const figure of Object.keys(model.placings)) {
    const words = (line: number) => {
      const { setup } = model.sheet;
      if (line === 0) return setup.construction.figures[figure].title;
      const { frame, unit } = model.placings[figure];
      const note = scaleSentence(setup, figure);
      const width = (frame.right - frame.left) * unit * board.unitX + GAP;
      const lines = note ? wrap(note, 'note', width) : [];
      return lines.slice(line - 1, line === LINES - 1 ? undefined : line).join(' ');
    };
    const corner = () => {
      const placing = model.placings[figure];
      return onBoard(placing, [placing.frame.left, placing.frame.bottom]);
    };
    for (let line = 0; line < LINES; line++) {
      const { size, family, bold } = FONTS[line === 0 ? 'title' : 'note'];
      maker.make(
        'text',
        [
          () => corner()[0],
          () => corner()[1] - (GAP + line * LINE) / board.unitY,
          () => words(line),
        ],
        {
          ...PLAIN_TEXT,
          fontSize: size - 1,
          strokeColor: colourOf(line === 0 ? 'ink' : 'muted'),
          cssStyle: `font-family: ${family}; font-weight: ${bold ? 'bold' : 'normal'}`,
        },
      );
    }
  }
}
