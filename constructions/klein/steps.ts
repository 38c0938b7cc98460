import type { Draw } from '../../src/drafting/draw.ts';
import type { Length, Line, Point } from '../../src/drafting/handles.ts';
import { type Corner, fourthProportional } from '../../src/drafting/macros/proportion.ts';
import { reckoner } from '../../src/drafting/macros/reckoning.ts';
import { pinSpeed, subnormal, unrollPinTravel } from '../slider-crank/steps-curves.ts';
import { kleinsChord } from '../slider-crank/steps-klein.ts';
import {
  imageOnRod,
  type Mechanism,
  produceRod,
  setOutMechanism,
} from '../slider-crank/steps-mechanism.ts';
import { BASE_SHRINK, type Klein, type Variant } from './parameters.ts';

type Board = Draw<Klein>;

/** The velocity triangle: ACK itself, or a similar one with the pin's present speed for its side. */
function findVelocities(draw: Board, mechanism: Mechanism, K: Point, V: Length | undefined) {
  const { C, crank, upright, l, AG } = mechanism;
  const A = V ? draw.carry('a', C, crank, V) : mechanism.A;
  const rod = V ? draw.parallel(mechanism.rod, A) : mechanism.rod;
  const k = V ? draw.meet('k', rod, upright) : K;
  const g = imageOnRod(draw, 'g', { A, rod, l }, k, AG);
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
  draw: Board,
  mechanism: Mechanism,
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
  const start = inward ? 'Scale CA and AQ by the square of the present speed. Set' : 'Set';
  draw.say(
    `${start} the pin’s acceleration along its path off square to the crank, for A′. Carry AQ to A′Q′, and draw Q′N′ square to the rod.`,
  );
  return { A, Q, N, radial, chord };
}

/** The image of G, found side by side along A Q N, since A and N alone lie in line with the rod at a dead centre. */
function imageOfCentre(
  draw: Board,
  { l, AG }: Mechanism,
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
function speedingFromTable(graph: Board, corner: Corner, V: Length): Length {
  const L = graph.carry('L', corner.foot, corner.axis, V);
  graph.trace(L, { name: 'VV', colour: 'muted', dashed: true });
  const { length } = subnormal(graph, corner, L, {
    point: 'L',
    end: 'R',
    result: 'pistonAcceleration',
  });
  const speeding = reckoner(graph, corner).multiply(
    'subnormal, to the figure’s scale,',
    length,
    graph.scale(1),
    graph.scale(BASE_SHRINK),
  );
  graph.say(
    'Plot the pin’s speed AL = V on its travel. The normal at L cuts off AR = V·dV/dc, the pin’s acceleration along its path.',
  );
  return speeding;
}

export function drawKlein(sheet: Board, { isTable, isRescaled, isSpeeding }: Variant): void {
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
    of: ({ crank, angularAcceleration }: Klein) => crank * angularAcceleration,
  };
  const tangential =
    corner && V
      ? speedingFromTable(graph, corner, V)
      : isSpeeding
        ? draw.scale(given, 'acceleration')
        : undefined;
  const steady = { ...klein, A, radial: rod };
  const image = V || tangential ? amend(draw, mechanism, steady, V, tangential) : steady;
  const centre = imageOfCentre(draw, mechanism, image);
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
  const { foot, axis: ordinate } = corner ?? unrollPinTravel(graph);
  const U = graph.carry('U', foot, ordinate, velocity.piston);
  const F = graph.carry('F', foot, ordinate, acceleration);
  graph.trace(U, { name: 'velocity', colour: 'blue' });
  graph.trace(F, { name: 'acceleration', colour: 'orange' });
  graph.say(
    'Carry the piston’s velocity and acceleration to the base of pin travel, upward when they are toward the crankshaft.',
  );

  draw.measure('pistonVelocity', velocity.piston, {
    symbol: 'u',
    label: 'Piston’s velocity',
    scale: 'velocity',
    colour: 'blue',
  });
  draw.measure('pistonAcceleration', acceleration, {
    symbol: 'f',
    label: 'Piston’s acceleration',
    scale: 'acceleration',
    colour: 'orange',
  });
  draw.measure('rodAngularVelocity', velocity.rod, {
    symbol: 'dφ/dt',
    label: 'Rod’s angular velocity',
    scale: 'turning',
    colour: 'teal',
  });
  draw.measure('rodAngularAcceleration', draw.along(image.chord, image.Q, image.N), {
    symbol: 'd²φ/dt²',
    label: 'Rod’s angular acceleration',
    scale: 'speeding',
    colour: 'purple',
  });
  draw.measure('centreVelocity', velocity.centre, {
    symbol: 'Cg',
    label: 'Speed of G',
    scale: 'velocity',
    colour: 'green',
  });
  draw.measure('centreAcceleration', draw.span(C, centre), {
    symbol: 'Cg′',
    label: 'Acceleration of G',
    scale: 'acceleration',
    colour: 'red',
  });
}
