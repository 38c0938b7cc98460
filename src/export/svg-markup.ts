import type { Ink, Path, Picture, Text } from '../scene/scene.ts';
import { FONTS } from '../scene/style.ts';
import { printedColour } from './colours.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text as XML. Characters that XML cannot hold become U+FFFD. */
export const escapeXml = (text: string): string =>
  text
    .replaceAll(/[&<>"]/g, (character) => ENTITIES[character])
    .replaceAll(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

/** The notes were measured for these, and a system's own face may be wider. */
const PRINTED_SANS = "Arial, 'Liberation Sans', Arimo, Helvetica, sans-serif";

const colour = (ink: Ink | undefined) => (ink === undefined ? 'none' : printedColour(ink));
const short = (value: number) => Number(value.toFixed(2));

function pathMarkup({ pen, points }: Path): string {
  const { stroke, width, dash, fill, opacity } = pen;
  const attributes = [`d="M${points.map(short).join(' ')}"`, `fill="${colour(fill)}"`];
  if (stroke !== undefined)
    attributes.push(`stroke="${colour(stroke)}" stroke-width="${width ?? 1}"`);
  if (pen.isRound) attributes.push('stroke-linecap="round"');
  if (dash) attributes.push(`stroke-dasharray="${dash.join(' ')}"`);
  if (opacity !== undefined)
    attributes.push(`${fill === undefined ? 'stroke' : 'fill'}-opacity="${opacity}"`);
  return `<path ${attributes.join(' ')}/>`;
}

function textMarkup({ text, x, y, anchor, font, ink }: Text): string {
  const { size, italic, bold } = FONTS[font];
  const family = font === 'note' ? PRINTED_SANS : FONTS[font].family;
  const face = `font-family="${family}" font-size="${size}"${italic ? ' font-style="italic"' : ''}${bold ? ' font-weight="bold"' : ''}`;
  return `<text x="${short(x)}" y="${short(y + size / 3)}" text-anchor="${anchor}" ${face} fill="${colour(ink)}">${escapeXml(text)}</text>`;
}

/** Pictures as SVG elements in light-paper inks, in their own pixel coordinates. */
export function pictureMarkup(...pictures: Picture[]): string {
  const paths = pictures
    .flatMap((picture) => picture.paths)
    .sort((a, b) => a.pen.layer - b.pen.layer);
  const texts = pictures.flatMap((picture) => picture.texts);
  const elements = [...paths.map(pathMarkup), ...texts.map(textMarkup)];
  return `<g stroke-linejoin="round">\n${elements.join('\n')}\n</g>`;
}
