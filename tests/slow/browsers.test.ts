// What must hold in every browser. The drivers have no locators, so the page finds things itself, by role and name.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { constructions } from '../../src/index.ts';
import { BROWSERS } from '../support/browsers.js';
import { serveCheckout } from '../support/host-server.js';

const SCRIPT = '<script type="module" src="/dist/crankpin.js"></script>';
const FIGURE = '<crankpin-figure construction="inertia"></crankpin-figure>';
const IN_PAGE = `
  var all = (selector, root = document) => [...root.querySelectorAll('*')].flatMap((element) =>
    [...(element.matches(selector) ? [element] : []), ...(element.shadowRoot ? all(selector, element.shadowRoot) : [])]);
  var named = (selector, name) => all(selector).find((element) => (element.getAttribute('aria-label') ?? element.textContent.trim()) === name);
  var centre = (name) => (({ x, y, width, height }) => [x + width / 2, y + height / 2])(named('[role=slider]', name).getBoundingClientRect());
  var figure = all('crankpin-figure')[0];`;

const inCheckout = (path) => new URL(`../../${path}`, import.meta.url);
const disk = mkdtempSync(join(tmpdir(), 'crankpin-disk-'));
let server;
beforeAll(async () => void (server = await serveCheckout()));
afterAll(() => {
  server.close();
  rmSync(disk, { recursive: true });
});

function onDisk(name, html) {
  writeFileSync(join(disk, name), html);
  return pathToFileURL(join(disk, name)).href;
}

/** The pages of a PDF, each with its width and its words. */
function pagesOf(pdf) {
  const pages = execFileSync('pdftotext', ['-bbox', '-', '-'], { input: pdf, stdio: 'pipe' })
    .toString()
    .split('<page ')
    .slice(1);
  return pages.map((page) => ({
    width: Number(/width="([\d.]+)"/.exec(page)[1]),
    words: [...page.matchAll(/xMax="([\d.]+)"[^>]*>([^<]*)</g)].map(([, right, text]) => ({
      right: Number(right),
      text,
    })),
  }));
}

