import {
  copyAngle,
  type Draw,
  dropPerpendicular,
  type Length,
  type Line,
  multiply,
  type Point,
} from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { forEachPolygon, type PolygonName, POLYGONS } from '../balancing/paper.ts';
import { closePolygon, measureGap, sidesFor, symbolOf } from '../balancing/steps-polygons.ts';
import {
  doubleCranks,
  drawCentreLines,
  drawReferencePlane,
  drawThrows,
  inkCranks,
  type Axes,
  startFigure,
} from '../balancing/steps-views.ts';
import { CRANK_RADIUS, CURVES, HANDLE_RADIUS, type InLine, KINDS, STROKE } from './parameters.ts';

type Closed = Record<PolygonName, { paper: Axes<InLine>; end: Point }>;

const given = (n: number, field: keyof InLine['cranks'][number]) => `cranks.${n}.${field}` as const;

function drawEndView(sheet: Draw<InLine>, count: number) {
  const end = startFigure(sheet, 'end');
  const { draw, foot: centre, base, axis: stroke } = end;
  const onto = draw.perpendicular(draw.protractor(centre, 'angle'), centre);
  const reach = draw.scale(HANDLE_RADIUS);
  const handle = draw.carry('handle', centre, onto, reach);
  draw.mark('centreLine', [stroke]);
  draw.mark('circle', [draw.circle(centre, reach)], { dashed: true });
  draw.mark('spot', [handle], { label: 'θ' });
  draw.drag(handle, {
    parameter: 'angle',
    label: 'Crank angle',
    about: centre,
    toValue: (direction) => direction - STROKE,
  });

  const radius = draw.scale(CRANK_RADIUS);
  const pins = Array.from({ length: count }, (_, n) => {
    const to = draw.protractor(centre, given(n, 'angle'));
    const title = `Turn crank ${n + 1} with the shaft`;
    const pin = copyAngle(draw, `pin ${n + 1}`, { centre, from: base, to, onto, radius, title });
    draw.drag(pin, {
      parameter: `cranks.${n}.angle`,
      label: `Angle of crank ${n + 1}`,
      colour: n,
      about: centre,
      toValue: (direction, _engine, angle) => direction - STROKE - angle,
    });
    return pin;
  });
  const cranks = inkCranks(end, pins);
  draw.say(
    'The stroke is upright. Set off the shaft’s angle θ from it, and each crank’s angle from θ.',
  );
  return { cranks, stroke };
}

/** Returns each cylinder's distance from the reference plane. */
function drawSideView(sheet: Draw<InLine>, cranks: Line[]): Length[] {
  const side = startFigure(sheet, 'side');
  const { draw, foot: from, base: along } = side;
  const slide = { from, along, scale: 'length' };
  const feet = cranks.map((_, n) =>
    draw.carry(`foot ${n + 1}`, from, along, draw.scale(given(n, 'position'), 'length')),
  );
  const cylinders = drawCentreLines(side, feet);
  drawThrows(side, cylinders, cranks);
  cylinders.forEach(({ head }, n) =>
    draw.drag(head, {
      ...slide,
      parameter: `cranks.${n}.position`,
      label: `Position of cylinder ${n + 1}`,
      colour: n,
    }),
  );
  const { plane, under } = drawReferencePlane(side, draw.scale('referencePlane', 'length'));
  draw.drag(under, { ...slide, parameter: 'referencePlane', label: 'Reference plane' });
  draw.say(
    'Set out the cylinders along the shaft, and the reference plane about which couples are taken.',
  );
  return feet.map((foot) => draw.along(along, plane, foot));
}

type Sides = Record<PolygonName, Length[]>;

/** Each of the primary sides times r/l, by similar triangles. */
function reduce(paper: Axes<InLine>, kind: string, name: string, primary: Length[]): Length[] {
  const [r, l] = [paper.draw.scale('crank', 'crank'), paper.draw.scale('rod', `rodFor${kind}`)];
  return primary.map((side, n) => multiply(paper.draw, `${name} ${n + 1}`, paper, [side, r, l]));
}

const SIDES: Record<
  PolygonName,
  (paper: Axes<InLine>, arms: Length[], earlier: Sides) => Length[]
> = {
  primaryForce: ({ draw }, arms) =>
    arms.map((_, n) => draw.scale(given(n, 'mass'), 'primaryForceSides')),
  secondaryForce: (paper, _, { primaryForce }) =>
    reduce(paper, 'Force', 'secondary mass', primaryForce),
  primaryCouple(paper, arms) {
    const pole = paper.draw.scale({ pole: 'primaryCoupleSides', from: ['mass', 'length'] });
    return arms.map((arm, n) => {
      const mass = paper.draw.scale(given(n, 'mass'), 'mass');
      return multiply(paper.draw, `couple ${n + 1}`, paper, [mass, arm, pole]);
    });
  },
  secondaryCouple: (paper, _, { primaryCouple }) =>
    reduce(paper, 'Couple', 'couple', primaryCouple),
};

