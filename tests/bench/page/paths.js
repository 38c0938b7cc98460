// Where the pointer is at each frame of a drag, in pixels.

import { Drag } from './drag.js';
import { RADIANS_PER_DEGREE } from './givens.js';

export const CRANK = 'Crank angle';
export const ROD = 'Rod length';

/** A shorter step could be rounded away, and leave a frame with nothing to draw. */
const STEP = 3;
const STEPS_EACH_WAY = 6;

export const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The centre about which the figure's crank turns: midway between two opposite places of its pin. */
export async function findShaft({ element, settle, spotOf }) {
  const spots = [];
  const { angle } = element;
  for (const turned of [angle + 180, angle]) {
    element.angle = turned;
    await settle();
    spots.push(spotOf(CRANK));
  }
  return [0, 1].map((axis) => (spots[0][axis] + spots[1][axis]) / 2);
}

export function around([x, y], start, degreesPerFrame) {
  const [radius, first] = [apart([x, y], start), Math.atan2(y - start[1], start[0] - x)];
  return (frame) => {
    const angle = first + frame * degreesPerFrame * RADIANS_PER_DEGREE;
    return [x + radius * Math.cos(angle), y - radius * Math.sin(angle)];
  };
}

export function toAndFro([x, y], [dx, dy] = [1, 0]) {
  return (frame) => {
    const phase = (frame + 3 * STEPS_EACH_WAY) % (4 * STEPS_EACH_WAY);
    const reach = STEP * (Math.abs(phase - 2 * STEPS_EACH_WAY) - STEPS_EACH_WAY);
    return [x + reach * dx, y + reach * dy];
  };
}

/** Across or up and down, whichever a grip follows better. */
export async function findWay(figure, label) {
  const follows = async (way) => {
    const start = figure.spotOf(label);
    const out = toAndFro(start, way)(2);
    const drag = new Drag(figure, (frame) => (frame === 1 ? out : start));
    await drag.press();
    await drag.move();
    const moved = apart(start, figure.spotOf(label));
    await drag.move();
    await drag.release();
    return moved;
  };
  return (await follows([1, 0])) >= (await follows([0, 1])) ? [1, 0] : [0, 1];
}
