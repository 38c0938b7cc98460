import { expect, test } from 'vitest';
import {
  button,
  centreOf,
  crankCircle,
  drag,
  dragBy,
  eventually,
  figureOf,
  grip,
  lettersOf,
  linesOf,
  PHONE,
  read,
  set,
  touch,
  useBrowser,
} from './support.ts';

const { embed } = useBrowser();
const FIGURE =
  '<crankpin-figure construction="inertia" crank="9 in" rod="36 in" rod-mass="112 lb" angle="50"></crankpin-figure>';
const sheet = (name, attributes = '') =>
  embed(`<crankpin-figure construction="${name}" ${attributes}></crankpin-figure>`);

/** The results, or another panel, that a second figure shows for the same engine, with no drag. */
const restingAt = (page, panel = '.results') =>
  page.evaluate(async (selector) => {
    const { construction, engine, controls } = document.querySelector('crankpin-figure');
    const twin = document.createElement('crankpin-figure');
    Object.assign(twin, { construction, engine, controls });
    twin.hidden = true;
    document.body.append(twin);
    await twin.updateComplete;
    twin.remove();
    return twin.shadowRoot.querySelector(selector).textContent;
  }, panel);

test.each(['inertia', 'inertia-squares', 'klein', 'crank-effort'])(
  'a drag through a whole turn changes the drawing and the numbers of %s',
  async (name) => {
    const page = await sheet(name);
    const at = await crankCircle(page);
    const [drawings, readouts] = [new Set(), new Set()];
    const frame = await page.locator('.paper').boundingBox();
    await page.mouse.move(...at(50));
    await page.mouse.down();
    for (let angle = 60; angle <= 410; angle += 10) {
      await page.mouse.move(...at(angle, 1.5));
      const miss = Math.abs((await read(page, 'angle')) - (angle % 360));
      expect(Math.min(miss, 360 - miss)).toBeLessThan(0.5);
      expect(await page.locator('.agreement').textContent()).toMatch(
        /✓\s+(\d+) of \1 points agree/,
      );
      drawings.add(await linesOf(page));
      if (angle % 60 !== 0) continue;
      // In motion the table is set less often, but it catches up with a crank that is still held.
      await eventually(() => page.locator('.results').textContent()).toBe(await restingAt(page));
      readouts.add(await page.locator('.results').textContent());
    }
    await page.mouse.up();
    expect(drawings.size).toBe(36);
    expect(readouts.size).toBeGreaterThan(3);
    expect(await page.locator('.paper').boundingBox()).toEqual(frame);
  },
);

test('a four-stroke cycle takes two turns', async () => {
  const page = await sheet(
    'crank-effort',
    `pressure='{"unit":"bar","cycle":720,"rows":[[0,1],[180,1],[370,40],[540,2]]}'`,
  );
  const at = await crankCircle(page);
  await drag(page, at(50), at(150), at(250), at(350), at(90));
  expect(await read(page, 'angle')).toBeCloseTo(450, 0);
});

test('the crank turns by touch, by the arrow keys, by the play button, and by A on the base', async () => {
  const page = await embed(FIGURE, PHONE);
  const at = await crankCircle(page);
  await touch(page, [at(50)], [at(90)], [at(140)]);
  expect(Math.abs((await read(page, 'angle')) - 140)).toBeLessThan(2);

  await set(page, { angle: 359 });
  for (const [key, angle] of [
    ['ArrowRight', 0],
    ['ArrowUp', 1],
    ['PageUp', 16],
    ['Shift+ArrowLeft', 15.9],
    ['End', 360],
    ['Home', 0],
  ]) {
    await grip(page).press(key);
    expect(await grip(page).getAttribute('aria-valuenow')).toBe(String(angle));
  }

  await dragBy(page, 'Pin travel', [900, 0]);
  expect(await read(page, 'angle')).toBe(360);

  await button(page, 'Play').click();
  await eventually(async () => (await read(page, 'angle')) % 360).toBeGreaterThan(5);
  await button(page, 'Pause').click();
  const paused = await read(page, 'angle');
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  expect(await read(page, 'angle')).toBe(paused);
});

test('the crank, the rod and G can be dragged, and keep their units', async () => {
  const page = await embed(FIGURE);
  const inches = async (name) =>
    Number(/^([\d.]+) in$/.exec((await read(page, 'engine'))[name])[1]);
  await dragBy(page, 'Rod length', [40, 0]);
  expect(await inches('rod')).toBeGreaterThan(40);
  await dragBy(page, 'Centre of mass G', [40, 0]);
  expect(await inches('centreOfMass')).toBeGreaterThan(20);
  await dragBy(page, 'Crank length', [8, -8]);
  expect(await inches('crank')).toBeLessThan(8);
  expect(await page.locator('.agreement').textContent()).toMatch(/(\d+) of \1 points agree/);
});

test('N slides along vv toward M', async () => {
  const page = await embed(FIGURE);
  await dragBy(page, 'Neighbour N', [-40, 30]);
  const { neighbour } = await read(page, 'engine');
  expect(neighbour).toBeGreaterThan(0);
  expect(neighbour).toBeLessThan(20);
});

