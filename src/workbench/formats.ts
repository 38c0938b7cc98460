import { tableCsv } from '../export/csv.ts';
import type { PrintOptions } from '../export/page.ts';
import { printPdf } from '../export/pdf.ts';
import { withResolution } from '../export/png.ts';
import { printSvg } from '../export/svg.ts';
import { printTikz } from '../export/tikz.ts';
import { sweepSetup } from '../reports/library.ts';
import type { Setup } from '../setup/setup.ts';
import { download } from './files.ts';

const DOTS_PER_INCH = 300;
const PIXELS_PER_INCH = 96;
const CSV_STEP = 5;

export interface Format {
  name: string;
  /** What it is good for. */
  use: string;
  ending: string;
  type: string;
  write: (setup: Setup, options: PrintOptions) => BlobPart | Promise<BlobPart>;
}

async function printPng(setup: Setup, options: PrintOptions): Promise<BlobPart> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([printSvg(setup, options)], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const dots = (pixels: number) => Math.round((pixels * DOTS_PER_INCH) / PIXELS_PER_INCH);
  const canvas = new OffscreenCanvas(dots(image.width), dots(image.height));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await canvas.convertToBlob({ type: 'image/png' });
  return withResolution(new Uint8Array(await png.arrayBuffer()), DOTS_PER_INCH);
}

export const FORMATS: readonly Format[] = [
  {
    name: 'PDF',
    use: 'To print or hand in',
    ending: 'pdf',
    type: 'application/pdf',
    write: printPdf,
  },
  {
    name: 'SVG',
    use: 'To edit, or for a web page',
    ending: 'svg',
    type: 'image/svg+xml',
    write: printSvg,
  },
  {
    name: 'PNG',
    use: `A picture, at ${DOTS_PER_INCH} dots to the inch`,
    ending: 'png',
    type: 'image/png',
    write: printPng,
  },
  {
    name: 'TikZ',
    use: 'For a LaTeX document',
    ending: 'tex',
    type: 'application/x-tex',
    write: printTikz,
  },
  {
    name: 'CSV',
    use: `The results at every ${CSV_STEP}°, for a spreadsheet`,
    ending: 'csv',
    type: 'text/csv',
    write: (setup, { title }) => tableCsv(sweepSetup(setup, { step: CSV_STEP }), title),
  },
];

export async function exportSheet(
  setup: Setup,
  format: Format,
  options: PrintOptions,
): Promise<void> {
  const { ending, type, write } = format;
  const isWorksheet = options.worksheet && ending !== 'csv';
  const name = `${setup.construction.name}${isWorksheet ? '-worksheet' : ''}.${ending}`;
  download(name, await write(setup, options), type);
}
