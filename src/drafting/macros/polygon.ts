import { ConstructionError } from '../construction-error.ts';
import type { Draw } from '../draw.ts';
import type { Length, Line, Point } from '../handles.ts';
import type { MarkStyle } from '../marks.ts';

export interface Side extends MarkStyle {
  /** Any line that it is parallel to. A negative length runs against the line. */
  line: Line;
  /** The last two sides may both leave it out, and are then cut to close the polygon. */
  length?: Length;
}

export interface Polygon {
  /** The start, and then the far end of each side. */
  corners: Point[];
  end: Point;
  lengths: Length[];
}

/** Adds vectors by laying them end to end. The far ends are called `name 1`, `name 2` and so on. */
export function vectorPolygon<E>(
  draw: Draw<E>,
  name: string,
  start: Point,
  sides: readonly Side[],
): Polygon {
  const corners = [start];
  const lengths = sides.map(({ length }) => length);
  const laidOff = sides.map(({ line, length: _, ...style }, n) => {
    const [from, cornerName] = [corners[n], `${name} ${n + 1}`];
    const parallel = draw.parallel(line, from);
    let length = lengths[n];
    if (length) corners.push(draw.carry(cornerName, from, parallel, length));
    else {
      if (n !== sides.length - 2)
        throw new ConstructionError(
          `Polygon "${name}": only its last two sides can be left to close it.`,
        );
      const last = draw.parallel(sides[n + 1].line, start);
      corners.push(draw.meet(cornerName, parallel, last));
      length = draw.along(parallel, from, corners[n + 1]);
      lengths[n + 1] = draw.along(last, corners[n + 1], start);
    }
    draw.mark('side', corners, style);
    return length;
  });
  return { corners, end: corners[sides.length], lengths: laidOff };
}
