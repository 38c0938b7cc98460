import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ROOT } from './support.ts';

const CLI = join(ROOT, 'dist/cli.js');
// With no package round it, so that the command itself must answer the file's import.
const folder = mkdtempSync(join(tmpdir(), 'crankpin-load-'));
afterAll(() => rmSync(folder, { recursive: true }));
copyFileSync(join(ROOT, 'docs/examples/four-bar.js'), join(folder, 'four-bar.js'));

const crankpin = (words) =>
  spawnSync(process.execPath, [CLI, ...words.split(' ')], { cwd: folder, encoding: 'utf8' });

function altered(name, source, from, to) {
  const code = readFileSync(join(ROOT, source), 'utf8');
  expect(code).toMatch(from);
  writeFileSync(join(folder, name), code.replace(from, to));
  return `--load ${name}`;
}

test.each([
  ['list', /four-bar +A four-bar linkage/],
  ['table four-bar --at 0,90', /90 .* agrees/],
  ['verify four-bar --step 30 --strict', /^four-bar: agrees with the solver/],
  ['draw four-bar --out sheet.svg', /Wrote sheet.svg/],
  ['pencil four-bar --at 50 --runs 40', /A four-bar linkage/],
])('--load serves "%s"', (words, expected) => {
  const { status, stdout, stderr } = crankpin(`${words} --load four-bar.js`);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(expected);
});

test('what is unchecked is never worded as agreed, and fails --strict', () => {
  const load = altered(
    'empty.js',
    'tests/fixtures/released/four-bar.js',
    /^ {2}predict,$/m,
    'predict: () => ({ points: {}, results: {} }),',
  );
  const lenient = crankpin(`verify four-bar --at 50 ${load}`);
  expect(lenient.status).toBe(0);
  expect(lenient.stdout).toMatch(/^four-bar: NOT FULLY CHECKED\n.*0 agree .* 8 unchecked/);
  expect(lenient.stdout).toContain('Calculated, not drawn (1 given): speed of A.');
  const strict = crankpin(`verify four-bar --at 50 --strict --format json ${load}`);
  expect([strict.status, JSON.parse(strict.stdout)]).toMatchObject([
    1,
    { ok: true, complete: false },
  ]);
  expect(crankpin(`table four-bar ${load}`).stdout).not.toContain('agrees');
});

test('a slip in the file, or no file, is bad input', () => {
  const load = altered('slip.js', 'docs/examples/four-bar.js', /'behind'/, "'back'");
  expect(crankpin(`verify four-bar ${load}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('there is no way "back"'),
  });
  expect(crankpin('list --load none.js')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no file none.js'),
  });
});

test('a warning leads the output', () => {
  const words = 'table crank-effort --at 30 --set crank=0.2m';
  expect(crankpin(words).stdout).toMatch(/^Warning: rodMass was not given/);
  expect(JSON.parse(crankpin(`${words} --format json`).stdout).warnings[0]).toMatch(/^rodMass/);
});

test.each(['text', 'csv', 'json'])(
  'rows stream out as %s, and stop with their reader',
  async (format) => {
    const cranks = Array.from({ length: 16 }, (_, n) => ({
      mass: '1 kg',
      angle: 23 * n,
      position: `${n} m`,
    }));
    const words = ['table', 'balance', '--step', '0.0036', '--format', format, '--set'];
    const child = spawn(process.execPath, [CLI, ...words, `cranks=${JSON.stringify(cranks)}`]);
    const ended = once(child, 'exit');
    let text = '';
    // All 100,000 rows would take minutes, and leaving this loop shuts the pipe.
    for await (const piece of child.stdout) if ((text += piece).includes('0.0108')) break;
    expect(text).toContain('0.0108');
    expect(await ended).toEqual([0, null]);
  },
);
