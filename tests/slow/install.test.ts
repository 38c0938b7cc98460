import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { browse, copySources, output, ROOT } from '../package/support.ts';

const INSTALL_TIME = 600_000;

const scratch = mkdtempSync(join(tmpdir(), 'crankpin-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function pack(): Promise<string> {
  const copy = copySources(join(scratch, 'packed'));
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const printed = await output('npm', ['pack', '--silent'], copy);
  return join(copy, printed.trim().split('\n').at(-1) ?? '');
}

async function commit(): Promise<string> {
  const copy = copySources(join(scratch, 'repository'));
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args: string[]) =>
    output('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], copy);
  await git('init');
  await git('add', '.');
  await git('commit', '-m', 'Copy the sources');
  return `git+${pathToFileURL(copy).href}`;
}

const APP = {
  'package.json': '{ "name": "app", "private": true, "type": "module" }',
  'index.html': '<!doctype html><title>App</title><script type="module" src="main.ts"></script>',
  'main.ts': `
    import 'crankpin/element';
    import { evaluate, type Results } from 'crankpin';

    const figure = document.createElement('crankpin-figure');
    figure.construction = 'klein';
    figure.angle = 30;
    const expected: Results = evaluate('klein', {}, { angle: 30 }).results;
    figure.addEventListener('crankpin-change', ({ detail }) => {
      document.title = String(detail.results.pistonVelocity.solved === expected.pistonVelocity.solved);
    });
    document.body.append(figure);
    // @ts-expect-error The types are real, not any.
    export const wrong: string = figure.angle;
    // @ts-expect-error So are the library's.
    export const alsoWrong: string = expected.pistonVelocity.solved;`,
  'board.ts': `
    import JXG from 'jsxgraph';
    import { constructOn } from 'crankpin/jsxgraph';

    const board = JXG.JSXGraph.initBoard('box');
    const { points, results } = constructOn(board, 'klein', { crank: '9 in' }, { unit: 2 });
    board.create('midpoint', [points.A, points.B]);
    export const speed: number = results.pistonVelocity.solved;
    // @ts-expect-error A point is JSXGraph's own, not any.
    export const wrong: string = points.A.X();`,
  'server.ts': `
    import { pencil, sweep } from 'crankpin';
    export const results = [sweep('klein').rows[0].angle, pencil('klein')];`,
};

const tool = (path: string) => join(ROOT, 'node_modules', path);

describe.each([
  ['a tarball', pack],
  ['a git URL', commit],
])('installed from %s', (name, publish) => {
  const app = join(scratch, name.replaceAll(' ', '-'));
  let source: string;

  beforeAll(async () => {
    source = await publish();
    mkdirSync(app);
    for (const [file, text] of Object.entries(APP)) writeFileSync(join(app, file), text);
    await output('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], app);
  }, INSTALL_TIME);

  it('runs the command', async () => {
    const printed = await output(
      'npx',
      ['--no', 'crankpin', 'table', 'inertia', '--at=30', '--format=json'],
      app,
    );
    expect(JSON.parse(printed)).toMatchObject({ ok: true, rows: [{ angle: 30 }] });
  });

  it.each([
    ['main.ts', 'preserve', 'bundler', 'es2023,dom'],
    ['main.ts', 'nodenext', 'nodenext', 'es2023,dom'],
    ['server.ts', 'nodenext', 'nodenext', 'es2023,webworker'],
  ])('has strict types for %s as %s', async (file, module, resolution, lib) => {
    const options = `--noEmit --strict --target es2023 --lib ${lib} --module ${module} --moduleResolution ${resolution}`;
    expect(
      await output(
        process.execPath,
        [tool('typescript/bin/tsc'), ...options.split(' '), file],
        app,
      ),
    ).toBe('');
  });

  it.runIf(publish === pack)(
    'brings no JSXGraph, and has types for the one that the app brings',
    async () => {
      expect(existsSync(join(app, 'node_modules/jsxgraph'))).toBe(false);
      symlinkSync(tool('jsxgraph'), join(app, 'node_modules/jsxgraph'), 'junction');
      const options = '--noEmit --strict --skipLibCheck --target es2023 --module preserve board.ts';
      expect(
        await output(process.execPath, [tool('typescript/bin/tsc'), ...options.split(' ')], app),
      ).toBe('');
    },
  );

  it('shows a figure in a Vite app', async () => {
    await output(process.execPath, [tool('vite/bin/vite.js'), 'build'], app);
    const errors = await browse(join(app, 'dist'), 'index.html', async (page) => {
      await page.getByRole('slider', { name: 'Crank angle' }).waitFor();
      expect(await page.locator('crankpin-figure svg path').count()).toBeGreaterThan(20);
      expect(await page.title()).toBe('true');
    });
    expect(errors).toEqual([]);
  });

  it.runIf(publish === pack)('is clean by publint', async () => {
    const tarball = new Uint8Array(readFileSync(source)).buffer;
    expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
  });
});
