import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { browse, output, ROOT } from './support.ts';

const read = (path: string) => readFileSync(join(ROOT, 'docs', path), 'utf8');

it('lists the example as it is, in 50 lines of code', () => {
  expect(read('examples/four-bar.js').split('\n').filter(Boolean).length).toBeLessThanOrEqual(50);
  expect(read('writing-a-construction.md')).toContain(
    `\`\`\`js\n${read('examples/four-bar.js')}\`\`\``,
  );
});

it.each([
  ['docs/examples/four-bar.js', 'rod', 21, []],
  ['tests/fixtures/released/four-bar.js', 'coupler', 8, ['speed of A']],
])('verifies %s in Node, with no point unchecked', async (path, coupler, points, calculated) => {
  const script = `
    import { verify } from 'crankpin';
    import './${path}';
    const dragLink = { ground: '2 in', crank: '5 in', ${coupler}: '6 in', rocker: '4.5 in' };
    console.log(JSON.stringify([{}, dragLink].map((links) => verify('four-bar', links, { step: 1 }))));`;
  const passed = { ok: true, complete: true, points: { agree: points * 360 }, calculated };
  const reports = await output(process.execPath, ['--input-type=module', '-e', script]);
  expect(JSON.parse(reports)).toMatchObject([passed, passed]);
});

it('draws it on a plain page, where the crank can be dragged', async () => {
  const errors = await browse(ROOT, 'docs/examples/four-bar.html', async (page) => {
    const pin = page.getByRole('slider', { name: 'Crank angle' });
    const state = () =>
      page.locator('crankpin-figure').evaluate((figure) => {
        const { angle, results } = figure as HTMLElementTagNameMap['crankpin-figure'];
        return { angle, ...results.v };
      });
    await pin.hover({ force: true });
    const before = await state();
    const { x, y } = (await pin.boundingBox()) ?? { x: 0, y: 0 };
    await page.mouse.down();
    await page.mouse.move(x - 150, y, { steps: 5 });
    await page.mouse.up();
    const after = await state();
    expect(after.angle).toBeGreaterThan(before.angle + 30);
    expect(after.constructed).not.toBeCloseTo(before.constructed, 3);
    expect(after.constructed).toBeCloseTo(after.solved, 9);
    await page.getByText('21 of 21 points agree').waitFor();
  });
  expect(errors).toEqual([]);
});
