import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseAst } from 'vite';

/** A plugin that leaves `BUILT_IN`, in constructions/index.ts, with only its entry at `place`, and leaves out practice. */
export const oneSheet = (place) => ({
  name: 'one-sheet',
  enforce: 'pre',
  resolveId: {
    filter: { id: /\/practice\/practice\.ts$/ },
    handler: (id, importer) => join(dirname(importer), dirname(id), 'absent.ts'),
  },
  load: {
    filter: { id: /\/constructions\/index\.ts$/ },
    handler(id) {
      const code = readFileSync(id, 'utf8');
      const { body } = parseAst(code, { lang: 'ts' });
      const { init } = body
        .flatMap(({ declaration }) => declaration?.declarations ?? [])
        .find((declared) => declared.id.name === 'BUILT_IN');
      const name = init.elements?.[place]?.name;
      const from = body.find(
        ({ type, specifiers }) =>
          type === 'ImportDeclaration' && specifiers.some(({ local }) => local.name === name),
      );
      if (!from) throw new Error('BUILT_IN must be a plain list of imported constructions.');
      return `${code.slice(from.start, from.end)}\nexport const BUILT_IN = [${name}];`;
    },
  },
});
