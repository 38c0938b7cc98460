import {
  type Draw,
  type Length,
  type Line,
  meanProportional,
  solved,
  type Test,
} from '../../src/api.ts';
import { type Flywheel, TANGENTS_END } from './parameters.ts';
import { poleFor, type setOutCorner, type Sums } from './steps-base.ts';

type Figure = ReturnType<typeof setOutCorner>;

/** What the steady method has found. `halfSwing` is how far it puts the extremes from the mean speed. */
export type Steady = Record<
  'speed' | 'speedSquared' | 'halfSwing' | 'energy' | 'lowest' | 'inertia',
  Length
> & {
  fluctuates: Test;
};

type Speeds = Record<'present' | 'greatest' | 'least', Length>;

/** With no fluctuation there may be no flywheel either, and the speed is simply the mean. */
const unlessSteady = (
  draw: Draw<Flywheel>,
  { fluctuates, speed }: Steady,
  find: () => Speeds,
): Speeds =>
  draw.either(fluctuates, find, () => ({ present: speed, greatest: speed, least: speed }));

function squareRoot({ draw, corner }: Figure, square: Length): Length {
  const root = draw.offSheet(() =>
    meanProportional(draw, 'true speed', {
      ...corner,
      ahead: square,
      behind: draw.scale(1),
    }),
  );
  return draw.span(corner.foot, root);
}

function extremes({ add, subtract }: Sums, speed: Length, halfSwing: Length) {
  return {
    greatest: add('greatest speed', speed, halfSwing),
    least: subtract('least speed', speed, halfSwing),
  };
}

/** Where the flywheel is all the inertia there is, ω² grows from its least by 2E/I. */
export function speedsOfFlywheel(figure: Figure, steady: Steady): Speeds {
  const { draw, sums } = figure;
  return unlessSteady(draw, steady, () => {
    const { greatest, least } = extremes(sums, steady.speed, steady.halfSwing);
    const stored = sums.double(
      'doubled energy',
      sums.subtract('energy over the lowest', steady.energy, steady.lowest),
    );
    const growth = sums.multiply(
      'growth of ω²',
      stored,
      poleFor(draw, 'energy', 'inertia', 'speed', 'speed'),
      steady.inertia,
    );
    const square = sums.add(
      'true speed squared',
      sums.multiply('least speed squared', least, least),
      growth,
    );
    return { present: squareRoot(figure, square), greatest, least };
  });
}

/** Wittenbauer's diagram of energy against inertia. `parts` is that of the moving parts, on the scale of mass × length². */
export function speedsByWittenbauer(figure: Figure, steady: Steady, parts: Length): Speeds {
  const { draw, corner, sums } = figure;
  const { foot: start, base, axis } = corner;
  const rescaled = (name: string, length: Length, to: string, ...from: string[]) =>
    draw.offSheet(() => sums.multiply(name, length, draw.scale(1), poleFor(draw, to, ...from)));
  const pole = draw.offSheet(() => {
    const distance = sums.double(
      'pole distance for ½ω²',
      poleFor(draw, 'work', 'partsInertia', 'speed', 'speed'),
    );
    return draw.carry('pole', start, base, distance, 'behind');
  });
  const slopeFor = (name: string, square: Length): Line =>
    draw.offSheet(() => draw.join(pole, draw.carry(`${name} speed squared`, start, axis, square)));

  const J = draw.carry(
    'J',
    start,
    base,
    rescaled('parts’ inertia, to scale', parts, 'partsInertia', 'mass', 'length', 'length'),
  );
  const E = draw.carry(
    'height of E',
    start,
    axis,
    rescaled('energy, to scale', steady.energy, 'work', 'energy'),
  );
  draw.means(E, solved('energy'), { turn: 90, scale: 'work' });
  const W = draw.meet(
    'W',
    draw.parallel(slopeFor('mean', steady.speedSquared), E),
    draw.perpendicular(base, J),
  );
  draw.trace(W, { name: 'work', colour: 'teal' });
  draw.say(
    'For Wittenbauer’s diagram, find the moving parts’ inertia from Klein’s figure, and lay it off to J. Carry the height of E to the axis, and go up from there at the slope ½ω², to add the energy that they hold. JW is the work of the pressures and weights, less the load’s.',
  );

  return unlessSteady(draw, steady, () => {
    const end = draw.carry(
      'end of base',
      start,
      base,
      draw.scale({ label: 'width of the figure', constant: TANGENTS_END }),
    );
    const last = draw.perpendicular(base, end);
    const flywheel = rescaled(
      'flywheel’s inertia, to scale',
      steady.inertia,
      'partsInertia',
      'inertia',
    );
    const far = draw.offSheet(() =>
      draw.perpendicular(base, draw.carry('under O', start, base, flywheel, 'behind')),
    );
    const halfSwing = draw.holdTo(
      'energyFluctuation',
      draw.trial('half the swing', steady.halfSwing),
    );
    const speeds = extremes(sums, steady.speed, halfSwing);
    const touch = (name: keyof typeof speeds, side: 'left' | 'right') => {
      const square = sums.multiply(`${name} speed squared`, speeds[name], speeds[name]);
      const tangent = draw.touching(slopeFor(name, square), W, side);
      draw.mark(
        'thin',
        [draw.meet(`start of ${name}`, tangent, axis), draw.meet(`end of ${name}`, tangent, last)],
        { label: side === 'left' ? 'ω₁' : 'ω₂', colour: 'purple' },
      );
      return tangent;
    };
    const [upper, lower] = [touch('greatest', 'left'), touch('least', 'right')];
    const [O, again] = draw.offSheet(() => [
      draw.meet('O', upper, far),
      draw.meet('O again', lower, far),
    ]);
    draw.settle(halfSwing, draw.along(far, again, O));
    draw.say(
      'Take two speeds ω₁ and ω₂, equally over and under the mean, and draw a tangent at the slope ½ω² for each. Try others, until the tangents meet at O, off the sheet, as far to the left as the flywheel’s inertia. Those are the greatest and least speeds.',
      {
        unless: steady.fluctuates,
        instead:
          'The energy does not fluctuate, so the diagram is a straight line and needs no tangents.',
      },
    );

    const ray = draw.join(O, W);
    draw.mark('length', [draw.meet('ray on the axis', ray, axis), W], { colour: 'pink' });
    const present = draw.offSheet(() => {
      const square = draw.meet('present speed squared', draw.parallel(ray, pole), axis);
      return squareRoot(figure, draw.along(axis, start, square));
    });
    return { present, ...speeds };
  });
}
