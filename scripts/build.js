// Builds dist/. Files are replaced one by one, so a page or a test that is reading them goes on.
import { execFile } from 'node:child_process';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'vite';
import { describeElements } from './build-manifest.js';
import { licenceNotices } from './build-notices.js';

const root = fileURLToPath(new URL('..', import.meta.url));
// A test runner's NODE_ENV would bring in the development builds of the dependencies.
process.env.NODE_ENV = 'production';

async function write(name, text) {
  const path = join(root, 'dist', name);
  const draft = `${path}.${process.pid}.tmp`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  await rename(draft, path);
}

async function chunksOf({ build: options, ...config }) {
  const built = await build({
    root,
    logLevel: 'warn',
    publicDir: false,
    ...config,
    build: { target: 'es2023', write: false, reportCompressedSize: false, ...options },
  });
  return [built].flat().flatMap(({ output }) => output);
}

/**
 * JSXGraph's board imports these whether or not it needs them. The element draws SVG from numbers
 * alone, so it uses none: without them the bundle keeps to its size and holds no `eval`.
 */
const UNUSED_JSXGRAPH = {
  'math/clip.js': 'export default {}',
  'math/implicitplot.js': 'export default {}',
  'math/metapost.js': 'export default {}',
  'renderer/canvas.js': 'export default class {}',
  'renderer/vml.js': 'export default class {}',
  'parser/jessiecode.js': 'export default class { creator = { clearCache() {} }; use() {} }',
};

const leaveOutUnused = {
  name: 'leave-out-unused-jsxgraph',
  enforce: 'pre',
  load: (id) => UNUSED_JSXGRAPH[id.split('/jsxgraph/src/')[1]],
};

/** dist/crankpin.js: the element, the library and their dependencies in one file. */
async function buildBundle() {
  const [bundle, ...others] = await chunksOf({
    plugins: [leaveOutUnused],
    // Lit's builds for Node also run in a browser, and they alone can be imported with no DOM.
    resolve: { conditions: ['node', 'module', 'production'] },
    build: {
      lib: { entry: 'src/bundle.ts', formats: ['es'] },
      rolldownOptions: { output: { codeSplitting: false, minify: true, comments: false } },
    },
  });
  const needs = [...bundle.imports, ...others.map(({ fileName }) => fileName)];
  if (needs.length > 0) throw new Error(`The bundle must stand alone, but needs ${needs.join()}.`);
  const used = Object.keys(bundle.modules).filter((id) => bundle.modules[id].renderedLength > 0);
  await write('crankpin.js', licenceNotices(root, used) + bundle.code);
}

/** dist/index.js and dist/cli.js, which leave their dependencies to the package manager. */
async function buildForNode() {
  const chunks = await chunksOf({
    build: {
      ssr: true,
      rolldownOptions: {
        input: { index: 'src/index.ts', cli: 'src/cli/bin.ts' },
        output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name].js' },
      },
    },
  });
  await Promise.all(chunks.map(({ fileName, code }) => write(fileName, code)));
}

async function buildManifest() {
  const { constructions } = await import(pathToFileURL(join(root, 'dist/index.js')).href);
  const manifest = describeElements(root, constructions());
  await write('custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
}

/** Declarations only: errors in the types are for `npm run typecheck` to report. */
async function buildTypes() {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  await promisify(execFile)(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { cwd: root });
}

await Promise.all([buildTypes(), buildBundle(), buildForNode().then(buildManifest)]);
