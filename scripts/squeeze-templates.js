import { parseAst } from 'vite';

/** For each of Lit's tags, a piece of its text without what only a reader needs. */
const SQUEEZE = {
  css: (text) =>
    text
      .replaceAll(/\/\*.*?\*\//gs, '')
      .replaceAll(/\s*\n\s*/g, ' ')
      .replaceAll(/ ?([{};]) ?/g, '$1')
      .replaceAll(/([:,]) /g, '$1')
      .replaceAll(';}', '}'),
  // Space between words and tags counts, so one is always left.
  html: (text) => text.replaceAll(/\s*\n\s*/g, ' '),
};

function* piecesIn(node) {
  if (typeof node !== 'object' || node === null) return;
  if (node.type === 'TaggedTemplateExpression' && Object.hasOwn(SQUEEZE, node.tag.name ?? ''))
    for (const { start, value } of node.quasi.quasis)
      yield { tag: node.tag.name, start, text: value.raw };
  for (const child of Object.values(node)) yield* piecesIn(child);
}

/** Each script that is built takes the same modules. */
const done = new Map();

function squeezed(code) {
  return [...piecesIn(parseAst(code))]
    .toSorted((a, b) => b.start - a.start)
    .reduce((whole, { tag, start, text }) => {
      const at = whole.indexOf(text, start);
      return whole.slice(0, at) + SQUEEZE[tag](text) + whole.slice(at + text.length);
    }, code);
}

/** A plugin that takes comments and indents out of Lit's templates, which a minifier leaves as they are. */
export const squeezeTemplates = {
  name: 'squeeze-templates',
  transform: {
    filter: { id: { exclude: /node_modules|\?raw$/ }, code: /\b(css|html)`/ },
    handler(code) {
      if (!done.has(code)) done.set(code, squeezed(code));
      return done.get(code);
    },
  },
};
