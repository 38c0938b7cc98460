import type { Setup } from '../setup/setup.ts';
import { composePage, type PrintOptions } from './page.ts';
import { escapeXml, pictureMarkup } from './svg-markup.ts';

export type { PrintOptions };

/** A standalone SVG, whose user unit is the millimetre. */
export function printSvg(setup: Setup, options: PrintOptions): string {
  const { title, width, height, pixel, picture } = composePage(setup, options);
  const size = `width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}"`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" text-rendering="geometricPrecision">
<title>${escapeXml(title)}</title>
<style>@page { size: ${width}mm ${height}mm; margin: 0 }</style>
<rect width="${width}" height="${height}" fill="#fff"/>
<g transform="scale(${pixel})">
${pictureMarkup(picture)}
</g>
</svg>
`;
}
