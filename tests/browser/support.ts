import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../support/chromium.js';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const SCRIPT = '<script type="module" src="/crankpin.js"></script>';
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** A browser and a server for one test file. A test fails if its page logs an error or a warning. */
export function useBrowser() {
  const pages = new Map();
  let browser, server, origin;
  let [contexts, complaints] = [[], []];

  beforeAll(async () => {
    server = createServer((request, response) => {
      const { pathname } = new URL(request.url, origin);
      const file = new URL(
        `../../site${pathname === '/' ? '/index.html' : pathname}`,
        import.meta.url,
      );
      const { body, headers } =
        pages.get(pathname) ?? (existsSync(file) ? { body: readFileSync(file) } : {});
      const status = body ? 200 : pathname === '/favicon.ico' ? 204 : 404;
      response.writeHead(status, {
        'Content-Type': `${TYPES[extname(pathname) || '.html']}; charset=utf-8`,
        ...headers,
      });
      response.end(body);
    });
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await launchChromium();
  });

  afterEach(async () => {
    const logged = complaints;
    await Promise.all(contexts.map((context) => context.close()));
    [contexts, complaints] = [[], []];
    expect(logged).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  async function visit(address, options = {}) {
    const context = await browser.newContext({
      viewport: { width: 1300, height: 900 },
      ...options,
    });
    const page = await context.newPage();
    contexts.push(context);
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()),
    );
    await page.goto(new URL(address, origin).href);
    return page;
  }

  /** A page with this body and, unless `head` replaces it, the one script tag. */
  function embed(markup, { head = SCRIPT, headers, ...options } = {}) {
    const path = `/page-${pages.size}.html`;
    const start =
      '<!doctype html><html lang="en"><title>Test</title><meta name="viewport" content="width=device-width">';
    pages.set(path, { body: `${start}${head}<main><h1>Test</h1>${markup}</main>`, headers });
    return visit(path, options);
  }

  const serve = (path, body) => pages.set(path, { body });

  return { visit, embed, serve };
}

/** Waits for something that the page brings about in its own time. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

export const figureOf = (page) => page.locator('crankpin-figure');
export const grip = (scope, name = 'Crank angle') =>
  scope.getByRole('slider', { name, exact: true });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const showTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

/** Chooses a construction, by its name, from the workbench's gallery. */
export async function chooseSheet(page, name) {
  await button(page, 'All sheets').click();
  await page.locator(`[data-sheet="${name}"]`).click();
}

export const read = (page, property) =>
  figureOf(page).evaluate((figure, name) => figure[name], property);

export const set = (page, properties) =>
  figureOf(page).evaluate(
    (figure, values) => Object.assign(figure, values).updateComplete,
    properties,
  );

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Where the crank pin is on the screen at any angle, from the pin and the grip opposite it. */
export async function crankCircle(scope) {
  const [pin, opposite] = [
    await centreOf(grip(scope)),
    await centreOf(grip(scope, 'Crank length')),
  ];
  const [x, y] = [(pin[0] + opposite[0]) / 2, (pin[1] + opposite[1]) / 2];
  const radius = Math.hypot(pin[0] - x, pin[1] - y);
  return (degrees, cranks = 1) => [
    x + cranks * radius * Math.cos((degrees * Math.PI) / 180),
    y - cranks * radius * Math.sin((degrees * Math.PI) / 180),
  ];
}

export async function drag(page, from, ...stops) {
  await page.mouse.move(...from);
  await page.mouse.down();
  for (const stop of stops) await page.mouse.move(...stop);
  await page.mouse.up();
}

export async function dragBy(page, name, [dx, dy]) {
  const [x, y] = await centreOf(grip(page, name));
  await drag(page, [x, y], [x + dx / 2, y + dy / 2], [x + dx, y + dy]);
}

/** Real touches. Each stop lists where every finger is. */
export async function touch(page, ...stops) {
  const session = await page.context().newCDPSession(page);
  for (const [n, fingers] of stops.entries()) {
    const touchPoints = fingers.map(([x, y], id) => ({ x, y, id }));
    const isNewFinger = fingers.length > (stops[n - 1]?.length ?? 0);
    await session.send('Input.dispatchTouchEvent', {
      type: isNewFinger ? 'touchStart' : 'touchMove',
      touchPoints,
    });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/** All the lines on the board, as text. */
export const linesOf = (scope) =>
  scope.locator('.board :is(path, polyline)').evaluateAll((lines) =>
    lines
      .map((line) => line.getAttribute('d') ?? line.getAttribute('points'))
      .filter((data) => data && data !== 'M 0 0')
      .sort((a, b) => a.localeCompare(b))
      .join(),
  );

export const lettersOf = async (scope) =>
  (await scope.locator('.board text').allTextContents()).filter(Boolean);

/** How many pixels of a part of a screenshot, from `from` of its width onward, are in a strong colour. */
export async function colouredPixels(page, locator, from = 0) {
  const png = (await locator.screenshot()).toString('base64');
  return page.evaluate(
    async ([data, share]) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data: pixels } = context.getImageData(
        share * image.width,
        0,
        image.width,
        image.height,
      );
      let count = 0;
      for (let n = 0; n < pixels.length; n += 4)
        if (Math.abs(pixels[n] - pixels[n + 2]) > 60) count++;
      return count;
    },
    [png, from],
  );
}

export async function expectAccessible(page) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  expect(
    violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(' | ')}`,
    ),
  ).toEqual([]);
}
