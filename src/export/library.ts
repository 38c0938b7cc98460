import type { EngineInput } from '../input/parameters.ts';
import type { AngleOptions } from '../setup/angles.ts';
import type { Construction } from '../definition/construction.ts';
import { type Options, sweep } from '../reports/library.ts';
import { setUp } from '../setup/setup.ts';
import { tableCsv } from './csv.ts';
import type { PrintOptions } from './page.ts';
import { printSvg } from './svg.ts';
import { printTikz } from './tikz.ts';

/** The sheet as a standalone SVG that prints true to scale. */
export function toSvg(
  construction: string | Construction,
  engine?: EngineInput,
  options: Options & PrintOptions = {},
): string {
  return printSvg(
    setUp(construction, engine, { units: options.units, angle: options.angle }),
    options,
  );
}

/** The same sheet as a LaTeX document. */
export function toTikz(
  construction: string | Construction,
  engine?: EngineInput,
  options: Options & PrintOptions = {},
): string {
  return printTikz(
    setUp(construction, engine, { units: options.units, angle: options.angle }),
    options,
  );
}

/** The table that `sweep` gives, as CSV. */
export function toCsv(
  construction: string | Construction,
  engine?: EngineInput,
  options: Options & AngleOptions & { title?: string } = {},
): string {
  return tableCsv(sweep(construction, engine, options), options.title);
}
