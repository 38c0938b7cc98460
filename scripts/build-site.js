// Builds site/, after dist/. Browsers refuse modules from a disk, so every script that its pages load is classic.
import { readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { asClassic, buildScript, root, standAlone, write } from './build-script.js';

const PAGES = ['index', 'embed'];
/** Large modules that the workbench imports only when they are needed. Each becomes a script of its own. */
const ON_DEMAND = ['src/export/pdf-writer.ts', 'src/workbench/web-page-script.ts'];
/** From dist/: what the embed code points to, and what the reader's own constructions import. */
const BESIDE_PAGES = ['crankpin.js', 'crankpin.classic.js'];

const fileOf = (module) => `assets/${basename(module, '.ts')}.js`;
const globalOf = (module) => `crankpin_${basename(module, '.ts').replaceAll('-', '_')}`;

/** Turns each `import()` of those modules into the loading of its script. */
const loadOnDemand = {
  name: 'load-on-demand',
  enforce: 'pre',
  transform: {
    filter: { id: { exclude: /node_modules/ }, code: 'import(' },
    handler: (code) =>
      code.replaceAll(/(?<!typeof )\bimport\('[./\w-]*\/([\w-]+\.ts)'\)/g, (call, name) => {
        const module = ON_DEMAND.find((path) => basename(path) === name);
        return module
          ? `import('/src/workbench/load-script.ts').then(({ loadScript }) => loadScript('${fileOf(module)}', '${globalOf(module)}'))`
          : call;
      }),
  },
};

/** A file on a disk has no origin, so it cannot be asked for as another origin's. */
const forDisk = (html) =>
  html
    .replaceAll('<script type="module" crossorigin', '<script defer')
    .replaceAll(' crossorigin', '');

async function buildPage(page) {
  const files = await standAlone(
    {
      plugins: [loadOnDemand],
      build: {
        modulePreload: false,
        cssCodeSplit: false,
        chunkSizeWarningLimit: Infinity,
        rolldownOptions: { input: `${page}.html` },
      },
    },
    [{ ...asClassic(`assets/${page}.js`), assetFileNames: `assets/${page}-[name][extname]` }],
  );
  await Promise.all(
    files.map(({ name, content }) =>
      write(`site/${name}`, name.endsWith('.html') ? forDisk(content) : content),
    ),
  );
}

await rm(join(root, 'site'), { recursive: true, force: true });
await Promise.all([
  ...PAGES.map(buildPage),
  ...ON_DEMAND.map((module) =>
    buildScript(module, 'site', [asClassic(fileOf(module), globalOf(module))]),
  ),
  ...BESIDE_PAGES.map(async (name) =>
    write(`site/${name}`, await readFile(join(root, 'dist', name), 'utf8')),
  ),
]);
