// Arimo and Tinos have the widths of Arial and Times, with Greek, Cyrillic and all of Latin.
import arimo from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?inline';
import tinosItalic from '@expo-google-fonts/tinos/400Regular_Italic/Tinos_400Regular_Italic.ttf?inline';
import tinosBold from '@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf?inline';
import PDFDocument from 'pdfkit';
import { InputError, quoted } from '../input/input-error.ts';
import type { Font, Path, Text } from '../scene/scene.ts';
import { FONTS } from '../scene/style.ts';
import { printedColour } from './colours.ts';
import type { PrintedPage } from './page.ts';

type Document = PDFKit.PDFDocument;

const POINTS_TO_A_MILLIMETRE = 72 / 25.4;
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

function bytesOf(dataUrl: string): Uint8Array {
  const text = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  return new Uint8Array(text.length).map((_, n) => text.charCodeAt(n));
}

const ITALIC = bytesOf(tinosItalic);
const FACES: Record<Font, Uint8Array> = {
  letter: ITALIC,
  word: ITALIC,
  title: bytesOf(tinosBold),
  note: bytesOf(arimo),
};

function drawPath(pdf: Document, { pen, points }: Path): void {
  const { stroke, width = 1, dash, fill, opacity } = pen;
  pdf.save();
  if (stroke !== undefined) pdf.lineWidth(width).strokeColor(printedColour(stroke));
  if (fill !== undefined) pdf.fillColor(printedColour(fill));
  if (pen.isRound) pdf.lineCap('round');
  if (dash) pdf.dash([...dash] as never, {});
  if (opacity !== undefined) pdf[fill === undefined ? 'strokeOpacity' : 'fillOpacity'](opacity);
  const short = points.map((value) => Math.round(100 * value) / 100);
  pdf.moveTo(short[0], short[1]);
  for (let n = 2; n < short.length; n += 2) pdf.lineTo(short[n], short[n + 1]);
  pdf[fill === undefined ? 'stroke' : stroke === undefined ? 'fill' : 'fillAndStroke']();
  pdf.restore();
}

/** PDFKit has no public way to ask its font, and would print an empty box. */
function hasGlyph(pdf: Document, character: string): boolean {
  type Inner = { _font: { font: { hasGlyphForCodePoint(code?: number): boolean } } };
  return (pdf as unknown as Inner)._font.font.hasGlyphForCodePoint(character.codePointAt(0));
}

const charactersOf = (text: string) =>
  Array.from(text.normalize('NFC').replaceAll(/\p{Cc}/gu, ' '));

function requireGlyphs(pdf: Document, title: string): void {
  pdf.font('title');
  const lacking = charactersOf(title).filter((character) => !hasGlyph(pdf, character));
  if (lacking.length === 0) return;
  throw new InputError(
    `the PDF’s fonts have no ${quoted([...new Set(lacking)].join(''))}. Change the title, or print the SVG from a browser.`,
    'title',
  );
}

function drawText(pdf: Document, { text, x, y, anchor, font, ink }: Text): void {
  const { size } = FONTS[font];
  pdf.font(font).fontSize(size).fillColor(printedColour(ink));
  const words = charactersOf(text)
    .map((character) => (hasGlyph(pdf, character) ? character : '?'))
    .join('');
  pdf.text(words, x - BEFORE_ANCHOR[anchor] * pdf.widthOfString(words), y + size / 3, {
    baseline: 'alphabetic',
    lineBreak: false,
  });
}

function drawPage(pdf: Document, { width, height, pixel, picture }: PrintedPage): void {
  pdf.addPage({ size: [width, height].map((side) => side * POINTS_TO_A_MILLIMETRE), margin: 0 });
  pdf.scale(pixel * POINTS_TO_A_MILLIMETRE).lineJoin('round');
  for (const path of picture.paths) drawPath(pdf, path);
  for (const text of picture.texts) drawText(pdf, text);
}

export async function writePdf(pages: readonly PrintedPage[]) {
  const [{ title }] = pages;
  const pdf = new PDFDocument({
    autoFirstPage: false,
    // With no name, PDFKit does not look for Helvetica, which it lacks in a browser.
    font: '',
    pdfVersion: '1.7',
    lang: 'en',
    displayTitle: true,
    info: { Title: title, Creator: 'crankpin' },
  });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const ended = new Promise((resolve) => pdf.on('end', resolve));
  pdf.on('data', (chunk: Uint8Array<ArrayBuffer>) => chunks.push(chunk));
  for (const [font, face] of Object.entries(FACES)) pdf.registerFont(font, face);
  requireGlyphs(pdf, title);
  for (const page of pages) drawPage(pdf, page);
  pdf.end();
  await ended;
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
