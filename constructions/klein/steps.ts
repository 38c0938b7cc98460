import {
  accelerationOf,
  type Corner,
  type Draw,
  fourthProportional,
  type Length,
  type Line,
  type Point,
  radialPartOf,
  reckoner,
  velocityOf,
} from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import {
  asOrdinate,
  pinSpeed,
  plotPinSpeed,
  subnormal,
  unrollPinTravel,
} from '../slider-crank/steps-curves.ts';
import { kleinsChord } from '../slider-crank/steps-klein.ts';
import {
  imageOnRod,
  type Machine,
  produceRod,
  setOutMechanism,
} from '../slider-crank/steps-mechanism.ts';
import type { Klein, Variant } from './parameters.ts';

/** The velocity triangle: ACK itself, or a similar one with the pin's present speed for its side. */
function findVelocities(draw: Draw<Klein>, mechanism: Machine, K: Point, V: Length | undefined) {
  const { C, crank, upright, l, AG } = mechanism;
  const A = V ? draw.carry('a', C, crank, V) : mechanism.A;
  const rod = V ? draw.parallel(mechanism.rod, A) : mechanism.rod;
  const k = V ? draw.meet('k', rod, upright) : K;
  const g = imageOnRod(draw, 'g', { A, rod, l }, k, AG);
  for (const [joint, image] of Object.entries(V ? { A, B: k, G: g } : { G: g }))
    draw.means(image, velocityOf(joint), { turn: -90 });
  draw.mark('wash', [C, A, k], { colour: 'blue' });
  draw.mark('length', [C, k], { colour: 'blue' });
  draw.mark('length', [k, A], { colour: 'teal' });
  draw.mark('length', [C, g], { colour: 'green' });
  draw.say(
    V
      ? 'Produce the rod to K, over C. Lay off Ca = V and draw ak parallel to the rod: Cak is the triangle of velocities, turned a quarter turn. Ck is the piston’s, ka the rod’s turning, and Cg that of G.'
      : 'Produce the rod to K, over C. CAK is the triangle of velocities, turned a quarter turn: CK is the piston’s, and KA the rod’s turning. With g dividing AK as G divides AB, Cg is the velocity of G.',
  );
  return { piston: draw.along(upright, C, k), rod: draw.along(rod, k, A), centre: draw.span(C, g) };
}

/** The corners of the acceleration figure, with the lines of its last two sides. */
interface Accelerations {
  A: Point;
  Q: Point;
  N: Point;
  radial: Line;
  chord: Line;
}

/** Klein's figure for a crank that is not steady at the reference speed. */
function amend(
  draw: Draw<Klein>,
  mechanism: Machine,
  steady: Accelerations,
  V: Length | undefined,
  tangential: Length | undefined,
): Accelerations {
  const { C, r, crank, rod, axis, upright } = mechanism;
  const { multiply } = reckoner(draw, { foot: C, base: axis, axis: upright });
  const inward = V && multiply('pin’s acceleration toward C', V, V, r);
  const AQ = draw.along(rod, steady.A, steady.Q);
  const turning = inward ? draw.carry('pin turning', C, crank, inward) : steady.A;
  const A = draw.carry(
    'A′',
    turning,
    draw.perpendicular(crank, turning),
    tangential ?? draw.scale(0),
    'behind',
  );
  const radial = draw.parallel(rod, A);
  const Q = draw.carry(
    'Q′',
    A,
    radial,
    inward ? multiply('rod’s acceleration along itself', AQ, inward, r) : AQ,
  );
  const chord = draw.perpendicular(rod, Q);
  const N = draw.meet('N′', chord, axis);
  // Each acceleration runs from its image to C.
  if (inward) draw.means(turning, radialPartOf('A', 'C'), { turn: 180 });
  draw.means(A, accelerationOf('A'), { turn: 180 });
  draw.means(Q, radialPartOf('B', 'A'), { from: A, turn: 180 });
  draw.means(N, accelerationOf('B'), { turn: 180 });
  const start = inward ? 'Scale CA and AQ by the square of the present speed. Set' : 'Set';
  draw.say(
    `${start} the pin’s acceleration along its path off square to the crank, for A′. Carry AQ to A′Q′, and draw Q′N′ square to the rod.`,
  );
  return { A, Q, N, radial, chord };
}

/** The image of G, found side by side along A Q N, since A and N alone lie in line with the rod at a dead centre. */
function imageOfCentre(
  draw: Draw<Klein>,
  { l, AG }: Machine,
  { A, Q, N, radial, chord }: Accelerations,
): Point {
  const title = 'Divide the image of the rod as G divides AB';
  return draw.macro({ kind: 'image of G', name: 'g′', title, names: { result: 'g′' } }, () => {
    const first = imageOnRod(draw, 'along', { A, rod: radial, l }, Q, AG);
    const across = {
      foot: Q,
      base: radial,
      axis: chord,
      ordinate: N,
      numerator: AG,
      denominator: l,
    };
    const share = draw.along(chord, Q, fourthProportional(draw, 'across', across).point);
    return draw.carry('result', first, draw.parallel(chord, first), share);
  });
}

