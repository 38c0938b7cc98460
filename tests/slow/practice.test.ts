import { describe, expect, test } from 'vitest';
import { constructions, markWork, replayPlan, toSvg } from '../../src/index.ts';
import { hintFor } from '../../src/practice/hints.ts';
import { newest } from '../../src/practice/move.ts';
import { figureTag } from '../../src/workbench/embed-code.ts';
import { byMouse, found, news, shot, spot } from '../browser/practice-support.ts';
import {
  button,
  eventually,
  expectAccessible,
  figureOf,
  lettersOf,
  PHONE,
  read,
  useBrowser,
} from '../browser/support.ts';
import { download, open, openWorkbench, textFile } from '../browser/workbench-support.ts';
import { deskFor, helpUntil } from '../unit/practice-support.ts';

const { embed, visit } = useBrowser();
const [LEFT, RIGHT, UP] = [[[-40, 2]], [[40, 2]], [[2, -30]]];
const half = (from, to) => ({ [from]: 0.55, [to]: 0.45 });

async function practise(construction, options, more = '') {
  const tag = `<crankpin-figure construction="${construction}" mode="practice" ${more}></crankpin-figure>`;
  const page = await embed(tag, options);
  await page.locator('.film [data-figure]').first().waitFor({ state: 'attached' });
  return page;
}

describe('by pointer alone', () => {
  test('MacGregor’s short method, from the givens to T', async () => {
    const page = await practise('inertia', {}, 'angle="35"');
    const { take, pick, aim, choose } = byMouse(page);
    await shot(page, 'inertia-0');
    await take('Set square');
    await pick('mechanism', half('C', 'B'));
    await aim('mechanism', 'B');
    await shot(page, 'inertia-1');
    await pick('mechanism', 'B');
    await take('Point');
    await pick('mechanism', 'O');

    await take('More', 'Right triangle');
    await choose(/Radius of gyration/);
    await pick('mechanism', 'G', 'O');
    await pick('triangle', 'b', ['b', ...RIGHT]);

    await take('Scale');
    await choose(/arc/);
    await pick('curves', 'A₀', ['A₀', ...RIGHT]);
    await take('Set square');
    await pick('curves', ['A', ...RIGHT], 'A');
    await take('Scale');
    await choose(/speed V/);
    await pick('curves', 'A', ['A', ...UP]);

    await take('Compass', 'Carry a length');
    await pick('triangle', 'a', 'c');
    await pick('curves', 'A', ['A', ...LEFT]);
    await pick('mechanism', 'A', 'O');
    await pick('curves', 'A');
    await aim('curves', 'A', ...LEFT);
    await shot(page, 'inertia-2');
    await pick('curves', ['A', ...LEFT]);
    await take('Ruler');
    await pick('curves', 'F', 'L');
    await take('Set square', 'Parallel');
    await pick('curves', [half('F', 'L'), [0, 0]], ['E', [0, 0]]);
    await take('Point');
    await pick('curves', ['M', [0, 1]]);
    await take('More', 'Normal');
    await pick('curves', ['M', [0, 1]]);
    await take('Compass', 'Carry a length');
    await pick('curves', 'A', ['R', [0, 0]], 'A', ['A', ...UP]);
    await shot(page, 'inertia-3');

    expect(await found(page)).toBe('O k L M T');
    expect(await news(page)).toMatch(/found T.*90° and 270°/);
    expect(await lettersOf(page)).toEqual(expect.arrayContaining(['vv', 'ff']));
    expect(markWork(await read(page, 'work'))).toMatchObject({ ok: true, hints: 0 });
    await expectAccessible(page);
  });

  test('Klein’s construction, after a point by eye is refused', async () => {
    const page = await practise('klein');
    const { take, pick } = byMouse(page);
    await figureOf(page).evaluate((figure) =>
      figure.addEventListener('crankpin-progress', ({ detail }) => (window.progress = detail)),
    );
    await take('Point');
    await pick('mechanism', ['N', [0, 0]]);
    expect(await news(page)).toMatch(/near N, but it was placed by eye/);
    await take('Turn the crank');
    await eventually(() => read(page, 'angle')).toBeGreaterThan(85);
    await shot(page, 'klein-eye');
    await take('Stop', 'Undo');
    expect([await found(page), await read(page, 'angle')]).toEqual(['', 50]);

    await take('How?');
    await shot(page, 'klein-how');
    await pick('mechanism', 'K');
    await take('N', 'Compass');
    await pick('mechanism', 'A', 'K');
    await take('More', 'Midpoint');
    await pick('mechanism', 'A', 'B');
    await take('Compass');
    await pick('mechanism', 'middle of AB', 'B');
    await take('Ruler');
    await pick('mechanism', 'H', 'J');
    await take('Point');
    await pick('mechanism', ['N', [5, 0]]);
    expect(await news(page)).toMatch(/is not N, which is a crossing close by/);
    await take('Undo');
    await pick('mechanism', ['N', [-2, 1]]);
    await shot(page, 'klein-done');
    expect(await found(page)).toBe('K N');
    expect(await page.evaluate(() => window.progress)).toEqual({ done: 2, total: 6, hints: 1 });
  });

  test('a four-bar’s velocity diagram', async () => {
    const page = await practise('linkage', { colorScheme: 'dark' });
    const { take, pick, choose } = byMouse(page);
    const square = async (from, to, through) => {
      await take('Set square');
      await pick('space', [half(from, to), [0, 0]]);
      await pick('velocity', through);
    };
    await square('O', 'A', 'o, q');
    await take('Scale');
    await choose(/Speed of A/);
    await pick('velocity', 'o, q', 'a');
    await square('A', 'B', 'a');
    await square('Q', 'B', 'o, q');
    await take('Point');
    await pick('velocity', 'b');
    await shot(page, 'linkage');
    expect(await found(page)).toBe('a b');
  });
});

