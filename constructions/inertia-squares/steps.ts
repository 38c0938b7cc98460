import {
  closeChord,
  type Corner,
  type Draw,
  fourthProportional,
  type Length,
  type Point,
  reckoner,
  solved,
} from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import type { InertiaEngine } from '../slider-crank/parameters.ts';
import {
  ACCELERATION,
  INERTIA_EFFORT,
  asOrdinate,
  pinSpeed,
  plotPinSpeed,
  unrollPinTravel,
} from '../slider-crank/steps-curves.ts';
import { COLOURS, findGyration } from '../slider-crank/steps-gyration.ts';
import { setOutMechanism } from '../slider-crank/steps-mechanism.ts';

function findRates(draw: Draw<InertiaEngine>, s: Length) {
  const corner = unrollPinTravel(draw);
  const [A, V] = [corner.foot, pinSpeed(draw)];
  const first = fourthProportional(draw, 'W', {
    ...corner,
    ordinate: plotPinSpeed(draw, corner, V),
    numerator: draw.scale(1),
    denominator: s,
    letters: ['U', 'F'],
    colour: 'pink',
    open: true,
  });
  draw.onSheet(first.denominatorEnd);
  draw.mark('bracket', [first.denominatorEnd, A], { label: 's', colour: COLOURS.s });
  draw.trace(asOrdinate(draw, corner, first.point, 'omega', 'omega'), {
    name: 'ω',
    colour: 'pink',
  });
  draw.say(
    'On the base of pin travel erect AL = V. Lay off AF = s, and AU = one division. The parallel to FL through U gives AW = V/s = ω.',
  );

  const second = fourthProportional(draw, 'X', {
    ...corner,
    ordinate: first.point,
    numerator: V,
    denominator: s,
    colour: 'teal',
    open: true,
  });
  draw.mark('label', [second.numeratorEnd], { label: 'E' });
  asOrdinate(draw, corner, second.point, 'omegaSquared', 'omegaSquared');
  draw.trace(second.point, { name: 'ω²', colour: 'teal' });
  draw.say(
    'Lay off AE = V on the base. The parallel to FW through E scales AW by V/s, and gives AX = ω·V/s = ω².',
  );
  return { V, omega: draw.span(A, first.point), omegaSquared: draw.span(A, second.point) };
}

/** The paper's parallels, with ac carried down onto a base so that k² can be plotted over it. */
function squareByParallels(draw: Draw<InertiaEngine>, k: Length): Length {
  const corner = unrollPinTravel(draw, 'Pin travel, under k²', 'travel', 'a');
  const { foot: a, base, axis } = corner;
  const c = draw.carry('c', a, base, k);
  const e = draw.carry('e', a, base, draw.scale(1));
  const ef = draw.perpendicular(base, e);
  const f = draw.carry('f', e, ef, k);
  const g = draw.meet('g', draw.join(a, f), draw.parallel(ef, c));
  draw.means(c, solved('k'), { from: a, scale: 'length' });
  draw.means(e, solved('division'), { from: a, scale: 'length' });
  draw.means(f, solved('k'), { from: e, scale: 'length', turn: 90 });
  draw.means(g, solved('kSquared'), { from: c, scale: 'kSquared', turn: 90 });
  draw.mark('length', [a, c], { colour: COLOURS.k });
  draw.mark('length', [e, f], { label: 'k', colour: COLOURS.k });
  draw.mark('parallels', [e, f, c, g]);
  const Y = asOrdinate(
    draw,
    corner,
    draw.carry('Y', a, axis, draw.span(c, g)),
    'kSquared',
    'kSquared',
  );
  for (const point of [c, f, g, Y]) draw.onSheet(point);
  draw.mark('thin', [g, Y], { dashed: true });
  draw.trace(Y, { name: 'k²', colour: COLOURS.k, poles: true });
  draw.say(
    'Carry ac = k here. At e, one division from a, erect ef = ac. The parallel to ef through c meets af produced at g, and cg = k². Plotted at Y, it runs off to infinity at 90° and 270°.',
  );
  return draw.span(a, Y);
}

