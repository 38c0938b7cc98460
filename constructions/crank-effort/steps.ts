import {
  type Corner,
  type Draw,
  type Length,
  type Point,
  reckoner,
  type TraceStyle,
} from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import {
  ACCELERATION,
  INERTIA_EFFORT,
  asOrdinate,
  findAcceleration,
  findVelocity,
  subnormal,
  unrollPinTravel,
} from '../slider-crank/steps-curves.ts';
import { findGyration } from '../slider-crank/steps-gyration.ts';
import { kleinsChord } from '../slider-crank/steps-klein.ts';
import {
  asImage,
  imageOnRod,
  type Machine,
  produceRod,
  setOutMechanism,
} from '../slider-crank/steps-mechanism.ts';
import { extraForceTolerance } from './cycle.ts';
import type { Effort, Variant } from './parameters.ts';
import { findExtraForce } from './steps-extra-force.ts';
import { findGasLoad } from './steps-indicator.ts';
import { findMeans } from './steps-means.ts';

const GRAVITY = { gravity: true } as const;
/** A drawn area is held to this share of the solver's integral. */
const BY_AREA = 1e-4;

/** Klein's figure, kept shut so that Fig. 1 stays clear: CK, CN, and how fast G sinks, each beside CA. */
function readKleinsFigure(draw: Draw<Effort>, mechanism: Machine, { orientation }: Variant) {
  const { C, axis, upright, AG } = mechanism;
  return draw.macro({ kind: 'klein', name: 'Klein', title: 'Draw Klein’s figure' }, () => {
    const K = produceRod(draw, mechanism);
    const { N } = kleinsChord(draw, mechanism, K);
    const sides = { CK: draw.along(upright, C, K), CN: draw.along(axis, C, N) };
    if (orientation === 'none') return { ...sides, sinking: undefined };
    // Cg is the velocity of G turned a quarter turn, so its level part stands for the plumb part.
    const g = asImage(draw, imageOnRod(draw, 'g', mechanism, K, AG), 'G');
    const level = orientation === 'vertical' ? upright : axis;
    const foot = draw.meet('foot of g', draw.perpendicular(level, g), level);
    return {
      ...sides,
      sinking: orientation === 'vertical' ? draw.along(level, C, foot) : draw.along(level, foot, C),
    };
  });
}

/** The piston's acceleration, on the scale of ff. */
function findPistonAcceleration(
  draw: Draw<Effort>,
  corner: Corner,
  parts: { L: Point; V: Length; r: Length; CK: Length; CN: Length },
  isUneven: boolean,
): Length {
  const { L, V, r, CK, CN } = parts;
  const { add, multiply } = reckoner(draw, corner);
  const inward = multiply('pin’s acceleration toward C', V, V, draw.scale('crank', 'travel'));
  const steady = multiply('piston’s acceleration at a steady speed', inward, CN, r);
  if (!isUneven) return steady;
  const names = { point: 'L', end: 'R′', result: 'acceleration', means: 'speeding' };
  const { length } = subnormal(draw, corner, L, names);
  return add('piston’s acceleration', steady, multiply('part due to speeding', length, CK, r));
}

