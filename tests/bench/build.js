import { ALSO_FOR_NODE, standAlone, WHOLE_BUNDLE } from '../../scripts/build-script.js';

/** The code of the product, built as dist/crankpin.js is. It is kept in memory, so dist/ is left alone. */
export async function buildProduct({ minify }) {
  const [{ content }] = await standAlone(
    {
      ...(minify ? WHOLE_BUNDLE : ALSO_FOR_NODE),
      logLevel: 'silent',
      build: { minify, lib: { entry: 'tests/bench/product.js' } },
    },
    [{ format: 'es', entryFileNames: 'product.js', minify }],
  );
  return content;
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
