import { expect, test } from 'vitest';
import {
  button,
  centreOf,
  chooseSheet,
  eventually,
  grip,
  read,
  set,
  showTab,
  useBrowser,
} from './support.ts';
import { box, openWorkbench, type } from './workbench-support.ts';

const { visit } = useBrowser();

test('the true speed opens as VV, and a pasted torque takes the engine’s place', async () => {
  const page = await openWorkbench(visit);
  await chooseSheet(page, 'flywheel');
  await showTab(page, 'Results');
  await button(page, 'Use this speed as VV').click();
  await eventually(() => read(page, 'construction')).toBe('inertia');
  const speeds = (await read(page, 'engine')).speed.rows.map(([, speed]) => speed);
  expect(Math.max(...speeds)).toBeCloseTo(242.35, 1);

  await chooseSheet(page, 'flywheel');
  await type(page, 'Flywheel’s inertia', '180 kg*m^2');
  await button(page, 'Given torque table…').click();
  await box(page, 'Or paste rows from a spreadsheet').fill(
    'angle\ttorque [N m]\n0\t750\n180\t3000\n540\t3000\n720\t750\n1080\t750',
  );
  await page
    .getByRole('combobox', { name: 'Between the rows' })
    .selectOption({ label: 'Straight lines' });
  await page.getByText('The cycle is 1080°').waitFor();
  await button(page, 'Use this table').click();
  await eventually(async () => (await read(page, 'engine')).torque).toMatchObject({
    cycle: 1080,
    between: 'straight',
  });
  await showTab(page, 'Results');
  await eventually(() => button(page, 'Use this speed as VV').count()).toBe(0);
});

test('says that a fine trace is smoothed, for as long as a size is dragged', async () => {
  const page = await openWorkbench(visit);
  await chooseSheet(page, 'flywheel');
  const rows = Array.from({ length: 3600 }, (_, n) => [n / 10, 4 + 3 * Math.sin(n / 573)]);
  await set(page, { pressure: { unit: 'bar', rows } });
  const standing = () => page.locator('.standing .agreement').textContent();
  await eventually(standing).toContain('Drag any ringed point.');

  const [x, y] = await centreOf(grip(page, 'Crank length'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 4, y + 6, { steps: 3 });
  await eventually(standing).toMatch(/✓[^]*The trace is smoothed until you let go/);
  await page.mouse.up();
  await eventually(standing).toMatch(/✓[^]*Drag any ringed point/);
  expect((await read(page, 'engine')).pressure.rows).toEqual(rows);
});
