import { copyAngle, type Draw, type Length, type Line, wrapped } from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { type Kind, UPRIGHT } from '../balancing/paper.ts';
import { fieldOf } from '../balancing/parameters.ts';
import { drawHandle, drawSideView, sideFinder, turnCrank } from '../balancing/steps-engine.ts';
import { closePolygon, closeWithWeight, sidesFor } from '../balancing/steps-polygons.ts';
import { inkCranks, inkOf, startFigure } from '../balancing/steps-views.ts';
import {
  type CrankSet,
  HANDLE_RADIUS,
  HEADROOM,
  polygonOf,
  SETS,
  STAR_RADIUS,
  symbolFor,
  type Vee,
} from './parameters.ts';
import { type Closed, measureHalfAxes, traceEllipses } from './steps-ellipses.ts';

function drawEndView(sheet: Draw<Vee>, count: number) {
  const shaft = drawHandle(startFigure(sheet, 'end'), UPRIGHT, HANDLE_RADIUS);
  const { draw, foot: centre } = shaft;
  const [crank, rod] = (['crank', 'rod'] as const).map((link) => draw.scale(link, 'engine'));
  const cylinders = Array.from({ length: count }, (_, n) => {
    const parameter = fieldOf('cylinders', n, 'bank');
    const axis = draw.perpendicular(draw.protractor(centre, parameter), centre);
    const pin = turnCrank(shaft, 'cylinders', n, crank);
    const piston = draw.cut(`piston ${n + 1}`, draw.circle(pin, rod), axis, 'ahead');
    const [inner, outer] = draw.offSheet(() => {
      const middle = draw.carry(`rod ${n + 1}`, centre, axis, rod);
      return [
        draw.carry(`inner ${n + 1}`, middle, axis, crank, 'behind'),
        draw.carry(`outer ${n + 1}`, middle, axis, crank),
      ];
    });
    const head = draw.carry(`head ${n + 1}`, outer, axis, draw.scale(HEADROOM));
    draw.mark('guide', [axis, inner, outer]);
    draw.mark('link', [centre, pin]);
    draw.mark('link', [pin, piston], { colour: n });
    draw.mark('slider', [piston, axis], { colour: n });
    draw.mark('label', [head], inkOf(n));
    draw.drag(head, {
      parameter,
      label: `Bank of cylinder ${n + 1}`,
      colour: n,
      about: centre,
      toValue: (direction) => wrapped(direction - UPRIGHT + 180) - 180,
    });
    return { axis, crank: draw.join(centre, pin) };
  });
  draw.mark('shaftEnd', [centre]);
  draw.say(
    'Set off each cylinder’s axis at its bank from the upright, the shaft’s angle θ from the upright, and each crank’s angle from θ. An arc of one rod from each pin places its piston.',
  );
  return { shaft, crank, cylinders };
}

type Cylinder = Record<'axis' | 'crank', Line>;

/**
 * A set's imaginary cranks. Each turns on from the line `onto` by the real crank's angle from its
 * cylinder's axis, forward or backward.
 */
function drawSet(sheet: Draw<Vee>, set: CrankSet, cylinders: Cylinder[], onto: Line[]): Line[] {
  const paper = startFigure(sheet, `${set.name}Cranks`);
  const { draw, foot: centre } = paper;
  const radius = draw.scale(STAR_RADIUS);
  draw.mark('circle', [draw.circle(centre, radius)]);
  const pins = cylinders.map(({ axis, crank }, n) => {
    const [name, start] = [`pin ${n + 1}`, draw.offSheet(() => draw.parallel(onto[n], centre))];
    if (set.turns === 1) return draw.carry(name, centre, start, radius);
    const [from, to] = set.turns > 0 ? [axis, crank] : [crank, axis];
    const title = `${set.title} crank ${n + 1}`;
    return copyAngle(draw, name, { centre, from, to, onto: start, radius, title });
  });
  return inkCranks(paper, pins, set.turns !== 1);
}

