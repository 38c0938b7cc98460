import type { Draw } from '../draw.ts';
import type { Length } from '../handles.ts';
import { type Corner, fourthProportional } from './proportion.ts';

/** `length` × `times` / `over` as a length to carry away, by similar triangles in a corner. */
export function multiply<E>(
  draw: Draw<E>,
  name: string,
  { foot, base, axis }: Corner,
  [length, times, over]: readonly [length: Length, times: Length, over: Length],
): Length {
  const title = `Find ${name} by similar triangles`;
  return draw.macro({ kind: 'multiply', name, title, inputs: { foot, axis, length } }, () => {
    const ordinate = draw.carry('ordinate', foot, axis, length);
    const proportion = { foot, base, axis, ordinate, numerator: times, denominator: over };
    const { point } = fourthProportional(draw, 'product', { ...proportion, title, open: true });
    return draw.along(axis, foot, point);
  });
}
