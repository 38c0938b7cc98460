import { expect, test } from 'vitest';
import { constructions } from '../../src/index.ts';
import { useBrowser } from '../browser/support.ts';
import { clearBoard, compareWithSolver, EXAMPLE } from '../support/stock-board.js';

const { visit } = useBrowser();

test.each(constructions().map(({ name }) => name))(
  'on a stock board the points of %s agree with the solver, and it then leaves no element behind',
  async (name) => {
    const page = await clearBoard(await visit(EXAMPLE));
    const { compared, wrong, left } = await page.evaluate(compareWithSolver, [name, 10]);
    expect({ wrong, left }).toEqual({ wrong: [], left: 0 });
    expect(compared).toBeGreaterThan(100);
  },
);
