import { expect, test } from 'vitest';
import {
  button,
  centreOf,
  crankCircle,
  drag,
  eventually,
  expectAccessible,
  figureOf,
  grip,
  lettersOf,
  linesOf,
  PHONE,
  read,
  set,
  useBrowser,
} from '../browser/support.ts';

const { embed } = useBrowser();
const NAMES = [
  'inertia',
  'inertia-squares',
  'klein',
  'crank-effort',
  'balance-symmetric',
  'balance-unsymmetric',
  'balance',
  'balance-weights',
];
const lesson = (options, name = 'inertia') =>
  embed(`<crankpin-figure construction="${name}" controls="all"></crankpin-figure>`, options);
const pointCount = async (page) =>
  Number(/(\d+) of \1 points agree/.exec(await page.locator('.agreement').textContent())[1]);

/** Notes, in the page, each time that an instrument comes or goes, since a slow poll could miss it. They have the twelfth layer of the board to themselves. */
const watchInstruments = (page) =>
  page
    .locator('.board svg:not(.underlay) > g:first-of-type > g')
    .nth(11)
    .evaluateHandle((layer) => {
      const seen = [false];
      new MutationObserver(() => {
        const shows = [...layer.querySelectorAll('path')].some(
          (path) => path.getAttribute('d')?.length > 10,
        );
        if (shows !== seen.at(-1)) seen.push(shows);
      }).observe(layer, { subtree: true, childList: true, attributes: true });
      return seen;
    });

test('a step is drawn by an instrument, with its caption, and the crank stays draggable', async () => {
  const page = await lesson();
  await set(page, { step: 2 });
  expect(await lettersOf(page)).not.toContain('O');
  const instruments = await watchInstruments(page);
  await button(page, 'Next step').click();
  expect(await page.locator('.caption').textContent()).toMatch(/3\.\s+Produce CA/);
  await eventually(() => lettersOf(page)).toContain('s');
  const seen = await instruments.jsonValue();
  expect([seen[1], seen.at(-1)]).toEqual([true, false]);

  const at = await crankCircle(page);
  await drag(page, at(50), at(20));
  expect(await read(page, 'angle')).toBeCloseTo(20, 0);
  await button(page, 'Previous step').click();
  expect(await lettersOf(page)).not.toContain('O');
  await button(page, 'Show all').click();
  expect(await lettersOf(page)).toContain('ff');
});

test('stepping glides to the step and dims the rest, until the reader turns that off', async () => {
  const page = await lesson();
  await set(page, { step: 7 });
  const whole = await linesOf(page);
  expect(await lettersOf(page)).toContain('O');

  await figureOf(page).evaluate((figure) => {
    const seen = (globalThis.seen = new Set());
    const pin = figure.shadowRoot.querySelector('[aria-label="Pin travel"]');
    new MutationObserver(() => seen.add(pin.parentNode.style.transform)).observe(pin.parentNode, {
      attributes: true,
    });
  });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, 'Next step').click();
  await page.clock.runFor(1000);
  expect(await page.evaluate(() => globalThis.seen.size)).toBeGreaterThan(5);
  await page.clock.resume();
  await eventually(() => lettersOf(page)).toContain('dv');
  expect(await lettersOf(page)).not.toContain('O');
  const strength = (letter) =>
    page
      .locator('.board text')
      .getByText(letter, { exact: true })
      .first()
      .evaluate((text) => Number(getComputedStyle(text).fillOpacity));
  expect([await strength('M'), (await strength('L')) < 0.5]).toEqual([1, true]);

  await button(page, 'Follow').click();
  expect(await button(page, 'Follow').getAttribute('aria-pressed')).toBe('false');
  await button(page, 'Previous step').click();
  await page.mouse.move(0, 0);
  await eventually(() => linesOf(page)).toBe(whole);
});

test('on a phone the sheet shortens to the step, which stays in sight with its buttons', async () => {
  const page = await lesson({ ...PHONE, reducedMotion: 'reduce' }, 'balance');
  await button(page, 'Next step').tap();
  const [paper, next] = [page.locator('.paper'), button(page, 'Next step')];
  await eventually(async () => (await paper.boundingBox()).y).toBeGreaterThan(-1);
  const { y, height } = await next.boundingBox();
  expect(y + height).toBeLessThan(PHONE.viewport.height);
  await next.tap();
  expect((await next.boundingBox()).y).toBe(y);
});

