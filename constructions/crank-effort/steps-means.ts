import { type Draw, type Length, reckoner, solved } from '../../src/api.ts';
import { pinSpeed } from '../slider-crank/steps-curves.ts';
import type { Effort } from './parameters.ts';

/**
 * The mean effort, from the area under its curve, and the power. `pace` is 1/V, if V varies. The
 * area is drawn in strips with an edge at every row of the tables, so that no corner is cut.
 */
export function findMeans(
  draw: Draw<Effort>,
  { load, CK, r }: Record<'load' | 'CK' | 'r', Length>,
  pace: Length | undefined,
) {
  const start = draw.origin('start of mean');
  const base = draw.protractor(start, 0);
  const axis = draw.perpendicular(base, start);
  const { multiply } = reckoner(draw, { foot: start, base, axis });

  const { mean, power } = draw.offSheet(() => {
    const sum = (name: string, ordinate: Length, result: string) => {
      const strip = multiply(`${name} of a strip`, ordinate, draw.scale({ cycle: 'strip' }));
      return draw.holdTo(result, draw.stepOff(name, strip));
    };
    const area = sum('area', multiply('load’s effort on a strip', load, CK, r), 'workPerCycle');
    const height = multiply('mean effort', area, draw.scale(1), draw.scale({ cycle: 'period' }));
    return {
      mean: height,
      power: pace
        ? multiply('power', area, draw.scale(1), sum('time', pace, 'power'))
        : multiply('power', height, pinSpeed(draw, true)),
    };
  });

  const first = draw.carry('mean', start, axis, mean);
  const cycle = draw.scale(
    { label: 'pin’s travel in a cycle', arc: 'crank', whole: true },
    'effortTravel',
  );
  const last = draw.carry('end of mean', first, draw.parallel(base, first), cycle);
  draw.means(first, solved('mean'), { turn: 90, scale: 'effort' });
  draw.means(last, solved('cycleTravel'), { from: first, scale: 'effortTravel' });
  draw.mark('thin', [first, last], { label: 'mean', colour: 'blue', dashed: true });
  draw.say(
    'In a cycle the moving parts give back all that they take, so only the load does work. Cut the base into strips, multiply the load’s effort by each width, and step the products off end to end. Divided by the base, that area is the mean effort: to other scales, the mean torque and the work. Times the pin’s mean speed, it is the power.',
  );
  return { mean, power };
}
