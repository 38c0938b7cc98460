import { expect, test } from 'vitest';
import '../../src/built-in.ts';
import { constructions } from '../../src/definition/registry.ts';
import {
  button,
  centreOf,
  chooseSheet,
  dragBy,
  eventually,
  expectAccessible,
  grip,
  PHONE,
  read,
  set,
  showTab,
  useBrowser,
} from './support.ts';
import { LAPTOP, open, openWorkbench, survey, textFile } from './workbench-support.ts';

const { visit } = useBrowser();
const frame = (page) => page.evaluate(() => new Promise(requestAnimationFrame));

test('it opens on a large drawing, with its purpose, its answer, its steps and every tab in view', async () => {
  const page = await openWorkbench(visit);
  const { width, height } = LAPTOP.viewport;
  const board = await page.locator('crankpin-figure .board').boundingBox();
  expect((board.width * board.height) / (width * height)).toBeGreaterThan(0.55);
  expect(board.y + board.height).toBeLessThan(height);
  expect((await page.locator('.stage').first().boundingBox()).x).toBeGreaterThan(board.width);

  const { opening } = constructions()[0];
  expect(await read(page, 'angle')).toBe(opening.engine.angle);
  expect(await page.locator('.lede > p').textContent()).toBe(opening.sentence);
  for (const part of await page.locator('.answers, [role=tab], .agreement').all()) {
    const { y, height: tall } = await part.boundingBox();
    expect(y + tall).toBeLessThanOrEqual(height);
  }
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
  await expectAccessible(page);
});

test('the answer and the panel in view follow the turning crank, and hidden panels are left alone', async () => {
  const page = await openWorkbench(visit);
  const texts = () =>
    Promise.all(['.answers', '.readout'].map((part) => page.locator(part).textContent()));
  await button(page, 'Play').click();
  const [answer, results] = await texts();
  await eventually(async () => (await texts())[0]).not.toBe(answer);
  expect((await texts())[1]).toBe(results);
  await showTab(page, 'Results');
  const [, shown] = await texts();
  await eventually(async () => (await texts())[1]).not.toBe(shown);

  await button(page, 'Pause').click();
  await set(page, { angle: 50 });
  expect((await texts())[0]).toMatch(/S′ − S\s+= 367\.3 lbf/);
});

test('a large answer is in the multiple of its unit that the sheet uses', async () => {
  const page = await openWorkbench(visit);
  await set(page, { angle: 50, units: 'si', engine: { rodMass: '3400 kg' } });
  await eventually(() => page.locator('.answers').textContent()).toMatch(/= 109\.3 kN/);
  expect(await page.locator('crankpin-figure .board text').allTextContents()).toContain('kN');
});

test('the answer has a couple that is left, the unknowns of any mass, and a linkage’s motion', async () => {
  const page = await openWorkbench(visit);
  const preset = (sheet, name) =>
    constructions()
      .find((each) => each.name === sheet)
      .presets.find((each) => each.name === name).engine;
  const { masses } = preset('balance-unknowns', 'One plane: a mass and its angle');
  for (const [construction, engine, symbols] of [
    ['balance-vee', preset('balance-vee', 'Cross-plane V8'), ['D₁', 'R₁', 'D₂', 'D₁′']],
    ['balance-unknowns', { masses: [masses[1], ...masses] }, ['m₅', 'θ₅']],
    ['linkage', preset('linkage', 'Offset slider-crank'), ['v(B)', 'a(B)', 'T']],
  ]) {
    await set(page, { construction, engine });
    await eventually(() => page.locator('.answers var').allTextContents()).toEqual(symbols);
  }
});

test('the board holds still through a drag that changes the height of the answers', async () => {
  const page = await openWorkbench(visit);
  await chooseSheet(page, 'linkage');
  const top = async () => (await page.locator('.paper').boundingBox()).y;
  const [[x, y], pin] = [await centreOf(grip(page, 'Length of AB')), await centreOf(grip(page))];
  const before = await top();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move((x + pin[0]) / 2, (y + pin[1]) / 2, { steps: 4 });
  await eventually(() => page.locator('.answers').textContent()).toContain('ψ(QB)');
  // Whether these answers take another line depends on the fonts.
  await page.addStyleTag({ content: '.answers > div { width: 100% }' });
  expect(await top()).toBe(before);
  await page.mouse.up();
  await eventually(top).toBeGreaterThan(before);
});

test('news leaves the drawing when a grip is taken', async () => {
  const page = await openWorkbench(visit);
  const news = () => page.locator('.messages').textContent();
  await open(page, textFile('engine.json', '{ "crank": "8 in" }'));
  await eventually(news).toContain('Opened engine.json');
  await dragBy(page, 'Crank angle', [10, 10]);
  await eventually(news).toBe('');
});

