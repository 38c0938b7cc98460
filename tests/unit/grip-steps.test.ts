import { expect, test } from 'vitest';
import { constructions } from '../../src/definition/registry.ts';
import { settingOf } from '../../src/session/adjusting.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';

test('every grip that sets a size moves by a tenth of a division or less', () => {
  const coarse = constructions().flatMap(({ name }) => {
    const sheet = new Sheet(setUp(name));
    const { plan, sizes } = sheet.setup;
    return plan.grips
      .filter((grip) => settingOf(sheet, grip).unit.dimension !== 'angle')
      .filter((grip) => settingOf(sheet, grip).resolution > sizes[grip.scale] / 10)
      .map(({ label }) => `${name}: ${label}`);
  });
  expect(coarse).toEqual([]);
});
