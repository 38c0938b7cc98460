import { expect, it } from 'vitest';
import { PHONE, useBrowser } from '../browser/support.ts';
import { faultsOfEverySheet } from '../ink/board.ts';

const { embed } = useBrowser();

it('reads as the solver has it on a phone', async () => {
  const page = await embed('<crankpin-figure></crankpin-figure>', PHONE);
  // A phone stacks the figures, each at its own scale, so none can be read by another's.
  expect(await faultsOfEverySheet(page, (figures) => !figures.includes(' '))).toEqual([]);
});
