import type { Font, Ink } from './scene.ts';

const SERIF =
  "'STIX Two Text', 'Times New Roman', 'Liberation Serif', 'Noto Serif', Georgia, serif";
const SANS = "system-ui, 'Segoe UI', 'Liberation Sans', Helvetica, Arial, sans-serif";

export const FONTS: Record<Font, { size: number; family: string; italic: boolean; bold: boolean }> =
  {
    letter: { size: 19, family: SERIF, italic: true, bold: false },
    word: { size: 14, family: SERIF, italic: true, bold: false },
    title: { size: 15, family: SERIF, italic: false, bold: true },
    note: { size: 12, family: SANS, italic: false, bold: false },
  };

/** Each ink on light paper and on dark. Those that text is set in have a contrast of 4.5 or more. */
export const INKS = {
  paper: ['#fffdf8', '#15191f'],
  ink: ['#1d232b', '#e9e6df'],
  muted: ['#5b6470', '#a3acb8'],
  fine: ['#8c96a3', '#717d8c'],
  grid: ['#e6e6df', '#272e38'],
  metal: ['#dfe2e4', '#39424e'],
  glow: ['#ffd23f', '#b8901a'],
  bad: ['#b3261e', '#ff9188'],
  blue: ['#1a5fb4', '#7db4ff'],
  red: ['#c4202f', '#ff8585'],
  green: ['#2b7a2f', '#7fd183'],
  orange: ['#b45400', '#ffab57'],
  purple: ['#7139b5', '#c6a0ff'],
  teal: ['#00777f', '#55d0d6'],
  brown: ['#7d5a2c', '#d3b183'],
  pink: ['#b8267f', '#ff94d2'],
  olive: ['#6b7000', '#c5cc52'],
  indigo: ['#3b3f9e', '#a5a9ff'],
  wine: ['#80203c', '#e59aae'],
  steel: ['#3f6a85', '#9cc4dc'],
  forest: ['#14573f', '#8fe0c0'],
  plum: ['#86467f', '#dfa9d9'],
  gold: ['#8c6a00', '#f0d060'],
  slate: ['#454b57', '#c4c9d4'],
} as const;

/** The opacity of what the present step does not use. */
export const FAINT = 0.26;

export type InkName = keyof typeof INKS;

const SERIES =
  'blue red green orange purple teal brown pink olive indigo wine steel forest plum gold slate'.split(
    ' ',
  ) as InkName[];

export const inkName = (ink: Ink): InkName =>
  typeof ink === 'number' ? SERIES[ink % SERIES.length] : ink;

/** An ink as CSS, through the custom property that a page may set. */
export const inkVariable = (ink: Ink): string => `var(--_${inkName(ink)})`;

const ems = (characters: string, width: number) =>
  Array.from(characters, (character) => [character.charCodeAt(0), width] as const);

const EMS = new Map([
  ...ems(" .,:;·′il'|()²₀₁₂₃₄₅₆₇₈₉", 0.33),
  ...ems('ABCDEFGHIJKLNOPQRSTUVXYZ−+=∞', 0.7),
  ...ems('MWmw→', 0.88),
]);

/** A generous estimate, since a scene is laid out with no fonts at hand. */
export function textWidth(text: string, font: Font): number {
  const usual = font === 'note' ? 0.6 : 0.52;
  let width = 0;
  for (let n = 0; n < text.length; n++) width += EMS.get(text.charCodeAt(n)) ?? usual;
  return width * FONTS[font].size;
}

/** Breaks text into lines no wider than `width`, at spaces but not round a plus or a minus. */
export function wrap(text: string, font: Font, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/(?<! [+−]) (?![+−] )/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, font) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
