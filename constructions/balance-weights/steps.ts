import {
  type Draw,
  type Length,
  type Line,
  type MarkStyle,
  multiply,
  type Point,
  projectLength,
  type Side,
} from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { closePolygon, sidesFor, symbolOf } from '../balancing/steps-polygons.ts';
import { inkOf, type Axes, startFigure } from '../balancing/steps-views.ts';
import { PLANE_HEIGHT, PLANE_LETTERS, type Rotor, SHORTEST_SIDE } from './parameters.ts';

type Views = Record<'end' | 'side', Axes<Rotor>>;

const ofMass = (n: number, field: keyof Rotor['masses'][number]) => `masses.${n}.${field}` as const;

const ofPlane = (n: number, field: keyof Rotor['planes'][number]) =>
  ({ label: `${field} of plane ${PLANE_LETTERS[n]}`, parameter: `planes.${n}.${field}` }) as const;

/** Shows a mass on its arm in both views, and returns where it is in the end view. */
function mount(
  { end, side }: Views,
  at: { foot: Point; onto: Line; line: Line; length: Length },
  style: MarkStyle,
  earlier: readonly Point[],
): Point {
  const name = `mass ${style.label}`;
  const inEnd = end.draw.carry(name, end.foot, end.draw.parallel(at.line, end.foot), at.length);
  const inSide = projectLength(side.draw, name, at);
  end.draw.mark('arm', [end.foot, inEnd, ...earlier], style);
  side.draw.mark('arm', [at.foot, inSide], style);
  return inEnd;
}

function setOutMasses(views: Views, count: number) {
  const { end, side } = views;
  const slide = { from: side.foot, along: side.base, scale: 'length' };
  const mounted: Point[] = [];
  const masses = Array.from({ length: count }, (_, n) => {
    const line = end.draw.protractor(end.foot, ofMass(n, 'angle'));
    const length = end.draw.scale(ofMass(n, 'radius'), 'radius');
    const position = side.draw.scale(ofMass(n, 'position'), 'length');
    const foot = side.draw.carry(`foot ${n + 1}`, side.foot, side.base, position);
    const onto = side.draw.perpendicular(side.base, foot);
    const inEnd = mount(views, { foot, onto, line, length }, inkOf(n), mounted);
    mounted.push(inEnd);
    end.draw.drag(inEnd, {
      parameter: `masses.${n}.angle`,
      label: `Angle of mass ${n + 1}`,
      colour: n,
      about: end.foot,
    });
    side.draw.drag(foot, {
      ...slide,
      parameter: `masses.${n}.position`,
      label: `Position of mass ${n + 1}`,
      colour: n,
    });
    return { line, radius: length, foot };
  });
  end.draw.mark('centreLine', [end.base]);
  end.draw.mark('centreLine', [end.axis]);
  end.draw.mark('shaftEnd', [end.foot]);
  end.draw.say(
    'Set out the masses, round the shaft in the end view and along it in the side view.',
  );

  const { draw } = side;
  const height = draw.scale(PLANE_HEIGHT);
  const feet = PLANE_LETTERS.map((letter, n) =>
    draw.carry(
      `foot ${letter}`,
      side.foot,
      side.base,
      draw.scale(ofPlane(n, 'position'), 'length'),
    ),
  );
  const shaft = draw.join(feet[0], feet[1]);
  const planes = PLANE_LETTERS.map((letter, n) => {
    const upright = draw.parallel(side.axis, feet[n]);
    const over = draw.carry(`over ${letter}`, feet[n], upright, height);
    draw.carry(`under ${letter}`, feet[n], upright, height, 'behind');
    draw.mark('label', [over], { label: `plane ${letter}` });
    draw.drag(over, {
      ...slide,
      parameter: `planes.${n}.position`,
      label: `Position of plane ${letter}`,
    });
    const onto = draw.perpendicular(shaft, feet[n]);
    return { foot: feet[n], onto, length: draw.scale(ofPlane(n, 'radius'), 'radius') };
  });
  draw.mark('shaft', [...feet, ...masses.map(({ foot }) => foot)]);
  return { masses, planes, shaft, mounted };
}

