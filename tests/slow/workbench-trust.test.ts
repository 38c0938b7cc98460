import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeLink } from '../../src/workbench/link.ts';
import {
  button,
  chooseSheet,
  dragBy,
  eventually,
  grip,
  read,
  showTab,
  useBrowser,
} from '../browser/support.ts';
import {
  box,
  choose,
  download,
  LAPTOP,
  open,
  openWorkbench,
  stateOf,
  textFile,
  type,
} from '../browser/workbench-support.ts';

const { visit, serve } = useBrowser();
const FOUR_BAR = readFileSync(new URL('../../docs/examples/four-bar.js', import.meta.url), 'utf8');
const SITE = new URL('../../site/index.html', import.meta.url);
const BOOK = { crank: '300 mm', rod: '1.2 m', speed: '200 rpm', reciprocatingMass: '250 kg' };
const OWN_WORK = { construction: 'four-bar', engine: { crank: '55 mm', angle: 70 } };
const linkTo = (work, path = '/') => `${path}#${writeLink(work)}`;
const torque = async (page) => (await read(page, 'results')).torque.constructed;

async function chooseFile(page, name, file) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, name).click(),
  ]);
  await chooser.setFiles(file);
}

test('a mass that a link leaves out leads the page, and one click sets it to nothing', async () => {
  const page = await openWorkbench(
    visit,
    LAPTOP,
    linkTo({ construction: 'crank-effort', engine: BOOK }),
  );
  const warning = page.locator('main > :first-child .warning');
  expect(await warning.textContent()).toMatch(/Mass of the rod:\s+112 lb/);
  const assumed = await torque(page);
  await button(page, 'Set to nothing: Mass of the rod').click();
  expect((await read(page, 'engine')).rodMass).toBe(0);
  expect(Math.abs((await torque(page)) / assumed - 1)).toBeGreaterThan(0.05);
  expect(await warning.textContent()).not.toContain('Mass of the rod');
  await choose(page, 'Preset', 'Car engine');
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await button(page, 'Set all to nothing').click();
  expect(await warning.count()).toBe(0);
});

test('dragging a preset brings no notice, but typing over it shows the masses that it leaves', async () => {
  const page = await openWorkbench(visit);
  await chooseSheet(page, 'crank-effort');
  await dragBy(page, 'Rod length', [20, 0]);
  await showTab(page, 'Givens');
  expect(await box(page, 'Rod').inputValue()).not.toBe('36 in');
  await type(page, 'Crank angle', '60');
  expect(await page.locator('.notice').count()).toBe(0);

  await type(page, 'Reciprocating mass', '250 kg');
  const notice = await page.locator('.notice').textContent();
  expect(notice).toMatch(/Steam engine.*Mass of the rod:\s+112 lb.*Pressure/s);
  expect(notice).not.toContain('Reciprocating');
  await button(page, 'Set all to nothing').click();
  expect(await read(page, 'engine')).toMatchObject({
    rodMass: 0,
    pressure: 0,
    reciprocatingMass: '250 kg',
  });
  expect(await page.locator('.notice').count()).toBe(0);
});

test('a book’s problem typed over the bare preset gets the book’s answer, and no notice', async () => {
  const page = await openWorkbench(visit);
  await chooseSheet(page, 'crank-effort');
  await showTab(page, 'Givens');
  await button(page, 'Type in a problem').click();
  await page.locator('#crank:focus').waitFor();
  const givens = { Crank: BOOK.crank, Rod: BOOK.rod, Speed: BOOK.speed, 'Crank angle': '90' };
  for (const [name, text] of Object.entries(givens)) await type(page, name, text);
  await type(page, 'Reciprocating mass', BOOK.reciprocatingMass);
  // At 90° the piston slows at ω²r/√(n² − 1), and its force acts at the whole radius.
  const expected = (250 * ((200 * Math.PI) / 30) ** 2 * 0.3 ** 2) / Math.sqrt(15);
  expect(await torque(page)).toBeCloseTo(expected, 2);
  expect(await page.locator('.notice').count()).toBe(0);
});

