// The recipes in docs/embedding.md, each run in its real host.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import MarkdownIt from 'markdown-it';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { embedForms } from '../../src/workbench/embed-code.ts';
import {
  crankCircle,
  drag,
  eventually,
  figureOf,
  grip,
  read,
  useBrowser,
} from '../browser/support.ts';
import { serveCheckout } from '../support/host-server.js';

const { visit } = useBrowser();
const path = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
let server;
beforeAll(async () => void (server = await serveCheckout()));
afterAll(() => server.close());

function recipe(heading) {
  const section = readFileSync(path('docs/embedding.md'), 'utf8').split(`\n## ${heading}\n`)[1];
  return /```\w+\n(.*?)```/s.exec(section)[1].replace('src="crankpin', 'src="/dist/crankpin');
}

const WORK = { construction: 'klein', engine: { crank: '9 in', rod: '3 ft', angle: 70 } };
const formOf = (name, work = WORK) =>
  embedForms(work, `${server.origin}/site/`).find((form) => form.name === name).code;

async function expectTurned(page) {
  const at = await crankCircle(page);
  await drag(page, at(await read(page, 'angle')), at(90, 3), at(130, 3));
  expect(Math.abs((await read(page, 'angle')) - 130)).toBeLessThan(2);
}

test('markdown-it keeps the recipe, and the embed code straight after a line of text', async () => {
  const cranks = [0, 180].map((angle, n) => ({ angle, mass: '9 kg', position: `${n} m` }));
  const code = formOf('tag', { construction: 'balance', engine: { cranks } });
  const html = new MarkdownIt({ html: true, typographer: true, linkify: true }).render(
    `${recipe('Markdown')}${code}\nThe _end_.`,
  );
  const page = await visit(server.add(html));
  await eventually(() => page.locator('.agreement').count()).toBe(2);
  expect(
    await figureOf(page).evaluateAll((figures) => figures.map(({ engine }) => engine)),
  ).toEqual([{ crank: '9 in' }, { cranks }]);
  expect(await page.locator('body > p em').allTextContents()).toEqual(['fastest', 'end']);
  expect(await page.getByText('needs JavaScript').first().innerText()).toBe('');
});

test('without its script, the embed code shows its words', async () => {
  const page = await visit(server.add(formOf('tag')), { javaScriptEnabled: false });
  expect(await figureOf(page).innerText()).toMatch(/^Klein.*needs JavaScript/);
});

test('in reveal.js it fits its slide and drags, and its keys turn the crank and not the slide', async () => {
  const page = await visit(
    server.add(`<link rel="stylesheet" href="/node_modules/reveal.js/dist/reveal.css">
      <div class="reveal"><div class="slides"><section>First</section>${recipe('reveal.js')}<section>Last</section></div></div>
      <script src="/node_modules/reveal.js/dist/reveal.js"></script><script>var ready = Reveal.initialize({ transition: 'none' })</script>`),
  );
  const slide = () => page.evaluate('ready.then(() => Reveal.getIndices().h)');
  await slide();
  await page.keyboard.press('ArrowRight');
  await grip(page).waitFor();
  const [figure, slides] = [
    await figureOf(page).boundingBox(),
    await page.locator('.slides').boundingBox(),
  ];
  expect(figure.y + figure.height).toBeLessThanOrEqual(slides.y + slides.height);

  await expectTurned(page);
  const angle = await read(page, 'angle');
  await page.keyboard.press('ArrowRight');
  expect([await read(page, 'angle'), await slide()]).toEqual([expect.closeTo(angle + 1, 6), 1]);
  await page.mouse.click(3, 3);
  await page.keyboard.press('ArrowRight');
  expect(await slide()).toBe(2);
});

async function reactPage(modules) {
  const [{ output }] = [
    await build({
      configFile: false,
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"development"' },
      resolve: { alias: { 'crankpin/element': path('dist/crankpin.js') } },
      plugins: [
        {
          name: 'modules-in-memory',
          resolveId: (id) =>
            Object.keys(modules)
              .filter((name) => id.endsWith(name))
              .map(path)[0],
          load: (id) => Object.entries(modules).find(([name]) => id === path(name))?.[1],
        },
      ],
      build: { write: false, minify: false, lib: { entry: path('main.jsx'), formats: ['es'] } },
    }),
  ].flat();
  const page = await visit(server.add('<div id="root"></div>'));
  await page.addScriptTag({ type: 'module', content: output[0].code });
  return page;
}

test('in React the crank can be dragged while each change renders again, and a list is a property', async () => {
  const page = await reactPage({
    'engine.jsx': recipe('React 19'),
    'main.jsx': `
      import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      import { Engine } from './engine.jsx';
      const root = createRoot(document.getElementById('root'));
      root.render(<StrictMode><Engine /></StrictMode>);
      globalThis.showCranks = (count) => root.render(
        <crankpin-figure angle={70} construction="balance" engine={{ speed: count + '00 rpm' }}
          cranks={Array.from({ length: count }, (_, n) => ({ angle: 90 * n, mass: '9 kg', position: n + ' m' }))} />);`,
  });
  await expectTurned(page);
  await grip(page, 'Rod length').press('ArrowUp');
  await grip(page).press('Home');
  await eventually(() => page.locator('#angle').textContent()).toBe('The crank is at 0°.');
  expect(Number.parseFloat((await read(page, 'engine')).rod)).toBeGreaterThan(0.7);

  for (const count of [3, 2]) {
    await page.evaluate(`showCranks(${count})`);
    await eventually(() => read(page, 'engine')).toMatchObject({
      angle: 70,
      speed: `${count}00 rpm`,
      cranks: { length: count },
    });
  }
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('the frame reports its height from a sandbox, and fits the frame if nobody listens', async () => {
  const code = formOf('frame')
    .replace('<iframe', '<iframe sandbox="allow-scripts"')
    .replace('height="720"', 'height="400"');
  const hidden = (frame) =>
    frame
      .locator('.below')
      .evaluate((below) => [
        below.scrollHeight - below.clientHeight > 1,
        document.documentElement.scrollHeight > innerHeight,
      ]);

  const page = await visit(server.add(code));
  const frame = page.frameLocator('iframe');
  await grip(frame).press('ArrowUp');
  expect(await read(frame, 'engine')).toEqual({ ...WORK.engine, angle: 71 });
  await eventually(() => hidden(frame)).toEqual([false, false]);

  const stripped = await visit(server.add(code.replace(/<script>.*<\/script>/, '')));
  await grip(stripped.frameLocator('iframe')).waitFor();
  expect(await hidden(stripped.frameLocator('iframe'))).toEqual([true, false]);

  const damaged = await visit(server.add(code.replace('#v1.', '#v1.x')));
  expect(await damaged.frameLocator('iframe').getByRole('alert').textContent()).toMatch(/damaged/);
});