export function drawWeights(sheet: Draw<Rotor>, count: number): void {
  const views = { end: startFigure(sheet, 'end'), side: startFigure(sheet, 'side') };
  const { masses, planes, shaft, mounted } = setOutMasses(views, count);
  const [force, couple] = [startFigure(sheet, 'force'), startFigure(sheet, 'couple')];
  const momentPole = sheet.scale({ pole: 'moment', from: ['mass', 'radius'] });
  const couplePole = sheet.scale({ pole: 'couple', from: ['moment', 'length'] });
  const [measure, minor] = [measurer(sheet), measurer(sheet, { minor: true })];
  const { draw: side } = views.side;
  const moments = masses.map(({ radius }, n) =>
    multiply(force.draw, `m·r of mass ${n + 1}`, force, [
      force.draw.scale(ofMass(n, 'mass'), 'mass'),
      radius,
      momentPole,
    ]),
  );
  const couples = masses.map(({ foot }, n) =>
    multiply(couple.draw, `m·r·z of mass ${n + 1}`, couple, [
      moments[n],
      side.along(shaft, planes[0].foot, foot),
      couplePole,
    ]),
  );
  sheet.say(
    'Draw the planes A and B that are to take the weights. By similar triangles, multiply each mass by its radius, and then by its distance z from A, counted toward B. These products fill the table of planes.',
  );

  /** Closes a polygon with the weight in the nth plane. */
  function closeWith(n: number, paper: Axes<Rotor>, sides: Side[]) {
    const { draw } = paper;
    const label = PLANE_LETTERS[n];
    const { end, gap } = closePolygon(paper, sides, label);
    return draw.either(
      draw.longer(gap, draw.scale(SHORTEST_SIDE), `Plane ${label} needs no weight.`),
      () => {
        const line = draw.join(end, paper.foot);
        mount(views, { ...planes[n], line }, { label, dashed: true }, mounted);
        return { line, length: gap };
      },
      () => ({ line: draw.parallel(paper.base, paper.foot), length: draw.scale(0) }),
    );
  }
  function measureWeight(n: number, line: Line, moment: Length): void {
    const letter = PLANE_LETTERS[n];
    const mass = multiply(force.draw, `weight ${letter}`, force, [
      moment,
      momentPole,
      planes[n].length,
    ]);
    const angle = sheet.angle(views.end.base, line);
    measure(`mass${n + 1}`, mass, `m(${letter})`, `Weight in plane ${letter}`, 'mass');
    measure(`angle${n + 1}`, angle, `θ(${letter})`, `Angle of weight ${letter}`);
  }

  const lines = masses.map(({ line }) => line);
  const B = closeWith(1, couple, sidesFor(lines, couples));
  const apart = side.span(planes[0].foot, planes[1].foot);
  const momentB = multiply(couple.draw, 'm·r of weight B', couple, [B.length, couplePole, apart]);
  measureWeight(1, B.line, momentB);
  sheet.say(
    'A weight in plane A has no couple about A. So lay the couples end to end, each parallel to its arm: the closing side is the couple of weight B alone. Draw its arm parallel, and divide by its distance and radius for its mass.',
  );

  const A = closeWith(0, force, [
    ...sidesFor(lines, moments),
    { line: B.line, length: momentB, label: 'B' },
  ]);
  measureWeight(0, A.line, A.length);
  sheet.say(
    'Lay off the forces m·r, with that of weight B. The closing side is the force of weight A. With both weights fitted, the shaft has neither force nor couple at any speed.',
  );

  masses.forEach((_, n) => {
    const label = `Side for mass ${n + 1}`;
    minor(`moment${n + 1}`, moments[n], symbolOf('mr', n), label, 'moment', n);
    minor(`couple${n + 1}`, couples[n], symbolOf('mrz', n), label, 'couple', n);
  });
  force.draw.mark('reading', [A.length]);
  couple.draw.mark('reading', [B.length]);
  measure('momentA', A.length, 'mr(A)', 'Closing side of the forces', 'moment');
  minor('momentB', momentB, 'mr(B)', 'Side for weight B', 'moment');
  measure('coupleB', B.length, 'mrz(B)', 'Closing side of the couples', 'couple');
}