export function drawEffort(sheet: Draw<Effort>, variant: Variant): void {
  const { isUneven, hasRodMass, orientation } = variant;
  const mechanism = setOutMechanism(sheet);
  const { r } = mechanism;
  const gyration = findGyration(sheet, mechanism);
  const fig2 = sheet.figure('curves');
  const { corner, L, M } = findVelocity(fig2, gyration);
  const { T, AT } = findAcceleration(fig2, corner, M);
  const gas = findGasLoad(sheet, mechanism, variant);

  const draw = sheet.figure('effort');
  const V = fig2.span(corner.foot, L);
  const { CK, CN, sinking } = readKleinsFigure(sheet.figure('mechanism'), mechanism, variant);
  const acceleration = findPistonAcceleration(fig2, corner, { L, V, r, CK, CN }, isUneven);
  const here = unrollPinTravel(draw, 'Pin travel, under the efforts', 'effortTravel');
  const { add, subtract, multiply } = reckoner(draw, here);
  const plot = (name: string, means: string, length: Length, style: TraceStyle) => {
    const point = draw.carry(name, here.foot, here.axis, length);
    draw.trace(asOrdinate(draw, here, point, means, 'effort'), style);
    return draw.along(here.axis, here.foot, point);
  };

  const lag =
    orientation === 'vertical'
      ? subtract('acceleration less gravity', acceleration, draw.scale(GRAVITY, 'acceleration'))
      : acceleration;
  if (isUneven) draw.holdTo('pistonForce', lag);
  const inertia = multiply(
    'force on the reciprocating parts',
    lag,
    draw.scale('reciprocatingMass', 'mass'),
  );
  const P = plot('P', 'pistonForce', subtract('net push', gas.load, inertia), {
    name: 'P',
    colour: 'teal',
  });
  const weight = orientation === 'vertical' ? ' and add their weight' : '';
  draw.say(
    `Klein’s figure gives the piston’s acceleration. From the load, take what accelerates the reciprocating parts${weight}. That leaves P, the push on the rod.`,
  );

  const massless = plot('S′', 'masslessEffort', multiply('effort of a massless rod', P, CK, r), {
    name: 'S′',
    colour: 'green',
    dashed: true,
  });
  draw.say(
    'Scale P by p/s, which is CK/CA. That gives S′, the effort on the crank pin if the rod had no mass.',
  );

  const mass = draw.scale('rodMass', 'mass');
  const taken = plot('T', 'inertiaEffort', multiply('effort taken by the rod', AT, mass), {
    name: 'S′ − S',
    colour: 'orange',
  });
  const weightless = subtract('effort of a weightless rod', massless, taken);
  const rodWeight = () => multiply('rod’s weight', draw.scale(GRAVITY, 'acceleration'), mass);
  const total = sinking
    ? add(
        'whole effort',
        weightless,
        multiply('effort of the rod’s weight', rodWeight(), sinking, r),
      )
    : weightless;
  const S = plot('S', 'effort', total, { name: 'S', colour: 'blue' });
  draw.say(
    `Bring ff to this scale as AT, and take it from S′${sinking ? '. Add the effort of the rod’s weight' : ''}. That leaves S, the true effort, which to another scale is the torque.`,
  );

  const extra = hasRodMass ? findExtraForce(fig2, corner, { T, r, CK }) : taken;
  const pace = isUneven
    ? draw.offSheet(() => multiply('time for a step of travel', draw.scale(1), draw.scale(1), V))
    : undefined;
  const { mean, power } = findMeans(draw, { ...gas, r }, pace);

  const measure = measurer(draw);
  measure('pistonForce', P, 'P', 'Push on the rod', 'effort', 'teal');
  measure('masslessEffort', massless, 'S′', 'Effort with a massless rod', 'effort', 'green');
  fig2.measure('acceleration', AT, ACCELERATION);
  draw.measure('inertiaEffort', taken, { ...INERTIA_EFFORT, scale: 'effort' });
  measure('effort', S, 'S', 'True effort', 'effort', 'blue');
  measure('torque', S, 'S·r', 'Torque', 'torque', 'blue');
  draw.measure('extraPistonForce', extra, {
    symbol: 'P − P′',
    label: 'Extra push for the rod',
    scale: hasRodMass ? 'force' : 'effort',
    colour: 'brown',
    tolerance: extraForceTolerance,
  });
  const fromArea = measurer(draw, { tolerance: BY_AREA });
  fromArea('meanTorque', mean, 'mean', 'Mean torque', 'torque');
  fromArea('workPerCycle', mean, 'work', 'Work of a cycle', 'work');
  fromArea('power', power, 'power', 'Indicated power', 'power');
}
