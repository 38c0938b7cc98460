import { expect, it } from 'vitest';
import {
  button,
  centreOf,
  chooseSheet,
  drag,
  eventually,
  expectAccessible,
  figureOf,
  grip,
  PHONE,
  read,
  useBrowser,
} from '../browser/support.ts';
import { box, LAPTOP, openWorkbench } from '../browser/workbench-support.ts';

const { visit } = useBrowser();

/** The editor, cleared to a pivot O and a crank A, and what a reader does in it. */
async function startBuilding(options = LAPTOP) {
  const page = await openWorkbench(visit, options);
  await chooseSheet(page, 'linkage');
  await button(page, 'Build a linkage…').click();
  const editor = page.getByRole('dialog', { name: 'Build a linkage' });
  await button(editor, 'Start afresh').click();
  const joint = (name) => editor.getByRole('button', { name: `Joint ${name},` });
  const pointer =
    'hasTouch' in options
      ? page.touchscreen.tap.bind(page.touchscreen)
      : page.mouse.click.bind(page.mouse);
  /** At a joint, or some pixels right of it and above it. */
  async function pointAt(name, right = 0, up = 0) {
    await joint(name).scrollIntoViewIfNeeded();
    const [x, y] = await centreOf(joint(name));
    await pointer(x + right, y - up);
  }
  async function add(tool, ...places) {
    await button(editor, tool).click();
    for (const [name, right, up] of places) await pointAt(name, right, up);
  }
  async function type(boxes) {
    for (const [label, text] of Object.entries<string>(boxes)) {
      await box(editor, label).click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type(`${text}\n`);
    }
  }
  return { page, editor, joint, pointAt, add, type };
}

async function expectAnswers(page, published) {
  await button(page, 'Done').click();
  const results = await figureOf(page).evaluate(
    ({ session }) =>
      session.error?.message ??
      Object.fromEntries(
        session.sheet.checks.results.map(({ measure, constructed }) => [measure.name, constructed]),
      ),
  );
  expect(results).toBeTypeOf('object');
  for (const [name, value] of Object.entries<number>(published))
    expect(Math.abs(results[name] / value - 1), name).toBeLessThan(0.025);
}

it('takes Khurmi and Gupta’s four-bar by touch, on a phone', async () => {
  const { page, pointAt, add, type } = await startBuilding(PHONE);
  await type({ 'Length OA': '40', 'Crank’s speed': '120 rpm clockwise' });
  await add('Pin', ['A'], ['O', 100, 70], ['O', 90, 0]);
  await type({ 'Length AB': '150', 'Length QB': '80' });
  await pointAt('Q');
  await type({ x: '150', y: '0' });
  await expectAccessible(page);
  await expectAnswers(page, { 'QB.omega': -4.8, 'B.v': 0.385 });
});

it('takes Bevan’s slotted lever in inches, with the keyboard', async () => {
  const { page, editor, joint, type } = await startBuilding();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await type({ 'Length OA': '4 in', 'Crank angle': '30' });
  await button(editor, 'Slotted lever').press('Enter');
  await press(...Array(8).fill('ArrowDown'), 'Enter', 'Tab', 'Tab', 'Enter');
  await press('ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter');
  await type({ Name: 'R', 'Length QR': '16' });
  await joint('Q').press('Enter');
  await type({ x: '0', y: '-8' });
  await expectAnswers(page, { 'QR.omega': 1.77, 'QR.alpha': 4.23 });
});

it('takes Khurmi and Gupta’s toggle by mouse, and keeps it in the link', async () => {
  const { page, pointAt, add, type } = await startBuilding();
  await type({
    'Length OA': '180',
    'Crank angle': '45',
    'Crank’s speed': '180 rpm',
    'Crank’s acceleration': '50 rad/s^2',
  });
  await add('Pin', ['A'], ['O', 60, -120], ['O', -60, -190]);
  await type({ 'Length AB': '360', 'Length QB': '240' });
  await pointAt('Q');
  await type({ Name: 'C', x: '-105', y: '-360' });
  await add('Slider', ['B'], ['C', 330, 0]);
  await type({ 'Length BD': '540', 'Guide through y': '-360' });
  await expectAnswers(page, {
    'B.v': 2.8,
    'D.vx': -2.05,
    'D.ax': -13.3,
    'BD.omega': -4.44,
    'BD.alpha': 71.3,
  });
  const engine = await read(page, 'engine');
  await page.reload();
  await grip(page).waitFor();
  expect(await read(page, 'engine')).toEqual(engine);
});

it('drags, flips, removes and undoes, and says what cannot be built', async () => {
  const { page, editor, joint, pointAt, add, type } = await startBuilding();
  const joints = async () => (await read(page, 'engine')).joints;
  await add('Pin', ['A'], ['O', 200, 120], ['O', 220, 0]);
  await add('Point on a link', ['A'], ['B'], ['A', 60, 100]);
  await editor.getByRole('combobox', { name: 'Plot' }).selectOption('AB.omega');
  const built = await joints();

  const [x, y] = await centreOf(joint('B'));
  await drag(page, [x, y], [x + 10, y], [x + 40, y + 20]);
  const [movedX, movedY] = await centreOf(joint('B'));
  expect(Math.hypot(movedX - x - 40, movedY - y - 20)).toBeLessThan(6);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await joints()).toEqual(built);

  await button(editor, 'Flip').click();
  expect((await joints())[3].side).toBe('right');
  await type({ Name: 'a' });
  expect(await editor.getByRole('status').textContent()).toContain(
    'There is a joint called "a" already',
  );
  await type({ Name: 'K' });
  expect((await read(page, 'engine')).plots).toEqual([{ result: 'AK.omega' }]);
  await type({ 'Length AK': '1' });
  expect(await editor.getByRole('alert').textContent()).toContain('pin K cannot be placed');
  await button(editor, 'Undo').click();

  await pointAt('K');
  await page.keyboard.press('Delete');
  expect((await joints()).map(({ name }) => name)).toEqual(['O', 'Q', 'A']);
  expect(await editor.getByRole('alert').count()).toBe(0);
});

it('stops a crank that cannot go round, for keys and for Play', async () => {
  const { page, add } = await startBuilding();
  await add('Pin', ['A'], ['O', 110, 80], ['O', 150, 0]);
  await button(page, 'Done').click();
  await grip(page).press('End');
  await grip(page).press('ArrowUp');
  await page.getByText(/It stops here. Near .*°, links AB and QB fall in line/).waitFor();
  const end = await read(page, 'angle');
  await button(page, 'Play').click();
  await eventually(() => read(page, 'angle')).toBeLessThan(end - 5);
  expect(await figureOf(page).evaluate(({ session }) => session.error)).toBeUndefined();
});