test('a link to an unknown sheet says so, stays in the address, and opens once its file is chosen', async () => {
  const link = linkTo(OWN_WORK);
  const page = await openWorkbench(visit, LAPTOP, link);
  expect(await page.getByRole('alert').textContent()).toMatch(/"four-bar".*\.js file/s);
  await button(page, 'Copy link').click();
  expect(page.url().endsWith(link)).toBe(true);
  await type(page, 'Rod', '40 in');
  await page.goBack();
  expect(page.url().endsWith(link)).toBe(true);

  await chooseFile(page, 'Open its .js file…', textFile('four-bar.js', FOUR_BAR));
  await eventually(() => read(page, 'construction')).toBe('four-bar');
  expect(await read(page, 'engine')).toEqual(OWN_WORK.engine);
  expect(await page.locator('.agreement').getAttribute('class')).toMatch(/\bagrees/);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('on a page opened from a disk, one’s own construction joins the gallery and is saved in a web page', async () => {
  const page = await openWorkbench(visit, LAPTOP, SITE.href);
  await button(page, 'All sheets').click();
  await chooseFile(page, 'Open your own construction…', textFile('four-bar.js', FOUR_BAR));
  await eventually(() => read(page, 'construction')).toBe('four-bar');
  await button(page, 'All sheets').click();
  await page.locator('[data-sheet=four-bar] path').first().waitFor({ state: 'attached' });

  await page.keyboard.press('Escape');
  await type(page, 'Ground', '210 mm');
  await button(page, 'Embed…').click();
  expect(await page.getByRole('dialog').textContent()).toContain('only on this computer');
  serve('/saved.html', await download(page, 'Save as a web page'));
  const saved = await openWorkbench(visit, LAPTOP, '/saved.html');
  expect(await read(saved, 'results')).toEqual(await read(page, 'results'));

  await chooseSheet(page, 'klein');
  expect(await read(page, 'engine')).not.toHaveProperty('ground');
});

test('a program among opened files runs only when asked to, and a faulty one is explained', async () => {
  const page = await openWorkbench(visit);
  const state = await stateOf(page);
  await open(page, textFile('mine.js', 'globalThis.hasRun = true;'));
  await button(page, 'Run it').waitFor();
  expect(await page.evaluate(() => globalThis.hasRun)).toBeUndefined();
  for (const [source, message] of [
    ['export const nothing = 0;', /did not call register/],
    ['const = 1', /mine\.js could not be run\. SyntaxError/],
    ["import { register } from 'crankpin'; register({ name: 'x' });", /needs "title"/],
    ["import { part } from './parts.js';", /imports \.\/parts\.js/],
  ]) {
    await open(page, textFile('mine.js', source));
    await button(page, 'Run it').click();
    await eventually(() => page.getByRole('alert').textContent()).toMatch(message);
  }
  expect(await stateOf(page)).toEqual(state);
});

test('a site’s own script adds its sheet, and links to that sheet open', async () => {
  serve('/four-bar.js', FOUR_BAR);
  const script = '<script type="module" src="four-bar.js"></script>';
  serve('/own.html', readFileSync(SITE, 'utf8').replace('</body>', `${script}</body>`));
  const page = await openWorkbench(visit, LAPTOP, linkTo(OWN_WORK, '/own.html'));
  await eventually(() => read(page, 'construction')).toBe('four-bar');
  expect(await page.locator('.agreement').getAttribute('class')).toMatch(/\bagrees/);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a link is right even while the browser refuses to change the address', async () => {
  const page = await openWorkbench(visit);
  await page.evaluate(() => {
    history.replaceState = () => {
      throw new DOMException('More than 100 times in 30 seconds', 'SecurityError');
    };
  });
  await grip(page).press('Home');
  await button(page, 'Copy link').click();
  const other = await openWorkbench(visit, LAPTOP, await box(page, 'Text to copy').inputValue());
  expect(await read(other, 'angle')).toBe(0);
});
