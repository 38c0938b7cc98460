// Follows imports to their ends, which the linter's own rule cannot. Usage: check-imports.js [root]
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { parseAst } from 'vite';

const root = process.argv[2] ?? '.';
const API = 'src/api.ts';

/** A folder of src/ imports only from those before it. */
const LAYERS =
  `geometry input meaning solver drafting definition setup verify reports document sheet session
  scene export pencil practice board jsxgraph elements cli workbench`.split(/\s+/);

const SIDES = {
  drawing: /^src\/(geometry|drafting)\/|^constructions\/.*\/steps[^/]*$/,
  solver: /^src\/solver\/|^constructions\/.*\/prediction[^/]*$/,
};

const files = ['src', 'constructions'].flatMap((folder) =>
  readdirSync(`${root}/${folder}`, { recursive: true })
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.d.ts')),
);

/** What a file takes from each of the project's own files. `names` leaves out types, which run no code. */
function importsOf(file) {
  const { body } = parseAst(readFileSync(`${root}/${file}`, 'utf8'), { lang: 'ts' });
  return body
    .filter(({ source }) => source?.value.startsWith('.'))
    .map(({ source, specifiers = [], exported, importKind, exportKind }) => {
      const values = specifiers.filter((one) => (one.importKind ?? one.exportKind) !== 'type');
      const names = values.map((one) => (one.imported ?? one.exported)?.name ?? '*');
      const whole = specifiers.length === 0 ? [exported?.name ?? '*'] : [];
      return {
        from: posix.join(posix.dirname(file), source.value.replace(/\?.*/, '')),
        names: (importKind ?? exportKind) === 'type' ? [] : [...names, ...whole],
      };
    });
}

const graph = new Map(files.map((file) => [file, importsOf(file)]));

/** The files whose code a file can call. The API only passes names on, so it is seen through. */
const codeUsedBy = (file) =>
  (graph.get(file) ?? []).flatMap(({ from, names }) => {
    if (names.length === 0) return [];
    if (from !== API) return from;
    const isWanted = (offered) =>
      names.includes('*') || offered.some((name) => names.includes(name));
    return graph
      .get(API)
      .flatMap((line) => (line.names.length > 0 && isWanted(line.names) ? line.from : []));
  });

/** The shortest chain of imports from a file to one that matches. */
function chainTo(pattern, start) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (pattern.test(file)) return chain;
    for (const next of codeUsedBy(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

const layerOf = (file) => /^src\/([^/]+)\//.exec(file)?.[1];
const faults = [];

for (const [file, imports] of graph) {
  for (const [side, other] of [
    ['drawing', 'solver'],
    ['solver', 'drawing'],
  ]) {
    const chain = SIDES[side].test(file) && chainTo(SIDES[other], file);
    if (chain) faults.push(`The ${side} shares no code with the ${other}: ${chain.join(' → ')}`);
  }
  const layer = layerOf(file);
  if (layer && !LAYERS.includes(layer)) faults.push(`src/${layer} has no place in the layers.`);
  for (const { from } of imports) {
    if (file.startsWith('constructions/') && from.startsWith('src/') && from !== API)
      faults.push(`A construction imports the public API alone: ${file} → ${from}`);
    if (layer && from.startsWith('constructions/'))
      faults.push(`The core imports no construction: ${file} → ${from}`);
    if (layer && LAYERS.indexOf(layerOf(from)) > LAYERS.indexOf(layer))
      faults.push(`Imports run one way: ${file} → ${from}`);
  }
}

for (const fault of new Set(faults)) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
