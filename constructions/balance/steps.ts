import type { Draw } from '../../src/drafting/draw.ts';
import type { Length, Line, Point } from '../../src/drafting/handles.ts';
import { copyAngle, dropPerpendicular } from '../../src/drafting/macros/angles.ts';
import { multiply } from '../../src/drafting/macros/multiply.ts';
import { forEachPolygon, type PolygonName, POLYGONS } from '../balancing/paper.ts';
import { closePolygon, measureGap, sidesFor, symbolOf } from '../balancing/steps-polygons.ts';
import {
  doubleCranks,
  drawCentreLines,
  drawReferencePlane,
  drawThrows,
  inkCranks,
  type Paper,
  startFigure,
} from '../balancing/steps-views.ts';
import { CRANK_RADIUS, CURVES, HANDLE_RADIUS, type InLine, KINDS, STROKE } from './parameters.ts';

type Sheet = Draw<InLine>;
type Closed = Record<PolygonName, { paper: Paper<InLine>; end: Point; lengths: Length[] }>;

const given = (n: number, field: keyof InLine['cranks'][number]) => ({
  label: `${field} of crank ${n + 1}`,
  of: ({ cranks }: InLine) => (field === 'angle' ? cranks[n].angle % 360 : cranks[n][field]),
});

function drawEndView(sheet: Sheet, count: number) {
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
function drawSideView(sheet: Sheet, cranks: Line[]): Length[] {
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

const CAPTIONS = {
  primaryForce:
    'Lay the reciprocating masses end to end, each parallel to its crank. To the scale of m·ω²r, the dashed closing side F₁ is the primary force at its greatest.',
  secondaryForce:
    'A secondary force acts as if its crank turned twice as fast, and is smaller by r/l. Double each angle from the stroke, and lay the masses off again. F₂ closes this polygon.',
  primaryCouple:
    'Multiply each mass by its distance from the reference plane, and lay these off along the cranks; those to the left of the plane run backward. C₁ is the primary couple.',
  secondaryCouple: 'The same products along the doubled cranks leave the secondary couple C₂.',
};

/** Projects the two polygons of one kind on the stroke, and adds them over a base of θ. */
function traceShaking(sheet: Sheet, kind: (typeof KINDS)[number], closed: Closed): void {
  const { draw, foot: start, base } = startFigure(sheet, CURVES[kind]);
  const foot = draw.carry('foot', start, base, draw.scale('angle', 'turn'));
  const axis = draw.perpendicular(base, foot);
  const [first, second] = ([`primary${kind}`, `secondary${kind}`] as const).map((name) => {
    const { paper, end } = closed[name];
    const shake = dropPerpendicular(paper.draw, 'shake', end, paper.axis);
    paper.draw.mark('centreLine', [paper.axis]);
    const gain = draw.scale({ label: 'ratio of the two scales', of: () => 1 }, `${name}Gain`);
    const projection = paper.draw.along(paper.axis, paper.foot, shake);
    return multiply(paper.draw, `${POLYGONS[name].symbol} to the scale of the curves`, paper, [
      projection,
      gain,
      draw.scale(1),
    ]);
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
  draw.measure(`shaking${kind}`, draw.along(axis, foot, total), {
    label,
    symbol: kind[0],
    scale: CURVES[kind],
  });
}

export function drawInLine(sheet: Sheet, count: number): void {
  const { cranks, stroke } = drawEndView(sheet, count);
  const arms = drawSideView(sheet, cranks);
  let doubled: Line[] | undefined;
  const closed = forEachPolygon((name) => {
    const { order, isCouple, symbol } = POLYGONS[name];
    const lines = order === 1 ? cranks : (doubled ??= doubleCranks(sheet, cranks, stroke));
    const paper = startFigure(sheet, name);
    const { draw } = paper;
    const pole = isCouple && draw.scale({ label: 'pole distance', of: () => 1 }, `${name}Pole`);
    const lengths = arms.map((arm, n) => {
      const mass = draw.scale(given(n, 'mass'), pole ? 'mass' : `${name}Mass`);
      return pole ? multiply(draw, `couple ${n + 1}`, paper, [mass, arm, pole]) : mass;
    });
    const { end, gap } = closePolygon(paper, sidesFor(lines, lengths), symbol);
    measureGap(paper, name, gap, name);
    draw.say(CAPTIONS[name]);
    return { paper, end, lengths };
  });

  traceShaking(sheet, 'Force', closed);
  sheet.say(
    'The masses move only along the stroke, so project the end of each force polygon on it. Bring the two projections to one scale, and add them over θ. Their sum traces the force that shakes the frame.',
  );
  traceShaking(sheet, 'Couple', closed);
  sheet.say(
    'The couple polygons give in the same way the couple that rocks the engine about the reference plane.',
  );

  cranks.forEach((_, n) => {
    const measure = (scale: string, symbol: string, { lengths }: Closed[PolygonName]) =>
      sheet.measure(scale + (n + 1), lengths[n], {
        label: `Side for crank ${n + 1}`,
        minor: true,
        symbol: symbolOf(symbol, n),
        scale,
        colour: n,
      });
    measure('moment', 'mr', closed.primaryForce);
    measure('couple', 'mrz', closed.primaryCouple);
  });
}
