import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';

const path = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const builtElement = () => readFileSync(path('dist/crankpin.js'));

/** Puts the built element beside the workbench, where "Copy embed code" points to it. */
const elementBesideWorkbench: Plugin = {
  name: 'element-beside-workbench',
  configureServer({ middlewares }) {
    middlewares.use('/crankpin.js', (_, response) => {
      // A page opened from a file has no origin, and must still be able to load this one script.
      response.writeHead(200, {
        'Content-Type': 'text/javascript',
        'Access-Control-Allow-Origin': '*',
      });
      response.end(builtElement());
    });
  },
  generateBundle(_, files) {
    if (
      !Object.values(files).some(
        (file) => file.type === 'chunk' && file.facadeModuleId?.endsWith('index.html'),
      )
    )
      return;
    this.emitFile({ type: 'asset', fileName: 'crankpin.js', source: builtElement() });
  },
};

/** People use this server as it is, so it has the quick builds of its dependencies, and runs the examples. */
const forReaders: Plugin = {
  name: 'for-readers',
  apply: (_, { command, mode }) => command === 'serve' && mode !== 'test',
  config: () => ({
    resolve: {
      conditions: ['module', 'browser', 'production'],
      alias: { crankpin: path('src/bundle.ts') },
    },
  }),
};

export default defineConfig({
  base: './',
  plugins: [elementBesideWorkbench, forReaders],
  resolve: {
    // JSXGraph's own bundle does not tree-shake, and its exports hide the modules that would.
    alias: { 'jsxgraph-source': path('node_modules/jsxgraph/src') },
  },
  // Scanning the examples too would need dist/ before the workbench could start.
  optimizeDeps: { entries: ['index.html'] },
  build: { outDir: 'site', chunkSizeWarningLimit: 1200 },
  test: {
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], setupFiles: 'src/built-in.ts' },
      },
      {
        extends: true,
        test: {
          name: 'built',
          include: ['tests/{browser,package}/**/*.test.ts'],
          globalSetup: 'tests/support/build-first.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'slow',
          include: ['tests/slow/**/*.test.ts'],
          setupFiles: 'src/built-in.ts',
          globalSetup: 'tests/support/build-first.ts',
        },
      },
    ],
  },
});
