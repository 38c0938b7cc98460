import type { Setup } from '../setup/setup.ts';
import { composePage, type PrintOptions } from './page.ts';

/** A PDF of one page. Its writer and fonts are large, so they are loaded only when they are needed. */
export async function printPdf(
  setup: Setup,
  options: PrintOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const page = composePage(setup, options);
  const { writePdf } = await import('./pdf-writer.ts');
  return writePdf(page);
}
