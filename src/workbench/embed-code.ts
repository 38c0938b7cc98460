import { findConstruction, isBuiltIn } from '../definition/registry.ts';
import { escapeXml } from '../export/svg-markup.ts';
import { toKebabCase } from '../input/paths.ts';
import { HEIGHT_SUBJECT } from './embed-height.ts';
import { writeLink } from './link.ts';
import type { Work } from './work.ts';

/** One way to put the work in another page. */
export interface EmbedForm {
  name: 'tag' | 'frame';
  title: string;
  /** There is none if this form cannot hold the work. The advice then says why. */
  code: string | undefined;
  advice: string;
}

const SCRIPT = 'crankpin.classic.js';
/** Pixels, until the frame reports its own height. */
const FRAME_HEIGHT = 720;
const OWN_COMPUTER = /^(|(.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const OWN_NETWORK =
  /^([^.:]+|.+\.(local|lan|internal|home\.arpa)|(10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+|\[f[cde][\da-f]{2}:.+)$/;

/** No script of crankpin's holds a construction that the reader has loaded. */
export const isOwnConstruction = ({ construction }: Work): boolean =>
  !isBuiltIn(findConstruction(construction));

function attribute(name: string, value: unknown): string {
  if (typeof value === 'string') return `${name}="${escapeXml(value)}"`;
  const json = escapeXml(JSON.stringify(value)).replaceAll('&quot;', '"').replaceAll("'", '&#39;');
  return typeof value === 'object' ? `${name}='${json}'` : `${name}="${json}"`;
}

/** The work with only the parameters that its construction uses, since one engine serves every sheet. */
function withOwnParameters(work: Work): Work {
  const names = Object.keys(findConstruction(work.construction).parameters);
  const given = names.filter((name) => work.engine[name] !== undefined);
  return { ...work, engine: Object.fromEntries(given.map((name) => [name, work.engine[name]])) };
}

/** The element. Its text shows until the script has run. */
export function figureTag(work: Work, controls?: string): string {
  const { construction, engine, units, step, opened, mode, work: drawn } = withOwnParameters(work);
  const { title } = findConstruction(construction);
  const given = Object.entries(engine).map(([name, value]) => [toKebabCase(name), value] as const);
  const shown = { construction, units, step, opened, controls, mode, work: drawn };
  const attributes = [...Object.entries(shown), ...given]
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => attribute(name, value));
  const fallback = `${escapeXml(title)}. This live figure needs JavaScript and its script.`;
  return `<crankpin-figure ${attributes.join(' ')}>${fallback}</crankpin-figure>`;
}

/** Markdown leaves a `div` alone, if it has no blank or indented line and no line that starts with `>`. */
const block = (...lines: string[]) => ['<div>', ...lines, '</div>', ''].join('\n');

function tagForm(work: Work, address: string): EmbedForm {
  const own = isOwnConstruction(work) ? ' The page must load your construction’s file too.' : '';
  return {
    name: 'tag',
    title: 'For a web page or Markdown',
    code: block(
      `<script defer src="${escapeXml(new URL(SCRIPT, address).href)}"></script>`,
      figureTag(work),
    ),
    advice: `Paste this where the figure should be. You can put a copy of ${SCRIPT} on your own site, and change the script’s address.${own}`,
  };
}

function frameForm(work: Work, address: string): EmbedForm {
  const form = { name: 'frame', title: 'For a course platform', code: undefined } as const;
  const instead = 'Save it as a web page, and upload that.';
  if (isOwnConstruction(work))
    return { ...form, advice: `A frame cannot show a construction of your own. ${instead}` };
  const link = writeLink(withOwnParameters(work));
  if (link === undefined)
    return { ...form, advice: `This table is too big for a frame’s address. ${instead}` };

  const source = escapeXml(new URL(`embed.html#${link}`, address).href);
  const title = escapeXml(findConstruction(work.construction).title);
  const resize = `addEventListener('message', ({ source, data }) => { for (const frame of document.querySelectorAll('iframe.crankpin')) if (frame.contentWindow === source && data?.subject === '${HEIGHT_SUBJECT}') frame.height = data.height; });`;
  return {
    ...form,
    code: block(
      `<iframe class="crankpin" src="${source}" title="${title}" width="100%" height="${FRAME_HEIGHT}" allow="fullscreen" style="border: 0"></iframe>`,
      `<script>${resize}</script>`,
    ),
    advice:
      'Paste this into the editor’s HTML view. If the editor removes the script, the figure still works, and fits the frame’s height.',
  };
}

/** The work as code to paste. `address` is the workbench's, which has the script and the frame's page beside it. */
export const embedForms = (work: Work, address = location.href): EmbedForm[] => [
  tagForm(work, address),
  frameForm(work, address),
];

/** A warning, if other people could not reach what the embed code points to. */
export function addressWarning(address = location.href): string | undefined {
  const { protocol, hostname } = new URL(address);
  const isOnComputer = protocol === 'file:' || OWN_COMPUTER.test(hostname);
  if (!isOnComputer && !OWN_NETWORK.test(hostname)) return undefined;
  return `The address in this code works only on this ${isOnComputer ? 'computer' : 'network'}. For other readers, save a web page, or put the workbench on a public site and copy the code there.`;
}
