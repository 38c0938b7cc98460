import { expect, test } from 'vitest';
import { constructions, parameterNames } from '../../src/definition/registry.ts';
import { setUp } from '../../src/setup/setup.ts';
import {
  button,
  chooseSheet,
  expectAccessible,
  PHONE,
  showTab,
  useBrowser,
} from '../browser/support.ts';
import { choose, LAPTOP, openWorkbench, survey, type } from '../browser/workbench-support.ts';

const { visit } = useBrowser();

test.each([
  ['laptop', LAPTOP],
  ['phone', PHONE],
])(
  'on a %s every preset verifies, with nothing cut short and no names from code',
  async (_, screen) => {
    const page = await openWorkbench(visit, screen);
    const results = constructions().flatMap((known) => setUp(known).plan.measures);
    const names = [...parameterNames(), ...results.map(({ name }) => name)];
    const codeName = new RegExp(
      `\\b(${names.filter((name) => /[a-z][A-Z]/.test(name)).join('|')})\\b`,
    );
    async function expectLegible(where, ...tabs) {
      for (const tab of tabs) {
        await page.getByRole('tab', { name: tab }).dispatchEvent('click');
        const { words, cut } = await page.evaluate(survey);
        expect.soft(cut, `${where}, ${tab}`).toEqual([]);
        expect.soft(words, `${where}, ${tab}`).not.toMatch(codeName);
      }
    }

    await type(page, 'Crank pin to G', '99 in');
    await expectLegible('a wrong size', 'Givens');
    await button(page, 'Undo').click();
    for (const { name, presets = [] } of constructions()) {
      await chooseSheet(page, name);
      await expectLegible(name, 'Steps', 'Notes', 'Givens');
      for (const preset of presets) {
        const where = `${name}, ${preset.name}`;
        await page.locator('#choose-preset').selectOption(preset.name, { force: true });
        await expectLegible(where, 'Givens', 'Results');
        expect(await page.locator('.agreement').getAttribute('class'), where).toMatch(/\bagrees/);
        expect(await page.locator('.notice').count(), where).toBe(0);
        expect(await page.locator('#choose-preset').inputValue()).toBe(preset.name);
      }
    }
  },
);

test.each([LAPTOP, { ...PHONE, colorScheme: 'dark' }])(
  'the page and its dialogs have no accessibility violations, and do not scroll sideways',
  async (options) => {
    const page = await openWorkbench(visit, options);
    async function expectSound() {
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
        options.viewport.width,
      );
    }
    await expectSound();
    await chooseSheet(page, 'crank-effort');
    await type(page, 'Mass of the rod', '');
    await button(page, 'Copy link').click();
    await expectSound();
    await button(page, 'Undo').click();
    await chooseSheet(page, 'balance-weights');
    await choose(page, 'Units', 'imperial');
    await showTab(page, 'Results');
    await expectSound();
    for (const opener of ['All sheets', 'Embed…', 'Export…']) {
      await button(page, opener).click();
      await expectSound();
      await page.keyboard.press('Escape');
    }
  },
);
