import type { Draw } from '../draw.ts';
import type { Length, Point } from '../handles.ts';
import type { Corner } from './proportion.ts';

/** Halfway between two points that are apart, by a pair of equal arcs. */
export function midpoint<E>(draw: Draw<E>, name: string, from: Point, to: Point): Point {
  const title = `Bisect the line for ${name}`;
  const macro = { kind: 'midpoint', name, title, inputs: { from, to }, names: { result: name } };
  return draw.macro(macro, () => {
    const width = draw.span(from, to);
    const arcs = [draw.circle(from, width), draw.circle(to, width)] as const;
    const across = draw.join(
      draw.cut('left', ...arcs, 'left'),
      draw.cut('right', ...arcs, 'right'),
    );
    return draw.meet('result', across, draw.join(from, to));
  });
}

/** The point on the axis whose ordinate is √(`ahead` × `behind`), by a semicircle on the base. */
export function meanProportional<E>(
  draw: Draw<E>,
  name: string,
  inputs: Corner & { ahead: Length; behind: Length },
): Point {
  const { foot, base, axis, ahead, behind } = inputs;
  const title = `Find ${name} as a mean proportional`;
  const macro = { kind: 'mean proportional', name, title, names: { result: name }, open: true };
  return draw.macro({ ...macro, inputs: { ...inputs } }, () => {
    const ends = [
      draw.carry('ahead', foot, base, ahead),
      draw.carry('behind', foot, base, behind, 'behind'),
    ] as const;
    const centre = midpoint(draw, 'centre', ...ends);
    const result = draw.cut(
      'result',
      draw.circle(centre, draw.span(centre, ends[0])),
      axis,
      'ahead',
    );
    for (const end of ends) draw.mark('swing', [centre, end, result]);
    return result;
  });
}

/**
 * The point on the base at the greater root of x² − `sum`·x + `product` = 0, with `unit` for 1.
 * Carlyle's circle has (0, 1) and (sum, product) for the ends of a diameter, lettered as given.
 */
export function carlyleRoot<E>(
  draw: Draw<E>,
  name: string,
  inputs: Corner & { unit: Length; sum: Length; product: Length },
  letters?: [start: string, end: string],
): Point {
  const { foot, base, axis, unit, sum, product } = inputs;
  const title = `Find ${name} by Carlyle’s circle`;
  const names = { result: name, start: letters?.[0], end: letters?.[1] };
  return draw.macro(
    { kind: 'Carlyle', name, title, inputs: { ...inputs }, names, open: true },
    () => {
      const start = draw.carry('start', foot, axis, unit);
      const below = draw.carry('sum', foot, base, sum);
      const end = draw.carry('end', below, draw.parallel(axis, below), product);
      const centre = midpoint(draw, 'centre', start, end);
      const circle = draw.circle(centre, draw.span(centre, start));
      draw.mark('thin', [start, end]);
      draw.mark('circle', [circle]);
      return draw.cut('result', circle, base, 'ahead');
    },
  );
}
