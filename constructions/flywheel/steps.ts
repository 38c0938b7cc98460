import { type Draw, fourthProportional, type Length, solved } from '../../src/api.ts';
import { measurer } from '../measurer.ts';
import { BY_AREA, FAINTEST_FLUCTUATION, type Flywheel, type Variant } from './parameters.ts';
import { overCylinders, poleFor, setOutCorner, setOutGraph } from './steps-base.ts';
import { setOutCylinder } from './steps-cylinder.ts';
import { findEnergy, findExcess } from './steps-energy.ts';
import { speedsByWittenbauer, speedsOfFlywheel } from './steps-speed.ts';

/** The turning moment of one cylinder and of all, on the base of crank angle. */
function findTorque(sheet: Draw<Flywheel>, variant: Variant) {
  const finishCylinder = variant.cylinder && setOutCylinder(sheet, variant.cylinder);
  const graph = setOutGraph(sheet, 'torque', 'Crank angle, under the torque', 'torque');
  const { draw, corner, sums, plot } = graph;
  const speed = draw.scale({ midway: 'speed' }, 'speed');
  const speedSquared = sums.multiply('mean speed squared', speed, speed);
  const cylinder = finishCylinder?.(draw, corner, speedSquared);
  const first =
    cylinder?.torque ?? draw.scale({ label: 'given torque', parameter: 'torque' }, 'torque');

  const isAlone = variant.followers.length === 0;
  const own = isAlone
    ? plot('T', first, 'torque', 'torque', 'blue')
    : plot('T₁', first, 'first', 'one cylinder', 'muted', true);
  const ordinate = isAlone ? 'AT' : 'AT₁';
  draw.say(
    cylinder
      ? `Share the rod’s mass between A and B. Klein’s figure gives the force that B’s mass takes at the mean speed: take it from the load, and multiply by its lever about C. Correct for the rod’s true swing${variant.cylinder?.orientation === 'none' ? '' : ', and add the weights'}. That is the torque ${ordinate}.`
      : variant.isSketch
        ? `Sketch loops of the given areas, in turn, over and under a level line. At the crank angle A the torque is ${ordinate}.`
        : `Lay the crank angle off along the base to A, and erect the given torque ${ordinate}.`,
  );
  const T = isAlone
    ? own
    : plot(
        'T',
        overCylinders(draw, sums, first, 'torque', variant),
        'torque',
        'all cylinders',
        'blue',
      );
  if (!isAlone)
    draw.say(
      'Draw the same for each other cylinder, with its crank set back by its firing angle. Laid end to end, their torques make AT.',
    );
  return { graph, speed, speedSquared, cylinder, working: cylinder?.working ?? first, T };
}

/** ΔE = I·ω²·k by similar triangles, for whichever of I and k is not given. */
function findFlywheel(
  sheet: Draw<Flywheel>,
  range: Length,
  speedSquared: Length,
  { hasFlywheel }: Variant,
) {
  const figure = setOutCorner(sheet.figure('flywheel'), 'o');
  const { draw, corner, sums } = figure;
  const INERTIA = {
    parameter: 'flywheelInertia',
    scale: 'inertia',
    symbol: 'I',
    colour: 'brown',
  } as const;
  const FLUCTUATION = {
    parameter: 'speedFluctuation',
    scale: 'fluctuation',
    symbol: 'k',
    colour: 'pink',
  } as const;
  const [known, sought] = hasFlywheel ? [INERTIA, FLUCTUATION] : [FLUCTUATION, INERTIA];
  const pole = poleFor(draw, 'energy', 'inertia', 'speed', 'speed', 'fluctuation');
  const numerator = sums.multiply('length that stands for 1/ω²', pole, draw.scale(1), speedSquared);
  const given = draw.scale(known.parameter, known.scale);
  const e = draw.means(
    draw.carry('e', corner.foot, corner.axis, range),
    solved('energyFluctuation'),
    { turn: 90, scale: 'energy' },
  );
  const { point, denominatorEnd } = fourthProportional(draw, 'x', {
    ...corner,
    ordinate: e,
    numerator,
    denominator: given,
    letters: ['p', 'g'],
    colour: 'purple',
    open: true,
  });
  draw.means(point, solved(sought.parameter), { turn: 90, scale: sought.scale });
  draw.means(denominatorEnd, solved(known.parameter), { scale: known.scale });
  draw.mark('length', [denominatorEnd, corner.foot], { label: known.symbol, colour: known.colour });
  draw.mark('length', [corner.foot, point], { label: sought.symbol, colour: sought.colour });
  draw.drag(denominatorEnd, {
    parameter: known.parameter,
    label: hasFlywheel ? 'Flywheel’s inertia' : 'Fluctuation of speed',
    from: corner.foot,
    along: corner.base,
    scale: known.scale,
  });
  draw.say(
    `ΔE = I·ω²·k, where I is the flywheel’s inertia and k the fluctuation of speed. Lay off oe = ΔE, og = ${known.symbol}, and op to stand for 1/ω². The parallel to ge through p gives ox = ${sought.symbol}.`,
  );
  const found = draw.span(corner.foot, point);
  return { figure, inertia: hasFlywheel ? given : found, fluctuation: hasFlywheel ? found : given };
}

