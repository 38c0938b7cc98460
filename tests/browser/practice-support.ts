import { button, figureOf } from './support.ts';

export const news = (page) => page.locator('.news [role=status]').textContent();
export const found = async (page) =>
  (await page.locator('.task .found i').allTextContents()).join(' ');

/** With PRACTICE_SHOTS set to a folder, each stage is saved there to be looked at. */
export async function shot(page, name) {
  const folder = process.env.PRACTICE_SHOTS;
  if (folder) await page.screenshot({ path: `${folder}/${name}.png` });
}

/**
 * Where a place is on the screen, once it is scrolled into sight. `mix` weighs points of the finished
 * sheet by name, as in `{ A: 0.5, B: 0.5 }`, and `by` moves on by some pixels.
 */
export const spot = (page, figure, mix, by = [0, 0]) =>
  figureOf(page).evaluate(
    async (element, [on, weights, [dx, dy]]) => {
      await element.updateComplete;
      const { drawing } = element.session.sheet;
      const at = [0, 0];
      for (const [name, weight] of Object.entries(weights)) {
        const step = drawing.plan.steps.findIndex(
          (one) => one.figure === on && one.name === name && drawing.holds(one.guard),
        );
        drawing.position(step).forEach((part, n) => (at[n] += weight * part));
      }
      const place = () => {
        const film = element.shadowRoot.querySelector('.film > svg');
        const { scale } = film.querySelector(`[data-figure="${on}"]`).dataset;
        const [x, y, unit] = scale.split(' ').map(Number);
        const point = new DOMPoint(x + at[0] * unit, y - at[1] * unit);
        const shown = point.matrixTransform(film.getScreenCTM());
        return [shown.x + dx, shown.y + dy];
      };
      const tray = element.shadowRoot.querySelector('.tray').getBoundingClientRect();
      if (place()[1] < 10 || place()[1] > tray.top - 10) scrollBy(0, place()[1] - 300);
      return place();
    },
    [figure, typeof mix === 'string' ? { [mix]: 1 } : mix, by],
  );

/** A reader with a mouse, who is never quite on the spot. */
export function byMouse(page) {
  const aim = async (figure, mix, by = [3, -2]) =>
    page.mouse.move(...(await spot(page, figure, mix, by)));
  return {
    aim,
    take: async (...names) => {
      for (const name of names) await button(page, name).click();
    },
    pick: async (figure, ...places) => {
      for (const place of places) {
        await aim(figure, ...[place].flat());
        await page.mouse.down();
        await page.mouse.up();
      }
    },
    choose: async (pattern) => {
      const list = page.locator('.asking select');
      const labels = await list.locator('option').allTextContents();
      await list.selectOption({ label: labels.find((label) => pattern.test(label)).trim() });
    },
  };
}
