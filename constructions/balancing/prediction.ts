import { balancing, type Crank, type Sizes, type Vector, vectors } from '../../src/api.ts';
import {
  CYLINDER_HEAD,
  DOUBLED_RADIUS,
  PLANE_HEIGHT,
  type PolygonName,
  POLYGONS,
  THROW,
  UNDER_SHAFT,
} from './paper.ts';
import type { Body } from './parameters.ts';

const { heading, times } = vectors;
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

/** The pins in an end view; with `order` 2, at twice their angles from `datum`. */
export const pins = (cranks: readonly Crank[], radius: number, order = 1, datum = 0): Points =>
  numbered(
    'pin ',
    cranks.map(({ angle }) => polar(radius, datum + order * angle)),
  );

export const doubledPins = (cranks: readonly Crank[], datum = 0): Points =>
  pins(cranks, DOUBLED_RADIUS, 2, datum);

/** A body on its arm in the two views of a rotor, with the line of its plane. */
export function placeBody(
  { end, side }: Record<string, Points>,
  name: string | number,
  { radius, angle, position }: Omit<Body, 'mass'>,
  sizes: Sizes,
): void {
  const at = (end[`mass ${name}`] = polar(radius / sizes.radius, angle));
  const heights = { foot: 0, mass: at[1], over: PLANE_HEIGHT, under: -PLANE_HEIGHT };
  for (const [part, height] of Object.entries(heights))
    side[`${part} ${name}`] = [position / sizes.length, height];
}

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
