import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';

const path = (name: string) => fileURLToPath(new URL(name, import.meta.url));

/** Serves the built element beside the workbench, where the embed code points to it. */
const elementBesideWorkbench: Plugin = {
  name: 'element-beside-workbench',
  configureServer({ middlewares }) {
    for (const script of ['crankpin.js', 'crankpin.classic.js'])
      middlewares.use(`/${script}`, (_, response) => {
        // A page opened from a file has no origin, and must still be able to load the script.
        response.writeHead(200, {
          'Content-Type': 'text/javascript',
          'Access-Control-Allow-Origin': '*',
        });
        response.end(readFileSync(path(`dist/${script}`)));
      });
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