test('a figure is enlarged to fill the board, and given back', async () => {
  const page = await lesson({ reducedMotion: 'reduce' });
  const radius = async () => {
    const at = await crankCircle(page);
    return at(0)[0] - at(90)[0];
  };
  const [before, board] = [await radius(), await page.locator('.paper').boundingBox()];
  await button(page, 'Enlarge: Fig. 1. The mechanism').press('Enter');
  expect(await read(page, 'enlarged')).toBe('mechanism');
  expect(await radius()).toBeGreaterThan(1.3 * before);
  expect(await lettersOf(page)).not.toContain('ff');
  expect(await page.locator('.paper').boundingBox()).toEqual(board);
  await page.keyboard.press('Enter');
  expect(await radius()).toBeCloseTo(before);

  await set(page, { enlarged: 'curve' });
  expect(await page.getByRole('alert').textContent()).toMatch(/enlarged.*curves/);
});

test.each([
  [1366, 768],
  [390, 844],
])(
  'at %d × %d, the button that enlarges a figure stands just after its title',
  async (width, height) => {
    const page = await lesson({ viewport: { width, height } });
    for (const title of ['Fig. 1. The mechanism', 'Fig. 2. Curves on the base of pin travel']) {
      const words = await page.locator('.board text').getByText(title).boundingBox();
      const { x, y } = await button(page, `Enlarge: ${title}`).boundingBox();
      expect(Math.abs(x - words.x - words.width), title).toBeLessThan(6);
      expect(Math.abs(y - words.y), title).toBeLessThan(8);
    }
  },
);

test('on the full screen the letters grow, and a remote control steps', async () => {
  const page = await lesson({ reducedMotion: 'reduce', viewport: { width: 1920, height: 1080 } });
  const letter = async () =>
    (await page.locator('.board text').getByText('O', { exact: true }).boundingBox()).height;
  const before = await letter();
  await button(page, 'Full screen').click();
  await eventually(letter).toBeGreaterThan(1.5 * before);
  for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  expect(await read(page, 'step')).toBe(2);
  const { y, height } = await page.locator('.caption').boundingBox();
  expect(y + height).toBeLessThanOrEqual(1080);
  await button(page, 'Leave the full screen').click();
  await button(page, 'Full screen').waitFor();
});

test('the steps play by themselves', async () => {
  const page = await lesson();
  await button(page, 'Draw it').click();
  await eventually(() => read(page, 'step')).toBeGreaterThanOrEqual(2);
  await button(page, 'Stop').click();
  await eventually(() => lettersOf(page)).toContain('B');
});

test('with reduced motion a step appears at once, and the crank moves in jumps', async () => {
  const page = await lesson({ reducedMotion: 'reduce' });
  await set(page, { step: 2 });
  await button(page, 'Next step').click();
  expect(await lettersOf(page)).toContain('s');
  await button(page, 'Play').click();
  await eventually(() => read(page, 'angle')).not.toBe(50);
  expect(((await read(page, 'angle')) - 50) % 30).toBeCloseTo(0);
});

test('pointing at a letter, a step or a check lights the other two, and what it was built from', async () => {
  const page = await lesson({ viewport: { width: 1300, height: 1500 } });
  const texts = async (selector) =>
    (await page.locator(selector).allTextContents()).map((text) => text.trim());
  await grip(page).waitFor();
  const unlit = await linesOf(page);

  await page.mouse.move(
    ...(await centreOf(page.locator('.board text').getByText('O', { exact: true }))),
  );
  expect(await texts('.checks .lit th')).toEqual(['O']);
  expect(await texts('.checks .source th')).toEqual(['C', 'A', 'B']);
  expect(await texts('.stage.lit .number')).toEqual(['3']);
  const lit = await linesOf(page);
  expect(lit.length).toBeGreaterThan(unlit.length);

  await page.locator('.stage').nth(1).hover();
  expect(await texts('.checks .lit th')).toEqual(['B', 'G']);
  await button(page, 'O').hover();
  expect(await texts('.stage.source .number')).toEqual(['1', '2']);
  expect(await linesOf(page)).toBe(lit);
});

