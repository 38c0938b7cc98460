import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  button,
  colouredPixels,
  crankCircle,
  drag,
  eventually,
  figureOf,
  grip,
  read,
  set,
  useBrowser,
} from '../browser/support.ts';

const { embed } = useBrowser();
const FIGURE = '<crankpin-figure></crankpin-figure>';
const file = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const boxesOf = (locator) =>
  locator.evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));

describe('room', () => {
  test('it shrinks in table cells, grids and flex boxes', async () => {
    const page = await embed(`<div id="box" style="width: 700px">
      <table><tr><td>${FIGURE}<td>${FIGURE}</table>
      <div style="display: grid; grid-template-columns: 1fr 1fr"><div>${FIGURE}</div><div>${FIGURE}</div></div>
      <div style="display: flex"><div style="flex: 0 0 200px">Menu</div><div style="flex: 1">${FIGURE}</div></div></div>`);
    await grip(page).first().waitFor();
    const [box] = await boxesOf(page.locator('#box'));
    for (const { right, width } of await boxesOf(figureOf(page))) {
      expect(right).toBeLessThanOrEqual(box.right);
      expect(width).toBeGreaterThan(330);
    }
  });

  test('it fits a height that is given, can be dragged there, and grows again', async () => {
    const page = await embed(
      '<crankpin-figure construction="crank-effort" style="height: 420px"></crankpin-figure>',
    );
    await grip(page).waitFor();
    const [host] = await boxesOf(figureOf(page));
    const [paper] = await boxesOf(page.locator('.paper'));
    expect(host.height).toBe(420);
    for (const part of await boxesOf(page.locator('.toolbar, .agreement')))
      expect(part.bottom).toBeLessThanOrEqual(host.bottom);
    const texts = (await boxesOf(page.locator('.board text'))).filter(({ width }) => width > 0);
    expect(texts.length).toBeGreaterThan(20);
    for (const { bottom } of texts) expect(bottom).toBeLessThanOrEqual(paper.bottom + 1);

    const at = await crankCircle(page);
    await drag(page, at(50), at(90, 4), at(130, 4));
    expect(Math.abs((await read(page, 'angle')) - 130)).toBeLessThan(2);
    await figureOf(page).evaluate(({ style }) => style.removeProperty('height'));
    await eventually(async () => (await boxesOf(page.locator('.board')))[0].height).toBeGreaterThan(
      500,
    );
  });

  test('for printing, an unseen figure is drawn at once, and is scaled to the paper with no script', async () => {
    const page = await embed(`<div style="height: 3000px"></div>${FIGURE}`);
    await figureOf(page).evaluate(({ updateComplete }) => updateComplete);
    await page.emulateMedia({ media: 'print' });
    const printed = await figureOf(page).evaluate((figure) => {
      const texts = () => [...figure.shadowRoot.querySelectorAll('.board text')];
      const before = texts().length;
      dispatchEvent(new Event('beforeprint'));
      document.body.style.width = '700px';
      const right = Math.max(...texts().map((text) => text.getBoundingClientRect().right));
      return { before, right, breaks: getComputedStyle(figure).breakInside };
    });
    expect(printed).toMatchObject({ before: 0, breaks: 'avoid' });
    expect(printed.right).toBeGreaterThan(550);
    expect(printed.right).toBeLessThan(709);
  });
});

