import type { Draw } from '../../src/drafting/draw.ts';
import type { Length, Line, Point } from '../../src/drafting/handles.ts';
import { fourthProportional } from '../../src/drafting/macros/proportion.ts';
import type { LinkageEngine } from './parameters.ts';

export interface Mechanism {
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
export function setOutMechanism<E extends LinkageEngine>(sheet: Draw<E>): Mechanism {
  const draw = sheet.figure('mechanism') as unknown as Draw<LinkageEngine>;
  const C = draw.origin('C');
  const axis = draw.protractor(C, 0);
  const upright = draw.perpendicular(axis, C);
  const stroke = draw.parallel(
    axis,
    draw.carry('offset', C, upright, draw.scale('offset', 'length')),
  );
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
  const AG = draw.scale({ label: 'distance of G', of: (engine) => engine.centreOfMass }, 'length');
  const G = draw.carry('G', A, rod, AG);
  draw.mark('link', [A, B]);
  draw.mark('cylinder', [B, C, r, l]);
  draw.mark('centreOfMass', [G]);
  draw.drag(B, {
    parameter: 'rod',
    label: 'Rod length',
    from: A,
    along: stroke,
    scale: 'length',
    toValue: rodReaching,
  });
  draw.drag(G, {
    parameter: 'centreOfMass',
    label: 'Centre of mass G',
    from: A,
    along: rod,
    scale: 'length',
  });
  draw.say(
    'An arc about A, with the rod for radius, cuts the stroke at the crosshead B. G is the rod’s centre of mass.',
  );
  return { C, A, B, G, r, l, AG, axis, upright, stroke, crank, rod };
}

/** K, where the rod produced meets the upright through C. Triangle ACK is AOB in small. */
export const produceRod = <E>(draw: Draw<E>, { rod, upright }: Mechanism): Point =>
  draw.meet('K', rod, upright);

/** The point that is to AK as a point `length` from A is to the rod AB. */
export function imageOnRod<E>(
  draw: Draw<E>,
  name: string,
  { A, rod, l }: Pick<Mechanism, 'A' | 'rod' | 'l'>,
  K: Point,
  length: Length,
): Point {
  return fourthProportional(draw, name, {
    foot: A,
    base: draw.perpendicular(rod, A),
    axis: rod,
    ordinate: K,
    numerator: length,
    denominator: l,
  }).point;
}
