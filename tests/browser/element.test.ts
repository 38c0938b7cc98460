import { expect, test } from 'vitest';
import {
  eventually,
  figureOf,
  grip,
  lettersOf,
  linesOf,
  read,
  set,
  useBrowser,
} from './support.ts';

const { embed } = useBrowser();
const figure = (attributes, options) =>
  embed(`<crankpin-figure ${attributes}></crankpin-figure>`, options);
const setAttribute = (page, name, value) =>
  figureOf(page).evaluate(
    (element, pair) =>
      pair[1] === null ? element.removeAttribute(pair[0]) : element.setAttribute(...pair),
    [name, value],
  );

test('attributes give the engine, results are in SI, and a change bubbles out', async () => {
  const page = await figure(
    'construction="inertia" crank="9 in" rod="36 in" rod-mass="112 lb" angle="30"',
  );
  const { v, inertiaEffort } = await read(page, 'results');
  expect(v).toEqual({
    constructed: expect.closeTo(4.886784934777, 9),
    solved: expect.closeTo(4.886784934777, 9),
    unit: 'm/s',
  });
  expect(inertiaEffort.constructed).toBeCloseTo(1751.738329, 4);
  expect(await page.locator('.results').textContent()).toContain('lbf');

  const seen = await figureOf(page).evaluate(async (element) => {
    const events = [];
    document.addEventListener('crankpin-change', ({ detail }) =>
      events.push([detail.angle, detail.ok]),
    );
    element.angle = 450;
    const atOnce = element.results.s.constructed;
    await element.updateComplete;
    element.setAttribute('rod-mass', '224 lb');
    const doubled = element.results.inertiaEffort.constructed;
    await element.updateComplete;
    return { events, atOnce, doubled };
  });
  expect(seen).toEqual({
    events: [
      [90, true],
      [90, true],
    ],
    atOnce: Infinity,
    doubled: expect.closeTo(-1262.70767, 3),
  });
  expect(await lettersOf(page)).toContain('to O');
});

test('properties set before the script loads, or before the element is in the page, hold', async () => {
  const page = await embed(
    `<crankpin-figure rod="1 m"></crankpin-figure><script>Object.assign(document.querySelector('crankpin-figure'), { angle: 70, construction: 'klein' })</script>`,
  );
  await grip(page).waitFor();
  expect([await read(page, 'construction'), await read(page, 'engine')]).toEqual([
    'klein',
    { rod: '1 m', angle: 70 },
  ]);
  const detached = await page.evaluate(() => {
    const element = Object.assign(document.createElement('crankpin-figure'), {
      engine: { crank: '0.1 m', rod: '0.5 m' },
      angle: 0,
    });
    return element.results.s.constructed;
  });
  expect(detached).toBeCloseTo(0.5, 12);
});

test.each([
  ['rod', '5 in', /^rod: .*too short/],
  ['crank', '9', /^crank: 9 needs a unit/],
  ['rod-mass', '9 in', /^rodMass: "in" measures a length/],
  ['rod-mas', '9 kg', /^rod-mas: .*Did you mean "rod-mass"/],
  ['angle', 'north', /^angle: "north" is not an angle/],
  ['speed', '{"rows":', /attribute speed.*not valid JSON/],
  ['speed', '{"file":"trace.csv"}', /^speed: .*inline/],
  ['construction', 'inertai', /Did you mean "inertia"/],
  ['units', 'imperail', /Did you mean "imperial"/],
  ['figures', 'curve', /^figures: .*Did you mean "curves"/],
  ['controls', 'play zom', /^controls: .*Did you mean "zoom"/],
  ['step', 'two', /^step: /],
  ['engine', '[]', /^engine: /],
])('%s="%s" is explained, and the last good drawing stays', async (name, value, message) => {
  const page = await figure('');
  await grip(page).waitFor();
  const good = await linesOf(page);
  await setAttribute(page, name, value);
  expect(await page.getByRole('alert').textContent()).toMatch(message);
  expect(await linesOf(page)).toBe(good);
  await setAttribute(page, name, null);
  await eventually(() => page.getByRole('alert').count()).toBe(0);
});

test('the crank still turns while an attribute is wrong', async () => {
  const page = await figure('');
  await grip(page).waitFor();
  await setAttribute(page, 'rod', '1 in');
  await grip(page).press('ArrowUp');
  expect(await read(page, 'angle')).toBe(51);
  expect((await read(page, 'engine')).rod).toBe('1 in');
});

test('attributes choose the figures, controls, step and units', async () => {
  const page = await figure('figures="curves" controls="none" step="7" units="poundal"');
  await grip(page, 'Pin travel').waitFor();
  const letters = await lettersOf(page);
  expect(letters).toContain('vv');
  expect(letters).not.toContain('ff');
  expect(letters).not.toContain('O');
  expect(letters.join(' ')).toContain('pdl');
  expect(await page.getByRole('button').count()).toBe(0);
  await set(page, { controls: 'play' });
  expect(await page.getByRole('button').count()).toBe(1);
});

test('a page themes it with custom properties and parts', async () => {
  const style =
    'main { --crankpin-paper: rgb(1, 2, 3); --crankpin-red: rgb(4, 5, 6) } ::part(toolbar) { color: rgb(7, 8, 9) }';
  const page = await embed(`<style>${style}</style><crankpin-figure></crankpin-figure>`);
  const computed = (locator, property) =>
    locator.evaluate((element, name) => getComputedStyle(element)[name], property);
  expect(await computed(figureOf(page), 'backgroundColor')).toBe('rgb(1, 2, 3)');
  expect(
    await computed(page.locator('.board text').getByText('k', { exact: true }).first(), 'fill'),
  ).toBe('rgb(4, 5, 6)');
  expect(await computed(page.locator('.toolbar'), 'color')).toBe('rgb(7, 8, 9)');
});