/** The pin's acceleration along its path, as the subnormal of the curve of its speed. */
function speedingFromTable(graph: Draw<Klein>, corner: Corner, V: Length): Length {
  const names = { point: 'L', end: 'R', result: 'pistonAcceleration', means: 'speeding' };
  const L = plotPinSpeed(graph, corner, V);
  const { length } = subnormal(graph, corner, L, { ...names, scale: 'subnormal' });
  const pole = graph.scale({ pole: 'acceleration', from: ['subnormal'] });
  const { multiply } = reckoner(graph, corner);
  const speeding = multiply('subnormal, to the figure’s scale,', length, graph.scale(1), pole);
  graph.say(
    'Plot the pin’s speed AL = V on its travel. The normal at L cuts off AR = V·dV/dc, the pin’s acceleration along its path.',
  );
  return speeding;
}

export function drawKlein(sheet: Draw<Klein>, { isTable, isRescaled, isSpeeding }: Variant): void {
  const mechanism = setOutMechanism(sheet);
  const { C, A, rod, axis } = mechanism;
  const [draw, graph] = [sheet.figure('mechanism'), sheet.figure('curves')];
  const K = produceRod(draw, mechanism);
  const V = isRescaled ? pinSpeed(draw) : undefined;
  const velocity = findVelocities(draw, mechanism, K, V);

  const { isClear, ...klein } = kleinsChord(draw, mechanism, K);
  const cuts = 'cuts the rod at Q, and the line through C along the stroke at N.';
  draw.say(
    `Draw the circle about A through K, and the circle on AB as diameter. Their common chord HJ ${cuts}`,
    {
      unless: isClear,
      instead: `The circle about A through K is all but a point. Its common chord with the circle on AB still has a line, square to the rod at AK²/AB from A. That ${cuts}`,
    },
  );

  const corner = isTable ? unrollPinTravel(graph) : undefined;
  const given = {
    label: 'pin’s acceleration along its path',
    rate: 'angularAcceleration',
    radius: 'crank',
  } as const;
  let tangential = isSpeeding ? draw.scale(given, 'acceleration') : undefined;
  if (corner && V) tangential = speedingFromTable(graph, corner, V);
  const steady = { ...klein, A, radial: rod };
  const image = V || tangential ? amend(draw, mechanism, steady, V, tangential) : steady;
  const centre = imageOfCentre(draw, mechanism, image);
  draw.means(centre, accelerationOf('G'), { turn: 180 });
  draw.mark('wash', [C, image.A, image.Q, image.N], { colour: 'orange' });
  draw.mark('thin', [image.A, image.N], { dashed: true });
  draw.mark('squareTo', [image.radial, image.Q, image.N]);
  draw.mark('length', [image.Q, image.N], { colour: 'purple' });
  draw.mark('length', [C, image.N], { colour: 'orange' });
  draw.mark('length', [C, centre], { colour: 'red' });
  const prime = image === steady ? '' : '′';
  draw.say(
    `CA${prime}Q${prime}N${prime} is the figure of accelerations. N${prime}C is the piston’s, and Q${prime}N${prime} gives the rod’s angular acceleration. With g′ dividing A${prime}N${prime} as G divides AB, g′C is the acceleration of G.`,
  );

  const acceleration = draw.along(axis, C, image.N);
  const here = corner ?? unrollPinTravel(graph);
  const plot = (name: string, length: Length, meaning: string, scale: string) =>
    asOrdinate(graph, here, graph.carry(name, here.foot, here.axis, length), meaning, scale);
  const U = plot('U', velocity.piston, 'pistonVelocity', 'velocity');
  const F = plot('F', acceleration, 'pistonAcceleration', 'acceleration');
  graph.trace(U, { name: 'velocity', colour: 'blue' });
  graph.trace(F, { name: 'acceleration', colour: 'orange' });
  graph.say(
    'Carry the piston’s velocity and acceleration to the base of pin travel, upward when they are toward the crankshaft.',
  );

  const [measure, QN, Cg] = [
    measurer(draw),
    draw.along(image.chord, image.Q, image.N),
    draw.span(C, centre),
  ];
  measure('pistonVelocity', velocity.piston, 'u', 'Piston’s velocity', 'velocity', 'blue');
  measure(
    'pistonAcceleration',
    acceleration,
    'f',
    'Piston’s acceleration',
    'acceleration',
    'orange',
  );
  measure('rodAngularVelocity', velocity.rod, 'dφ/dt', 'Rod’s angular velocity', 'turning', 'teal');
  measure(
    'rodAngularAcceleration',
    QN,
    'd²φ/dt²',
    'Rod’s angular acceleration',
    'speeding',
    'purple',
  );
  measure('centreVelocity', velocity.centre, 'Cg', 'Speed of G', 'velocity', 'green');
  measure('centreAcceleration', Cg, 'Cg′', 'Acceleration of G', 'acceleration', 'red');
}
