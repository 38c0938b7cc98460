import { escapeXml } from '../export/svg-markup.ts';
import { toKebabCase } from '../input/paths.ts';
import type { Work } from './work.ts';

/** HTML that shows this work in any page. It holds only the `parameters` that its construction uses. */
export function embedCode(
  { construction, engine, units, step, opened }: Work,
  parameters: readonly string[],
  script: string,
): string {
  const given = parameters.map((name): [string, unknown] => [toKebabCase(name), engine[name]]);
  const attributes = [...Object.entries({ construction, units, step, opened }), ...given]
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      if (typeof value === 'string') return `${name}="${escapeXml(value)}"`;
      const json = escapeXml(JSON.stringify(value))
        .replaceAll('&quot;', '"')
        .replaceAll("'", '&#39;');
      return typeof value === 'object' ? `${name}='${json}'` : `${name}="${json}"`;
    });
  return `<script type="module" src="${escapeXml(script)}"></script>\n<crankpin-figure\n  ${attributes.join('\n  ')}\n></crankpin-figure>\n`;
}
