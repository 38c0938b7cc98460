// `crankpin/pdf`. It is an entry of its own, so that a page with a figure does not carry the fonts.

import './built-in.ts';
import type { Construction } from './definition/construction.ts';
import type { PrintOptions } from './export/page.ts';
import { printPdf } from './export/pdf.ts';
import type { EngineInput } from './input/parameters.ts';
import type { Options } from './reports/library.ts';
import { setUp } from './setup/setup.ts';

/** The sheet that `toSvg` gives, as the bytes of a PDF that prints true to scale. Steps that it has no room for follow it. */
export async function toPdf(
  construction: string | Construction,
  engine?: EngineInput,
  options: Options & PrintOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return printPdf(setUp(construction, engine, { units: options.units }), options);
}
