// What every script for a browser is built with, in dist/ and in site/.
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { licenceNotices } from './build-notices.js';
import { inlineConstants } from './inline-constants.js';
import { squeezeTemplates } from './squeeze-templates.js';
import { trimJsxgraph } from './trim-jsxgraph.js';

export const root = fileURLToPath(new URL('..', import.meta.url));
// A test runner's NODE_ENV would bring in the development builds of the dependencies.
process.env.NODE_ENV = 'production';

/** A classic script is read in its page's encoding, unless it starts with this. */
const BYTE_ORDER_MARK = '\ufeff';

/** Files are replaced one by one, so a page or a test that is reading them goes on. */
export async function write(name, content) {
  const path = join(root, name);
  const draft = `${path}.${process.pid}.tmp`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(draft, content, { mode: content.slice(0, 2) === '#!' ? 0o755 : 0o644 });
  await rename(draft, path);
}

export async function outputsOf({ build: options, ...config }) {
  const built = await build({
    root,
    logLevel: 'warn',
    publicDir: false,
    ...config,
    build: {
      target: 'es2023',
      write: false,
      reportCompressedSize: false,
      ...options,
      // On a busy machine every build would warn of its own slowness.
      rolldownOptions: { checks: { bundlerTimings: false }, ...options.rolldownOptions },
    },
  });
  return [built].flat().flatMap(({ output }) => output);
}

export const modulesIn = ({ modules }) =>
  Object.keys(modules).filter((id) => modules[id].renderedLength > 0);

/**
 * Lit's builds for Node also run in a browser, and they alone can be imported with no DOM. Their stand-in
 * for the DOM reads every global, `localStorage` among them, which throws in a sandboxed frame.
 */
const litAnywhere = {
  name: 'lit-anywhere',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^@lit-labs\/ssr-dom-shim$/ },
    handler: () => '\0no-dom',
  },
  load: {
    filter: { id: /^\0no-dom$/ },
    handler: () => 'export class HTMLElement {} export const customElements = undefined;',
  },
};

/** Settings for a module that a server may import as well as a page. */
export const ALSO_FOR_NODE = {
  plugins: [litAnywhere],
  resolve: { conditions: ['node', 'module', 'production'] },
};

/** Settings for the script that holds every sheet, whose size is held down. */
export const WHOLE_BUNDLE = { ...ALSO_FOR_NODE, plugins: [litAnywhere, inlineConstants] };

/**
 * The files of a build whose script stands alone, with the licences of what it holds at its head.
 * `outputs` gives each form of that script, as in `{ format: 'es' }`.
 */
export async function standAlone({ plugins = [], build: options, ...config }, outputs) {
  const inWorkers = [];
  const noteModules = {
    name: 'note-modules',
    renderChunk: (_, chunk) => void inWorkers.push(...modulesIn(chunk)),
  };
  const files = await outputsOf({
    ...config,
    plugins: [trimJsxgraph, squeezeTemplates, ...plugins],
    worker: { plugins: () => [noteModules] },
    build: {
      ...options,
      rolldownOptions: {
        ...options.rolldownOptions,
        // A classic script has none. PDFKit wants an address, but only as the key of a file that it carries.
        transform: { define: { 'import.meta': '{ url: "file:///" }' } },
        output: outputs.map((output) => ({
          codeSplitting: false,
          minify: true,
          comments: false,
          ...output,
        })),
      },
    },
  });
  return files.map((file) => {
    const { type, fileName: name, source, code, imports } = file;
    if (type === 'asset') return { name, content: source };
    if (imports.length > 0)
      throw new Error(`${name} must stand alone, but needs ${imports.join()}.`);
    const { format } = outputs.find(({ entryFileNames }) => entryFileNames === name);
    const notices = licenceNotices(root, [...modulesIn(file), ...inWorkers]);
    return { name, content: `${format === 'es' ? '' : BYTE_ORDER_MARK}${notices}${code}` };
  });
}

/** Builds the module `entry` into a folder, once for each of the `outputs`. */
export async function buildScript(entry, folder, outputs, config = {}) {
  const files = await standAlone({ ...config, build: { lib: { entry } } }, outputs);
  await Promise.all(files.map(({ name, content }) => write(join(folder, name), content)));
}

export const asModule = (file) => ({ format: 'es', entryFileNames: file });
/** Its exports, if it has any, become the global `name`. */
export const asClassic = (file, name = 'crankpin') => ({
  format: 'iife',
  entryFileNames: file,
  name,
});
