// A frame in the workbench against the same frame on a bare board of the same size, paint included.

import { median } from './page/statistics.js';

const [ROUNDS, FRAMES] = [5, 42];
const GRIPS = ['Crank angle', 'Rod length'];
const TABS = ['Steps', 'Givens', 'Results'];

/** Replaces the workbench with a figure that has the same work and the same board, and nothing else. */
function stripToBoard() {
  const shown = document.querySelector('crankpin-figure');
  const { width, height } = shown.shadowRoot.querySelector('.paper').getBoundingClientRect();
  const { construction, engine } = shown;
  const bare = document.createElement('crankpin-figure');
  Object.assign(bare, { construction, engine, controls: 'none' });
  Object.assign(bare.style, { width: `${width}px`, height: `${height}px` });
  document.body.replaceChildren(bare);
}

/** The processor time of the processes that script, lay out, paint and composite, in milliseconds. */
async function processorTime(devtools) {
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  const drawing = processInfo.filter(({ type }) => type === 'renderer' || type === 'GPU');
  return 1000 * drawing.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

/** Drags a grip round a small circle and back to its place, one move to a frame. */
async function timeDrag(page, devtools, grip) {
  const { x, y, width, height } = await page
    .getByRole('slider', { name: grip })
    .first()
    .boundingBox();
  const at = (turn) => [
    x + width / 2 + 16 * Math.sin(turn),
    y + height / 2 + 16 * (Math.cos(turn) - 1),
  ];
  await page.mouse.move(...at(0));
  await page.mouse.down();
  const start = await processorTime(devtools);
  for (let n = 1; n <= FRAMES; n++) await page.mouse.move(...at((6 * Math.PI * n) / FRAMES));
  const time = (await processorTime(devtools)) - start;
  await page.mouse.up();
  await page.waitForTimeout(400);
  return time / FRAMES;
}

/** Rows of `{ name, bare, workbench, ratio }`, in milliseconds a frame. */
export async function workbench(browser, { url, viewport }) {
  const devtools = await browser.newBrowserCDPSession();
  const [bench, bare] = await Promise.all([0, 1].map(() => browser.newPage({ viewport })));
  for (const page of [bench, bare]) {
    await page.goto(url);
    await page.getByRole('slider').first().waitFor();
  }
  await bare.evaluate(stripToBoard);

  const rows = [];
  for (const grip of GRIPS) {
    for (const page of [bench, bare]) await timeDrag(page, devtools, grip);
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const times = { bare: await timeDrag(bare, devtools, grip) };
      for (const tab of TABS) {
        await bench.getByRole('tab', { name: tab }).click();
        times[tab] = await timeDrag(bench, devtools, grip);
      }
      rounds.push(times);
    }
    const over = (read) => median(rounds.map(read));
    for (const tab of TABS)
      rows.push({
        name: `${grip}, beside ${tab}`,
        bare: over((times) => times.bare),
        workbench: over((times) => times[tab]),
        ratio: over((times) => times[tab] / times.bare),
      });
  }
  await Promise.all([bench.close(), bare.close()]);
  return rows;
}
