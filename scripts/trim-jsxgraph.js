// JSXGraph hangs its functions on shared objects, so a bundler cannot see which of them are never called.
import { readFileSync } from 'node:fs';
import { parseAst } from 'vite';
import { EMPTIED, KEPT, STAND_INS, UNUSED } from './jsxgraph-kept.js';

const isFunction = (node) => node?.type === 'FunctionExpression';
const nameOf = ({ key }) => key.name ?? key.value;

/** The parts of a top-level statement that can be left out, each with the name that would keep it. */
function partsOf(statement, code) {
  const { expression } = statement;
  const text = (node) => code.slice(node.start, node.end);
  const members = (object, isPart) =>
    object?.type === 'ObjectExpression'
      ? object.properties.flatMap((member, n, all) =>
          isPart(member.value)
            ? {
                name: nameOf(member),
                start: member.start,
                end: all[n + 1]?.start ?? object.end - 1,
              }
            : [],
        )
      : [];
  const whole = (name) => [{ name, start: statement.start, end: statement.end }];

  // Once the page has loaded, this would run the page's JessieCode scripts on boards of our own.
  if (statement.type === 'IfStatement' && text(statement).includes('text/jessiecode'))
    return whole('scanForScripts');
  if (expression?.type === 'AssignmentExpression') {
    const { left, right } = expression;
    if (isFunction(right)) return whole(left.property.name);
    if (text(left) === 'JXG.Options')
      return members(right, ({ type }) => type === 'ObjectExpression');
    return members(right, isFunction);
  }
  if (expression?.type !== 'CallExpression') return [];
  const [, second] = expression.arguments;
  if (text(expression.callee) === 'JXG.registerElement') return whole(second.property.name);
  // The test for Internet Explorer writes HTML as it loads, which a page with Trusted Types forbids.
  const isPart = (value) => isFunction(value) || text(value).includes('<!--[if gt IE');
  return text(expression.callee) === 'JXG.extend' ? members(second, isPart) : [];
}

function trimmed(file, code) {
  const [kept, emptied] = [KEPT, EMPTIED].map((names) => names[file]?.match(/\S+/g) ?? []);
  const parts = parseAst(code).body.flatMap((statement) => partsOf(statement, code));
  const gone = [...kept, ...emptied].filter((name) => !parts.some((part) => part.name === name));
  if (gone.length > 0) throw new Error(`JSXGraph's ${file} no longer has ${gone.join(', ')}.`);
  const cuts = parts.filter(({ name }) => !kept.includes(name));
  // JSXGraph chains its calls.
  const left = (name) =>
    emptied.includes(name)
      ? `${name}() { return ${name === 'hasPoint' ? 'false' : 'this'}; },`
      : '';
  return [{ end: 0 }, ...cuts]
    .map(({ name, end }, n) => left(name) + code.slice(end, cuts[n]?.start))
    .join('');
}

function withoutUnused(file, code) {
  const starts = UNUSED[file] ?? [];
  const unseen = new Set(starts);
  const cuts = [];
  const visit = (node) => {
    if (typeof node !== 'object' || node === null) return;
    const { type, start, end, alternate } = node;
    const isPart = ['Property', 'ExpressionStatement', 'IfStatement'].includes(type);
    const text = isPart && code.slice(start, start + 200).replaceAll(/\s+/g, ' ');
    const match = isPart && starts.find((one) => text.startsWith(one));
    if (!match) return Object.values(node).forEach(visit);
    unseen.delete(match);
    if (type === 'Property') cuts.push([start, end + /^\s*,?/.exec(code.slice(end))[0].length, '']);
    else cuts.push([start, alternate?.start ?? end, alternate ? '' : ';']);
    return visit(alternate);
  };
  visit(parseAst(code));
  if (unseen.size > 0)
    throw new Error(`JSXGraph's ${file} no longer has ${[...unseen].join(', ')}.`);
  return cuts
    .toSorted(([one], [other]) => other - one)
    .reduce((rest, [start, end, left]) => rest.slice(0, start) + left + rest.slice(end), code);
}

const fileOf = (id) => id.split('/jsxgraph/src/')[1];
/** Each script that is built takes the same modules. */
const done = new Map();

/** A plugin that cuts JSXGraph down to what jsxgraph-kept.js lists. */
export const trimJsxgraph = {
  name: 'trim-jsxgraph',
  enforce: 'pre',
  load: {
    filter: { id: /\/jsxgraph\/src\// },
    handler(id) {
      const file = fileOf(id);
      if (!(file in KEPT)) return STAND_INS[file] ?? 'export default {}';
      if (!done.has(file))
        done.set(file, withoutUnused(file, trimmed(file, readFileSync(id, 'utf8'))));
      return done.get(file);
    },
  },
};