test('a drag stops at the edge of the possible and says why', async () => {
  const page = await embed(FIGURE);
  const [x, y] = await centreOf(grip(page, 'Rod length'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 220, y);
  expect((await read(page, 'engine')).rod).toBe('9.1 in');
  expect(await page.getByRole('alert').textContent()).toMatch(/too short for the crank to turn/);
  await page.mouse.up();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('the centre lines of a symmetrical engine drag, and the solved engine opens in balance', async () => {
  const page = await sheet('balance-symmetric');
  const before = await read(page, 'results');
  const [x, y] = await centreOf(page.getByRole('slider').first());
  await drag(page, [x, y], [x + 10, y], [x + 20, y]);
  expect((await read(page, 'results')).massRatio.constructed).toBeGreaterThan(
    before.massRatio.constructed + 0.02,
  );

  await page.locator('.readout button').click();
  expect(await read(page, 'construction')).toBe('balance');
  const { primaryForce, secondaryForce, primaryCouple, secondaryCouple } = await read(
    page,
    'results',
  );
  for (const balanced of [primaryForce, secondaryForce, primaryCouple])
    expect(balanced.constructed).toBeLessThan(1e-5 * secondaryCouple.constructed);
});

test('β stops where the engine ceases to exist', async () => {
  const page = await sheet('balance-unsymmetric');
  const [x, y] = await centreOf(page.getByRole('slider').first());
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 70, y + 30);
  expect((await read(page, 'engine')).beta).toBe(90);
  expect(await page.getByRole('alert').textContent()).toMatch(/It stops here/);
});

test.each(['balance', 'balance-weights', 'balance-symmetric', 'balance-unsymmetric'])(
  'every grip of %s follows the pointer and the keys',
  async (name) => {
    const page = await sheet(name);
    await page.getByRole('slider').first().waitFor();
    for (const slider of await page.getByRole('slider').all()) {
      const label = await slider.getAttribute('aria-label');
      await set(page, {
        engine:
          name === 'balance'
            ? { angle: 20, referencePlane: '-2 cm' }
            : name === 'balance-weights'
              ? {
                  masses: [30, 100, 220].map((angle, n) => ({
                    mass: '2 kg',
                    radius: '0.1 m',
                    angle,
                    position: `${n + 1}50 mm`,
                  })),
                }
              : {},
      });
      const value = () => slider.getAttribute('aria-valuenow');
      const start = await value();
      const [x, y] = await centreOf(slider);
      await drag(page, [x, y], [x + 4, y + 1], [x + 8, y + 3]);
      const dragged = await value();
      expect(dragged, label).not.toBe(start);
      await slider.press('ArrowUp');
      expect(Number(await value()), label).toBeGreaterThan(Number(dragged));
    }
  },
);

test('a crank of an in-line engine unbalances it when it is dragged', async () => {
  const cranks = [0, 180, 180, 0].map((angle, n) => ({ mass: '1 kg', angle, position: `${n} m` }));
  const page = await sheet('balance', `cranks='${JSON.stringify(cranks)}'`);
  await grip(page).waitFor();
  expect(
    (await lettersOf(figureOf(page))).filter((text) => text === 'closes').length,
  ).toBeGreaterThanOrEqual(2);
  await page.getByRole('slider').nth(1).press('PageUp');
  expect((await read(page, 'results')).primaryForce.constructed).toBeGreaterThan(1);
});

test('the details catch up with a crank that is held still', async () => {
  const page = await embed(FIGURE);
  const at = await crankCircle(page);
  await page.mouse.move(...at(50));
  await page.mouse.down();
  await page.mouse.move(...at(88, 3), { steps: 8 });
  const titles = async () =>
    (await lettersOf(page))
      .filter((text) => text.startsWith('Detail'))
      .sort((a, b) => a.localeCompare(b));
  const atRest = await embed(FIGURE);
  await set(atRest, { angle: await read(page, 'angle') });
  const wanted = (await lettersOf(atRest)).filter((text) => text.startsWith('Detail'));
  expect(wanted.length).toBeGreaterThan(2);
  await eventually(titles).toEqual(wanted.sort((a, b) => a.localeCompare(b)));
});

test('the steps catch up with a held drag that has changed them', async () => {
  const page = await sheet('linkage', 'controls="list"');
  const steps = () => page.locator('.list').textContent();
  const before = await steps();
  const [[x, y], pin] = [await centreOf(grip(page, 'Length of AB')), await centreOf(grip(page))];
  await page.mouse.move(x, y);
  await page.mouse.down();
  // With so short a coupler the crank cannot go round, and the rocker has no limits to find.
  await page.mouse.move((x + pin[0]) / 2, (y + pin[1]) / 2, { steps: 8 });
  const wanted = await restingAt(page, '.list');
  expect(wanted).not.toBe(before);
  await eventually(steps).toBe(wanted);
});
