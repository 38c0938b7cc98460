import { accelerationOf, type Draw, type Length, type Point, reckoner } from '../../src/api.ts';
import { findGasLoad } from '../crank-effort/steps-indicator.ts';
import {
  type Accelerations,
  amend,
  imageOfPoint,
  speedingFromTable,
} from '../klein/steps-accelerations.ts';
import { measurer } from '../measurer.ts';
import { asOrdinate, pinSpeed, unrollPinTravel } from '../slider-crank/steps-curves.ts';
import { kleinsChord } from '../slider-crank/steps-klein.ts';
import { type Machine, produceRod, setOutMechanism } from '../slider-crank/steps-mechanism.ts';
import { type Forces, ROUNDING, type Variant } from './parameters.ts';
import { plotPinLoad, resolveLoad } from './steps-polar.ts';
import { closePolygon } from './steps-polygon.ts';
import { findLineOfAction, findMasses, type Image } from './steps-rod.ts';

/** Klein's figure for a steady crank. It is shut away, since it is lettered where it is drawn larger. */
function drawKleinsFigure(draw: Draw<Forces>, machine: Machine) {
  const { C, A, rod } = machine;
  const macro = { kind: 'klein', name: 'Klein', title: 'Draw Klein’s two circles' };
  // What a macro returns is lettered on the sheet, so these leave it another way.
  let figure!: ReturnType<typeof kleinsChord> & { K: Point };
  draw.macro(macro, () => {
    const K = produceRod(draw, machine);
    figure = { K, ...kleinsChord(draw, machine, K) };
  });
  const { K, chord, Q, N } = figure;
  draw.mark('wash', [C, A, Q, N], { colour: 'orange' });
  draw.mark('thin', [A, Q], { label: 'AQ', colour: 'orange', minor: true });
  draw.say(
    'Klein’s two circles give the shaded figure of accelerations for a steady crank. Its sides are the crank, AQ along the rod, a square to the rod, and the stroke.',
  );
  return { K, steady: { A, Q, N, chord, radial: rod } };
}

/** The figure of accelerations at the true speed, apart from the engine and larger, with the image of G. */
function drawAccelerations(
  draw: Draw<Forces>,
  machine: Machine,
  steady: Accelerations,
  speeding: Length | undefined,
): Image {
  const C = draw.origin('C′');
  const axis = draw.protractor(C, 0);
  const lines = {
    axis,
    upright: draw.perpendicular(axis, C),
    crank: draw.parallel(machine.crank, C),
  };
  const V = draw.scale({ label: 'pin’s speed V', rate: 'speed', radius: 'crank' }, 'pinSpeed');
  const image = amend(draw, { ...machine, C, ...lines }, steady, V, speeding);
  const { A, Q, N } = image;
  const g = imageOfPoint(draw, 'G', { l: machine.l, fromPin: machine.AG }, image);
  draw.means(g, accelerationOf('G'), { turn: 180 });
  draw.mark('wash', [C, A, Q, N], { colour: 'orange' });
  draw.mark('thin', [A, N]);
  draw.mark('length', [C, g], { colour: 'red' });
  draw.say(
    'N′C′ is the piston’s acceleration. With g′ dividing A′N′ as G divides AB, g′C′ is the acceleration of G.',
  );
  return { ...image, C, g, axis };
}

/** P: the load on the piston, with the reciprocating parts' inertia and weight, and friction. */
function findPush(
  sheet: Draw<Forces>,
  machine: Machine,
  { K, image, sums }: { K: Point; image: Image; sums: ReturnType<typeof reckoner> },
  variant: Variant,
): Length {
  const { C, upright } = machine;
  const { add, subtract, multiply } = sums;
  const { load, CK } = findGasLoad(sheet, machine, variant);
  const draw = sheet.figure('mechanism');
  const isVertical = variant.orientation === 'vertical';
  const mass = draw.scale('reciprocatingMass', 'mass');
  const inertia = multiply(
    'force on the reciprocating parts',
    draw.along(image.axis, image.C, image.N),
    mass,
  );
  const weightless = subtract('net push', load, inertia);
  const weight = { label: 'reciprocating parts’ weight', parameter: 'reciprocatingMass' } as const;
  const smooth = isVertical
    ? add('push with their weight', weightless, draw.scale(weight, 'weight'))
    : weightless;
  const rubbed = () => {
    const friction = draw.scale('friction', 'force');
    return draw.either(
      draw.ahead(upright, C, K),
      () => subtract('push against friction', smooth, friction),
      () => add('push with friction', smooth, friction),
    );
  };
  const P = variant.hasFriction
    ? draw.either(draw.longer(CK, draw.scale(ROUNDING)), rubbed, () => smooth)
    : smooth;
  sheet.figure('accelerations').mark('length', [image.C, image.N], { colour: 'teal' });
  draw.say(
    `From that load, take the reciprocating mass times the piston’s acceleration N′C′${isVertical ? ', and add its weight' : ''}. ${variant.hasFriction ? 'Friction acts against the piston’s motion. ' : ''}That leaves P, the push on the rod along the stroke.`,
  );
  return P;
}

