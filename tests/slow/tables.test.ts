import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  chooseSheet,
  eventually,
  expectAccessible,
  read,
  set,
  showTab,
  useBrowser,
} from '../browser/support.ts';

const { visit } = useBrowser();
const file = (name) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: readFileSync(new URL(`../fixtures/inputs/${name}`, import.meta.url)),
});

async function tableDialog() {
  const page = await visit('/');
  await chooseSheet(page, 'crank-effort');
  await showTab(page, 'Givens');
  await button(page, 'Pressure, head end table…').click();
  const dialog = page.getByRole('dialog');
  const control = (name) => dialog.getByLabel(name, { exact: true });
  return {
    page,
    dialog,
    control,
    pick: (name) => dialog.locator('[type=file]').setInputFiles(file(name)),
    type: async (name, text) => {
      await control(name).fill(text);
      await control(name).press('Enter');
    },
    shows: (text) => dialog.getByText(text).waitFor(),
  };
}

test('the dialog shows each doubt or question, and has the option that answers it', async () => {
  const { page, dialog, control, pick, type, shows } = await tableDialog();
  await pick('tdc-at-180.csv');
  await shows(/peak is near outer dead centre/);
  await expectAccessible(page);
  await type('Dead centre at', '180');
  await shows('Peak 45.1 bar at 15°');
  expect(await dialog.getByText('Check this.').count()).toBe(0);

  await pick('loads.csv');
  await shows(/named as different runs/);
  await control('Pressure column').selectOption('4: Load 100% [bar]');
  await shows('Peak 72.16 bar at 375°');

  await pick('volts.csv');
  await shows(/in volts/);
  await type('Factor', '10');
  await control('Pressure unit').selectOption('bar');
  await shows('Peak 45.1 bar at 375°');

  await pick('numnames.xlsx');
  await control('Sheet').selectOption('1500');
  await shows('Peak 18 bar at 0°');

  await pick('time-only.csv');
  await type('Speed of the record', '240 rpm');
  await shows('Peak 45.1 bar at 375°');

  await pick('closed-part.csv');
  await shows(/only part of a/);
  await control('Cycle').selectOption('720°, two turns');
  await type('Fill missing part with', '1 bar');
  await control('Between the rows').selectOption('Straight lines');
  await control('Gauge or absolute').selectOption('Absolute');
  await shows('Peak 45.1 bar abs at 15°');
  await button(dialog, 'Use this table').click();
  const { pressure } = await read(page, 'engine');
  expect(pressure).toMatchObject({
    unit: 'bar abs',
    cycle: 720,
    fill: '1 bar',
    between: 'straight',
  });
  expect(pressure.rows).toContainEqual([15, 45.1]);
});

test('a table that came with the engine can be corrected', async () => {
  const { page, dialog, type, shows } = await tableDialog();
  const rows = [
    [0, 1],
    [90, 1],
    [180, 9],
    [270, 4],
  ];
  await set(page, { engine: { pressure: { unit: 'bar', rows } } });
  await shows(/peak is near outer dead centre/);
  await button(dialog, 'Correct this table').click();
  await type('Dead centre at', '180');
  await shows('Peak 9 bar at 0°');
  await button(dialog, 'Use this table').click();
  expect((await read(page, 'engine')).pressure.rows).toContainEqual([90, 4]);
});

test('a reading goes on in a worker, and can be stopped without losing the one before', async () => {
  const { page, dialog, pick, shows } = await tableDialog();
  await pick('plain.xlsx');
  await shows('Peak 9 bar at 0°');

  // The next worker is never told its errand, so its reading lasts until it is stopped.
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await pick('loads.csv');
  await shows('Reading loads.csv…');
  await eventually(() => page.workers().length).toBe(1);
  expect(await button(dialog, 'Use this table').isDisabled()).toBe(true);
  await button(dialog, 'Stop').click();
  await eventually(() => page.workers().length).toBe(0);
  await button(dialog, 'Use this table').click();
  expect((await read(page, 'engine')).pressure.name).toBe('plain.xlsx');
});
