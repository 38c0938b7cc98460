import { expect, it } from 'vitest';
import { constructions, toSvg } from '../../src/index.ts';
import { PHONE, useBrowser } from '../browser/support.ts';
import { faultsOfEverySheet } from '../ink/board.ts';
import { faultsOf, solve } from '../ink/faults.ts';
import { inkOfSvg } from '../ink/ink.ts';
import { MEANINGS } from '../ink/meanings.ts';

const { embed } = useBrowser();

it('reads as the solver has it on a phone', async () => {
  const page = await embed('<crankpin-figure></crankpin-figure>', PHONE);
  // A phone stacks the figures, each at its own scale, so none can be read by another's.
  expect(await faultsOfEverySheet(page, (figures) => !figures.includes(' '))).toEqual([]);
});

it.each(constructions())('reads so on A3 in imperial units, on $name', ({ name }) => {
  const { engine, angle = 50, views } = MEANINGS[name];
  const solved = solve(name, engine, angle);
  for (const [figures, view] of Object.entries(views)) {
    const options = { angle, paper: 'A3', units: 'imperial', figures: figures.split(' ') } as const;
    expect(faultsOf(inkOfSvg(toSvg(name, engine, options)), view, solved), figures).toEqual([]);
  }
});
