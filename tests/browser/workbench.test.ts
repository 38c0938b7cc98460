import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import {
  button,
  chooseSheet,
  crankCircle,
  drag,
  eventually,
  expectAccessible,
  grip,
  linesOf,
  read,
  set,
  showTab,
  useBrowser,
} from './support.ts';
import {
  box,
  choose,
  download,
  open,
  openWorkbench,
  stateOf,
  textFile,
  type,
} from './workbench-support.ts';

const { visit, embed } = useBrowser();
const workbench = (options, address) => openWorkbench(visit, options, address);
const fixture = (name) => ({
  name,
  mimeType: 'text/plain',
  buffer: readFileSync(new URL(`../fixtures/pressure/${name}`, import.meta.url)),
});

test('the server that npm start runs shows the workbench, and serves the element to a page in a file', async () => {
  const server = await createServer({
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  const file = join(tmpdir(), `crankpin-${process.pid}.html`);
  // This runs once the pages are shut. An open one would log a failed request when its server went.
  onTestFinished(async () => {
    rmSync(file, { force: true });
    await server.close();
  });
  const [address] = (await server.listen()).resolvedUrls.local;
  writeFileSync(
    file,
    `<script type="module" src="${address}crankpin.js"></script><crankpin-figure></crankpin-figure>`,
  );
  const page = await visit(pathToFileURL(file));
  await grip(page).waitFor();
  const bench = await visit(address);
  await grip(bench).waitFor({ timeout: 90_000 });
  expect(await bench.locator('.stage').count()).toBe(10);
});

test('sizes are typed in any units; a wrong one is explained, and the drawing and the text stay', async () => {
  const page = await workbench();
  await type(page, 'Rod', '1000 mm');
  await type(page, 'Crank angle', '0');
  expect((await read(page, 'results')).s.constructed).toBeCloseTo(1, 12);

  const good = await linesOf(page);
  await type(page, 'Rod', '4 in');
  expect(await page.getByRole('alert').textContent()).toMatch(
    /^Rod: 4 in is too short.*longer than the crank, 9 in/,
  );
  expect(await linesOf(page)).toBe(good);
  await grip(page).press('ArrowUp');
  expect(await box(page, 'Rod').inputValue()).toBe('4 in');
  expect(await box(page, 'Rod').getAttribute('aria-invalid')).toBe('true');
  await expectAccessible(page);
});

test('a wrong size cannot hide the sheet that was chosen', async () => {
  const page = await workbench();
  await type(page, 'Rod', '4');
  await chooseSheet(page, 'klein');
  expect(await box(page, 'Rod').inputValue()).toBe('4');
  await type(page, 'Rod', '40 in');
  expect(await read(page, 'results')).toHaveProperty('pistonVelocity');
});

test('a whole drag is one undo, and redo brings it back', async () => {
  const page = await workbench();
  await type(page, 'Crank angle', '50');
  await type(page, 'Rod', '40 in');
  const at = await crankCircle(page);
  await drag(page, at(50), at(70), at(100), at(130));
  const dragged = await read(page, 'angle');
  await page.keyboard.press('Control+z');
  expect([await read(page, 'angle'), await box(page, 'Rod').inputValue()]).toEqual([50, '40 in']);
  await button(page, 'Undo').click();
  expect(await box(page, 'Rod').inputValue()).toBe('36 in');
  await button(page, 'Redo').click();
  await button(page, 'Redo').click();
  expect(await read(page, 'angle')).toBe(dragged);
});

test('the address holds the whole state, for a reload or a link', async () => {
  const page = await workbench();
  await chooseSheet(page, 'crank-effort');
  await choose(page, 'Preset', 'Car engine');
  await choose(page, 'Units', 'poundal');
  await set(page, { angle: 400, step: 7, opened: 'mechanism.G′' });
  await button(page, 'Zoom in').click();
  await button(page, 'Copy link').click();
  const [state, link] = [await stateOf(page), await box(page, 'Text to copy').inputValue()];
  await page.reload();
  expect(await stateOf(page)).toEqual(state);
  expect(await stateOf(await visit(link))).toEqual(state);
});

test('a damaged link or file leaves the work as it was', async () => {
  const page = await workbench();
  await type(page, 'Rod', '41 in');
  const state = await stateOf(page);
  await page.evaluate(() => (location.hash = location.hash.slice(0, -30)));
  await eventually(() => page.getByRole('alert').textContent()).toMatch(/link is damaged/);
  for (const [text, message] of [
    ['{"rod": ', /e.json.*not valid JSON/],
    ['{"rod": "1 in"}', /e.json: rod: /],
    ['{"formatVersion": 9}', /newer crankpin/],
    ['{"speed": {"file": "s.csv"}}', /s.csv.*together/],
  ]) {
    await open(page, textFile('e.json', text));
    await eventually(() => page.getByRole('alert').textContent()).toMatch(message);
  }
  expect(await stateOf(page)).toEqual(state);
});

test('a link is not lost to a change that settles just as it is pasted', async () => {
  const page = await workbench();
  await type(page, 'Rod', '41 in');
  const link = new URL(page.url()).hash;
  await type(page, 'Rod', '42 in');
  await type(page, 'Rod', '43 in');
  // The browser tells of a new address in a later task, so Undo settles first.
  const paste = (hash) =>
    button(page, 'Undo').evaluate((undo, hash) => {
      location.hash = hash;
      undo.click();
    }, hash);
  await paste(link);
  await eventually(() => box(page, 'Rod').inputValue()).toBe('41 in');
  await paste(link.slice(0, -30));
  await eventually(() => page.getByRole('alert').textContent()).toMatch(/link is damaged/);
});

test('an engine file is saved and opened, with a table chosen beside it', async () => {
  const page = await workbench();
  await open(
    page,
    textFile(
      'e.json',
      '{"construction": "crank-effort", "bore": "9 in", "pressure": {"file": "data/decimal-comma.txt"}}',
    ),
    fixture('decimal-comma.txt'),
  );
  await eventually(() => page.locator('.messages').textContent()).toMatch(
    /Opened e.json.*p_Zylinder/s,
  );
  const saved = await download(page, 'Save');
  expect(JSON.parse(saved)).toMatchObject({
    formatVersion: 1,
    construction: 'crank-effort',
    bore: '9 in',
  });

  const other = await workbench();
  await open(other, textFile('saved.json', saved));
  await eventually(() => stateOf(other)).toEqual(await stateOf(page));
});

test('a table with no unit is asked about; one too big for a link says so, and survives a reload', async () => {
  const page = await workbench({ permissions: ['clipboard-read', 'clipboard-write'] });
  await chooseSheet(page, 'crank-effort');
  await open(page, fixture('no-header.csv'));
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox', { name: 'Pressure unit' }).selectOption('bar');
  await button(dialog, 'Use this table').click();
  expect((await read(page, 'engine')).pressure.rows).toHaveLength(48);

  const rows = Array.from(
    { length: 7200 },
    (_, n) =>
      `${n / 10}\t${(1 + 40 * Math.exp(-(((n - 3750) / 300) ** 2)) + Math.sin(n * n) / 9).toFixed(4)}`,
  );
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    `angle [deg]\tpressure [bar]\n${rows.join('\n')}`,
  );
  await showTab(page, 'Givens');
  await button(page, 'Pressure, head end table…').click();
  await dialog.getByRole('textbox', { name: 'paste rows' }).press('Control+v');
  await eventually(() => dialog.getByRole('list').textContent()).toMatch(/rows 2 to 7201/);
  await button(dialog, 'Use this table').click();
  await page.getByText('too big for a link').waitFor();
  expect(JSON.parse(await download(page, 'Save the engine file')).pressure.rows).toHaveLength(7200);
  await page.reload();
  expect((await read(page, 'engine')).pressure.rows).toHaveLength(7200);
  await (await visit(page.url())).getByText('Ask for the engine file').waitFor();
});

test('a table dropped on the page opens in the dialog', async () => {
  const page = await workbench();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(
      new File(['angle,speed [rpm]\n0,240\n90,250\n180,240\n270,230\n'], 'speed.csv'),
    );
    document.body.dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
    );
  });
  await button(page, 'Use this table').click();
  expect((await read(page, 'engine')).speed).toMatchObject({ unit: 'rpm', name: 'speed.csv' });
});

