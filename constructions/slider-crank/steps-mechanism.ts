import {
  atUnitSpeed,
  type Draw,
  fourthProportional,
  type Length,
  type Line,
  type Point,
  positionOf,
  velocityOf,
} from '../../src/api.ts';
import type { LinkageEngine } from './parameters.ts';

export interface Machine {
  C: Point;
  A: Point;
  B: Point;
  G: Point;
  r: Length;
  l: Length;
  AG: Length;
  /** Through C, along the stroke and across it. */
  axis: Line;
  upright: Line;
  stroke: Line;
  crank: Line;
  rod: Line;
}

/** The rod that puts the crosshead `run` along the stroke from the pin, for a drag of B. */
const rodReaching = (run: number, { crank, offset }: LinkageEngine, angle: number) =>
  Math.hypot(Math.max(0, run), crank * Math.sin((angle * Math.PI) / 180) - offset);

/** Sets out the crank, the rod and G, and makes them draggable. */
export function setOutMechanism(sheet: Draw<LinkageEngine>): Machine {
  const draw = sheet.figure('mechanism');
  const C = draw.origin('C');
  const axis = draw.protractor(C, 0);
  const upright = draw.perpendicular(axis, C);
  const offset = draw.carry('offset', C, upright, draw.scale('offset', 'length'));
  const stroke = draw.parallel(axis, offset);
  const r = draw.scale('crank', 'length');
  const crank = draw.protractor(C, 'angle');
  const A = draw.carry('A', C, crank, r);
  const counterweight = draw.carry('counterweight', C, crank, r, 'behind');
  draw.mark('centreLine', [stroke]);
  draw.mark('circle', [draw.circle(C, r)]);
  draw.mark('crank', [C, A]);
  draw.drag(A, { parameter: 'angle', label: 'Crank angle', about: C });
  draw.drag(counterweight, { parameter: 'crank', label: 'Crank length', from: C, scale: 'length' });
  draw.say('Draw the line of stroke, and set the crank CA off at its angle.');

  const l = draw.scale('rod', 'length');
  const B = draw.cut('B', draw.circle(A, l), stroke, 'ahead');
  const rod = draw.join(A, B);
  const AG = draw.scale({ label: 'distance of G', parameter: 'centreOfMass' }, 'length');
  const G = draw.carry('G', A, rod, AG);
  for (const [name, joint] of Object.entries({ offset, A, B, G }))
    draw.means(joint, positionOf(name));
  draw.means(counterweight, positionOf('A'), { turn: 180 });
  draw.mark('link', [A, B]);
  draw.mark('cylinder', [B, C, r, l]);
  draw.mark('centreOfMass', [G]);
  const slide = { from: A, scale: 'length' };
  draw.drag(B, {
    ...slide,
    parameter: 'rod',
    label: 'Rod length',
    along: stroke,
    toValue: rodReaching,
  });
  draw.drag(G, { ...slide, parameter: 'centreOfMass', label: 'Centre of mass G', along: rod });
  draw.say(
    'An arc about A, with the rod for radius, cuts the stroke at the crosshead B. G is the rod’s centre of mass.',
  );
  return { C, A, B, G, r, l, AG, axis, upright, stroke, crank, rod };
}

/** Makes a point stand for a joint in triangle ACK: its velocity at 1 rad/s, turned back a quarter turn. */
export const asImage = <E>(draw: Draw<E>, point: Point, joint: string): Point =>
  draw.means(point, atUnitSpeed(velocityOf(joint)), { turn: -90 });

/** K, where the rod produced meets the upright through C. Triangle ACK is AOB in small. */
export const produceRod = <E>(draw: Draw<E>, { rod, upright }: Machine, name = 'K'): Point =>
  asImage(draw, draw.meet(name, rod, upright), 'B');

/** The point that is to AK as a point `length` from A is to the rod AB. */
export function imageOnRod<E>(
  draw: Draw<E>,
  name: string,
  { A, rod, l }: Pick<Machine, 'A' | 'rod' | 'l'>,
  K: Point,
  numerator: Length,
  way?: 'behind',
): Point {
  const corner = { foot: A, base: draw.perpendicular(rod, A), axis: rod };
  return fourthProportional(draw, name, { ...corner, ordinate: K, numerator, denominator: l, way })
    .point;
}
