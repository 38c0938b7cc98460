import {
  type Draw,
  type Length,
  type Line,
  multiply,
  type Side,
  vectorPolygon,
} from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { type PolygonName, POLYGONS, SHORTEST_SIDE } from './paper.ts';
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

/**
 * Closes a polygon with a weight, and has `mount` show it on a line parallel to the closing side.
 * If there is no gap, the weight is nothing, and lies along `datum`.
 */
export function closeWithWeight<E>(
  paper: Axes<E>,
  sides: readonly Side[],
  weight: { label: string; datum: Line; notice?: string; mount: (line: Line) => void },
) {
  const { draw, foot } = paper;
  const { end, gap } = closePolygon(paper, sides, weight.label);
  const found = draw.either(
    draw.longer(gap, draw.scale(SHORTEST_SIDE), weight.notice),
    () => {
      const line = draw.join(end, foot);
      weight.mount(line);
      return { line, length: gap };
    },
    () => ({ line: draw.parallel(weight.datum, foot), length: draw.scale(0) }),
  );
  return { ...found, end, gap };
}

/** A length on the scale `from`, brought to the scale `to` by similar triangles. */
export function rescale<E>(
  paper: Axes<E>,
  name: string,
  length: Length,
  from: string,
  to: string,
): Length {
  const { draw } = paper;
  return multiply(draw, name, paper, [
    length,
    draw.scale(1),
    draw.scale({ pole: to, from: [from] }),
  ]);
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
