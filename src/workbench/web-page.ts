import { findConstruction } from '../definition/registry.ts';
import { escapeXml } from '../export/svg-markup.ts';
import * as library from '../index.ts';
import { InputError } from '../input/input-error.ts';
import { figureTag, isOwnConstruction } from './embed-code.ts';
import type { Work } from './work.ts';

export const WEB_PAGE_ADVICE =
  'One HTML file with the live figure in it. It needs no network: open it from a disk, send it by mail, or upload it to a course.';

const STYLE = `:root { color-scheme: light dark; font-family: system-ui, sans-serif }
body { max-width: 1200px; margin: 0 auto; padding: 12px }
h1 { margin: 0 0 12px; font-size: 1.3rem }`;

/** Inside a script, these would end it or change how its end is found. They stand only in strings and patterns. */
const inlined = (script: string) =>
  script.replace(/^\ufeff/, '').replaceAll(/<(?=\/script|!--)/gi, String.raw`\x3c`);

const moduleAddress = (source: string) => `data:text/javascript,${encodeURIComponent(source)}`;

/** Runs the reader's own file, with its imports of crankpin answered by the script in the page. */
function ownScripts(source: string): string[] {
  const names = Object.keys(library).join(', ');
  const address = moduleAddress(`export const { ${names} } = crankpin;`);
  const imports = { crankpin: address, 'crankpin/element': address };
  return [
    `<script type="importmap">${JSON.stringify({ imports })}</script>`,
    `<script type="module" src="${moduleAddress(source)}"></script>`,
  ];
}

/** A page that holds the work and all that shows it. `ownSource` is the text of the reader's own construction, if it is one. */
export async function webPage(
  work: Work,
  ownSource?: string,
): Promise<{ name: string; html: string }> {
  if (isOwnConstruction(work) && ownSource === undefined)
    throw new InputError(
      'This construction is not built in, and its file is not at hand. Open that file here, and then save the page.',
    );
  const { script } = await import('./web-page-script.ts');
  const title = escapeXml(findConstruction(work.construction).title);
  const lines = [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<main><h1>${title}</h1>`,
    figureTag(work, 'all'),
    '</main>',
    `<script>${inlined(script)}</script>`,
    ...(ownSource === undefined ? [] : ownScripts(ownSource)),
    '</html>',
  ];
  return { name: `${work.construction}.html`, html: `${lines.join('\n')}\n` };
}