test('a line that is ruled across a graph stops short of its numbers', async () => {
  const page = await practise('inertia');
  const ruled = await page.locator('.film [data-figure=curves] svg').evaluate((paper) => {
    const { x, width } = paper.viewBox.baseVal;
    return new DOMPoint(x + width, 0).matrixTransform(paper.getScreenCTM()).x;
  });
  const zeros = await page.locator('.board text').getByText('0', { exact: true }).all();
  expect(zeros).not.toEqual([]);
  for (const zero of zeros) {
    const start = (text) => text.getStartPositionOfChar(0).matrixTransform(text.getScreenCTM()).x;
    expect(await zero.evaluate(start)).toBeGreaterThan(ruled);
  }
});

test('Klein’s construction by keyboard alone', async () => {
  const page = await practise('klein');
  const focused = () =>
    figureOf(page).evaluate(({ shadowRoot: { activeElement: at } }) =>
      at?.matches('.asking select') ? 'list' : at?.textContent.trim(),
    );
  const tabTo = async (name, key) => {
    for (let n = 0; n < 40 && (await focused()) !== name; n++) await page.keyboard.press(key);
    expect(await focused()).toBe(name);
  };
  const use = async (tool, way, ...names) => {
    await tabTo(tool, (await focused()) ? 'Shift+Tab' : 'Tab');
    await page.keyboard.press('Enter');
    if (way) await tabTo(way, 'Tab').then(() => page.keyboard.press('Enter'));
    await tabTo('list', 'Tab');
    for (const name of names) {
      const chosen = () =>
        page.locator('.asking select').evaluate((list) => list.selectedOptions[0].label);
      for (let n = 0; n < 40 && !name.test(await chosen()); n++)
        await page.keyboard.press('ArrowDown');
      if (name.source.includes('HJ')) await shot(page, 'klein-keys');
      await page.keyboard.press('Enter');
    }
  };
  await use('Point', '', /AB × the perpendicular through C/);
  await use('Compass', '', /^A$/, /^K$/);
  await use('More', 'Midpoint', /^A$/, /^B$/);
  await use('Compass', '', /^D$/, /^A$/);
  await use('Point', '', /DA × the circle about A/, /DA × the circle about A/);
  await use('Ruler', '', /^H$/, /^J$/);
  await use('Point', '', /HJ × CB/);
  expect(await found(page)).toBe('K N');
  await page.keyboard.press('Control+z');
  expect(await found(page)).toBe('K');
});