export function drawFlywheel(sheet: Draw<Flywheel>, variant: Variant): void {
  const { graph, speed, speedSquared, cylinder, working, T } = findTorque(sheet, variant);
  const excess = findExcess(graph, working, T, variant);
  const { energy, lowest, range } = findEnergy(sheet, excess);
  const { figure, inertia, fluctuation } = findFlywheel(sheet, range, speedSquared, variant);
  const { draw, sums } = figure;

  const whole = poleFor(draw, 'speed', 'speed', 'fluctuation');
  const steady = {
    speed,
    speedSquared,
    energy,
    lowest,
    inertia,
    halfSwing: sums.multiply(
      'half of ω·k',
      speed,
      fluctuation,
      sums.double('pole distance for a half', whole),
    ),
    fluctuates: draw.longer(range, draw.scale(FAINTEST_FLUCTUATION)),
  };
  const byWittenbauer = (findInertia: NonNullable<typeof cylinder>['findInertia']) => {
    const diagram = setOutCorner(sheet.figure('wittenbauer'));
    return speedsByWittenbauer(
      diagram,
      steady,
      overCylinders(diagram.draw, diagram.sums, findInertia(diagram.sums), 'inertia', variant),
    );
  };
  const { present, greatest, least } =
    cylinder && variant.hasMovingParts
      ? byWittenbauer(cylinder.findInertia)
      : speedsOfFlywheel(figure, steady);

  const speeds = setOutGraph(sheet, 'speed', 'Crank angle, under the speed', 'speedChange');
  const gain = draw.offSheet(() =>
    speeds.sums.multiply(
      'gain, enlarged',
      speeds.sums.subtract('gain of speed', present, speed),
      poleFor(draw, 'speed', 'speedChange'),
    ),
  );
  speeds.plot('V', gain, 'gain', 'speed', 'pink');
  const method = variant.hasMovingParts
    ? 'The slope of the ray from O to W is ½ω²'
    : 'From its least, ω² grows by 2/I times the height of E over b';
  const plotting = 'V traces its excess over the mean, enlarged.';
  draw.say(`${method}. A semicircle gives the root, which is the true speed. ${plotting}`, {
    unless: steady.fluctuates,
    instead: 'With no fluctuation of energy, the speed is steady, and V stays on the base.',
  });

  const measure = measurer(draw, { tolerance: BY_AREA });
  measurer(draw)(
    'torque',
    graph.draw.along(graph.axis, graph.foot, T),
    'T',
    'Torque',
    'torque',
    'blue',
  );
  if (variant.hasMean) {
    measure('meanTorque', excess.mean, 'M', 'Mean torque', 'torque', 'red');
    measure('power', sums.multiply('power', excess.mean, speed), 'M·ω', 'Power', 'power');
  }
  measure('energy', energy, 'E', 'Energy stored since 0°', 'energy', 'green');
  measure('energyFluctuation', range, 'ΔE', 'Fluctuation of energy', 'energy', 'purple');
  measure('speedFluctuation', fluctuation, 'k', 'Fluctuation of speed', 'fluctuation', 'pink');
  measure('flywheelInertia', inertia, 'I', 'Flywheel’s inertia', 'inertia', 'brown');
  measure('greatestSpeed', greatest, 'ω₁', 'Greatest speed', 'speed');
  measure('leastSpeed', least, 'ω₂', 'Least speed', 'speed');
  if (variant.hasMovingParts) {
    const share = sums.multiply(
      'true fluctuation',
      sums.subtract('whole swing', greatest, least),
      whole,
      speed,
    );
    measure('trueFluctuation', share, 'k′', 'True fluctuation', 'fluctuation');
  }
  measure('trueSpeed', present, 'ω', 'True speed', 'speed', 'pink');
}
