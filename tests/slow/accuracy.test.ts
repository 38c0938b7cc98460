import { expect, test } from 'vitest';
import {
  button,
  eventually,
  expectAccessible,
  grip,
  linesOf,
  read,
  set,
  useBrowser,
} from '../browser/support.ts';

const { visit } = useBrowser();

async function openTab(name) {
  const page = await visit('/');
  await set(page, { angle: 50 });
  await page.getByRole('tab', { name }).click();
  return [page, page.getByRole('tabpanel')];
}

test('the whole cycle is verified, each error is plotted, and the worst point can be gone to', async () => {
  const [page, panel] = await openTab('Verify the cycle');
  await panel.getByText('The drawing agrees with the solver.').waitFor();
  expect(
    await panel.getByRole('list', { name: 'Error of each result' }).getByRole('listitem').count(),
  ).toBe(7);
  await expectAccessible(page);
  await button(panel, 'Go to the worst point').click();
  expect(await read(page, 'angle')).not.toBe(50);
});

test('the pencil draws its bands about the curves, and ranks the steps', async () => {
  const [page, panel] = await openTab('Pencil');
  const plain = await linesOf(page);
  await button(panel, 'Run').click();
  await panel.getByRole('table', { name: 'Bands at 50°' }).waitFor();
  await eventually(async () => (await linesOf(page)).length).toBeGreaterThan(plain.length + 500);
  await expectAccessible(page);
  await panel.getByRole('checkbox').uncheck();
  expect(await linesOf(page)).toBe(plain);
  await panel
    .getByRole('button', { name: /^Go to step/ })
    .first()
    .click();
  expect(await read(page, 'step')).toBeGreaterThan(0);
});

test('a long run shows progress, leaves the crank free, and can be cancelled', async () => {
  const [page, panel] = await openTab('Pencil');
  await panel.getByRole('textbox', { name: 'Runs' }).fill('60000');
  await button(panel, 'Run').click();
  await eventually(() =>
    panel.getByRole('progressbar').evaluate(({ value }) => value),
  ).toBeGreaterThan(0);
  await grip(page).press('ArrowUp');
  expect(await read(page, 'angle')).toBe(51);
  await button(panel, 'Cancel').click();
  await eventually(() => button(panel, 'Cancel').getAttribute('aria-disabled')).toBe('true');
  expect(await panel.getByRole('table').count()).toBe(0);
});

test('my drawing is checked, and its first wrong value points to its step', async () => {
  const [page, panel] = await openTab('Check my drawing');
  await panel
    .getByRole('textbox', { name: 'Values measured on your drawing' })
    .fill('s = 55 in\nk = 60 in\nv = 21 ft/s');
  await button(panel, 'Check').click();
  await panel.getByText('1 of 3 values inside the pencil band.').waitFor();
  await button(panel, 'Go to step 5').first().click();
  expect(await page.locator('.caption').textContent()).toMatch(/hypotenuse ac is k/);
});

test('a value in a band that is too wide gets no tick, and a wrong one is refused', async () => {
  const [page, panel] = await openTab('Check my drawing');
  await panel
    .getByRole('textbox', { name: 'Values measured on your drawing' })
    .fill("S' - S = 0.5 kN");
  await button(panel, 'Check').click();
  await panel.getByText('✗ outside').waitFor();
  await panel.getByText('Your paper, scale and method').click();
  await panel.getByRole('textbox', { name: 'Gap (degrees)' }).fill('5');
  await button(panel, 'Check').click();
  await panel.getByText('? cannot tell').waitFor();
  expect(await panel.getByRole('status').textContent()).toContain(
    'too wide to tell right from wrong',
  );
  expect(await panel.getByText('✓').count()).toBe(0);
  await expectAccessible(page);
});
