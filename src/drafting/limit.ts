// A limit position is found by trial: the construction is drawn at crank angles ever closer to it.

import { type Values, WIDTH } from '../geometry/values.ts';
import { type Cycle, endsOf } from './cycle.ts';
import { humpsOf } from './humps.ts';

/** Each closer look draws this many positions between two old ones. */
const FINER = 4;
/** From one position to a degree, these come to one in 1/1024 of a degree. */
const LOOKS = 5;
/** A hump is worth a closer look if it comes within this share of the whole travel of the highest. */
const RIVAL = 0.02;
const MOST_RIVALS = 4;

function spaced(start: number, step: number, first: number, last: number): number[] {
  const angles: number[] = [];
  for (let n = first; n <= last; n++) angles.push(start + n * step);
  return angles;
}

/**
 * The crank angles at which a length or an angle is least and greatest, NaN if it is ever undefined.
 * An angle is followed through whole turns.
 */
export function limitAngles(
  draw: (angles: readonly number[]) => Values,
  isAngle: boolean,
  cycle: Cycle,
): number[] {
  const { ordinates, period, range } = cycle;
  const [from, to] = endsOf(cycle);
  const plot = (angles: number[], last = 0) => {
    const column = draw(angles);
    const values: number[] = [];
    for (let at = 0, value = last; at < column.length; at += WIDTH) {
      value = isAngle ? column[at] + 360 * Math.round((value - column[at]) / 360) : column[at];
      values.push(value);
    }
    return values;
  };
  const spacing = (to - from) / ordinates;
  const values = plot(spaced(from, spacing, 0, ordinates));

  function closer(angle: number, value: number, sense: number) {
    // What is plotted as coarsely as a pencil's work has nothing finer to show.
    let [step, shift] = [spacing, 0];
    for (let look = 0; look < (ordinates < period ? 0 : LOOKS); look++) {
      step /= FINER;
      const angles = spaced(angle, step, -FINER, FINER);
      const near = range ? angles.filter((one) => one >= from && one <= to) : angles;
      const heights = plot(near, value).map((one) => sense * one);
      const top = heights.indexOf(Math.max(...heights));
      const [before, after] = [heights[top - 1] - heights[top], heights[top + 1] - heights[top]];
      [angle, value] = [near[top], sense * heights[top]];
      // The crown of a fair curve through the three highest.
      shift = (step * (before - after)) / (2 * (before + after)) || 0;
    }
    // Without its last digits, a dead centre is at 0° and not a hair short of 360°.
    return { angle: shift === 0 ? angle : Number((angle + shift).toFixed(7)), value };
  }

  return [-1, 1].map((sense) => {
    const [best] = humpsOf(values, sense, RIVAL)
      .slice(0, MOST_RIVALS)
      .map((n) => closer(n === ordinates ? to : from + n * spacing, values[n], sense))
      .sort((one, other) => sense * (other.value - one.value));
    return best?.angle ?? NaN;
  });
}
