// Sets text in columns, in the pixels of a scene.

import { type Font, type Ink, Layer, type Pen, type Picture, type Rect } from '../scene/scene.ts';
import type { Text } from '../scene/scene.ts';
import { printedWidth } from './text-width.ts';

export const LEADING = 15;
/** Where a worksheet leaves an answer to be written. */
export const BLANK = '.\u00a0'.repeat(5) + '.';
const LONGEST_UNBROKEN = 16;
/** The space over a heading, which the head of a column has already. */
const OVER_A_HEADING = 6;
export const HAIRLINE: Pen = { layer: Layer.Frame, stroke: 'ink', width: 0.7 };

/** Text that stays together in one column. It is placed from the block's top left corner. */
export interface Block {
  height: number;
  texts: Text[];
  /** The depths at which it is ruled across. */
  rules: number[];
  /** What is set over it, if it starts a column. */
  head?: Block;
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
export function shortened(text: string, font: Font, width: number): string {
  if (printedWidth(text, font) <= width) return text;
  let kept = '';
  for (const character of text) {
    if (printedWidth(`${kept}${character}…`, font) > width) break;
    kept += character;
  }
  return `${kept}…`;
}

/** What a line may break between. A formula is one piece, as is a number with its unit, if the line can hold it. */
const piecesOf = (text: string, font: Font, width: number) =>
  text
    .trim()
    .replaceAll(/[ \p{Cc}]+/gu, ' ')
    .split(/(?<!\d| [=+−×]) (?![=+−×] )/)
    .flatMap((piece) => (printedWidth(piece, font) > width ? piece.split(' ') : piece));

export function linesOf(text: string, font: Font, width: number): string[] {
  const space = printedWidth(' ', font);
  const lines: string[] = [];
  let filled = Infinity;
  for (const word of piecesOf(text, font, width)) {
    const own = printedWidth(word, font);
    filled += space + own;
    if (filled <= width) lines[lines.length - 1] += ` ${word}`;
    else {
      lines.push(shortened(word, font, width));
      filled = own;
    }
  }
  return lines;
}

/** A note on the given line of a block. */
export function note(text: string, x: number, line = 0, style: Partial<Text> = {}): Text {
  const y = (line + 0.5) * LEADING;
  return { text, x, y, anchor: 'start', font: 'note', ink: 'ink', ...style };
}

export function paragraph(text: string, width: number, indent = 0, ink: Ink = 'ink'): Block {
  const lines = linesOf(text, 'note', width - indent);
  const texts = lines.map((line, n) => note(line, indent, n, { ink }));
  return { height: lines.length * LEADING, texts, rules: [] };
}

export const withTexts = (block: Block, ...texts: Text[]): Block => ({
  ...block,
  texts: [...texts, ...block.texts],
});

function ruledHeading(heading: string, beside: Text[] = []): Block {
  const [above, rule, below] = [3, 21, 25];
  const texts = [note(heading, 0, 0, { font: 'title' }), ...beside];
  return { height: below, texts: texts.map((text) => moved(text, 0, above)), rules: [rule] };
}

/** Blocks under a ruled heading, which stays with the first of them. */
export const section = (heading: string, [first, ...rest]: Block[]): Block[] =>
  first ? [...joined([ruledHeading(heading), first]), ...rest] : [];

/** The same for rows that need their heading again in another column, with what stands `beside` and `under` it. */
export function headedRows(
  heading: string,
  rows: Block[],
  { beside, under = [] }: { beside?: Text[]; under?: Block[] } = {},
): Block[] {
  if (rows.length + under.length === 0) return [];
  const [head] = joined([ruledHeading(`${heading}, continued`, beside), ...under]);
  return [
    ...joined([ruledHeading(heading, beside), ...under, ...rows.slice(0, 1)]),
    ...rows.slice(1).map((row) => ({ ...row, head })),
  ];
}

/** The blocks as one, which no column can part. */
export function joined(blocks: Block[]): Block[] {
  if (blocks.length === 0) return blocks;
  const whole = blocks.reduce((above, { height, texts }) => ({
    ...above,
    height: above.height + height,
    texts: [...above.texts, ...texts.map((text) => moved(text, 0, above.height))],
  }));
  return [whole];
}

/** The same, if they make a table of few enough rows to keep under its heading. */
export const together = (blocks: Block[], rows: number): Block[] =>
  rows > LONGEST_UNBROKEN ? blocks : joined(blocks);

export const moved = (text: Text, right: number, down: number): Text => ({
  ...text,
  x: text.x + right,
  y: text.y + down,
});

/** A block, and the column that it stands in from its own `top` down. */
type Placed = [block: Block, place: Rect];

/** Where each block goes as they fill the columns in turn, or nothing if they overflow. */
export function flow(blocks: readonly Block[], columns: readonly Rect[]): Placed[] | undefined {
  const placed: Placed[] = [];
  let [column, { top }] = [0, columns[0]];
  for (const block of blocks) {
    let due = [block];
    if (block.rules.length > 0 && top > columns[column].top) top += OVER_A_HEADING;
    while (due.reduce((bottom, { height }) => bottom + height, top) > columns[column].bottom) {
      if (++column === columns.length) return undefined;
      top = columns[column].top;
      if (block.head) due = [block.head, block];
    }
    for (const each of due) {
      placed.push([each, { ...columns[column], top }]);
      top += each.height;
    }
  }
  return placed;
}

export const setBlocks = (placed: readonly Placed[]): Picture => ({
  texts: placed.flatMap(([{ texts }, { left, top }]) =>
    texts.map((text) => moved(text, left, top)),
  ),
  paths: placed.flatMap(([{ rules }, { left, top, right }]) =>
    rules.map((y) => ({ pen: HAIRLINE, points: [left, top + y, right, top + y] })),
  ),
});
