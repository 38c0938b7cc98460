import { expect, test } from 'vitest';
import { Composer } from '../../src/scene/composer.ts';
import { fitFrames } from '../../src/scene/frames.ts';
import { layOut } from '../../src/scene/layout.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';

function drawn(construction, angle, toggled = []) {
  const sheet = new Sheet(setUp(construction, {}, { toggled }), angle);
  const layout = layOut(sheet.setup, fitFrames(sheet), { width: 1300 });
  return { layout, texts: new Composer(sheet, layout).compose().drawing.texts };
}

test('a macro’s notice shows only while the macro is open', () => {
  const words = (toggled) =>
    drawn('crank-effort', 90, toggled)
      .texts.map(({ text }) => text)
      .join(' ');
  const { key } = setUp('crank-effort').plan.groups.find(({ kind }) => kind === 'klein');
  expect(words([])).toContain('O is off the sheet');
  expect(words([])).not.toContain('shrunk');
  expect(words([key])).toContain('shrunk');
});

test('a polygon’s reading stands by its own caption, not under that of the figure above', () => {
  const { layout, texts } = drawn('balance', 50);
  const { rect } = layout.panels.find(({ figure }) => figure === 'secondaryCouple');
  expect(texts.find(({ text }) => text.startsWith('C₂ =')).y).toBeGreaterThan(
    (rect.top + rect.bottom) / 2,
  );
});
