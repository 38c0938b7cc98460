import type { Draw } from '../draw.ts';
import type { Length, Line, Point } from '../handles.ts';

export interface RightTriangle {
  /** The corner with the right angle. */
  corner: Point;
  /** The line through it that takes the side `along`. The side `across` stands to its left. */
  base: Line;
  across: Length;
  along: Length;
  /** Letters for the far ends of those two sides. */
  letters?: [across: string, along: string];
  open?: boolean;
}

/** The root of the sum of two squares, as the hypotenuse of a right triangle. */
export function rightTriangle<E>(
  draw: Draw<E>,
  name: string,
  { corner, base, across, along, letters, open }: RightTriangle,
): { hypotenuse: Length; acrossEnd: Point; alongEnd: Point } {
  const macro = {
    kind: 'right triangle',
    name,
    title: `Find ${name} as a hypotenuse`,
    open,
    inputs: { corner, base, across, along },
    names: { across: letters?.[0], along: letters?.[1] },
  };
  return draw.macro(macro, () => {
    const acrossEnd = draw.carry('across', corner, draw.perpendicular(base, corner), across);
    const alongEnd = draw.carry('along', corner, base, along);
    draw.mark('rightAngle', [corner, acrossEnd, alongEnd]);
    return { hypotenuse: draw.span(acrossEnd, alongEnd), acrossEnd, alongEnd };
  });
}
