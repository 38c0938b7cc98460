// One small way to drive Chromium, Firefox and WebKit, so that the same tests run in each.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_FLAGS } from './chromium.js';
import { onPath, pathOf } from './programs.js';

const WINDOW = { width: 1200, height: 900 };
const PATIENCE = 120_000;

async function byPuppeteer(options) {
  const browser = await puppeteer.launch({
    ...options,
    defaultViewport: WINDOW,
    timeout: PATIENCE,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  return {
    async open(address) {
      // A change of fragment alone would load nothing.
      await page.goto('about:blank');
      await page.goto(address);
    },
    run: (script) => page.evaluate(script),
    async drag(from, ...stops) {
      await page.mouse.move(...from.map(Math.round));
      await page.mouse.down();
      for (const stop of stops) await page.mouse.move(...stop.map(Math.round));
      await page.mouse.up();
    },
    press: (key) => page.keyboard.press(key),
    print: () => page.pdf({ format: 'A4' }),
    close: () => browser.close(),
  };
}

const launchChromium = () =>
  byPuppeteer({
    executablePath: pathOf('chromium'),
    // As root it cannot make its sandbox.
    args: [...CHROMIUM_FLAGS, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  });

const launchFirefox = () =>
  byPuppeteer({
    browser: 'firefox',
    executablePath: pathOf('firefox'),
    // Puppeteer turns this off, and a page on a disk would then pass falsely.
    extraPrefsFirefox: { 'security.fileuri.strict_origin_policy': true },
  });

const WEBDRIVER_KEYS = { ArrowUp: '\ue013', ArrowRight: '\ue014', Home: '\ue011', Enter: '\ue007' };

/** Debian keeps it in a folder named after the processor. */
const findMiniBrowser = () =>
  (existsSync('/usr/lib') ? readdirSync('/usr/lib') : [])
    .flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find(existsSync);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function launchWebKit() {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1400x1100x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  const stop = () => process.kill(-Number(driver.pid));
  async function send(path, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    const isReady = () => send('/status', undefined, 'GET').then(Boolean, () => false);
    for (let waited = 0; waited < PATIENCE && !(await isReady()); waited += 200) await pause(200);
    const options = { binary: findMiniBrowser(), args: ['--automation', '--geometry=1200x1000'] };
    const { sessionId } = await send('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
    });
    session = `/session/${sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  const act = (type, actions) =>
    send(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  const moveTo = ([x, y]) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  return {
    async open(url) {
      await send(`${session}/url`, { url: 'about:blank' });
      await send(`${session}/url`, { url });
    },
    run: (script) =>
      send(`${session}/execute/sync`, { script: 'return (0, eval)(arguments[0])', args: [script] }),
    drag: (from, ...stops) =>
      act('pointer', [
        moveTo(from),
        { type: 'pointerDown', button: 0 },
        ...stops.map(moveTo),
        { type: 'pointerUp', button: 0 },
      ]),
    press: (key) =>
      act(
        'key',
        ['keyDown', 'keyUp'].map((type) => ({ type, value: WEBDRIVER_KEYS[key] })),
      ),
    close: () => send(session, undefined, 'DELETE').finally(stop),
  };
}

/** WebKit is tried only where Debian's webkit2gtk-driver and xvfb are installed. Its driver cannot print. */
export const BROWSERS = [
  { name: 'Chromium', launch: launchChromium, prints: true },
  { name: 'Firefox', launch: launchFirefox, prints: true },
  ...(onPath('WebKitWebDriver') && onPath('xvfb-run') && findMiniBrowser()
    ? [{ name: 'WebKit', launch: launchWebKit, prints: false }]
    : []),
];