describe.each(BROWSERS)('$name', ({ launch, prints }) => {
  let browser;
  beforeAll(async () => void (browser = await launch()));
  afterAll(() => browser?.close());

  const run = (script) => browser.run(`${IN_PAGE}\n${script}`);
  const eventually = (script) => expect.poll(() => run(script), { timeout: 60_000, interval: 200 });
  const press = async (name) => {
    await run(`named('button', '${name}').focus()`);
    await browser.press('Enter');
  };

  async function open(address) {
    await browser.open(address);
    // A sheet is fitted again when the page round it has taken its shape.
    await eventually(`(async () => {
      const place = () => JSON.stringify(all('[role=slider]')[0]?.getBoundingClientRect());
      const before = place();
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      return before !== undefined && place() === before;
    })()`).toBe(true);
  }

  /** Drags the crank pin to 130°, by way of places well outside its circle. */
  async function expectDraggable() {
    const [pin, opposite] = await run(`[centre('Crank angle'), centre('Crank length')]`);
    const at = (degrees) =>
      [0, 1].map(
        (axis) =>
          (pin[axis] + opposite[axis]) / 2 + 45 * Math.cos(((degrees + 90 * axis) * Math.PI) / 180),
      );
    await browser.drag(pin, at(90), at(130));
    await eventually('figure.angle').toSatisfy((angle) => Math.abs(angle - 130) < 2.5);
  }

  test('every sheet draws, and agrees with the solver', async () => {
    await open(
      server.add(
        `${SCRIPT}${FIGURE}<script>addEventListener('error', ({ message }) => (document.title = message))</script>`,
      ),
    );
    for (const { name } of constructions()) {
      const seen = await run(`new Promise((resolve) => {
        figure.addEventListener('crankpin-change', ({ detail }) => resolve({
          ok: detail.ok,
          isInked: all('.board :is(path, polyline)').filter((path) => path.getBBox().width > 200).length > 2,
          title: document.title,
        }), { once: true });
        Object.assign(figure, { construction: '${name}', engine: null });
      })`);
      expect({ name, ...seen }).toEqual({ name, ok: true, isInked: true, title: 'Test' });
    }
  });

  test('the crank turns by pointer and by keys, which go no further', async () => {
    await open(
      server.add(
        `${SCRIPT}${FIGURE}<script>addEventListener('keydown', ({ key }) => (document.title = key))</script>`,
      ),
    );
    await expectDraggable();
    for (const key of ['Home', 'ArrowRight', 'ArrowUp']) await browser.press(key);
    await eventually('[figure.angle, document.title]').toEqual([2, 'Test']);
  });

  test('it keeps within a given height and a grid’s column, and drags there', async () => {
    const columns = 'display: grid; grid-template-columns: 1fr 1fr; width: 1000px';
    const cell = `<div>${FIGURE.replace('>', ' style="height: 420px">')}</div>`;
    await open(server.add(`${SCRIPT}<div style="${columns}">${cell}${cell}</div>`));
    const [host, board] = await run(
      `[figure, all('.board svg')[0]].map((part) => part.getBoundingClientRect().toJSON())`,
    );
    expect([host.width, host.height]).toEqual([500, 420]);
    expect(board.bottom).toBeLessThan(host.bottom - 60);
    expect(board.right).toBeLessThanOrEqual(host.right);
    await expectDraggable();
  });

  test('the module draws in a sandboxed frame', async () => {
    const report = `<script>addEventListener('crankpin-change', ({ target }) => parent.postMessage(target.shadowRoot.querySelectorAll('[role=slider]').length, '*'))</script>`;
    const inner = server.add(`${report}${SCRIPT}${FIGURE}`);
    await browser.open(
      server.add(
        `<script>onmessage = ({ data }) => (window.grips = data)</script><iframe sandbox="allow-scripts" src="${inner}" width="900" height="700"></iframe>`,
      ),
    );
    await eventually('window.grips > 0').toBe(true);
  });

  test('a page on a disk works with the classic script', async () => {
    copyFileSync(inCheckout('dist/crankpin.classic.js'), join(disk, 'crankpin.classic.js'));
    await open(
      onDisk(
        'lecture.html',
        `<!doctype html><script defer src="crankpin.classic.js"></script>${FIGURE}`,
      ),
    );
    await expectDraggable();
  });

  test.runIf(prints)(
    'figures print whole, seen or not, and a page break does not cut one',
    async () => {
      const gap = (height) => `<div style="height: ${height}px"></div>`;
      await open(server.add(`${SCRIPT}${gap(850)}${FIGURE}${gap(2500)}${FIGURE}`));
      const lettered = await run(
        `all('.board text', figure.shadowRoot).map((text) => text.textContent).filter((text) => /^\\w{2,}$/.test(text))`,
      );
      expect(await run(`all('text', all('crankpin-figure')[1].shadowRoot).length`)).toBe(0);
      // Firefox prints a letter with a halo as an outline, which could not be read back.
      await run(`all('crankpin-figure').forEach(({ shadowRoot }) => shadowRoot.append(
        Object.assign(document.createElement('style'), { textContent: 'text { stroke: none !important }' })))`);
      const pages = pagesOf(await browser.print()).filter(({ words }) =>
        words.some(({ text }) => lettered.includes(text)),
      );
      expect(lettered.length).toBeGreaterThan(3);
      expect(pages).toHaveLength(2);
      for (const { width, words } of pages) {
        expect(words.map(({ text }) => text)).toEqual(expect.arrayContaining(lettered));
        expect(Math.max(...words.map(({ right }) => right))).toBeLessThanOrEqual(width);
      }
    },
  );

  test('a workbench link brings the same work back', async () => {
    await open(`${server.origin}/site/index.html`);
    await expectDraggable();
    const state = 'JSON.stringify([figure.construction, figure.engine, figure.results])';
    const before = await run(state);
    await press('Copy link');
    const link = `named('textarea, input', 'Text to copy')?.value`;
    await eventually(link).toMatch(/#v\d/);
    await open(await run(link));
    expect(await run(state)).toBe(before);
  });

  test('the workbench opens from a disk, and saves a page that works there alone', async () => {
    await open(inCheckout('site/index.html').href);
    await run(
      `figure.angle = 70; URL.createObjectURL = (blob) => (window.saved = blob, '#'); HTMLAnchorElement.prototype.click = () => {}; 0`,
    );
    await press('Embed…');
    await eventually(`all('dialog[open]')[0]?.textContent`).toMatch(/only on this computer/);
    await press('Save as a web page');
    await eventually('window.saved?.type').toBe('text/html');
    const results = await run('JSON.stringify(figure.results)');
    await open(onDisk('saved.html', await run('window.saved.text()')));
    expect(await run('JSON.stringify(figure.results)')).toBe(results);
    expect(await run(`all('[src], link[href]').length`)).toBe(0);
    await expectDraggable();
  });

  test('on a stock JSXGraph board, the page’s midpoint follows a drag', async () => {
    await browser.open(inCheckout('docs/examples/jsxgraph.html').href);
    const [shaft, pin] = await run(
      `['C', 'A'].map((name) => (({ left, top }, [, x, y]) => [left + x, top + y])(box.getBoundingClientRect(), board.select(name).coords.scrCoords))`,
    );
    const before = await run(`board.select('Mid').X()`);
    await browser.drag(pin, [shaft[0], shaft[1] - 60], [shaft[0] - 70, shaft[1]]);
    await eventually(`Math.abs(board.select('A').Y() - board.select('C').Y()) < 0.1`).toBe(true);
    expect(await run(`board.select('Mid').X()`)).toBeLessThan(before - 1);
  });
});
