import type { Draw } from '../draw.ts';
import type { Length } from '../handles.ts';
import { multiply } from './multiply.ts';
import type { Corner } from './proportion.ts';

/** Sums and products of signed lengths, each drawn on the axis of one corner as a shut macro. */
export function reckoner<E>(draw: Draw<E>, corner: Corner) {
  const { foot, axis } = corner;
  const combine =
    (way: 'ahead' | 'behind', verb: string) => (name: string, first: Length, second: Length) => {
      const title = `Find the ${name} by ${verb}`;
      return draw.macro(
        { kind: `sum ${way}`, name, title, inputs: { foot, axis, first, second } },
        () => {
          const start = draw.carry('first', foot, axis, first);
          return draw.along(axis, foot, draw.carry('result', start, axis, second, way));
        },
      );
    };
  return {
    add: combine('ahead', 'laying two lengths end to end'),
    double: (name: string, length: Length): Length =>
      combine('ahead', 'laying a length off twice')(name, length, length),
    subtract: combine('behind', 'laying one length back along another'),
    /** `factor` × `numerator` / `denominator`, which is one division unless given. */
    multiply: (
      name: string,
      factor: Length,
      numerator: Length,
      denominator = draw.scale(1),
    ): Length => multiply(draw, `the ${name}`, corner, [factor, numerator, denominator]),
  };
}
