import { type Draw, type Length, type Point, solved } from '../../src/api.ts';
import type { Flywheel, Variant } from './parameters.ts';
import { type Graph, poleFor, setOutGraph } from './steps-base.ts';

/** The mean of the turning moment `T`, and its excess over the load. `working` is the part of one cylinder's that does work. */
export function findExcess(
  graph: Graph,
  working: Length,
  T: Point,
  { followers, loadVaries }: Variant,
) {
  const { draw, corner, sums, foot, axis, end, atHeight, plot } = graph;
  const meanOf = (name: string, ordinate: Length) => {
    const [width, whole] = (['strip', 'period'] as const).map((cycle) => draw.scale({ cycle }));
    const share = draw.offSheet(() =>
      sums.multiply(`strip’s share of the ${name}`, ordinate, width, whole),
    );
    return draw.holdTo('energyFluctuation', draw.stepOff(name, share));
  };
  const each = meanOf('mean of one cylinder', working);
  const mean =
    followers.length === 0
      ? each
      : sums.multiply('mean torque', each, draw.scale(followers.length + 1));
  const M = atHeight(draw.carry('M', corner.foot, corner.axis, mean), 'meanTorque');
  const level = draw.parallel(corner.base, M);
  const last = draw.meet('end of mean', level, draw.perpendicular(corner.base, end));
  draw.mark('thin', [M, atHeight(last, 'meanTorque', end)], {
    label: 'mean',
    // Red is the load, which is the mean only if it is steady.
    colour: loadVaries ? 'ink' : 'red',
    dashed: loadVaries,
  });
  const plotLoad = () => {
    const given = draw.scale({ label: 'load', parameter: 'loadTorque' }, 'torque');
    const variation = sums.subtract('load’s variation', given, meanOf('mean load', given));
    return plot('L', sums.add('load', mean, variation), 'load', 'load', 'red');
  };
  const L = loadVaries ? plotLoad() : atHeight(draw.meet('L', level, axis), 'load', foot);
  draw.mark('length', [L, T], { colour: 'orange' });
  const load = loadVaries ? 'Plot the load L about that line.' : 'A steady load L must equal it.';
  draw.say(
    `Cut the base into strips. Divide the area of each by the whole base, and step the shares off end to end, for the mean torque M. ${load} LT is the excess, which speeds the flywheel up.`,
  );

  const Z = draw.carry('Z', M, level, poleFor(draw, 'energy', 'torque', 'arc'), 'behind');
  draw.means(Z, solved('pole'), { from: M, turn: 180, scale: 'arc' });
  const U = atHeight(draw.carry('U', M, corner.axis, draw.along(axis, L, T)), 'excess', M);
  if (!loadVaries) draw.mark('thin', [T, U], { dashed: true });
  draw.mark('length', [Z, U], { colour: 'green' });
  draw.say(
    'Take a pole Z on the mean line, and lay off MU = LT. The slope of the ray ZU is the rate at which energy is stored.',
  );
  return { mean, ray: draw.join(Z, U) };
}

/** The curve of the energy that is stored, by pole and ray, and its range. */
export function findEnergy(sheet: Draw<Flywheel>, { ray }: ReturnType<typeof findExcess>) {
  const { draw, corner, foot, axis, end, atHeight, plot } = setOutGraph(
    sheet,
    'energy',
    'Crank angle, under the energy',
    'energy',
  );
  const E = plot('E', draw.followRays(ray, foot), 'energy', 'energy', 'green');
  draw.mark('tangent', [draw.parallel(ray, E), E], { colour: 'green' });
  draw.say(
    'Start on the base, and cross each strip in turn by a parallel to its ray. E traces the energy that has been stored since 0°. It turns wherever the torque crosses the load.',
  );

  const last = draw.perpendicular(corner.base, end);
  const touch = (letter: string, side: 'left' | 'right', means: string) => {
    const tangent = draw.touching(corner.base, E, side);
    const from = atHeight(draw.meet(`start of ${means}`, tangent, corner.axis), means);
    const to = atHeight(draw.meet(letter, tangent, last), means, end);
    draw.mark('thin', [from, to], { colour: 'purple' });
    return { from, to };
  };
  const [top, bottom] = [touch('a', 'left', 'highest'), touch('b', 'right', 'lowest')];
  draw.mark('length', [top.to, bottom.to], { label: 'ΔE', colour: 'purple' });
  draw.say(
    'Draw the two level lines that just touch the curve. Between them, ab is ΔE, the greatest fluctuation of energy.',
  );
  return {
    energy: draw.along(axis, foot, E),
    lowest: draw.along(corner.axis, corner.foot, bottom.from),
    range: draw.span(bottom.to, top.to),
  };
}
