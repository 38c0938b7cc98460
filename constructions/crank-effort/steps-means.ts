import type { Draw } from '../../src/drafting/draw.ts';
import type { Length } from '../../src/drafting/handles.ts';
import { reckoner } from '../../src/drafting/macros/reckoning.ts';
import { ordinatesOf, periodOf } from './cycle.ts';
import type { Effort } from './parameters.ts';

/** The mean height of the curve S by the rule of equal ordinates, and the power. `pace` is 1/V, if V varies. */
export function findMeans(draw: Draw<Effort>, S: Length, pace: Length | undefined) {
  const start = draw.origin('start of mean');
  const base = draw.protractor(start, 0);
  const axis = draw.perpendicular(base, start);
  const { multiply } = reckoner(draw, { foot: start, base, axis });

  const { mean, power } = draw.offSheet(() => {
    const total = draw.stepOff('sum of S', S);
    const count = draw.scale({ label: 'number of ordinates', of: ordinatesOf });
    const height = multiply('mean effort', total, draw.scale(1), count);
    const speed = {
      label: 'pin’s speed V',
      of: ({ crank, speed: { greatest } }: Effort) => crank * greatest,
    };
    return {
      mean: height,
      power: pace
        ? multiply('power', total, draw.scale(1), draw.stepOff('sum of 1/V', pace))
        : multiply('power', height, draw.scale(speed, 'velocity')),
    };
  });

  const first = draw.carry('mean', start, axis, mean);
  const cycle = {
    label: 'pin’s travel in a cycle',
    of: (engine: Effort) => (engine.crank * periodOf(engine) * Math.PI) / 180,
  };
  const last = draw.carry(
    'end of mean',
    first,
    draw.parallel(base, first),
    draw.scale(cycle, 'effortTravel'),
  );
  draw.mark('thin', [first, last], { label: 'mean', colour: 'blue', dashed: true });
  draw.say(
    'Step off equally spaced ordinates of S end to end, and divide by their number, for the mean effort. To other scales it is the mean torque and the work of a cycle; multiplied by the pin’s mean speed, it is the power.',
  );
  return { mean, power };
}