describe('keys', () => {
  test('those that the figure uses go no further, and the others do', async () => {
    const page = await embed(FIGURE);
    await page.evaluate(() => {
      globalThis.heard = [];
      for (const type of ['keydown', 'keyup'])
        document.addEventListener(type, ({ key }) => globalThis.heard.push(`${type} ${key}`));
    });
    for (const key of ['ArrowRight', 'PageDown', 'End', 'n']) await grip(page).press(key);
    await button(page, 'Next step').press('Space');
    expect(await read(page, 'step')).toBe(1);
    expect(await page.evaluate(() => globalThis.heard)).toEqual(['keydown n', 'keyup n']);
  });

  test('a size is a slider whose ends hold still, and Home and End go to them', async () => {
    const page = await embed(`${FIGURE}<div style="height: 3000px"></div>`);
    const rod = grip(page, 'Rod length');
    const after = async (key) => {
      await rod.press(key);
      return rod.evaluate((slider) =>
        [slider.ariaValueMin, slider.ariaValueNow, slider.ariaValueMax].map(Number),
      );
    };
    const [first, second] = [await after('ArrowUp'), await after('ArrowUp')];
    expect(second[1]).toBeGreaterThan(first[1]);
    expect(second[2]).toBe(first[2]);
    expect((await after('End')).slice(1)).toEqual([first[2], first[2]]);
    const [least, now] = await after('Home');
    expect(now).toBe(least);
    // The crank is 0.2286 m, and the rod must be longer.
    expect(least).toBeGreaterThan(0.2286);
    expect(least).toBeLessThan(0.32);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});

describe('properties', () => {
  const engine = { crank: '0.2 m', rod: '0.7 m' };

  test('an equal engine changes nothing, but a saved one, or replaceEngine, puts all back', async () => {
    const page = await embed(FIGURE);
    await set(page, { engine });
    await grip(page).press('ArrowUp');
    await grip(page, 'Rod length').press('ArrowUp');
    const moved = await read(page, 'engine');
    await set(page, { engine: { rod: engine.rod, crank: engine.crank } });
    expect(await read(page, 'engine')).toEqual({ ...moved, angle: 51 });

    const seen = await figureOf(page).evaluate((figure, given) => {
      const saved = figure.engine;
      const restored = [100, 200].map(
        (angle) => Object.assign(figure, { angle, engine: saved }).angle,
      );
      figure.replaceEngine(given);
      const replaced = figure.engine;
      figure.engine = given;
      given.rod = '0.8 m';
      figure.engine = given;
      return { restored, replaced, altered: figure.engine.rod };
    }, engine);
    expect(seen).toEqual({ restored: [51, 51], replaced: engine, altered: '0.8 m' });
  });

  test('an angle set before the engine holds, and a list can be set before the script loads', async () => {
    const cranks = [0, 180].map((angle, n) => ({ angle, mass: '9 kg', position: `${n} m` }));
    const page = await embed(
      `<crankpin-figure construction="balance"></crankpin-figure><script>document.querySelector('crankpin-figure').cranks = ${JSON.stringify(cranks)}</script>`,
    );
    await page.getByRole('slider').first().waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);
    expect(await read(page, 'engine')).toEqual({ cranks });
    await figureOf(page).evaluate((figure) => figure.setAttribute('cranks', [{}, {}]));
    expect(await page.getByRole('alert').textContent()).toMatch(/^cranks: an object was written/);

    const angle = await page.evaluate(
      (given) =>
        Object.assign(document.createElement('crankpin-figure'), { angle: 70, engine: given })
          .angle,
      engine,
    );
    expect(angle).toBe(70);
  });
});

describe('colours', () => {
  const lightness = (page) =>
    figureOf(page).evaluate((figure) => {
      const red = (colour) => Number(/[\d.]+/.exec(colour)[0]);
      const letter = [...figure.shadowRoot.querySelectorAll('.board text')].find(
        ({ textContent }) => textContent === 'C',
      );
      const [paper, ink] = [
        getComputedStyle(figure).backgroundColor,
        getComputedStyle(letter).fill,
      ].map(red);
      return paper - ink > 150 ? 'light' : ink - paper > 150 ? 'dark' : 'unreadable';
    });

  test('paper and ink follow forced colours together, whatever the page has set', async () => {
    const style =
      'crankpin-figure { color-scheme: light; --crankpin-paper: white; --crankpin-ink: black }';
    const page = await embed(`<style>${style}</style>${FIGURE}`, {
      forcedColors: 'active',
      colorScheme: 'dark',
    });
    await grip(page).waitFor();
    expect(await lightness(page)).toBe('dark');
  });

  test('it is dark if the page or the system is, and follows the page alone if told to inherit', async () => {
    const page = await embed(FIGURE);
    await grip(page).waitFor();
    const seen = [];
    for (const [colorScheme, root, own] of [
      ['light', '', ''],
      ['light', 'dark', ''],
      ['dark', '', ''],
      ['dark', 'light', 'inherit'],
    ]) {
      await page.emulateMedia({ colorScheme });
      await figureOf(page).evaluate(
        (figure, schemes) => {
          [document.documentElement.style.colorScheme, figure.style.colorScheme] = schemes;
        },
        [root, own],
      );
      seen.push(await lightness(page));
    }
    expect(seen).toEqual(['light', 'dark', 'dark', 'light']);
  });
});

describe('scripts', () => {
  /** A page of `markup` alone, whose server has all of dist/. */
  async function withScripts(markup) {
    const page = await embed('', { head: '' });
    await page.route('**/dist/*', (route) =>
      route.fulfill({
        body: file(new URL(route.request().url()).pathname),
        contentType: 'text/javascript',
      }),
    );
    await page.route('**/host.html', (route) =>
      route.fulfill({ body: `<!doctype html>${markup}`, contentType: 'text/html' }),
    );
    await page.goto(new URL('/host.html', page.url()).href);
    return page;
  }

  test('it draws in a sandboxed frame, where storage throws', async () => {
    const inner = `<script src='/crankpin.classic.js'></script>${FIGURE}`;
    const page = await embed(
      `<iframe sandbox="allow-scripts" width="900" height="700" srcdoc="${inner}"></iframe>`,
      { head: '' },
    );
    const frame = page.frameLocator('iframe');
    await grip(frame).press('ArrowUp');
    expect(await read(frame, 'angle')).toBe(51);
  });

  test('the classic script has the library, and its letters survive a page that is not UTF-8', async () => {
    const page = await withScripts(
      `<meta charset="windows-1252"><script src="/dist/crankpin.classic.js"></script>${FIGURE}`,
    );
    expect(await grip(page).getAttribute('aria-valuetext')).toBe('50°');
    expect(await page.evaluate(() => globalThis.crankpin.evaluate('klein').ok)).toBe(true);
  });

  test('the scripts of two sheets work together, as a module and as a classic script', async () => {
    const page = await withScripts(
      `<script type="module" src="/dist/crankpin-inertia.js"></script><script src="/dist/crankpin-klein.js"></script>
      ${['inertia', 'klein', 'balance'].map((name) => `<crankpin-figure construction="${name}"></crankpin-figure>`).join('')}`,
    );
    await eventually(() => page.locator('.agreement').allTextContents()).toEqual(
      Array(2).fill(expect.stringMatching(/\b(\d+) of \1 points agree/)),
    );
    expect(await page.getByRole('alert').textContent()).toMatch(
      /none called "balance".*klein, inertia/,
    );
  });

  test('a page’s own JSXGraph, and its JessieCode, are left alone', async () => {
    const page = await withScripts(
      `<meta charset="utf-8"><script>${file('node_modules/jsxgraph/distrib/jsxgraphcore.js')}</script>
      <script>var own = JXG</script><script type="module" src="/dist/crankpin.js"></script>
      <div id="box" style="width: 200px; height: 200px"></div>
      <script type="text/jessiecode" container="box">P = point(1, 1); circle(P, 2);</script>${FIGURE}`,
    );
    await grip(page).waitFor();
    expect(await page.evaluate('JXG === own && Object.keys(JXG.boards).length')).toBe(1);
    expect(await colouredPixels(page, page.locator('#box'))).toBeGreaterThan(200);
  });
});
