import {
  accelerationOf,
  type Draw,
  type Length,
  type Line,
  multiply,
  type Point,
  projectLength,
  reckoner,
  type Test,
} from '../../src/api.ts';
import { type Accelerations, imageOfPoint } from '../klein/steps-accelerations.ts';
import type { Machine } from '../slider-crank/steps-mechanism.ts';
import { type Forces, ROUNDING } from './parameters.ts';

/** In divisions: an acceleration with a smaller part than this across a line cuts it too flatly. */
const FLATTEST = 0.05;
/** In divisions: a smaller acceleration has no direction. */
const NOTHING = 1e-12;

export interface Masses {
  D: Point;
  h: Length;
  GB: Length;
  /** The whole mass of the rod, and the part of it at D. */
  mass: Length;
  second: Length;
}

/** Two masses, at B and at D, with the rod's mass, centre and gyration. */
export function findMasses(
  draw: Draw<Forces>,
  { B, G, rod }: Machine,
  sums: ReturnType<typeof reckoner>,
): Masses {
  const h = draw.scale({ label: 'radius of gyration h', parameter: 'gyration' }, 'length');
  const E = draw.carry('E', G, draw.perpendicular(rod, G), h);
  const [GB, BE] = [draw.along(rod, G, B), draw.span(B, E)];
  const mass = draw.scale('rodMass', 'mass');
  const hasShape = draw.longer(BE, draw.scale(ROUNDING));
  const { D, second } = draw.either(
    hasShape,
    () => {
      const point = draw.meet('D', draw.perpendicular(draw.join(B, E), E), rod);
      draw.mark('rightAngle', [E, B, point]);
      const share = sums.multiply('mass times BG/BE', mass, GB, BE);
      return { D: point, second: sums.multiply('mass at D', share, GB, BE) };
    },
    () => ({ D: draw.carry('D', G, rod, h), second: draw.scale(0) }),
  );
  draw.onSheet(D);
  draw.mark('length', [G, E], { label: 'h', colour: 'brown' });
  draw.mark('spot', [D], { colour: 'green' });
  draw.mark('spot', [B], { colour: 'green' });
  draw.say(
    'Erect GE = h square to the rod, and make BED a right angle, so that BG·GD = h². Two masses, at B and at D, have the rod’s mass, centre and gyration. They share its mass as GD to BG.',
    { unless: hasShape, instead: 'All of the rod’s mass is at B, so no second mass is needed.' },
  );
  return { D, h, GB, mass, second };
}

/** The figure of accelerations, with its pole C, its line along the stroke, and the image of G. */
export type Image = Accelerations & { C: Point; g: Point; axis: Line };

export interface Action {
  /** The direction of the rod's inertia force, and its size and part across the rod for each unit of mass. */
  way: Line;
  size: Length;
  across: Length;
  /** Where it is applied: on its line of action if that `isFound`, and otherwise at G with a couple. */
  point: Point;
  isFound: Test;
}

/** The line of the rod's inertia force, through the meeting of the two masses' lines of acceleration. */
export function findLineOfAction(
  draw: Draw<Forces>,
  { A, B, G, l, rod, stroke }: Machine,
  image: Image,
  D: Point,
): Action {
  const { C, g, axis } = image;
  const diagram = draw.figure('accelerations');
  const size = diagram.span(C, g);
  const way = diagram.either(
    diagram.longer(size, diagram.scale(NOTHING)),
    () => diagram.join(C, g),
    () => diagram.parallel(axis, C),
  );
  const { across, isFound } = diagram.offSheet(() => {
    const part = (name: string, line: Line) => {
      const onto = diagram.perpendicular(line, C);
      const end = projectLength(diagram, name, { foot: C, line: way, length: size, onto });
      return diagram.along(onto, C, end);
    };
    const square = part('C′g′ across the rod', rod);
    const least = draw.scale(FLATTEST);
    const leavesStroke = draw.longer(part('C′g′ across the stroke', axis), least);
    const clearance = draw.either(
      leavesStroke,
      () => square,
      () => draw.scale(0),
    );
    return { across: square, isFound: draw.longer(clearance, least) };
  });

  const { point, through } = draw.either(
    isFound,
    () => {
      const d = imageOfPoint(diagram, 'D', { l, fromPin: draw.along(rod, A, D) }, image);
      const Z = draw.meet('Z', draw.parallel(diagram.join(C, d), D), stroke);
      const X = draw.meet('X', draw.parallel(way, Z), rod);
      draw.onSheet(Z);
      draw.onSheet(X);
      diagram.mark('length', [d, C], { colour: 'green', dashed: true });
      draw.mark('length', [D, Z], { colour: 'green', dashed: true });
      draw.mark('length', [B, Z], { colour: 'green', dashed: true });
      draw.mark('length', [Z, X], { colour: 'red', dashed: true });
      return { point: X, through: Z };
    },
    () => {
      draw.mark('turning', [A, B, draw.along(image.chord, image.Q, image.N)], {
        label: 'couple',
        colour: 'red',
      });
      return { point: G, through: G };
    },
  );
  const corner = { foot: C, base: axis, axis: diagram.perpendicular(axis, C) };
  const pole = draw.scale({ pole: 'arrow', from: ['acceleration'] });
  const arrow = multiply(diagram, 'the arrow for F', corner, [size, draw.scale(1), pole]);
  const layOff = (name: string, from: Point) => {
    const tip = draw.carry(name, from, draw.parallel(way, from), arrow);
    draw.means(tip, accelerationOf('G'), { from, turn: 180, scale: 'arrow' });
    return tip;
  };
  // With an offset, X runs far past the pin near a dead centre. F is then slid along its line to Z.
  const fits = (name: string, from: Point) => draw.offSheet(() => draw.onSheet(layOff(name, from)));
  const slid = () =>
    draw.either(
      fits('tip of F at Z', through),
      () => through,
      () => point,
    );
  const tail = draw.either(fits('tip of F at X', point), () => point, slid);
  draw.mark('arrow', [tail, layOff('tip of F', tail)], { label: 'F', colour: 'red' });
  draw.say(
    'B accelerates along the stroke, and D parallel to d′C′, where d′ is its image. Those two lines meet at Z. The rod’s inertia force F acts through Z, parallel to C′g′, and cuts the rod at X.',
    {
      unless: isFound,
      instead:
        'Here the lines of acceleration of B and D lie too flat to fix the line of action. Take the inertia force F at G, parallel to C′g′, with the couple m·h²·d²φ/dt², which comes to the same. With the crank and the rod along the stroke, that couple is nothing.',
    },
  );
  return { way, size, across, point, isFound };
}