test('the answer is rounded once, and so agrees with the reading on the drawing', async () => {
  const page = await openWorkbench(visit);
  const { name, presets } = constructions().find((each) => each.name === 'balance-partial');
  await set(page, { construction: name, units: 'si', engine: presets[0].engine });
  // The hammer blow is 32,934.8 N.
  await eventually(() => page.locator('.answers').textContent()).toMatch(/H\s+= 32\.93 kN/);
  const written = await page.locator('crankpin-figure .board text').allTextContents();
  expect(written).toContain('H = 32.93 kN');
});

test('answers of one kind share a unit', async () => {
  const page = await openWorkbench(visit);
  const { presets } = constructions().find(({ name }) => name === 'balance');
  const { engine } = presets.find(({ name }) => name === 'Dalby’s symmetrical four');
  await set(page, { construction: 'balance', units: 'si', engine });
  const amounts = async () =>
    (await page.locator('.answers dd').allTextContents()).map((text) => text.split('=')[1].trim());
  await eventually(amounts).toEqual(['0 kN', '0 kN', '0 kN·m', '5.404 kN·m']);
});

test('the table of planes has one unit to a column, in its heading', async () => {
  const page = await openWorkbench(visit);
  const { presets } = constructions().find(({ name }) => name === 'balance');
  const { engine } = presets.find(({ name }) => name === 'Six');
  await set(page, { construction: 'balance', units: 'si', engine });
  await showTab(page, 'Results');
  await eventually(() => page.locator('.working thead').textContent()).toContain('Distance z (m)');
  const distances = await page.locator('.working td:nth-child(6)').allTextContents();
  expect(distances).toEqual(['−0.225', '−0.135', '−0.045', '0.045', '0.135', '0.225']);
});

test('a step is chosen from the list beside the drawing, which follows the step shown', async () => {
  const page = await openWorkbench(visit, { viewport: { width: 1366, height: 620 } });
  await page.locator('.stage button').nth(4).click();
  expect(await read(page, 'step')).toBe(3);
  await set(page, { step: await page.locator('.stage').count() });
  const panel = await page.getByRole('tabpanel').boundingBox();
  await eventually(async () => {
    const { y, height } = await page.locator('li[aria-current]').boundingBox();
    return y + height;
  }).toBeLessThan(panel.y + panel.height + 1);
});

test('on a phone the figure is in the first view, and only the way to other sheets comes before it', async () => {
  const page = await openWorkbench(visit, PHONE);
  const board = await page.locator('crankpin-figure .board').boundingBox();
  expect(board.y).toBeLessThan(PHONE.viewport.height / 3);
  const above = await page
    .locator('button:visible, select:visible, input:visible')
    .evaluateAll(
      (controls, top) =>
        controls
          .filter((control) => control.getBoundingClientRect().top < top)
          .map(({ textContent }) => textContent.trim()),
      board.y,
    );
  expect(above).toEqual(['All sheets']);

  await page.locator('.stage').last().getByRole('button').first().click();
  await eventually(async () => (await page.locator('.board').boundingBox()).y).toBeGreaterThan(
    -300,
  );
});

test('the gallery groups every sheet by its question, draws it only when opened, and works by keyboard', async () => {
  const page = await openWorkbench(visit);
  expect(await page.locator('.card svg').count()).toBe(0);
  await button(page, 'All sheets').press('Enter');
  const pictures = new Set();
  for (const { name, question } of constructions()) {
    const card = page.locator('.group', { hasText: question }).locator(`[data-sheet="${name}"]`);
    await card.scrollIntoViewIfNeeded();
    pictures.add(await card.locator('svg:has(path:nth-of-type(10))').innerHTML());
  }
  expect(pictures.size).toBe(constructions().length);

  await page.keyboard.press('Tab');
  const next = await page.locator('.card:focus').getAttribute('data-sheet');
  await page.keyboard.press('Enter');
  expect([await read(page, 'construction'), next]).toEqual([next, constructions()[1].name]);
  await page.getByRole('tab', { name: 'Steps' }).press('End');
  expect(await page.locator('[role=tab][aria-selected=true]:focus').textContent()).toBe(
    'Check my drawing',
  );
});

test('on paper it has the whole drawing, the givens, the steps and the results, and no buttons', async () => {
  const page = await openWorkbench(visit);
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 718, height: 1040 });
  await frame(page);
  const { x, width } = await page.locator('.board svg').first().boundingBox();
  expect([x >= 0, x + width <= 718, width > 600]).toEqual([true, true, true]);
  const { words, cut } = await page.evaluate(survey);
  expect(words).toMatch(/line of stroke.*Rod 36 in.*Constructed/s);
  expect(words).not.toMatch(/Undo|All sheets|Play|Pencil/);
  expect(cut).toEqual([]);
});
