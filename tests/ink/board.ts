import { constructions } from '../../src/index.ts';
import { figureOf, set } from '../browser/support.ts';
import { faultsOf, solve } from './faults.ts';
import { inkOfBoard } from './ink.ts';
import { type Meaning, MEANINGS } from './meanings.ts';

export const boardOf = (page) => figureOf(page).locator('.board');

/** Puts some figures of a sheet on the page's board, and lifts their ink. */
export async function show(page, construction, figures, { engine, angle = 50 }: Meaning) {
  await set(page, { construction, engine, figures });
  await set(page, { angle });
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
  return boardOf(page).evaluate(inkOfBoard);
}

export async function faultsOfEverySheet(page, isRead = (_figures: string) => true) {
  const faults = [];
  for (const { name } of constructions()) {
    const { engine, angle = 50, views } = MEANINGS[name];
    const solved = solve(name, engine, angle);
    for (const figures of Object.keys(views).filter(isRead)) {
      const ink = await show(page, name, figures, MEANINGS[name]);
      const found = faultsOf(ink, views[figures], solved);
      faults.push(...found.map((fault) => `${name}, ${figures}: ${fault}`));
    }
  }
  return faults;
}