const CAPTIONS = {
  primaryDirect:
    'A piston’s primary force is that of two half masses at crank radius, which turn opposite ways and pass on its axis. The direct ones are on the real cranks. Lay them end to end: D₁ closes the polygon. It turns with the shaft, so a counterweight W along it cancels it.',
  primaryReverse:
    'Reflect each crank in its own cylinder’s axis. These reverse cranks turn backward, so no weight on the shaft can cancel the gap R₁ in their polygon.',
  secondaryDirect:
    'The secondary cranks turn twice as fast, so double each crank’s angle from its own axis. Multiply each half mass by r/l by similar triangles, and lay these off. The gap is D₂.',
  secondaryReverse:
    'Set off the same doubled angles backward from each axis. The same sides along these cranks leave the gap R₂.',
};

export function drawVee(
  sheet: Draw<Vee>,
  { count, hasCouples }: { count: number; hasCouples: boolean },
): void {
  const { shaft, crank, cylinders } = drawEndView(sheet, count);
  const arms = hasCouples ? drawSideView(sheet, 'cylinders', count) : [];
  const { findSides } = sideFinder<Vee>('cylinders', count, arms);
  const [measure, minor] = [measurer(sheet), measurer(sheet, { minor: true })];
  const measureSet = (set: CrankSet, kind: Kind, gap: Length, as = measure) =>
    as(
      polygonOf(set, kind),
      gap,
      symbolFor(set.symbol, kind),
      `${set.title} ${kind.toLowerCase()}`,
      set.order + kind,
    );

  const counterweight = {
    datum: shaft.datum,
    mount(line: Line) {
      const { draw, foot } = shaft;
      const weight = draw.carry('counterweight', foot, draw.parallel(line, foot), crank);
      draw.mark('arm', [foot, weight], { label: 'W', dashed: true });
    },
  };
  let weight!: { line: Line; length: Length };
  function close(set: CrankSet, kind: Kind, lines: Line[]): Closed {
    const paper = startFigure(sheet, polygonOf(set, kind));
    const sides = sidesFor(lines, findSides(paper, `${set.order}${kind}`));
    const label = symbolFor(set.symbol, kind);
    const { end, gap } =
      kind === 'Force' && set.turns === 1
        ? (weight = closeWithWeight(paper, sides, { ...counterweight, label }))
        : closePolygon(paper, sides, label);
    measureSet(set, kind, gap);
    paper.draw.mark('reading', [gap]);
    return { set, paper, end, gap };
  }

  // Each set turns on from the one with a turn fewer, and the axes stand for none.
  const lines = new Map([
    [0, cylinders.map(({ axis }) => axis)],
    [1, cylinders.map((each) => each.crank)],
  ]);
  const linesOf = (turns: number) => lines.get(turns) as Line[];
  const forces = SETS.map((set) => {
    const onto = linesOf(set.turns === 1 ? 1 : set.turns - Math.sign(set.turns));
    lines.set(set.turns, drawSet(sheet, set, cylinders, onto));
    const closed = close(set, 'Force', linesOf(set.turns));
    sheet.say(CAPTIONS[set.name]);
    return closed;
  });
  measure('counterweight', weight.length, 'W', 'Counterweight at crank radius', 'counterweight');
  measure(
    'counterweightAngle',
    sheet.angle(shaft.datum, weight.line),
    'θ(W)',
    'Angle of the counterweight',
  );
  measureHalfAxes(forces);
  traceEllipses(sheet, 'Force', forces);
  sheet.say(
    'Bring each polygon’s sum to one scale, and add the reverse to the direct. As the shaft turns, each order runs round an ellipse, whose half axes are D + R and D − R. The two orders together make F, the force that shakes the frame.',
  );

  if (!hasCouples) {
    const none = sheet.scale(0);
    for (const set of SETS) measureSet(set, 'Couple', none, minor);
    return minor('resultantCouple', none, 'F′', 'Shaking couple at this angle', 'coupleCurves');
  }
  const couples = SETS.map((set) => {
    const closed = close(set, 'Couple', linesOf(set.turns));
    if (set.turns < 0) sheet.say(COUPLE_CAPTIONS[set.order]);
    return closed;
  });
  traceEllipses(sheet, 'Couple', couples);
  sheet.say(
    'The couples add in the same way. F′ is the couple that rocks the engine about the reference plane.',
  );
}

const COUPLE_CAPTIONS = {
  primary:
    'Multiply each half mass by its distance from the reference plane, and lay these off along the direct and the reverse primary cranks; those to the left of the plane run backward. The gaps are the couples D₁′ and R₁′.',
  secondary:
    'The same products times r/l, along the secondary cranks, leave the couples D₂′ and R₂′.',
};
