import type { Draw } from '../draw.ts';
import type { Length, Line, Point } from '../handles.ts';
import type { Colour } from '../marks.ts';

/** Two lines through one point, on which lengths are multiplied and divided. */
export interface Corner {
  foot: Point;
  base: Line;
  axis: Line;
}

export interface Proportion extends Corner {
  /** A point on the axis: the ordinate that is to be scaled. */
  ordinate: Point;
  numerator: Length;
  denominator: Length;
  /** Letters for the ends of the numerator and denominator on the base. */
  letters?: [numerator: string, denominator: string];
  /** Which way along the base they are laid off. */
  way?: 'ahead' | 'behind';
  /** Of the wash on the two triangles. */
  colour?: Colour;
  title?: string;
  open?: boolean;
}

/**
 * The point on the axis whose ordinate is `ordinate` × `numerator` / `denominator`, by similar
 * triangles. Signs carry through, and a zero denominator gives a point at infinity.
 */
export function fourthProportional<E>(
  draw: Draw<E>,
  name: string,
  proportion: Proportion,
): { point: Point; numeratorEnd: Point; denominatorEnd: Point } {
  const { foot, base, axis, ordinate, numerator, denominator, letters, colour, open } = proportion;
  const { way = 'ahead', title = `Find ${name} by similar triangles` } = proportion;
  const macro = {
    kind: `fourth proportional ${way}`,
    name,
    title,
    open,
    inputs: { foot, base, ordinate, numerator, denominator },
    names: { result: name, numerator: letters?.[0], denominator: letters?.[1] },
  };
  let ends!: { numeratorEnd: Point; denominatorEnd: Point };
  const point = draw.macro(macro, () => {
    const numeratorEnd = draw.carry('numerator', foot, base, numerator, way);
    const denominatorEnd = draw.carry('denominator', foot, base, denominator, way);
    const slope = draw.join(denominatorEnd, ordinate);
    const result = draw.meet('result', draw.parallel(slope, numeratorEnd), axis);
    draw.mark('similar', [foot, numeratorEnd, result, foot, denominatorEnd, ordinate], { colour });
    draw.mark('parallels', [denominatorEnd, ordinate, numeratorEnd, result]);
    ends = { numeratorEnd, denominatorEnd };
    return result;
  });
  return { point, ...ends };
}
