import { expect, test } from 'vitest';
import {
  button,
  centreOf,
  chooseSheet,
  eventually,
  figureOf,
  grip,
  linesOf,
  useBrowser,
} from '../browser/support.ts';
import { openWorkbench, stateOf } from '../browser/workbench-support.ts';

const { visit } = useBrowser();

/** Opens Klein's sheet on a page whose idle time is handed out by `idle`, and notes each engine that is read. */
async function openKlein() {
  const page = await openWorkbench(visit);
  await page.addInitScript(() => {
    const waiting = [];
    globalThis.requestIdleCallback = (work) => waiting.push(work);
    globalThis.idle = (periods, milliseconds, frames) => {
      for (let n = 0; n < periods; n++) {
        let left = frames;
        waiting.shift()?.({ timeRemaining: () => (left-- > 0 ? milliseconds : 0) });
      }
      return waiting.length;
    };
    // Each frame takes as long as a test says, however busy the machine is.
    let now = 0;
    performance.now = () => (now += globalThis.frameTime ?? 0);
  });
  await page.reload();
  await chooseSheet(page, 'klein');
  await eventually(() => page.title()).toContain('Klein');
  await figureOf(page).evaluate((figure) => {
    const { construction } = figure.session.sheet.setup;
    const { validate } = construction;
    Object.assign(globalThis, { read: 0, changes: 0 });
    figure.addEventListener('crankpin-change', () => globalThis.changes++);
    construction.validate = (...given) => {
      globalThis.read++;
      if (globalThis.slips) throw new TypeError('An author’s slip');
      validate(...given);
    };
  });
  /** How many engines are read in so many idle periods, each with room for some frames, and whether more time is wanted. */
  const idle = (periods, milliseconds = 50, frames = 1) =>
    page.evaluate(
      (time) => {
        globalThis.read = 0;
        const isWaiting = globalThis.idle(...time) > 0;
        return { read: globalThis.read, isWaiting };
      },
      [periods, milliseconds, frames],
    );
  return { page, idle };
}

test('an idle page rehearses its sheet once, and nothing that the reader has changes', async () => {
  const { page, idle } = await openKlein();
  const seen = () => Promise.all([stateOf(page), linesOf(page), page.url()]);
  const before = await seen();
  const { read, isWaiting } = await idle(500);
  expect(read).toBeGreaterThan(30);
  expect(isWaiting).toBe(false);
  expect(await seen()).toEqual(before);
  expect(await page.evaluate(() => globalThis.changes)).toBe(0);

  await grip(page).press('ArrowRight');
  expect(await idle(500)).toEqual({ read: 0, isWaiting: false });
});

test('a rehearsal uses an idle period while it lasts, and no longer', async () => {
  const { idle } = await openKlein();
  await idle(40);
  expect(await idle(1, 50, 7)).toEqual({ read: 7, isWaiting: true });
  expect((await idle(1, 50, 500)).isWaiting).toBe(false);
});

test('a rehearsal takes no time from between frames, a drag or a turning crank, and goes on afterwards', async () => {
  const { page, idle } = await openKlein();
  expect(await idle(50, 12)).toEqual({ read: 0, isWaiting: true });

  await page.mouse.move(...(await centreOf(grip(page))));
  await page.mouse.down();
  expect(await idle(50)).toEqual({ read: 0, isWaiting: false });
  await page.mouse.up();
  await button(page, 'Play').click();
  expect(await idle(50)).toEqual({ read: 0, isWaiting: false });
  await button(page, 'Pause').click();
  expect((await idle(100)).read).toBeGreaterThan(10);
});

test.each([
  [150, 1],
  [50, 20],
])('a rehearsal whose frames take %d ms ends after %d', async (frameTime, frames) => {
  const { page, idle } = await openKlein();
  await page.evaluate((time) => (globalThis.frameTime = time), frameTime);
  expect((await idle(frames - 1)).isWaiting).toBe(true);
  expect((await idle(1)).isWaiting).toBe(false);
});

test('a slip that only a rehearsal meets ends it, and the reader hears nothing', async () => {
  const { page, idle } = await openKlein();
  await idle(1);
  await page.evaluate(() => (globalThis.slips = true));
  expect(await idle(500)).toEqual({ read: 1, isWaiting: false });
  expect(await page.getByRole('alert').allTextContents()).toEqual([]);
});