function slopeAt(draw: Draw<InertiaEngine>, { foot, base, axis }: Corner, Z: Point): Length {
  const tangent = closeChord(draw, 'Z', Z, 'acceleration');
  const J = draw.carry('J', Z, draw.parallel(base, Z), draw.scale(0.5));
  const rise = draw.parallel(axis, J);
  const H = draw.meet('H', draw.parallel(tangent, Z), rise);
  draw.mark('wash', [Z, J, H], { colour: 'orange' });
  draw.mark('length', [J, H], { colour: 'orange' });
  const T = draw.carry('T', foot, axis, draw.along(rise, J, H));
  draw.means(J, solved('half division'), { from: Z, scale: 'length' });
  draw.means(H, solved('acceleration'), { from: J, scale: 'acceleration', turn: 90 });
  draw.means(T, solved('acceleration'), { from: foot, scale: 'acceleration', turn: 90 });
  draw.trace(T, { name: 'ff', colour: 'orange' });
  draw.say(
    'The chord between two close neighbours gives the tangent at Z. Its rise JH over half a division is the slope of ½ω²k². Plotted at T it traces ff, which to the scale of force is S′ − S.',
  );
  return draw.along(axis, foot, T);
}

export function drawSquares(sheet: Draw<InertiaEngine>): void {
  const mechanism = setOutMechanism(sheet);
  const { near, s, k, laidOff } = findGyration(sheet, mechanism);
  const { V, omega, omegaSquared } = findRates(sheet.figure('rates'), s);
  const kSquared = squareByParallels(sheet.figure('squares'), k);

  const draw = sheet.figure('energy');
  const corner = unrollPinTravel(draw, 'Pin travel, under ω²k²');
  const erect = (name: string, length: Length, meaning: string) =>
    asOrdinate(
      draw,
      corner,
      draw.carry(name, corner.foot, corner.axis, length),
      meaning,
      'omegaSquared',
    );
  const factors = draw.either(
    near,
    () => ({ X: erect('X', omegaSquared, 'omegaSquared'), kSquared }),
    () => {
      // Any scale will do for k and s together. With s as long as the rod, all stays on the sheet.
      const { multiply } = reckoner(draw, corner);
      const { l } = mechanism;
      const enlarged = multiply('k for s = AB', laidOff.k, l, laidOff.s);
      const rate = multiply('ω for s = AB', V, draw.scale(1), l);
      const X = erect('X′', multiply('ω² for s = AB', rate, V, l), 'ω² for s = AB');
      return { X, kSquared: multiply('k² for s = AB', enlarged, enlarged) };
    },
  );
  const { point: Z, numeratorEnd: Y } = fourthProportional(draw, 'Z', {
    ...corner,
    ordinate: factors.X,
    numerator: factors.kSquared,
    denominator: draw.scale(1),
    letters: ['Y', 'U'],
    colour: 'purple',
    open: true,
  });
  draw.onSheet(Y);
  draw.mark('length', [corner.foot, factors.X], { colour: 'teal' });
  draw.mark('length', [corner.foot, Y], { colour: COLOURS.k });
  draw.trace(asOrdinate(draw, corner, Z, 'vSquared', 'energy'), { name: 'ω²k²', colour: 'purple' });
  const product = (X: string) =>
    `With AU = one division, the parallel to U${X} through Y gives AZ = ω²k².`;
  draw.say(`Erect AX = ω² and lay off AY = k². ${product('X')}`, {
    unless: near,
    instead: `Here ω² dwindles as k² runs away, so take both, as AX′ and AY, from the reduced figure, on the scale that makes s = AB. ${product('X′')}`,
  });
  const AT = slopeAt(draw, corner, Z);

  const measure = measurer(draw);
  measure('omega', omega, 'ω', 'Rod’s speed about O', 'omega', 'pink');
  measure('omegaSquared', omegaSquared, 'ω²', 'Its square', 'omegaSquared', 'teal');
  measure('kSquared', kSquared, 'k²', 'Squared radius of gyration', 'kSquared', COLOURS.k);
  measure('vSquared', draw.span(corner.foot, Z), 'ω²k²', 'Their product', 'energy', 'purple');
  draw.measure('acceleration', AT, ACCELERATION);
  draw.measure('inertiaEffort', AT, INERTIA_EFFORT);
}
