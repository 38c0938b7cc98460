import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    // JSXGraph's own bundle does not tree-shake, and its exports hide the modules that would.
    alias: {
      'jsxgraph-source': fileURLToPath(new URL('node_modules/jsxgraph/src', import.meta.url)),
    },
  },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['tests/unit/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'built',
          include: ['tests/{browser,package}/**/*.test.ts'],
          globalSetup: 'tests/support/build-first.ts',
        },
      },
    ],
  },
});
