import type { Draw } from '../draw.ts';
import type { Length, Line, Point } from '../handles.ts';

/** The foot of the perpendicular from a point to a line. */
export const dropPerpendicular = <E>(draw: Draw<E>, name: string, from: Point, to: Line): Point =>
  draw.meet(name, draw.perpendicular(to, from), to);

export interface AngleCopy {
  centre: Point;
  /** The arms of the angle. They may be on another figure. */
  from: Line;
  to: Line;
  /** The line through the centre from which it is set off again. With `to`, the angle is doubled. */
  onto: Line;
  radius: Length;
  title?: string;
}

/**
 * The end of the new arm when an angle is copied. Its right triangle is carried over, since the
 * usual chord cannot tell one side from the other, and grazes the circle at 0° and 180°.
 */
export function copyAngle<E>(draw: Draw<E>, name: string, copy: AngleCopy): Point {
  const { title = `Copy the angle for ${name}`, ...inputs } = copy;
  const { centre, from, to, onto, radius } = inputs;
  return draw.macro({ kind: 'copy angle', name, title, inputs, names: { result: name } }, () => {
    const base = draw.parallel(from, centre);
    const tip = draw.carry('tip', centre, draw.parallel(to, centre), radius);
    const rise = draw.perpendicular(base, tip);
    const foot = draw.meet('foot', rise, base);
    const copied = draw.carry('new foot', centre, onto, draw.along(base, centre, foot));
    const upright = draw.perpendicular(onto, copied);
    return draw.carry('result', copied, upright, draw.along(rise, foot, tip));
  });
}

/**
 * The middle of the arc that runs anticlockwise from one point to another, both equally far from
 * the centre. The perpendicular to their chord bisects the angle.
 */
export function bisectAngle<E>(
  draw: Draw<E>,
  name: string,
  inputs: { centre: Point; from: Point; to: Point },
  title = `Bisect the angle for ${name}`,
): Point {
  const { centre, from, to } = inputs;
  return draw.macro({ kind: 'bisect angle', name, title, inputs, names: { result: name } }, () => {
    const bisector = draw.perpendicular(draw.join(to, from), centre);
    return draw.carry('result', centre, bisector, draw.span(centre, from));
  });
}

/** Lays a length off from `foot` parallel to `line`, and projects its end on a line through `foot`. */
export function projectLength<E>(
  draw: Draw<E>,
  name: string,
  inputs: { foot: Point; line: Line; length: Length; onto: Line },
  title = `Project ${name}`,
): Point {
  const { foot, line, length, onto } = inputs;
  return draw.macro({ kind: 'projection', name, title, inputs, names: { result: name } }, () => {
    const tip = draw.carry('tip', foot, draw.parallel(line, foot), length);
    return dropPerpendicular(draw, 'result', tip, onto);
  });
}
