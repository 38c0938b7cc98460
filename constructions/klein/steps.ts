import { accelerationOf, type Draw, type Length, type Point, velocityOf } from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { pinSpeed, unrollPinTravel } from '../slider-crank/steps-curves.ts';
import { kleinsChord } from '../slider-crank/steps-klein.ts';
import {
  imageOnRod,
  type Machine,
  produceRod,
  setOutMechanism,
} from '../slider-crank/steps-mechanism.ts';
import type { Klein, Variant } from './parameters.ts';
import { amend, imageOfPoint, speedingFromTable } from './steps-accelerations.ts';
import { plotPiston } from './steps-piston.ts';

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

export function drawKlein(sheet: Draw<Klein>, { isTable, isRescaled, isSpeeding }: Variant): void {
  const mechanism = setOutMechanism(sheet);
  const { C, A, l, AG, rod, axis } = mechanism;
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
  if (corner && V) tangential = speedingFromTable(graph, corner, V, 'pistonAcceleration');
  const steady = { ...klein, A, radial: rod };
  const image = V || tangential ? amend(draw, mechanism, steady, V, tangential) : steady;
  const centre = imageOfPoint(draw, 'G', { l, fromPin: AG }, image);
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

  const piston = { velocity: velocity.piston, acceleration: draw.along(axis, C, image.N) };
  plotPiston(sheet, corner ?? unrollPinTravel(graph), piston);

  const [measure, QN, Cg] = [
    measurer(draw),
    draw.along(image.chord, image.Q, image.N),
    draw.span(C, centre),
  ];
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
