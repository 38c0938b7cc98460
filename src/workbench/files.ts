import { tableCsv } from '../export/csv.ts';
import type { PrintOptions } from '../export/page.ts';
import { printSvg } from '../export/svg.ts';
import { printTikz } from '../export/tikz.ts';
import { MAX_ENGINE_BYTES, readEngineFile, writeEngineFile } from '../input/engine-file.ts';
import { InputError } from '../input/input-error.ts';
import { decode } from '../input/tables/decode.ts';
import { loadTables } from '../input/tables/load-tables.ts';
import { sweepSetup } from '../reports/library.ts';
import { readUnitSystem, type Setup, setUp } from '../setup/setup.ts';
import type { Work } from './work.ts';

export const FORMATS = ['SVG', 'PNG', 'TikZ', 'CSV'] as const;
export type Format = (typeof FORMATS)[number];

/** 300 dots to the inch. */
const PNG_SCALE = 300 / 96;
const CSV_STEP = 5;

function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(
    Math.round(image.width * PNG_SCALE),
    Math.round(image.height * PNG_SCALE),
  );
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

export async function exportSheet(
  setup: Setup,
  format: Format,
  options: PrintOptions,
): Promise<void> {
  const name = setup.construction.name + (options.worksheet ? '-worksheet' : '');
  if (format === 'SVG') download(`${name}.svg`, printSvg(setup, options), 'image/svg+xml');
  else if (format === 'PNG')
    download(`${name}.png`, await toPng(printSvg(setup, options)), 'image/png');
  else if (format === 'TikZ')
    download(`${name}.tex`, printTikz(setup, options), 'application/x-tex');
  else
    download(
      `${setup.construction.name}.csv`,
      tableCsv(sweepSetup(setup, { step: CSV_STEP }), options.title),
      'text/csv',
    );
}

export const saveEngine = (work: Work): void =>
  download(`${work.construction}.json`, writeEngineFile(work), 'application/json');

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size <= MAX_ENGINE_BYTES) return new Uint8Array(await file.arrayBuffer());
  throw new InputError(
    `${file.name} is larger than the limit of ${MAX_ENGINE_BYTES / 2 ** 20} MB.`,
  );
}

/** The work in an engine file. Tables that it names must be among `beside`. It throws rather than return a bad engine. */
export async function openEngine(
  file: File,
  beside: readonly File[],
  present: Work,
): Promise<{ work: Work; notes: string[] }> {
  const { text } = decode(await bytesOf(file), (cause) => new InputError(`${file.name}: ${cause}`));
  const saved = readEngineFile(text, file.name);
  try {
    const { engine, notes } = await loadTables(saved.engine, (path) => {
      const table = beside.find(({ name }) => name === path.split(/[/\\]/).at(-1));
      if (table) return bytesOf(table);
      throw new InputError(`it names the table ${path}. Choose both files together.`);
    });
    const { construction = present.construction, units = present.units } = saved;
    setUp(construction, engine, { units: readUnitSystem(units ?? 'si') });
    return { work: { construction, engine, units }, notes };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}
