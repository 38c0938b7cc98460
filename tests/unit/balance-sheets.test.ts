import { describe, expect, test } from 'vitest';
import { BUILT_IN } from '../../constructions/index.ts';
import { evaluate } from '../../src/index.ts';
import { Composer } from '../../src/scene/composer.ts';
import { fitFrames } from '../../src/scene/frames.ts';
import { lastSide } from '../../src/scene/lanes.ts';
import { layOut } from '../../src/scene/layout.ts';
import { incidenceOf } from '../../src/scene/visibility.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';
import { expectVerifies, expectVerifiesByCompass, reference } from './support.ts';

const BALANCING = BUILT_IN.filter(({ name }) => name.startsWith('balance'));
test.each(reference('balance'))(
  '$construction meets its reference within 1e-9',
  ({ construction, engine, exact }) => {
    const { results } = evaluate(construction, engine);
    for (const [name, value] of Object.entries(exact)) {
      for (const found of [results[name].constructed, results[name].solved])
        expect(Math.abs(found - value), name).toBeLessThan(1e-9 * Math.max(1, Math.abs(value)));
    }
  },
);

test.each(reference('balance-books'))(
  '$construction meets its worked example, case %#',
  ({ construction, engine, exact, toSevenFigures, published }) => {
    const { results } = evaluate(construction, engine);
    for (const [values, share] of [
      [exact, 1e-9],
      [toSevenFigures, 5e-7],
      [published, 0.025],
    ]) {
      for (const [name, value] of Object.entries(values ?? {})) {
        for (const found of [results[name].constructed, results[name].solved])
          expect(Math.abs(found - value), name).toBeLessThan(share * (Math.abs(value) || 1));
      }
    }
  },
);

describe.each(BALANCING)('$name', ({ name, presets }) => {
  test.each([{ name: 'the default', engine: {} }, ...presets])(
    '$name verifies, by compass too',
    ({ engine }) => {
      expectVerifies(name, engine, { step: 15 });
      expectVerifiesByCompass(name, engine, { angles: [0, 37, 90] });
    },
  );

  test.each(presets)('$name is on the sheet, with every grip in reach', ({ engine }) => {
    const sheet = new Sheet(setUp(name, engine));
    const { plan } = sheet.setup;
    const frames = fitFrames(sheet);
    const shown = new Set(incidenceOf(plan).inked);
    for (const { index, name: point, figure, constructed } of sheet.checks.points) {
      if (!shown.has(index)) continue;
      const { left, right, bottom, top } = frames[figure];
      const [x, y] = constructed;
      expect(Math.max(left - x, x - right, bottom - y, y - top), point).toBeLessThan(0.1);
    }
    const { grips } = new Composer(sheet, layOut(sheet.setup, frames, { width: 380 })).compose();
    expect(grips.length).toBeGreaterThan(1);
    expect(grips).not.toContain(undefined);
  });
});

test('sides that lie on one another take separate lanes', () => {
  const flatFour = [0, 50, 0, -50, 0].map((x) => [x, 0]);
  const lanes = [2, 3, 4, 5].map((count) => lastSide(flatFour.slice(0, count))[0][1]);
  expect(lanes).toEqual([0, -7, 0, -7]);
});
