import { expect, test } from 'vitest';
import { byMouse, found } from './practice-support.ts';
import { button, eventually, figureOf, lettersOf, read, set, useBrowser } from './support.ts';

const { embed } = useBrowser();

test('a course page records work, gives it back, and loses nothing to a damaged file', async () => {
  const page = await embed(
    '<crankpin-figure construction="klein" mode="practice" rod="36 in" seed="ada"></crankpin-figure>',
  );
  await page.locator('.film [data-figure]').first().waitFor({ state: 'attached' });
  const { rod } = await read(page, 'engine');
  expect(rod).not.toBe('36 in');
  await figureOf(page).evaluate((figure) => {
    window.heard = [];
    figure.addEventListener('crankpin-progress', ({ detail }) => {
      window.heard.push(detail);
      // As a framework does with its state.
      Object.assign(figure, { work: figure.work });
    });
  });
  const { take, pick } = byMouse(page);
  await take('What next?', 'Point');
  await pick('mechanism', 'K');
  await eventually(() => page.evaluate(() => window.heard)).toEqual([
    { done: 0, total: 6, hints: 1 },
    { done: 1, total: 6, hints: 1 },
  ]);

  const work = await read(page, 'work');
  await set(page, { work: JSON.stringify(work).slice(0, 500) });
  expect(await page.getByRole('alert').textContent()).toMatch(/not valid JSON/);
  expect(await found(page)).toBe('K');
  await set(page, { work: null });
  expect(await found(page)).toBe('');
  await set(page, { work });
  expect([await found(page), (await read(page, 'engine')).rod]).toEqual(['K', rod]);

  await set(page, { mode: 'replay', step: 3 });
  expect(await page.locator('.caption').textContent()).toMatch(/Mark K where AB cuts/);
  expect(await button(page, 'Ruler').count()).toBe(0);
  await set(page, { mode: null, step: null });
  await eventually(() => lettersOf(page)).toContain('N');
  await set(page, { mode: 'practise' });
  expect(await page.getByRole('alert').textContent()).toMatch(/Did you mean "practice"/);
});
