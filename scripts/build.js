// Builds dist/.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describeElements } from './build-manifest.js';
import { licenceNotices } from './build-notices.js';
import {
  ALSO_FOR_NODE,
  asClassic,
  asModule,
  buildScript,
  modulesIn,
  outputsOf,
  root,
  WHOLE_BUNDLE,
  write,
} from './build-script.js';
import { oneSheet } from './one-sheet.js';

/** The element, the library and their dependencies in one file. */
const buildBundle = () =>
  buildScript(
    'scripts/bundle-order.js',
    'dist',
    [asModule('crankpin.js'), asClassic('crankpin.classic.js')],
    WHOLE_BUNDLE,
  );

/** `crankpin/jsxgraph`. It stands alone too, since most boards are in pages with no bundler. */
const buildForJsxgraph = () =>
  buildScript('src/jsxgraph/index.ts', 'dist', [
    asModule('crankpin.jsxgraph.js'),
    asClassic('crankpin.jsxgraph.classic.js', 'crankpinJsxgraph'),
  ]);

/** It exports nothing, so the one file serves as a classic script and as a module. */
const buildSheet = ({ name }, place) =>
  buildScript('src/element.ts', 'dist', [asClassic(`crankpin-${name}.js`)], {
    ...ALSO_FOR_NODE,
    plugins: [...ALSO_FOR_NODE.plugins, oneSheet(place)],
  });

/** The entries for Node, which leave their dependencies to the package manager. Only the fonts are built in. */
async function buildForNode() {
  const chunks = await outputsOf({
    ssr: { noExternal: [/@expo-google-fonts/] },
    build: {
      ssr: true,
      rolldownOptions: {
        input: { index: 'src/index.ts', pdf: 'src/pdf.ts', cli: 'src/cli/bin.ts' },
        output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name].js' },
      },
    },
  });
  await Promise.all(
    chunks.map((chunk) => {
      const others = modulesIn(chunk).filter((id) => id.includes('/node_modules/'));
      const notices = others.length > 0 ? licenceNotices(root, others) : '';
      return write(`dist/${chunk.fileName}`, notices + chunk.code);
    }),
  );
}

/** What depends on the list of sheets, which the built library knows. */
async function buildFromSheets() {
  const { constructions } = await import(pathToFileURL(join(root, 'dist/index.js')).href);
  const manifest = describeElements(root, constructions());
  await write('dist/custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
  // These are most of a build's time, so a contributor may name the ones that are wanted.
  const wanted = process.env.SHEET_SCRIPTS?.split(',');
  await Promise.all(
    constructions().map(
      (sheet, place) => (!wanted || wanted.includes(sheet.name)) && buildSheet(sheet, place),
    ),
  );
}

/** Declarations only: errors in the types are for `npm run typecheck` to report. */
async function buildTypes() {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  await promisify(execFile)(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { cwd: root });
}

await Promise.all([
  buildTypes(),
  buildBundle(),
  buildForJsxgraph(),
  buildForNode().then(buildFromSheets),
]);
