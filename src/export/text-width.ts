// A printed sheet is set in faces with the widths of Arial, so its notes can be measured more closely than a screen's.

import type { Font } from '../scene/scene.ts';
import { FONTS, textWidth } from '../scene/style.ts';

const EMS = new Map(
  (
    [
      [' \u00a0.,:;!|’′ijlI', 0.28],
      ['ftr()/-·*°²³₀₁₂₃₄₅₆₇₈₉', 0.36],
      ['abcdeghknopqsuvxyz', 0.55],
      ['0123456789', 0.56],
      ['mwMW%@—…', 0.9],
    ] as const
  ).flatMap(([characters, ems]) => Array.from(characters, (each) => [each, ems] as const)),
);
/** From here on come the scripts whose characters are square. */
const FIRST_SQUARE = '\u2e80';

export function printedWidth(text: string, font: Font): number {
  if (font !== 'note') return textWidth(text, font);
  let ems = 0;
  for (const character of text) ems += EMS.get(character) ?? (character < FIRST_SQUARE ? 0.72 : 1);
  return ems * FONTS.note.size;
}
