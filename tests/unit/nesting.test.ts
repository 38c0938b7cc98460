import { expect, test } from 'vitest';
import { constructions } from '../../src/definition/registry.ts';
import { Composer } from '../../src/scene/composer.ts';
import { screenFrames } from '../../src/scene/filling.ts';
import { meanUnit } from '../../src/scene/layout.ts';
import { MARGIN } from '../../src/scene/panel.ts';
import { apart, contains, inset } from '../../src/scene/plane.ts';
import { layOutScreen, layOutSheet } from '../../src/scene/sheet-layout.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';

const LAPTOP = { width: 994, height: 617 };

test('on a laptop, nesting draws MacGregor’s sheet a fifth larger, at one size and with five berths', () => {
  const sheet = new Sheet(setUp('inertia'));
  const [plain, screen] = [layOutSheet, layOutScreen].map((layOut) =>
    layOut(sheet, screenFrames(sheet), LAPTOP),
  );
  expect(meanUnit(screen)).toBeGreaterThan(1.2 * meanUnit(plain));
  expect(new Set(screen.panels.map(({ unit }) => unit)).size).toBe(1);
  expect(screen.berths).toHaveLength(5);
});

test.each(constructions().map(({ name }) => name))(
  'on a screen, no point of %s lies in a berth or in the frame of an earlier figure',
  (name) => {
    const sheet = new Sheet(setUp(name));
    const layout = layOutScreen(sheet, screenFrames(sheet), LAPTOP);
    const composer = new Composer(sheet, layout);
    const { steps } = sheet.setup.plan;
    for (const angle of sheet.curveAngles.filter((_, n) => n % 25 === 0)) {
      sheet.turnTo(angle);
      const strays = composer.compose({}, false).targets.filter(({ step, at }) => {
        const own = layout.panels.findIndex(({ figure }) => figure === steps[step].figure);
        return (
          layout.panels.slice(0, own).some(({ rect }) => contains(inset(rect, MARGIN), at)) ||
          layout.berths.some(({ centre, radius }) => apart(centre, at) < radius)
        );
      });
      expect(strays).toEqual([]);
    }
  },
);
