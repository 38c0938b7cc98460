import { expect, test } from 'vitest';
import { eventually, figureOf, read, useBrowser } from './support.ts';
import { box, choose, openWorkbench, type } from './workbench-support.ts';

const { visit, embed } = useBrowser();

test('the form offers a book’s wording, and shows its conversion', async () => {
  const page = await openWorkbench(visit);
  await choose(page, 'Way to give: Crank', 'Stroke');
  expect(await box(page, 'Stroke').inputValue()).toBe('18 in');
  await type(page, 'Stroke', '16 in');
  await page.getByText('16 in, so r = stroke ÷ 2 = 8 in', { exact: true }).waitFor();
  expect(await read(page, 'engine')).not.toHaveProperty('crank');
  await choose(page, 'Way to give: Crank', 'Crank');
  expect(await box(page, 'Crank').inputValue()).toBe('8 in');
});

test('an attribute displaces the engine’s other wording, but not another attribute', async () => {
  const engine = JSON.stringify({ crank: '1 in', rodRatio: 4 });
  const page = await embed(
    `<crankpin-figure construction="klein" engine='${engine}' stroke="18 in" piston-travel="18 in"></crankpin-figure>
     <crankpin-figure construction="klein" crank="9 in" stroke="18 in"></crankpin-figure>`,
  );
  const [worded, twice] = await figureOf(page).all();
  await eventually(() => worded.evaluate(({ angle }) => angle)).toBe(180);
  await twice.getByText('it says the same thing as crank').first().waitFor();
});
