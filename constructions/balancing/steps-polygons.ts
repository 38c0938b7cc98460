import { type Draw, type Length, type Line, type Side, vectorPolygon } from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { type PolygonName, POLYGONS } from './paper.ts';
import { inkOf, type Axes } from './steps-views.ts';

/** A side for each of the cranks in `order`, parallel to its line. */
export const sidesFor = (
  lines: readonly Line[],
  lengths: readonly (Length | undefined)[],
  order = lines.map((_, n) => n),
): Side[] => order.map((n) => ({ line: lines[n], length: lengths[n], ...inkOf(n) }));

/** A polygon from the figure's origin, with its closing side and that side's length. */
export function closePolygon<E>({ draw, foot }: Axes<E>, sides: readonly Side[], label: string) {
  const polygon = vectorPolygon(draw, 'corner', foot, sides);
  draw.mark('closingSide', polygon.corners, { label });
  return { ...polygon, gap: draw.span(polygon.end, foot) };
}

export function measureGap<E>(
  { draw }: Axes<E>,
  name: PolygonName,
  gap: Length,
  scale: string,
): void {
  const { title, symbol } = POLYGONS[name];
  draw.measure(name, gap, { label: title, symbol, scale });
  draw.mark('reading', [gap]);
}

/** The angle of the nth crank from a datum. */
export const measureCrankAngle = <E>(draw: Draw<E>, n: number, datum: Line, crank: Line): void =>
  measurer(draw)(
    `angle${n + 1}`,
    draw.angle(datum, crank),
    symbolOf('θ', n),
    `Angle of crank ${n + 1}`,
    undefined,
    n,
  );

export const measurePosition = <E>(draw: Draw<E>, n: number, distance: Length): void =>
  measurer(draw)(
    `position${n + 1}`,
    distance,
    symbolOf('z', n),
    `Cylinder ${n + 1} from cylinder 1`,
    'length',
    n,
  );

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

/** A symbol with the number of the nth crank under it. */
export const symbolOf = (letter: string, n: number): string =>
  letter + String(n + 1).replaceAll(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);
