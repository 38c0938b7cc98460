import { balancing, type Crank, type Sizes, type Vector, vectors } from '../../src/api.ts';
import {
  CYLINDER_HEAD,
  DOUBLED_RADIUS,
  forEachPolygon,
  type PolygonName,
  POLYGONS,
  THROW,
  UNDER_SHAFT,
} from './paper.ts';

const { heading, norm, times } = vectors;
const { couples, forces, total } = balancing;

export type Points = Record<string, Vector>;

/** Values called `name1`, `name2` and so on. */
export const numbered = <T>(name: string, values: readonly T[]): Record<string, T> =>
  Object.fromEntries(values.map((value, n) => [name + (n + 1), value]));

export const polar = (radius: number, degrees: number): Vector => times(heading(degrees), radius);

/** The corners of a polygon with these sides, at `size` to a division. */
export const corners = (sides: readonly Vector[], size: number, name = 'corner'): Points =>
  numbered(
    `${name} `,
    sides.map((_, n) => times(total(sides.slice(0, n + 1)), 1 / size)),
  );

export function sidesOf(name: PolygonName, cranks: readonly Crank[], about: number): Vector[] {
  const { order, isCouple } = POLYGONS[name];
  return isCouple ? couples(cranks, order, about) : forces(cranks, order);
}

export const gapsOf = (cranks: readonly Crank[], about: number) =>
  forEachPolygon((name) => norm(total(sidesOf(name, cranks, about))));

/** The pins in an end view; with `order` 2, at twice their angles from `datum`. */
export const pins = (cranks: readonly Crank[], radius: number, order = 1, datum = 0): Points =>
  numbered(
    'pin ',
    cranks.map(({ angle }) => polar(radius, datum + order * angle)),
  );

export const doubledPins = (cranks: readonly Crank[], datum = 0): Points =>
  pins(cranks, DOUBLED_RADIUS, 2, datum);

export function sideView(cranks: readonly Crank[], about: number, sizes: Sizes, datum = 0): Points {
  const at = (height: (crank: Crank) => number) =>
    cranks.map((crank): Vector => [crank.position / sizes.length, height(crank)]);
  return {
    ...numbered(
      'foot ',
      at(() => 0),
    ),
    ...numbered(
      'pin ',
      at(({ angle }) => polar(THROW, datum + angle)[1]),
    ),
    ...numbered(
      'head ',
      at(() => CYLINDER_HEAD),
    ),
    plane: [about / sizes.length, 0],
    'under plane': [about / sizes.length, UNDER_SHAFT],
    'over plane': [about / sizes.length, CYLINDER_HEAD],
  };
}
