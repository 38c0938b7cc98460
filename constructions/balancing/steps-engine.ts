// What the sheets with a shaft to turn have in common.

import {
  copyAngle,
  type Draw,
  type Length,
  type Line,
  multiply,
  type Point,
} from '../../src/api.ts';
import { type Kind, type PolygonName, UPRIGHT } from './paper.ts';
import { fieldOf, type Reciprocating } from './parameters.ts';
import {
  type Axes,
  drawCentreLines,
  drawReferencePlane,
  drawThrows,
  startFigure,
} from './steps-views.ts';

type List<E> = keyof E & string;

/** The handle that turns the shaft, at θ from `zero`. Its line is the datum of the cranks' angles. */
export function drawHandle<E>(end: Axes<E>, zero: 0 | typeof UPRIGHT, radius: number) {
  const { draw, foot: centre } = end;
  const turned = draw.protractor(centre, 'angle');
  const datum = zero === UPRIGHT ? draw.perpendicular(turned, centre) : turned;
  const reach = draw.scale(radius);
  const handle = draw.carry('handle', centre, datum, reach);
  draw.mark('centreLine', [zero === UPRIGHT ? end.axis : end.base]);
  draw.mark('circle', [draw.circle(centre, reach)], { dashed: true });
  draw.mark('spot', [handle], { label: 'θ' });
  draw.drag(handle, {
    parameter: 'angle',
    label: 'Crank angle',
    about: centre,
    toValue: (direction) => direction - zero,
  });
  return { ...end, datum, zero };
}

export type Shaft<E> = ReturnType<typeof drawHandle<E>>;

/** The pin of the nth crank of a list, at its own angle from the handle. */
export function turnCrank<E>(shaft: Shaft<E>, list: List<E>, n: number, radius: Length): Point {
  const { draw, foot: centre, base: from, datum: onto, zero } = shaft;
  const parameter = fieldOf(list, n, 'angle');
  const to = draw.protractor(centre, parameter);
  const title = `Turn crank ${n + 1} with the shaft`;
  const pin = copyAngle(draw, `pin ${n + 1}`, { centre, from, to, onto, radius, title });
  draw.drag(pin, {
    parameter,
    label: `Angle of crank ${n + 1}`,
    colour: n,
    about: centre,
    toValue: (direction, _engine, angle) => direction - zero - angle,
  });
  return pin;
}

/** Returns each cylinder's distance from the reference plane. Upright cylinders have their `cranks` drawn. */
export function drawSideView<E extends Reciprocating>(
  sheet: Draw<E>,
  list: List<E>,
  count: number,
  cranks?: Line[],
): Length[] {
  const side = startFigure(sheet, 'side');
  const { draw, foot: from, base: along } = side;
  const slide = { from, along, scale: 'length' };
  const feet = Array.from({ length: count }, (_, n) =>
    draw.carry(`foot ${n + 1}`, from, along, draw.scale(fieldOf(list, n, 'position'), 'length')),
  );
  const cylinders = drawCentreLines(side, feet);
  if (cranks) drawThrows(side, cylinders, cranks);
  cylinders.forEach(({ foot, head }, n) => {
    if (!cranks) draw.mark('thin', [foot, head], { colour: n });
    draw.drag(head, {
      ...slide,
      parameter: fieldOf(list, n, 'position'),
      label: `Position of cylinder ${n + 1}`,
      colour: n,
    });
  });
  const { plane, under } = drawReferencePlane(side, draw.scale('referencePlane', 'length'));
  draw.drag(under, { ...slide, parameter: 'referencePlane', label: 'Reference plane' });
  draw.say(
    'Set out the cylinders along the shaft, and the reference plane about which couples are taken.',
  );
  return feet.map((foot) => draw.along(along, plane, foot));
}

/** Finds the sides of each polygon when they are first asked for, the primary before the secondary. */
export function sideFinder<E extends Reciprocating>(list: List<E>, count: number, arms: Length[]) {
  const sides = {} as Record<PolygonName, Length[]>;
  const masses = ({ draw }: Axes<E>, scale: string) =>
    Array.from({ length: count }, (_, n) => draw.scale(fieldOf(list, n, 'mass'), scale));
  /** Each of the primary sides times r/l, by similar triangles. */
  const reduce = (kind: Kind, name: string) => (paper: Axes<E>) => {
    const [r, l] = [paper.draw.scale('crank', 'crank'), paper.draw.scale('rod', `rodFor${kind}`)];
    return sides[`primary${kind}`].map((side, n) =>
      multiply(paper.draw, `${name} ${n + 1}`, paper, [side, r, l]),
    );
  };
  const finders: Record<PolygonName, (paper: Axes<E>) => Length[]> = {
    primaryForce: (paper) => masses(paper, 'primaryForceSides'),
    secondaryForce: reduce('Force', 'secondary mass'),
    primaryCouple(paper) {
      const pole = paper.draw.scale({ pole: 'primaryCoupleSides', from: ['mass', 'length'] });
      return masses(paper, 'mass').map((mass, n) =>
        multiply(paper.draw, `couple ${n + 1}`, paper, [mass, arms[n], pole]),
      );
    },
    secondaryCouple: reduce('Couple', 'couple'),
  };
  const findSides = (paper: Axes<E>, name: PolygonName) => (sides[name] ??= finders[name](paper));
  return { sides, findSides };
}
