import { expect, test } from 'vitest';
import { constructions, register } from '../../src/index.ts';
import { addressWarning, embedForms } from '../../src/workbench/embed-code.ts';
import { readLink } from '../../src/workbench/link.ts';
import { webPage } from '../../src/workbench/web-page.ts';

const SITE = 'https://example.org/crankpin/index.html#v1.old';

test.each([
  ['file:///home/me/site/index.html', 'computer'],
  ['http://localhost:5173/', 'computer'],
  ['http://app.localhost/', 'computer'],
  ['http://127.0.0.1:8080/', 'computer'],
  ['http://[::1]/', 'computer'],
  ['http://192.168.1.20/', 'network'],
  ['http://172.20.0.3/', 'network'],
  ['http://10.1.2.3/', 'network'],
  ['http://lab-pc/', 'network'],
  ['http://laptop.local/', 'network'],
  ['http://172.32.0.3/', undefined],
  ['https://localhost.example.org/', undefined],
  [SITE, undefined],
])('who can reach %s: %s', (address, whose) => {
  expect(addressWarning(address)?.match(/only on this (\w+)/)[1]).toBe(whose);
});

test('both forms point beside the workbench, and hold the work', () => {
  const work = { construction: 'klein', engine: { crank: '9 in', rodMass: '1 kg' }, step: 3 };
  const [tag, frame] = embedForms(work, SITE).map(({ code }) => code);
  expect(tag).toContain('src="https://example.org/crankpin/crankpin.classic.js"');
  expect(tag).toContain('<crankpin-figure construction="klein" step="3" crank="9 in">');
  expect(readLink(/crankpin\/embed\.html#([^"]+)/.exec(frame)[1])).toEqual({
    ...work,
    engine: { crank: '9 in' },
  });
});

test('a table too big for an address has a tag, but no frame', () => {
  const rows = Array.from({ length: 9000 }, (_, n) => [n / 25, Math.sin(n)]);
  const [tag, frame] = embedForms({ construction: 'inertia', engine: { speed: { rows } } }, SITE);
  expect(tag.code).toContain(JSON.stringify(rows));
  expect(frame).toMatchObject({ code: undefined, advice: expect.stringContaining('too big') });
});

test('a construction of one’s own has no frame, and no saved page without its file', async () => {
  register({ ...constructions()[0], name: 'own', title: '<b>Mine</b>' });
  const work = { construction: 'own', engine: {} };
  const [tag, frame] = embedForms(work, SITE);
  expect(tag.code).toContain('&lt;b&gt;Mine');
  expect(frame.code).toBeUndefined();
  await expect(webPage(work)).rejects.toThrow(/not built in/);
});
