import { describe, expect, it } from 'vitest';
import { boardOf, faultsOfEverySheet, show } from '../ink/board.ts';
import { faultsOf, solve } from '../ink/faults.ts';
import { inkOfBoard } from '../ink/ink.ts';
import { MEANINGS } from '../ink/meanings.ts';
import { uprightsOf } from '../ink/ruler.ts';
import { DOUBLED_NUMBERS, LOW_CURVES, misinked, SLIPS } from '../ink/spoilings.ts';
import { useBrowser } from '../browser/support.ts';

const { embed } = useBrowser();

const open = () => embed('<crankpin-figure></crankpin-figure>');

it('reads as the solver has it on the board of every sheet', async () => {
  expect(await faultsOfEverySheet(await open())).toEqual([]);
});

describe('spoilt ink on the board', () => {
  const { engine, views } = MEANINGS.inertia;
  const solved = solve('inertia', engine, 50);
  const faults = async (page) =>
    faultsOf(await boardOf(page).evaluate(inkOfBoard), views.curves, solved);

  it('is caught when the curves are plotted at 0.8 of their height', async () => {
    const page = await open();
    const ink = await show(page, 'inertia', 'curves', MEANINGS.inertia);
    const { at } = uprightsOf(ink)[0].marks.find(({ value }) => value === 0);
    await boardOf(page).evaluate((board, zero) => {
      const lowered = new DOMMatrix([1, 0, 0, 0.8, 0, 0.2 * zero]);
      for (const part of board.querySelectorAll('path, text')) {
        if (!(part.getAttribute('d')?.length > 1000 || /^(VV|vv|ff)$/.test(part.textContent)))
          continue;
        const toScreen = DOMMatrix.fromMatrix(part.getScreenCTM());
        part.style.transform = toScreen.inverse().multiply(lowered).multiply(toScreen);
      }
    }, at);
    expect(new Set(await faults(page))).toEqual(new Set(LOW_CURVES));
  });

  it('is caught when the numbers of the axes are doubled', async () => {
    const page = await open();
    await show(page, 'inertia', 'curves', MEANINGS.inertia);
    await boardOf(page).evaluate((board) => {
      for (const word of board.querySelectorAll('text'))
        word.textContent = word.textContent.replace(/(?<=^−?)[\d.]+$/, (number) => 2 * number);
    });
    expect(await faults(page)).toEqual(expect.arrayContaining(DOUBLED_NUMBERS));
  });

  it('is caught when the construction inks vv, p, or h and d wrongly', async () => {
    const page = await open();
    for (const [slip, figure, found] of SLIPS) {
      await page.evaluate(`import('/crankpin.js').then(({ constructions, register }) => {
        const inertia = constructions().find(({ name }) => name === 'inertia');
        register((${String(misinked)})(inertia, '${slip}'));
      })`);
      const ink = await show(page, `misinked-${slip}`, figure, MEANINGS.inertia);
      expect(faultsOf(ink, views[figure], solved)).toEqual(found);
    }
  });
});