test('cranks are added, edited and removed in a table', async () => {
  const page = await workbench();
  await chooseSheet(page, 'balance');
  await choose(page, 'Preset', 'Twin');
  await button(page, 'Add a crank').click();
  await type(page, 'Angle, crank 2', '120');
  await type(page, 'Angle, crank 3', '240');
  await type(page, 'Reference plane', '90 mm');
  expect((await read(page, 'results')).primaryCouple.constructed).toBeCloseTo(307.7038129, 6);
  await button(page, 'Remove crank 1').click();
  expect((await read(page, 'engine')).cranks.map(({ position }) => position)).toEqual([
    '90 mm',
    '180 mm',
  ]);
});

test('the embed code shows the same figure in a blank page', async () => {
  const page = await workbench();
  await chooseSheet(page, 'crank-effort');
  await open(page, { ...fixture('clean.csv'), name: `it's "<b>&amp;.csv` });
  await button(page, 'Use this table').click();
  await set(page, { angle: 380 });
  await button(page, 'Embed…').click();
  const blank = await embed(await box(page, 'Text to copy').first().inputValue(), { head: '' });
  await grip(blank).waitFor();
  expect(await read(blank, 'results')).toEqual(await read(page, 'results'));
  expect((await read(blank, 'engine')).pressure.name).toBe(`it's "<b>&amp;.csv`);
});

test('the sheet is exported as PDF, SVG, PNG, TikZ and CSV', async () => {
  const page = await workbench();
  const exported = async (format) => {
    await button(page, 'Export…').click();
    await box(page, 'Title').fill('<My> engine');
    return download(page, format);
  };
  expect(String(await exported('SVG'))).toMatch(/width="297mm".*&lt;My&gt; engine/s);
  expect(String(await exported('PDF'))).toMatch(/^%PDF-/);
  const png = await exported('PNG');
  const metres = png.readUInt32BE(16) / png.readUInt32BE(png.indexOf('pHYs') + 4);
  expect(metres).toBeCloseTo(0.297, 3);
  expect(String(await exported('TikZ'))).toContain('\\begin{tikzpicture}');
  expect(String(await exported('CSV')).split('\n').length).toBeGreaterThan(72);
});
