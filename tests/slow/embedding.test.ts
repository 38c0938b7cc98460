import { describe, expect, test } from 'vitest';
import {
  button,
  centreOf,
  colouredPixels,
  crankCircle,
  drag,
  eventually,
  figureOf,
  grip,
  lettersOf,
  PHONE,
  read,
  set,
  touch,
  useBrowser,
} from '../browser/support.ts';

const { embed } = useBrowser();
const FIGURE = '<crankpin-figure></crankpin-figure>';
const restyle = (page, selector, style) =>
  page
    .locator(selector)
    .evaluate((element, values) => void Object.assign(element.style, values), style);

async function expectDraggable(page, figure = figureOf(page)) {
  const at = await crankCircle(figure);
  await drag(page, at(await figure.evaluate(({ angle }) => angle)), at(100), at(130));
  expect(Math.abs((await figure.evaluate(({ angle }) => angle)) - 130)).toBeLessThan(1.5);
}

describe('JSXGraph’s traps', () => {
  test('a board that grows is painted to its new edge', async () => {
    const page = await embed(`<div style="width: 400px">${FIGURE}</div>`);
    await grip(page).waitFor();
    await restyle(page, 'main > div', { width: '1200px' });
    await eventually(() => colouredPixels(page, page.locator('.paper'), 0.7)).toBeGreaterThan(500);
  });

  test('one made under display: none is painted when it shows', async () => {
    const page = await embed(`<div style="display: none">${FIGURE}</div>`);
    await figureOf(page).evaluate(({ updateComplete }) => updateComplete);
    await restyle(page, 'main > div', { display: 'block' });
    await grip(page).waitFor();
    expect(await colouredPixels(page, page.locator('.paper'))).toBeGreaterThan(2000);
  });

  test('two boards in one root have their own ids, which start with a letter', async () => {
    const page = await embed(
      `<div style="width: 300px; float: left">${FIGURE}</div><div style="margin-left: 320px">${FIGURE}</div>`,
    );
    await grip(page).nth(1).waitFor();
    const ids = await page.locator('.board').evaluateAll((boards) => boards.map(({ id }) => id));
    expect(new Set(ids).size).toBe(2);
    for (const id of ids) expect(id).toMatch(/^[a-z]/);
    expect(await colouredPixels(page, page.locator('.paper').nth(1), 0.7)).toBeGreaterThan(300);
  });

  test('a fast drag keeps its last move', async () => {
    const page = await embed(FIGURE);
    const at = await crankCircle(page);
    const input = await page.context().newCDPSession(page);
    const send = (type, [x, y]) =>
      input.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', buttons: 1 });
    for (let n = 0; n < 20; n++) {
      const [from, to] = n % 2 ? [140, 50] : [50, 140];
      await Promise.all([
        send('mousePressed', at(from)),
        send('mouseMoved', at(95)),
        send('mouseMoved', at(to)),
        send('mouseReleased', at(to)),
      ]);
      expect(Math.abs((await read(page, 'angle')) - to)).toBeLessThan(3);
      await set(page, { angle: to });
    }
  });

  test('a grip is found straight after a layout shift', async () => {
    const page = await embed(`<div></div>${FIGURE}`);
    await expectDraggable(page);
    await set(page, { angle: 50 });
    await restyle(page, 'main > div', { height: '150px' });
    await expectDraggable(page);
  });

  test.each(['scale: 0.6', 'transform: scale(1.3) translate(90px, 70px)', 'zoom: 0.75'])(
    'and on a slide with %s',
    async (style) => {
      await expectDraggable(await embed(`<div style="width: 900px; ${style}">${FIGURE}</div>`));
    },
  );

  test('a drag goes on past the board’s edge', async () => {
    const page = await embed(`<div style="margin-left: 300px">${FIGURE}</div>`);
    const at = await crankCircle(page);
    await drag(page, at(50), at(120), at(180, 7));
    expect(await read(page, 'angle')).toBeCloseTo(180, 0);
  });

  test('a touch scrolls the page, unless it is on a grip', async () => {
    const page = await embed(`${FIGURE}<div style="height: 2000px"></div>`, PHONE);
    const swipeUp = ([x, y]) => touch(page, ...[0, 20, 50, 90].map((by) => [[x, y - by]]));
    await swipeUp(await centreOf(grip(page)));
    expect(await page.evaluate(() => scrollY)).toBe(0);
    expect(await read(page, 'angle')).not.toBe(50);
    await swipeUp([340, 200]);
    await eventually(() => page.evaluate(() => scrollY)).toBeGreaterThan(20);
  });

  test('Tab visits each grip and leaves, and so does Shift+Tab', async () => {
    const page = await embed(
      '<button>Before</button><crankpin-figure controls="none"></crankpin-figure><button>After</button>',
    );
    await grip(page).waitFor();
    await button(page, 'Before').focus();
    const visit = async (key) => {
      const names = [];
      for (let n = 0; n < 7; n++) {
        await page.keyboard.press(key);
        names.push(
          await page.evaluate(
            () =>
              document.activeElement.shadowRoot?.activeElement.ariaLabel ??
              document.activeElement.textContent,
          ),
        );
      }
      return names;
    };
    const grips = [
      'Crank angle',
      'Crank length',
      'Rod length',
      'Centre of mass G',
      'Pin travel',
      'Neighbour N',
    ];
    expect(await visit('Tab')).toEqual([...grips, 'After']);
    expect(await visit('Shift+Tab')).toEqual([...grips.toReversed(), 'Before']);
  });

  test('labels and captions stay text, in a construction registered after its element', async () => {
    const page = await embed(
      '<crankpin-figure construction="own" reach="2 m" controls="all"></crankpin-figure>',
    );
    await page.getByRole('alert').waitFor();
    const text = '<b id=x>B</b><value>1+1</value>';
    await page.evaluate(`import('/crankpin.js').then(({ defineConstruction, register }) => register(defineConstruction({
      name: 'own', title: '${text}', figures: { only: { title: '${text}' } },
      parameters: { reach: { label: 'Reach', dimension: 'length', default: '1 m' } },
      scales: () => ({ length: { dimension: 'length', size: 0.5 } }),
      draw(draw) {
        const A = draw.origin('A');
        const B = draw.carry('B', A, draw.protractor(A, 0), draw.scale('reach', 'length'));
        draw.mark('length', [A, B], { label: '${text}' });
        draw.measure('AB', draw.span(A, B), { label: '${text}', scale: 'length' });
        draw.say('${text}');
      },
      predict: () => ({ points: {}, results: {} }),
    })))`);
    await eventually(
      async () => (await lettersOf(page)).filter((letter) => letter === text).length,
    ).toBe(2);
    expect(await page.locator('#x').count()).toBe(0);
    expect((await read(page, 'results')).AB.constructed).toBe(2);
    expect(await page.locator('.agreement').textContent()).toMatch(
      /0 of 1 point agrees? with the solver; 1 unchecked/,
    );
  });

  test('a board is freed on removal, even in mid-drag, and is rebuilt on return', async () => {
    const page = await embed(FIGURE);
    await page.mouse.move(...(await centreOf(grip(page))));
    await page.mouse.down();
    const left = await figureOf(page).evaluate((figure) => {
      const main = figure.parentElement;
      figure.remove();
      const nodes = figure.shadowRoot.querySelectorAll('.board *').length;
      main.append(figure);
      figure.remove();
      main.append(figure);
      return nodes;
    });
    await page.mouse.up();
    expect(left).toBe(0);
    await expectDraggable(page);
  });

  test('a removed figure can be collected', async () => {
    const page = await embed(FIGURE);
    await grip(page).waitFor();
    await page.evaluate(async () => {
      const figure = document.body.appendChild(document.createElement('crankpin-figure'));
      await figure.updateComplete;
      globalThis.removed = new WeakRef(figure);
      figure.remove();
    });
    const session = await page.context().newCDPSession(page);
    await eventually(async () => {
      await session.send('HeapProfiler.collectGarbage');
      return page.evaluate(() => globalThis.removed.deref() === undefined);
    }).toBe(true);
  });

  test('curves are not redrawn as the crank turns', async () => {
    const page = await embed(FIGURE);
    await grip(page).waitFor();
    const redrawn = await figureOf(page).evaluate(async (figure) => {
      const curves = figure.shadowRoot.querySelector('.underlay > g').children[8];
      const changes = [];
      new MutationObserver((records) => changes.push(...records)).observe(curves, {
        attributes: true,
        subtree: true,
      });
      figure.angle = 70;
      await figure.updateComplete;
      const byTurning = changes.length;
      figure.setAttribute('rod', '30 in');
      await new Promise(requestAnimationFrame);
      return [byTurning, changes.length > 0];
    });
    expect(redrawn).toEqual([0, true]);
  });

  test('of 30 figures, each gets its board when it comes into view', async () => {
    const page = await embed(FIGURE.repeat(30));
    await grip(page).first().waitFor();
    expect(await grip(page).count()).toBeLessThan(5);
    const height = () => page.evaluate(() => document.documentElement.scrollHeight);
    const before = await height();
    for (const figure of await figureOf(page).all()) {
      await figure.scrollIntoViewIfNeeded();
      await grip(figure).waitFor();
    }
    expect(await height()).toBe(before);
    await expectDraggable(page, figureOf(page).last());
    expect(
      await figureOf(page)
        .first()
        .evaluate(({ angle }) => angle),
    ).toBe(50);
  });
});