const CAPTIONS = {
  primaryForce:
    'Lay the reciprocating masses end to end, each parallel to its crank. To the scale of m·ω²r, the dashed closing side F₁ is the primary force at its greatest.',
  secondaryForce:
    'A secondary force acts as if its crank turned twice as fast, and is smaller by r/l. Double each angle from the stroke, multiply each mass by r/l by similar triangles, and lay these off. F₂ closes this polygon.',
  primaryCouple:
    'Multiply each mass by its distance from the reference plane, and lay these off along the cranks; those to the left of the plane run backward. C₁ is the primary couple.',
  secondaryCouple:
    'The same products times r/l, along the doubled cranks, leave the secondary couple C₂.',
};

/** Projects the two polygons of one kind on the stroke, and adds them over a base of θ. */
function traceShaking(sheet: Draw<InLine>, kind: (typeof KINDS)[number], closed: Closed): void {
  const { draw, foot: start, base } = startFigure(sheet, CURVES[kind]);
  const foot = draw.carry('foot', start, base, draw.scale('angle', 'turn'));
  const axis = draw.perpendicular(base, foot);
  const [first, second] = ([`primary${kind}`, `secondary${kind}`] as const).map((name) => {
    const { paper, end } = closed[name];
    const shake = dropPerpendicular(paper.draw, 'shake', end, paper.axis);
    paper.draw.mark('centreLine', [paper.axis]);
    const pole = draw.scale({ pole: `${CURVES[kind]}Sides`, from: [`${name}Sides`] });
    const projection = paper.draw.along(paper.axis, paper.foot, shake);
    const title = `${POLYGONS[name].symbol} to the scale of the curves`;
    return multiply(paper.draw, title, paper, [projection, draw.scale(1), pole]);
  });
  const primary = draw.carry('primary', foot, axis, first);
  const secondary = draw.carry('secondary', foot, axis, second);
  const total = draw.carry('total', primary, axis, second);
  draw.trace(primary, { name: 'primary', colour: 'muted', dashed: true });
  draw.trace(secondary, { name: 'secondary', colour: 'muted' });
  draw.trace(total, { name: 'total' });
  draw.mark('length', [foot, total]);
  draw.mark('spot', [total]);
  draw.drag(foot, {
    parameter: 'angle',
    label: `Angle on the curves of ${kind.toLowerCase()}`,
    from: start,
    along: base,
    scale: 'turn',
  });
  const label = `Shaking ${kind.toLowerCase()} at this angle`;
  measurer(draw)(`shaking${kind}`, draw.along(axis, foot, total), kind[0], label, CURVES[kind]);
}

export function drawInLine(sheet: Draw<InLine>, count: number): void {
  const { cranks, stroke } = drawEndView(sheet, count);
  const arms = drawSideView(sheet, cranks);
  let doubled: Line[] | undefined;
  const sides = {} as Sides;
  const closed = forEachPolygon((name) => {
    const { order, symbol } = POLYGONS[name];
    const lines = order === 1 ? cranks : (doubled ??= doubleCranks(sheet, cranks, stroke));
    const paper = startFigure(sheet, name);
    const { draw } = paper;
    const lengths = (sides[name] = SIDES[name](paper, arms, sides));
    const { end, gap } = closePolygon(paper, sidesFor(lines, lengths), symbol);
    measureGap(paper, name, gap, name);
    draw.say(CAPTIONS[name]);
    return { paper, end };
  });

  traceShaking(sheet, 'Force', closed);
  sheet.say(
    'The masses move only along the stroke, so project the end of each force polygon on it. Bring the two projections to one scale, and add them over θ. Their sum traces the force that shakes the frame.',
  );
  traceShaking(sheet, 'Couple', closed);
  sheet.say(
    'The couple polygons give in the same way the couple that rocks the engine about the reference plane.',
  );

  const measure = measurer(sheet, { minor: true });
  for (const n of cranks.keys()) {
    const label = `Side for crank ${n + 1}`;
    measure(`moment${n + 1}`, sides.primaryForce[n], symbolOf('mr', n), label, 'moment', n);
    measure(`couple${n + 1}`, sides.primaryCouple[n], symbolOf('mrz', n), label, 'couple', n);
  }
}
