import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { standAlone } from '../../scripts/build-script.js';

/** The code of the product in production mode. It is kept in memory, so dist/ is left alone. */
export async function buildProduct({ minify }) {
  const built = await build({
    root: fileURLToPath(new URL('../..', import.meta.url)),
    logLevel: 'silent',
    publicDir: false,
    // As for dist/crankpin.js, so that the same builds of Lit are timed.
    resolve: { conditions: ['node', 'module', 'production'] },
    build: {
      target: 'es2023',
      write: false,
      minify,
      reportCompressedSize: false,
      lib: { entry: 'tests/bench/product.js', formats: ['es'] },
      rolldownOptions: { output: { codeSplitting: false, minify } },
    },
  });
  return [built].flat()[0].output[0].code;
}

/** The workbench's files as the site has them, less the scripts that it loads only for an export. */
export function buildWorkbench({ minify }) {
  const rolldownOptions = { input: 'index.html', external: /(pdf-writer|web-page-script)\.ts$/ };
  return standAlone(
    {
      logLevel: 'silent',
      build: { minify, modulePreload: false, cssCodeSplit: false, rolldownOptions },
    },
    [{ format: 'es', entryFileNames: 'product.js', minify }],
  );
}