describe('what JSXGraph’s users report', () => {
  test.each([
    ['a flex box', `<div style="display: flex">${FIGURE}<p>Beside</p></div>`],
    ['a table cell', `<table><tr><td>${FIGURE}</td><td>Beside</td></tr></table>`],
    ['a grid', `<div style="display: grid; grid-template-columns: 1fr 1fr">${FIGURE}</div>`],
  ])('it does not grow without end in %s', async (_, markup) => {
    const page = await embed(markup);
    await grip(page).waitFor();
    const sizes = await figureOf(page).evaluate(async (figure) => {
      const seen = [];
      for (let frame = 0; frame < 20; frame++)
        seen.push(
          await new Promise(requestAnimationFrame).then(() => [
            figure.offsetWidth,
            figure.offsetHeight,
          ]),
        );
      return seen;
    });
    expect(sizes.at(-1)).toEqual(sizes[5]);
    expect(sizes[5][0]).toBeGreaterThan(500);
    expect(sizes[5][0]).toBeLessThan(1300);
  });

  test('a change made while it is detached leaves no NaN', async () => {
    const page = await embed(FIGURE);
    await grip(page).waitFor();
    await figureOf(page).evaluate(async (figure) => {
      figure.remove();
      figure.angle = 90;
      await new Promise(requestAnimationFrame);
      document.body.append(figure);
    });
    await grip(page).waitFor();
    expect(await page.locator('.paper').evaluate(({ outerHTML }) => outerHTML)).not.toContain(
      'NaN',
    );
    expect(await grip(page).getAttribute('aria-valuenow')).toBe('90');
  });

  test('a two-finger touch does not freeze it', async () => {
    const page = await embed(FIGURE, PHONE);
    const at = await crankCircle(page);
    await touch(page, [at(50)], [at(50), [300, 150]], [at(80), [320, 170]]);
    const angle = await read(page, 'angle');
    await touch(page, [at(angle)], [at(120)], [at(160)]);
    expect(Math.abs((await read(page, 'angle')) - 160)).toBeLessThan(3);
  });

  test('a screen reader hears the sliders, not every line and letter', async () => {
    const page = await embed(FIGURE);
    await grip(page).waitFor();
    const heard = (await page.locator('.paper').ariaSnapshot())
      .split('\n')
      .map((line) => /- '?(\w+)/.exec(line)[1]);
    expect(heard.filter((role) => !['slider', 'img', 'button'].includes(role))).toEqual(['group']);
    expect(heard.filter((role) => role === 'slider')).toHaveLength(6);
    const { nodes } = await (
      await page.context().newCDPSession(page)
    ).send('Accessibility.getFullAXTree');
    expect(
      nodes.some(
        ({ ignored, role, name }) =>
          !ignored && role.value === 'slider' && name.value === 'Crank angle',
      ),
    ).toBe(true);
    expect(await grip(page).getAttribute('aria-valuetext')).toBe('50°');
  });
});

test('the script can be loaded twice', async () => {
  const page = await embed(FIGURE, {
    head: ['', '?again']
      .map((query) => `<script type="module" src="/crankpin.js${query}"></script>`)
      .join(''),
  });
  await expectDraggable(page);
});

test("it works under default-src 'self' and Trusted Types, and asks the network for nothing", async () => {
  const page = await embed('<crankpin-figure controls="all"></crankpin-figure>', {
    headers: {
      'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'",
    },
  });
  await expectDraggable(page);
  await button(page, 'Next step').click();
  await set(page, { construction: 'crank-effort', step: undefined });
  expect(await colouredPixels(page, page.locator('.paper'))).toBeGreaterThan(2000);
  const asked = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
  );
  expect(asked.filter((path) => path !== '/favicon.ico')).toEqual(['/crankpin.js']);
});
