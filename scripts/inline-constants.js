import { minify } from '@swc/core';

/** A plugin that writes each named constant in where it is used. Vite's minifier does not, and gzip gains 3 kB. */
export const inlineConstants = {
  name: 'inline-constants',
  // Functions are left where they are, since the loops that perform steps are tuned as they stand.
  renderChunk: async (code, _, { format }) =>
    (
      await minify(code, {
        module: format === 'es',
        mangle: false,
        // The last two settings save about 100 bytes of gzip.
        compress: { inline: 0, keep_fnames: true, passes: 4, sequences: false },
      })
    ).code,
};
