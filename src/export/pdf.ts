import type { Setup } from '../setup/setup.ts';
import { pagesOverleaf, STEPS_OVERLEAF } from './overleaf.ts';
import { composePage, type PrintOptions } from './page.ts';

/** The sheet, and then its steps if it has no room for them. The writer and its fonts are large, so they load late. */
export async function printPdf(
  setup: Setup,
  options: PrintOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const sheet = composePage(setup, options, STEPS_OVERLEAF);
  const { writePdf } = await import('./pdf-writer.ts');
  return writePdf([sheet, ...pagesOverleaf(sheet)]);
}