export function drawForces(sheet: Draw<Forces>, variant: Variant): void {
  const { isUneven, hasRodMass } = variant;
  const machine = setOutMechanism(sheet);
  const { C, G, l, AG } = machine;
  const [draw, diagram, polygon, graph] = ['mechanism', 'accelerations', 'polygon', 'curves'].map(
    (name) => sheet.figure(name),
  );
  const { K, steady } = drawKleinsFigure(draw, machine);
  const corner = isUneven ? unrollPinTravel(graph) : undefined;
  const speeding = corner && speedingFromTable(graph, corner, pinSpeed(graph), 'crankPinForce');
  const image = drawAccelerations(diagram, machine, steady, speeding);

  const sums = reckoner(draw, { foot: C, base: machine.axis, axis: machine.upright });
  const { subtract, multiply } = sums;
  const masses = findMasses(draw, machine, sums);
  const { D, h, GB, mass, second } = masses;
  const first = subtract('mass at B', mass, second);
  const action = hasRodMass ? findLineOfAction(draw, machine, image, D) : undefined;
  const turning = multiply('mass times QN', draw.along(image.chord, image.Q, image.N), mass);

  const P = findPush(sheet, machine, { K, image, sums }, variant);
  const heavy = action && { ...action, ...masses, turning };
  const loads = closePolygon(polygon, machine, { P, heavy }, variant);
  const parts = resolveLoad(sheet.figure('bearing'), machine, loads);
  plotPinLoad(sheet.figure('pin'), parts);

  const here = corner ?? unrollPinTravel(graph);
  for (const [name, length, result, colour] of [
    ['U', parts.radial, 'radialForce', 'brown'],
    ['Y′', parts.guide, 'guideForce', 'green'],
    ['S', parts.tangential, 'tangentialForce', 'blue'],
  ] as const) {
    const point = graph.carry(`end of ${name}`, here.foot, here.axis, length);
    graph.trace(asOrdinate(graph, here, point, result, 'load'), { name, colour });
  }
  graph.say(
    'Carry S and U to the base of pin travel, with Y′, the load on the guide, which is equal and opposite to Y.',
  );

  const spread = subtract(
    'excess of AG·GB over h²',
    multiply('AG·GB over AB', AG, GB, l),
    multiply('h² over AB', h, h, l),
  );
  const couple = multiply('correction couple', turning, spread);
  diagram.mark('length', [image.Q, image.N], { colour: 'orange' });
  draw.say(
    'If the two masses are put at the pins A and B, the gyration comes out wrong. The couple that corrects it is m(AG·GB − h²) times the rod’s angular acceleration, Q′N′/AB.',
  );

  const measure = measurer(polygon);
  measure('pistonForce', P, 'P', 'Push on the rod', 'force', 'teal');
  measure('guideForce', loads.guide, 'Y′', 'Load on the guide', 'force', 'green');
  measure('crossheadForce', loads.crosshead, 'R₁', 'Load on the crosshead pin', 'force', 'pink');
  measure('crankPinForce', loads.pin, 'R₂', 'Crank pin and main bearing', 'force', 'purple');
  measure('tangentialForce', parts.tangential, 'S', 'Its part that drives', 'load', 'blue');
  measure('radialForce', parts.radial, 'U', 'Its part toward the shaft', 'load', 'brown');
  measure('torque', parts.torque, 'S·r', 'Torque', 'couple', 'blue');
  measure('secondMassDistance', draw.span(G, D), 'GD', 'G to the second mass', 'length', 'green');
  measure('firstMass', first, 'm₁', 'Equivalent mass at B', 'mass');
  measure('secondMass', second, 'm₂', 'Equivalent mass at D', 'mass');
  measure('correctionCouple', couple, 'M', 'Correction couple', 'couple', 'orange');
}
