// What the sheets that balance revolving masses have in common.

import {
  type Draw,
  type Given,
  type Length,
  type Line,
  type MarkStyle,
  multiply,
  type Point,
  projectLength,
} from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { PLANE_HEIGHT } from './paper.ts';
import { symbolOf } from './steps-polygons.ts';
import { type Axes, startFigure } from './steps-views.ts';

/** A body's plane in the side view: where it cuts the shaft, and its line. */
export interface Plane {
  foot: Point;
  onto: Line;
}

/** A body's direction from the shaft, and its radius. */
export interface Arm {
  line: Line;
  length: Length;
}

/** Shows a body on its arm, and rings any of the `mounted` that it hides. It joins them. */
export function mountInEnd<E>(
  { draw, foot }: Axes<E>,
  { line, length }: Arm,
  style: MarkStyle,
  mounted: Point[],
): Point {
  const body = draw.carry(`mass ${style.label}`, foot, draw.parallel(line, foot), length);
  draw.mark('arm', [foot, body, ...mounted], style);
  mounted.push(body);
  return body;
}

export function mountInSide<E>(
  { draw }: Axes<E>,
  name: string,
  { foot, onto }: Plane,
  { line, length }: Arm,
  style: MarkStyle,
): void {
  draw.mark(
    'arm',
    [foot, projectLength(draw, `mass ${name}`, { foot, onto, line, length })],
    style,
  );
}

export function finishEndView<E>({ draw, foot, base, axis }: Axes<E>): void {
  draw.mark('centreLine', [base]);
  draw.mark('centreLine', [axis]);
  draw.mark('shaftEnd', [foot]);
}

/** The place on the shaft of a given position. */
export const footAt = <E>(
  { draw, foot, base }: Axes<E>,
  name: string,
  position: NoInfer<Given<E>>,
): Point => draw.carry(`foot ${name}`, foot, base, draw.scale(position, 'length'));

/** Lets a point of the side view be dragged along the shaft. */
export const slide = <E>(
  { draw, foot, base }: Axes<E>,
  point: Point,
  parameter: string,
  of: string,
  colour?: number,
) =>
  draw.drag(point, {
    parameter,
    label: `Position of ${of}`,
    colour,
    from: foot,
    along: base,
    scale: 'length',
  });

/** The line of a plane, right across the side view. Returns its ends. */
export function drawPlane<E>({ draw, axis }: Axes<E>, name: string, foot: Point, style: MarkStyle) {
  const [onto, height] = [draw.parallel(axis, foot), draw.scale(PLANE_HEIGHT)];
  const over = draw.carry(`over ${name}`, foot, onto, height);
  const under = draw.carry(`under ${name}`, foot, onto, height, 'behind');
  draw.mark('label', [over], { label: `plane ${name}`, ...style });
  return { foot, onto, over, under };
}

/** Products and quotients of m, r and z, by similar triangles. Each body has scales of its own for m and r. */
export function products<E>(sheet: Draw<E>, hasCouples: boolean) {
  const force = startFigure(sheet, 'force');
  const couple = hasCouples ? startFigure(sheet, 'couple') : force;
  const own = (name: string, radius: Given<E>, massScale = `mass ${name}`) => ({
    r: force.draw.scale(radius, `radius ${name}`),
    pole: force.draw.scale({ pole: 'moment', from: [massScale, `radius ${name}`] }),
  });
  const couplePole = () => couple.draw.scale({ pole: 'couple', from: ['moment', 'length'] });
  return {
    force,
    couple,
    momentOf(name: string, mass: Length, radius: Given<E>, massScale?: string): Length {
      const { r, pole } = own(name, radius, massScale);
      return multiply(force.draw, `m·r of mass ${name}`, force, [mass, r, pole]);
    },
    massOf(title: string, name: string, moment: Length, radius: Given<E>): Length {
      const { r, pole } = own(name, radius);
      return multiply(force.draw, title, force, [moment, pole, r]);
    },
    coupleOf: (name: string, moment: Length, distance: Length) =>
      multiply(couple.draw, `m·r·z of mass ${name}`, couple, [moment, distance, couplePole()]),
    /** An m·r·z over its z, or over its m·r. */
    divide: (title: string, product: Length, by: Length) =>
      multiply(couple.draw, title, couple, [product, couplePole(), by]),
  };
}

/** The nth mass's m·r and m·r·z, for the table of planes. */
export function measureSides<E>(
  sheet: Draw<E>,
  n: number,
  moment: Length,
  couple: Length | undefined,
): void {
  const [minor, label] = [measurer(sheet, { minor: true }), `Side for mass ${n + 1}`];
  minor(`moment${n + 1}`, moment, symbolOf('mr', n), label, 'moment', n);
  if (couple) minor(`couple${n + 1}`, couple, symbolOf('mrz', n), label, 'couple', n);
}
