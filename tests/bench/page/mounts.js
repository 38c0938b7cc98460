import { mountFigure } from './figure.js';
import { nextPaint } from './stage.js';

/** Mounts the `inertia` sheet, lets it be painted and removes it, `count` times. */
export async function mountAndRemove(count) {
  for (let n = 0; n < count; n++) {
    const figure = await mountFigure('inertia', {});
    await nextPaint();
    figure.remove();
  }
  await nextPaint();
}
