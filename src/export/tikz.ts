import type { Font, Ink, Path, Text } from '../scene/scene.ts';
import { FONTS, inkName, INKS } from '../scene/style.ts';
import type { Setup } from '../setup/setup.ts';
import { composePage, type PrintOptions } from './page.ts';
import { texText } from './tex-text.ts';

const FACES: Record<Font, string> = {
  letter: '\\itshape',
  word: '\\itshape',
  title: '\\fontseries{b}',
  note: '\\sffamily',
};
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };
/** TeX reads a line into a buffer of fixed size. */
const POINTS_TO_A_LINE = 6;
const POINTS_TO_A_MILLIMETRE = 72.27 / 25.4;

const colour = (ink: Ink) => `crankpin-${inkName(ink)}`;
const short = (value: number) => Number(value.toFixed(3));

function pathCommand({ pen, points }: Path, pixel: number): string {
  const { stroke, width = 1, dash, fill, opacity } = pen;
  const mm = (pixels: number) => short(pixels * pixel);
  const pattern = dash?.map((length, n) => `${n % 2 === 0 ? 'on' : 'off'} ${mm(length)}mm`);
  const options = [
    stroke !== undefined && `draw=${colour(stroke)}, line width=${mm(width)}mm`,
    pen.isRound && 'line cap=round',
    pattern && `dash pattern=${pattern.join(' ')}`,
    fill !== undefined && `fill=${colour(fill)}`,
    opacity !== undefined && `${fill === undefined ? 'draw' : 'fill'} opacity=${short(opacity)}`,
  ];
  const places = Array.from({ length: points.length / 2 }, (_, n) => {
    const lineBreak = n > 0 && n % POINTS_TO_A_LINE === 0 ? '\n  ' : '';
    return `${lineBreak}(${mm(points[2 * n])},${mm(points[2 * n + 1])})`;
  });
  return `\\path[${options.filter(Boolean).join(', ')}] ${places.join('--')};`;
}

function textCommand({ text, x, y, anchor, font, ink }: Text, pixel: number): string {
  const at = `(${short(x * pixel)},${short((y + FONTS[font].size / 3) * pixel)})`;
  return `\\node[${font}, anchor=${ANCHORS[anchor]}, text=${colour(ink)}] at ${at} {${texText(text)}};`;
}

function fontStyle(font: Font, pixel: number): string {
  const size = short(FONTS[font].size * pixel * POINTS_TO_A_MILLIMETRE);
  return `  ${font}/.style={font=${FACES[font]}\\fontsize{${size}}{${size}}\\selectfont}`;
}

/** A document for pdflatex. All is clipped to the page, so TeX's largest dimension is never neared. */
export function printTikz(setup: Setup, options: PrintOptions): string {
  const { width, height, pixel, picture } = composePage(setup, options);
  return [
    '\\RequirePackage{fix-cm}',
    '\\documentclass{article}',
    `\\usepackage[paperwidth=${width}mm, paperheight=${height}mm, margin=0mm]{geometry}`,
    '\\usepackage{tikz}',
    '\\pagestyle{empty}',
    ...Object.entries(INKS).map(
      ([name, [light]]) => `\\definecolor{crankpin-${name}}{HTML}{${light.slice(1).toUpperCase()}}`,
    ),
    '\\begin{document}',
    '\\frenchspacing\\noindent',
    '\\begin{tikzpicture}[x=1mm, y=-1mm, line join=round, inner sep=0, outer sep=0,',
    `${(Object.keys(FACES) as Font[]).map((font) => fontStyle(font, pixel)).join(',\n')}]`,
    // A hair under the size of the paper, or rounding would push it onto a second page.
    `\\useasboundingbox (0,0) rectangle (${width - 0.1},${height - 0.1});`,
    ...picture.paths.map((path) => pathCommand(path, pixel)),
    ...picture.texts.map((text) => textCommand(text, pixel)),
    '\\end{tikzpicture}',
    '\\end{document}',
    '',
  ].join('\n');
}
