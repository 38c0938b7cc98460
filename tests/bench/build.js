import { fileURLToPath } from 'node:url';
import { build } from 'vite';

process.env.NODE_ENV = 'production';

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