test('Klein’s construction by touch, at phone width', async () => {
  const page = await practise('klein', PHONE);
  const take = async (...names) => {
    for (const name of names) await button(page, name).tap();
  };
  const tap = async (...names) => {
    for (const name of names) await page.touchscreen.tap(...(await spot(page, 'mechanism', name)));
  };
  await shot(page, 'phone-0');
  await take('Point');
  await tap('K');
  expect(await found(page)).toBe('');
  await tap('K');
  await take('Compass');
  await tap('A', 'K');
  await shot(page, 'phone-1');
  await take('Draw', 'More', 'Midpoint');
  await tap('A', 'B', 'B');
  await take('Compass');
  await tap('middle of AB', 'B', 'B');
  await take('Ruler');
  await tap('H', 'H', 'J', 'J');
  await take('Point');
  await tap('N', 'N');
  await shot(page, 'phone-2');
  expect(await found(page)).toBe('K N');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('the workbench keeps work in its link and files, and refuses a damaged file', async () => {
  const page = await openWorkbench(visit);
  await button(page, 'Draw it yourself').click();
  await page.getByRole('textbox', { name: 'Student’s name or number' }).fill('Ada');
  await button(page, 'Vary the givens').click();
  await shot(page, 'bench-0');
  for (let n = 0; n < 5; n++) await button(page, 'Do it for me').click();
  const saved = JSON.parse(String(await download(page, 'Save')));
  expect(markWork(saved)).toMatchObject({ done: 2, hints: 5 });
  await shot(page, 'bench-1');

  await open(page, textFile('bad.json', JSON.stringify({ ...saved, steps: saved.steps.slice(2) })));
  await page.getByText(/bad\.json: The plan cannot be replayed/).waitFor();
  expect(await found(page)).toBe('O k');

  await button(page, 'Copy link').click();
  const linked = await openWorkbench(visit, undefined, page.url());
  await eventually(() => found(linked)).toBe('O k');
  expect((await read(linked, 'engine')).rod).toBe(saved.engine.rod);

  const caption = '<img src=x onerror=alert(1)>';
  saved.steps.findLast((call) => call.do === 'say').with = [caption];
  await button(page, 'Watch').click();
  await open(page, textFile('work.json', JSON.stringify(saved)));
  await eventually(() => found(page)).toBe('O k');
  await button(page, 'Previous step').click();
  await button(page, 'Next step').click();
  await shot(page, 'bench-2');
  expect(await page.locator('.caption').textContent()).toContain(caption);
  await button(page, 'Export…').click();
  expect(String(await download(page, 'SVG'))).toContain('&lt;img');

  await button(page, 'Free drawing').click();
  await button(page, 'Point').click();
  await shot(page, 'bench-3');
  await expectAccessible(page);
});

test('work embeds and prints, with its own curves', async () => {
  const desk = deskFor('bennett');
  helpUntil(desk, () => desk.work.open.length === 0, 40);
  const work = desk.work.document({}, desk.hints);
  const tag = figureTag({ construction: 'bennett', engine: {}, mode: 'replay', work });
  const page = await embed(tag + toSvg(replayPlan(work), {}), {
    viewport: { width: 1200, height: 1750 },
  });
  await eventually(() => lettersOf(page)).toEqual(expect.arrayContaining(['N', 'acceleration']));
  await shot(page, 'embedded');
  expect(await page.locator('main > svg').textContent()).toContain('Done for you');
  expect(markWork(await read(page, 'work')).ok).toBe(true);
});

test.each(constructions().map(({ name }) => name))(
  '%s can be finished with its own hints',
  (name) => {
    const desk = deskFor(name);
    expect(desk.work.open.length).toBeGreaterThan(0);
    helpUntil(desk, () => desk.work.open.length === 0 || desk.news?.tone === 'bad');
    expect([desk.work.open.map(({ letter }) => letter), desk.news.tone]).toEqual([[], 'good']);
  },
);

test.each([
  ['crank-effort', { pressure: '100 psi', angle: 230 }, ['Read a graph']],
  ['flywheel', {}, ['Follow rays', 'Touch a curve']],
])('the tools that only %s needs make the strokes that its hints make', (name, engine, ways) => {
  const desk = deskFor(name, engine);
  const hint = () => hintFor(desk.exercise, desk.work.draft, desk.goal, desk.angle);
  for (const way of ways) {
    helpUntil(desk, () => hint().way === way, 120);
    const { done } = hint();
    const [{ steps }, made] = [done.plan, newest(done)];
    const { inputs } = steps[made];
    const [, first, second] = steps[inputs.at(-1)].inputs;
    const picks = {
      'Read a graph': () => [first, second].flatMap((length) => steps[length].inputs.slice(-2)),
      'Follow rays': () => [first],
      'Touch a curve': () => inputs,
    }[way]();
    desk.take(desk.ways.find((one) => one.name === way));
    if (way === 'Read a graph') desk.pick(desk.offers[0]);
    for (const step of picks) desk.pick(desk.choices.of(step));
    if (way !== 'Touch a curve') {
      desk.pick(desk.choices.of(inputs[0]));
      desk.pick(desk.snap(steps[made].figure, done.at(desk.angle).position(made), 0.1));
    }
    expect(desk.work.draft.twinOf(done, made), way).toBeGreaterThan(0);
  }
});
