import {
  carlyleRoot,
  type Draw,
  type Length,
  meanProportional,
  midpoint,
  multiply,
} from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import {
  COUPLE_LEFT,
  COUPLE_POLE,
  DOUBLING,
  forEachPolygon,
  POLYGONS,
  roundTheShaft,
  SPAN,
  UNIT,
} from '../balancing/paper.ts';
import {
  closePolygon,
  measureCrankAngle,
  measureGap,
  measurePosition,
  sidesFor,
  symbolOf,
} from '../balancing/steps-polygons.ts';
import {
  doubleCranks,
  drawCentreLines,
  drawReferencePlane,
  drawThrows,
  inkCranks,
  type Axes,
  startFigure,
} from '../balancing/steps-views.ts';
import { GREATEST_RATIO, type Symmetric } from './parameters.ts';

function setOutCylinders(side: Axes<Symmetric>) {
  const { draw, foot: middle, base } = side;
  const outer = draw.scale({ label: 'half span', constant: SPAN / 2 });
  const inner = multiply(draw, 'the inner half span', side, [
    outer,
    draw.scale(1),
    draw.scale('spanRatio'),
  ]);
  const feet = [outer, inner, inner, outer].map((half, n) =>
    draw.carry(`foot ${n + 1}`, middle, base, half, n < 2 ? 'behind' : 'ahead'),
  );
  const cylinders = drawCentreLines(side, feet);
  for (const [n, hand] of [
    [2, 1],
    [1, -1],
  ]) {
    draw.drag(cylinders[n].head, {
      parameter: 'spanRatio',
      label: `Centre line of cylinder ${n + 1}`,
      colour: n,
      from: middle,
      along: base,
      scale: 'length',
      toValue: (half) => 0.5 / Math.max(hand * half, 0.25 / GREATEST_RATIO),
    });
  }
  draw.say(
    'Set out the centre lines evenly about the middle of the engine. Call the inner span over the outer one t. All the rest follows from the places of cylinders 2 and 3.',
  );
  return { outer, inner, feet, cylinders };
}

/** The root of μ² − ½(1 − t²)μ − t² = 0, where μ is M₁/M₂. */
function findMassRatio(sheet: Draw<Symmetric>, unit: Length, inner: Length, outer: Length): Length {
  const paper = startFigure(sheet, 'quadratic', 'O');
  const { draw, foot: O, base, axis } = paper;
  const t = multiply(draw, 'the ratio t', paper, [unit, inner, outer]);
  const squared = multiply(draw, 'the square of t', paper, [t, inner, outer]);
  const U = draw.carry('U', O, base, unit);
  draw.mark('bracket', [U, O], { label: '1', colour: 'muted' });
  const T = draw.carry('T', U, base, squared, 'behind');
  const sum = draw.span(O, midpoint(draw, 'half', O, T));
  draw.say(
    'The three conditions leave one quadratic for μ = M₁/M₂: μ² − ½(1 − t²)μ − t² = 0. Take OU for 1, find t² by similar triangles, step it back from U to T, and bisect OT.',
  );

  const product = draw.along(base, U, T);
  const M = carlyleRoot(draw, 'M', { foot: O, base, axis, unit, sum, product }, ['A', 'B']);
  draw.mark('length', [O, M], { label: 'μ', colour: 0 });
  draw.say(
    'Erect OA = 1, and drop t² from the middle of OT to B. The circle on AB, Carlyle’s, cuts the base at the roots. OM is the positive one: the outer masses, if the inner ones are 1.',
  );
  return draw.span(O, M);
}

/** The size of x₂, which is √(μ/2). */
function findInnerCosine(sheet: Draw<Symmetric>, unit: Length, massRatio: Length): Length {
  const { draw, foot, base, axis } = startFigure(sheet, 'root');
  const whole = draw.offSheet(() => draw.carry('unit', foot, base, unit, 'behind'));
  const half = midpoint(draw, 'half', foot, whole);
  const behind = draw.span(foot, half);
  const X = meanProportional(draw, 'X', { foot, base, axis, ahead: massRatio, behind });
  draw.mark('length', [foot, half], { label: '½', colour: 'muted' });
  draw.mark('length', [foot, X], { label: '−x₂', colour: 1 });
  draw.say(
    'No secondary force needs x₁x₂ = −½, and no primary force needs μ = −x₂/x₁. So −x₂ is the mean proportional of ½ and μ: lay them end to end under a semicircle.',
  );
  return draw.span(foot, X);
}

