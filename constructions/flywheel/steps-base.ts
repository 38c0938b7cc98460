import {
  type Colour,
  type Corner,
  type Draw,
  type Length,
  type Point,
  reckoner,
  solved,
} from '../../src/api.ts';
import type { Flywheel, Variant } from './parameters.ts';

export type Sums = ReturnType<typeof reckoner>;

/** A figure's origin, with its base and its axis, and sums and products drawn in that corner. */
export function setOutCorner(draw: Draw<Flywheel>, name = 'start') {
  const foot = draw.origin(name);
  const base = draw.protractor(foot, 0);
  const corner: Corner = { foot, base, axis: draw.perpendicular(base, foot) };
  return { draw, corner, sums: reckoner(draw, corner) };
}

/** A graph on a base of crank angle. `plot` erects an ordinate at the present angle, and traces its curve. */
export function setOutGraph(sheet: Draw<Flywheel>, figure: string, label: string, scale: string) {
  const { draw, corner, sums } = setOutCorner(sheet.figure(figure));
  const { foot: start, base } = corner;
  const along = (name: string, length: Length, means: string) =>
    draw.means(draw.carry(name, start, base, length), solved(means), { scale: 'crankAngle' });
  const foot = along(
    figure === 'torque' ? 'A' : 'crank angle',
    draw.scale('angle', 'crankAngle'),
    'angle',
  );
  const end = along('end of cycle', draw.scale({ cycle: 'period' }, 'crankAngle'), 'period');
  draw.drag(foot, { parameter: 'angle', label, from: start, along: base, scale: 'crankAngle' });
  const axis = draw.perpendicular(base, foot);
  const atHeight = (point: Point, means: string, from = start) =>
    draw.means(point, solved(means), { from, turn: 90, scale });
  const plot = (
    letter: string,
    height: Length,
    means: string,
    name: string,
    colour: Colour,
    dashed?: boolean,
  ) => {
    const point = atHeight(draw.carry(letter, foot, axis, height), means, foot);
    draw.trace(point, { name, colour, dashed });
    return point;
  };
  return { draw, corner, sums, foot, axis, end, atHeight, plot };
}

export type Graph = ReturnType<typeof setOutGraph>;

/** The sum of what is `made` for the first cylinder, and the same drawn again for each of the others. */
export function overCylinders(
  draw: Draw<Flywheel>,
  { add }: Sums,
  made: Length,
  what: string,
  { followers }: Variant,
): Length {
  return followers.reduce((sum, place, n) => {
    const lag = { label: `lag of cylinder ${n + 2}`, lag: `firing.${place}` } as const;
    return add(
      `${what} of ${n + 2} cylinders`,
      sum,
      draw.repeat(`of cylinder ${n + 2}`, made, lag),
    );
  }, made);
}

/** The pole distance with which a product of lengths on the scales `from` comes out on the scale `to`. */
export const poleFor = (draw: Draw<Flywheel>, to: string, ...from: string[]): Length =>
  draw.scale({ pole: to, from });
