import type { Length, Line } from '../../src/drafting/handles.ts';
import { type Side, vectorPolygon } from '../../src/drafting/macros/polygon.ts';
import { type PolygonName, POLYGONS } from './paper.ts';
import { inkOf, type Paper } from './steps-views.ts';

/** A side for each of the cranks in `order`, parallel to its line. */
export const sidesFor = (
  lines: readonly Line[],
  lengths: readonly (Length | undefined)[],
  order = lines.map((_, n) => n),
): Side[] => order.map((n) => ({ line: lines[n], length: lengths[n], ...inkOf(n) }));

/** A polygon from the figure's origin, with its closing side and that side's length. */
export function closePolygon<E>({ draw, foot }: Paper<E>, sides: readonly Side[], label: string) {
  const polygon = vectorPolygon(draw, 'corner', foot, sides);
  draw.mark('closingSide', polygon.corners, { label });
  return { ...polygon, gap: draw.span(polygon.end, foot) };
}

export function measureGap<E>(
  { draw }: Paper<E>,
  name: PolygonName,
  gap: Length,
  scale: string,
): void {
  const { title, symbol } = POLYGONS[name];
  draw.measure(name, gap, { label: title, symbol, scale });
  draw.mark('reading', [gap]);
}

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

/** A symbol with the number of the nth crank under it. */
export const symbolOf = (letter: string, n: number): string =>
  letter + String(n + 1).replaceAll(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);