function setOutCranks(sheet: Draw<Symmetric>, unit: Length, massRatio: Length, cosine: Length) {
  const end = startFigure(sheet, 'end');
  const { draw, foot: shaft, base } = end;
  const circle = draw.circle(shaft, unit);
  const outer = draw.carry(
    'outer',
    shaft,
    base,
    multiply(draw, 'the outer cosine', end, [cosine, unit, massRatio]),
  );
  const inner = draw.carry('inner', shaft, base, cosine, 'behind');
  const chords = [outer, inner].map((foot) => draw.perpendicular(base, foot));
  const pins = [0, 1, 1, 0].map((pair, n) =>
    draw.cut(`pin ${n + 1}`, circle, chords[pair], n % 2 === 0 ? 'ahead' : 'behind'),
  );
  draw.mark('circle', [circle]);
  draw.mark('centreLine', [base]);
  const [cranks, measure] = [inkCranks(end, pins), measurer(draw)];
  [outer, inner].forEach((foot, n) => {
    const coordinates = [
      ['x', base, shaft, foot],
      ['y', chords[n], foot, pins[n]],
    ] as const;
    for (const [letter, line, from, to] of coordinates) {
      const symbol = symbolOf(letter, n);
      const label = `${letter === 'x' ? 'Cosine' : 'Sine'} of crank ${n + 1}`;
      draw.mark('thin', [from, to], { label: symbol, colour: n });
      measure(letter + (n + 1), draw.along(line, from, to), symbol, label, 'unit', n);
    }
  });
  measure('massRatio', massRatio, 'M₁/M₂', 'Outer mass over inner', 'unit');
  for (const n of cranks.keys()) measureCrankAngle(draw, n, base, cranks[n]);
  return { cranks, datum: base };
}

export function drawSymmetric(sheet: Draw<Symmetric>): void {
  const side = startFigure(sheet, 'side');
  const { outer, inner, feet, cylinders } = setOutCylinders(side);
  const unit = sheet.scale({ label: 'unit length', constant: UNIT });
  const massRatio = findMassRatio(sheet, unit, inner, outer);
  const { cranks, datum } = setOutCranks(
    sheet,
    unit,
    massRatio,
    findInnerCosine(sheet, unit, massRatio),
  );
  drawThrows(side, cylinders, cranks);
  sheet.say(
    'Lay off x₂, and x₁ = −x₂/μ, from the shaft. The perpendiculars there cut a circle of radius 1 at the four crank pins. Cranks 1 and 2 take opposite sides, so that their couples oppose.',
  );

  const doubled = doubleCranks(sheet, cranks, datum);
  sheet.say(DOUBLING);

  for (const n of [1, 2]) measurePosition(sheet, n, side.draw.span(feet[0], feet[n]));
  const masses = [massRatio, unit, unit, massRatio];
  let couples: Length[] | undefined;
  const findCouples = (paper: Axes<Symmetric>) => {
    const { plane } = drawReferencePlane(side, side.draw.scale(0));
    const pole = paper.draw.scale(COUPLE_POLE);
    return feet.map((foot, n) =>
      multiply(paper.draw, `couple ${n + 1}`, paper, [
        masses[n],
        side.draw.along(side.base, plane, foot),
        pole,
      ]),
    );
  };
  forEachPolygon((name) => {
    const { order, isCouple, symbol } = POLYGONS[name];
    const paper = startFigure(sheet, name);
    const lengths = isCouple ? (couples ??= findCouples(paper)) : masses;
    const { gap } = closePolygon(
      paper,
      sidesFor(order === 1 ? cranks : doubled, lengths, roundTheShaft(name)),
      symbol,
    );
    measureGap(paper, name, gap, isCouple ? 'couple' : 'mass');
    sheet.say(CAPTIONS[name]);
  });
}

const CAPTIONS = {
  primaryForce:
    'Now test the engine. Lay the masses end to end, each parallel to its crank. The polygon closes: there is no primary force.',
  secondaryForce: 'Lay them off again, parallel to the doubled cranks. This polygon closes too.',
  primaryCouple:
    'Multiply each mass by its distance from the middle plane. Those to the left of it run against their cranks. The primary couples close.',
  secondaryCouple: COUPLE_LEFT,
};