test('a macro opens into its steps, and a parallel into arcs that are checked', async () => {
  const page = await lesson();
  const before = await pointCount(page);
  await button(page, 'Strokes of step 7').click();
  await page.getByRole('button', { name: /^By compass: Through E/ }).click();
  // Eight cuts here, and in each of the three repeats.
  expect(await pointCount(page)).toBe(before + 32);
  expect(await lettersOf(page)).toEqual(expect.arrayContaining(['1', '8']));
  expect(await page.locator('.list').textContent()).toContain(
    'Mark 1 where the arc about E cuts FL.',
  );

  await page.getByRole('button', { name: /^Shut: Find M/ }).click();
  expect(await lettersOf(page)).not.toContain('E');
  expect(await lettersOf(page)).toContain('M');
});

test('zoom, pan and fit', async () => {
  const page = await lesson();
  const start = await centreOf(grip(page, 'Pin travel'));
  const whole = await linesOf(page);
  await button(page, 'Zoom in').click();
  const zoomed = await centreOf(grip(page, 'Pin travel'));
  expect(zoomed).not.toEqual(start);
  await drag(page, [400, 150], [430, 130]);
  const panned = await centreOf(grip(page, 'Pin travel'));
  expect(panned[0] - zoomed[0]).toBeCloseTo(30, 0);
  await button(page, 'Zoom in').press('ArrowRight');
  expect((await centreOf(grip(page, 'Pin travel')))[0]).toBeLessThan(panned[0]);
  await button(page, 'Fit the sheet').click();
  expect(await linesOf(page)).toBe(whole);
});

test.each(NAMES)(
  'the letters of %s are clear of each other and on the sheet, wide and narrow',
  async (name) => {
    for (const options of [{}, { viewport: { width: 740, height: 900 } }, PHONE]) {
      const page = await lesson(options, name);
      await page.getByRole('slider').first().waitFor();
      for (const angle of [0, 50, 88, 90, 200]) {
        await set(page, { angle });
        const faults = await figureOf(page).evaluate(({ shadowRoot }) => {
          const paper = shadowRoot.querySelector('.paper').getBoundingClientRect();
          const boxes = [...shadowRoot.querySelectorAll('.board text')]
            .filter(({ textContent }) => textContent)
            .map((text) => {
              // A line's box is taller than its letters.
              const { left, right, top, bottom, height } = text.getBoundingClientRect();
              return {
                text: text.textContent,
                left: left + 2.5,
                right: right - 2.5,
                top: top + height / 4,
                bottom: bottom - height / 4,
              };
            });
          const isOff = ({ left, right, top, bottom }) =>
            left < paper.left || right > paper.right || top < paper.top || bottom > paper.bottom;
          const meet = (a, b) =>
            a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
          return boxes.flatMap((box, n) => [
            ...(isOff(box) ? [`${box.text} is off`] : []),
            ...boxes
              .slice(0, n)
              .filter((other) => meet(box, other))
              .map((other) => `${box.text} is on ${other.text}`),
          ]);
        });
        expect(faults, `${angle}° at ${page.viewportSize().width} px`).toEqual([]);
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(
        true,
      );
    }
  },
);

test.each(NAMES)('%s has no accessibility violations', async (name) => {
  const page = await lesson({ colorScheme: NAMES.indexOf(name) % 2 ? 'dark' : 'light' }, name);
  await button(page, 'Strokes of step 2').click();
  await expectAccessible(page);
});

test('no line of a step ends inside a formula', async () => {
  const page = await embed(
    '<crankpin-figure construction="inertia-squares" controls="steps list" step="6"></crankpin-figure>',
  );
  const formulas = page.locator('.formula');
  expect(await formulas.allTextContents()).toContain('AW = V/s = ω.');
  for (const width of [320, 360, 390, 430]) {
    await page.setViewportSize({ width, height: 800 });
    const lines = await formulas.evaluateAll((all) =>
      all.map((one) => one.getClientRects().length),
    );
    expect(new Set(lines)).toEqual(new Set([1]));
  }
});
