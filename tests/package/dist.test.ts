import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { constructions } from '../../src/index.ts';
import { output, ROOT, run } from './support.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const inNode = (code: string) => output(process.execPath, ['--input-type=module', '-e', code]);

describe('dist/crankpin.js', () => {
  const bundle = read('dist/crankpin.js');
  const [notices, code] = [
    bundle.slice(0, bundle.indexOf('*/')),
    bundle.slice(bundle.indexOf('*/')),
  ];

  it('is at most 250 kB gzipped, as a module and as a classic script', () => {
    for (const script of [bundle, read('dist/crankpin.classic.js')])
      expect(gzipSync(script).length).toBeLessThanOrEqual(250_000);
  });

  it('opens with the licences of what it holds', () => {
    expect(notices).toMatch(/^\/\*! @license\ncrankpin /);
    expect(notices).toMatch(/^jsxgraph [\d.]+ \(MIT\)$/m);
    for (const file of [
      'jsxgraph/LICENSE.MIT',
      'lit-html/LICENSE',
      'fastest-levenshtein/LICENSE.md',
    ])
      expect(notices).toContain(read(`node_modules/${file}`).trim());
    expect(notices).not.toMatch(/LESSER GENERAL|saxen/);
  });

  it('imports nothing', () => {
    expect(code).not.toMatch(/\bimport\s*[("{*]|\bfrom\s*["`]node:/);
  });

  it('imports in Node, and shares its registry with the library', async () => {
    const printed = await inNode(`
      const [element, library] = [await import('crankpin/element'), await import('crankpin')];
      library.register({ ...library.constructions()[0], name: 'mine' });
      console.log(typeof document, typeof element.CrankpinFigure, element.evaluate('mine').ok);`);
    expect(printed).toBe('undefined function true\n');
  });
});

it.each(constructions().map(({ name }) => name))(
  'dist/crankpin-%s.js is at most 150 kB gzipped, and holds that sheet',
  (name) => {
    const path = `dist/crankpin-${name}.js`;
    expect(gzipSync(read(path)).length).toBeLessThanOrEqual(150_000);
    expect(read(path).startsWith('\ufeff/*! @license')).toBe(true);
    const sandbox = { TextDecoder };
    runInNewContext(read(path), sandbox);
    expect([
      ...runInNewContext("globalThis[Symbol.for('crankpin.registry')].byName.keys()", sandbox),
    ]).toEqual([name]);
  },
);

it('knows an InputError from any entry', async () => {
  const printed = await inNode(`
    const entries = [await import('crankpin'), await import('crankpin/element')];
    const errors = entries.map(({ evaluate }) => { try { evaluate('klein', { rod: 5 }); } catch (error) { return error; } });
    try { (await import('crankpin/jsxgraph')).constructOn(); } catch (error) { errors.push(error); }
    console.log(entries.flatMap(({ InputError }) => [...errors, new Error()].map((error) => +(error instanceof InputError))).join(''));`);
  expect(printed).toBe('11101110\n');
});

it('gives a PDF from crankpin/pdf, with the licence of its fonts', async () => {
  const printed = await inNode(
    `console.log(Buffer.from(await (await import('crankpin/pdf')).toPdf('klein')).toString('latin1', 0, 5))`,
  );
  expect(printed).toBe('%PDF-\n');
  for (const path of ['dist/chunks/pdf-writer.js', 'site/assets/pdf-writer.js'])
    expect(read(path).includes('SIL OPEN FONT LICENSE')).toBe(true);
});

it('keeps JSXGraph out of crankpin/jsxgraph', () => {
  expect(
    /JXG\.|jsxgraph [\d.]+ \(/.exec(
      read('dist/crankpin.jsxgraph.js').replace('JXG.JSXGraph.initBoard', ''),
    ),
  ).toBeNull();
});

it('builds the workbench as it does the bundle: with licences, and without eval or the fonts', () => {
  const script = read('site/assets/index.js');
  expect(script.slice(0, script.indexOf('*/'))).toMatch(/^jsxgraph [\d.]+ \(MIT\)$/m);
  expect(/[^.\w]eval\(|text\/jessiecode|Tinos_/.exec(script)?.[0]).toBeUndefined();
});

it('describes the element in a manifest', () => {
  const { modules } = JSON.parse(read(JSON.parse(read('package.json')).customElements));
  const [element] = modules[0].declarations;
  const names = (part: string) => element[part].map(({ name }: { name: string }) => name);
  expect([modules[0].path, element.tagName]).toEqual(['dist/crankpin.js', 'crankpin-figure']);
  expect(names('attributes')).toEqual(
    expect.arrayContaining(['construction', 'rod-mass', 'cranks']),
  );
  expect(names('members')).toEqual(expect.arrayContaining(['angle', 'results']));
  expect(names('members')).not.toContain('session');
  expect(names('events')).toContain('crankpin-change');
  expect(names('cssParts')).toContain('board');
  expect(names('cssProperties')).toContain('--crankpin-ink');
});

describe('dist/cli.js', () => {
  it.each([
    [0, 'verify klein --step 10'],
    [1, 'pencil inertia --runs 40 --measured v=1m/s'],
    [2, 'table inertia --set rod=1in'],
  ])('exits with %i for %s', async (status, line) => {
    expect(await run(process.execPath, ['dist/cli.js', ...line.split(' ')])).toMatchObject({
      status,
    });
  });

  it('is quiet when its reader stops early', async () => {
    const child = spawn(process.execPath, ['dist/cli.js', 'table', 'klein', '--step', '0.05'], {
      cwd: ROOT,
    });
    child.stdout.once('data', () => child.stdout.destroy());
    const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect({ errors, status }).toEqual({ errors: '', status: 0 });
  });

  it('leaves the PDF writer until it is needed', () => {
    const eager = readdirSync(join(ROOT, 'dist/chunks')).filter((name) =>
      read(`dist/chunks/${name}`).includes('from "pdfkit"'),
    );
    expect(eager).toEqual(['pdf-writer.js']);
    expect(read('dist/cli.js').includes('pdf-writer')).toBe(false);
  });
});
