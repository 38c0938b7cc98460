import { type Draw, dropPerpendicular, type Line, type Point } from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import {
  CURVES,
  forEachPolygon,
  type Kind,
  type PolygonName,
  POLYGONS,
  UPRIGHT,
} from '../balancing/paper.ts';
import {
  closePolygon,
  measureGap,
  rescale,
  sidesFor,
  symbolOf,
} from '../balancing/steps-polygons.ts';
import { drawHandle, drawSideView, sideFinder, turnCrank } from '../balancing/steps-engine.ts';
import { doubleCranks, inkCranks, type Axes, startFigure } from '../balancing/steps-views.ts';
import { CRANK_RADIUS, HANDLE_RADIUS, type InLine } from './parameters.ts';

type Closed = Record<PolygonName, { paper: Axes<InLine>; end: Point }>;

function drawEndView(sheet: Draw<InLine>, count: number) {
  const end = startFigure(sheet, 'end');
  const shaft = drawHandle(end, UPRIGHT, HANDLE_RADIUS);
  const radius = end.draw.scale(CRANK_RADIUS);
  const pins = Array.from({ length: count }, (_, n) => turnCrank(shaft, 'cranks', n, radius));
  const cranks = inkCranks(end, pins);
  sheet.say(
    'The stroke is upright. Set off the shaft’s angle θ from it, and each crank’s angle from θ.',
  );
  return { cranks, stroke: end.axis };
}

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
function traceShaking(sheet: Draw<InLine>, kind: Kind, closed: Closed): void {
  const { draw, foot: start, base } = startFigure(sheet, CURVES[kind]);
  const foot = draw.carry('foot', start, base, draw.scale('angle', 'turn'));
  const axis = draw.perpendicular(base, foot);
  const [first, second] = ([`primary${kind}`, `secondary${kind}`] as const).map((name) => {
    const { paper, end } = closed[name];
    const shake = dropPerpendicular(paper.draw, 'shake', end, paper.axis);
    paper.draw.mark('centreLine', [paper.axis]);
    const projection = paper.draw.along(paper.axis, paper.foot, shake);
    const title = `${POLYGONS[name].symbol} to the scale of the curves`;
    return rescale(paper, title, projection, `${name}Sides`, `${CURVES[kind]}Sides`);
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
  const arms = drawSideView(sheet, 'cranks', count, cranks);
  let doubled: Line[] | undefined;
  const { sides, findSides } = sideFinder<InLine>('cranks', count, arms);
  const closed = forEachPolygon((name) => {
    const { order, symbol } = POLYGONS[name];
    const lines = order === 1 ? cranks : (doubled ??= doubleCranks(sheet, cranks, stroke));
    const paper = startFigure(sheet, name);
    const { end, gap } = closePolygon(paper, sidesFor(lines, findSides(paper, name)), symbol);
    measureGap(paper, name, gap, name);
    sheet.say(CAPTIONS[name]);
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
