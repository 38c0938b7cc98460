import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { button, chooseSheet, eventually, showTab, useBrowser } from '../browser/support.ts';
import { download, openWorkbench, type } from '../browser/workbench-support.ts';

const { visit } = useBrowser();
const TUTORIAL = readFileSync('docs/tutorial.md', 'utf8');
const textOf = (pdf) => execSync('pdftotext - -', { input: pdf, encoding: 'utf8' });

test('the tutorial’s steps lead to its answer, and to a printed sheet', async () => {
  const page = await openWorkbench(visit);
  await chooseSheet(page, 'crank-effort');
  await showTab(page, 'Givens');
  await button(page, 'Type in a problem').click();
  for (const [, box, text] of TUTORIAL.matchAll(/^\| (.+?) +\| `(.+)` +\|$/gm))
    await type(page, box, text);

  const [, answer] = /the torque is \*\*(.+?)\*\*/.exec(TUTORIAL);
  await eventually(async () =>
    (await page.locator('.answers').innerText()).replaceAll('\u00a0', ' '),
  ).toContain(answer);
  await button(page, 'Export…').click();
  expect(textOf(await download(page, 'PDF'))).toContain('14490');
});

test('so does its command', () => {
  const folder = mkdtempSync(join(tmpdir(), 'crankpin-tutorial-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [, words] = /```sh\nnpx crankpin (.*?)```/s.exec(TUTORIAL);
  const printed = execSync(`node "${resolve('dist/cli.js')}" ${words}`, {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(printed).not.toContain('Warning');
  expect(textOf(readFileSync(join(folder, 'answer.pdf')))).toContain('14490');
});
