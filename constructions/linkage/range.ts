// How far the crank can turn. This only says where to draw: nothing found here reaches the board.

import { InputError, oncePer, type Range, type Show, wrapped } from '../../src/api.ts';
import type { GivenJoint, Linkage } from './parameters.ts';
import { degrees } from './words.ts';

/** The joint that is nearest to a dead point, and the sine of the angle that it has left. */
interface Tightest {
  joint: number;
  clearance: number;
  /** From the joint that it hangs from to its second joint, or to its guide. */
  gap: number;
}

const RADIANS = Math.PI / 180;
/** Nearer than 2° to a dead point, the lines of the diagrams cross too finely to be drawn. */
const LEAST_CLEARANCE = Math.sin(2 * RADIANS);
/** Degrees that the crank is kept inside that, so that a normal can be drawn at the ends of a curve. Links that close slowly need most. */
const MARGINS = { least: 0.2, most: 2 };
const STEP = 1;

/** Places the joints in turn, as far as the first that cannot be placed. */
function gauge(joints: readonly GivenJoint[]): (angle: number) => Tightest {
  const indexOf = (name?: string) => joints.findIndex((joint) => joint.name === name);
  const crank = joints.find(({ kind }) => kind === 'crank')?.length ?? 1;
  const [xs, ys] = [new Float64Array(joints.length), new Float64Array(joints.length)];
  // Joints of one shape are read far more quickly, and this is done at every degree.
  const alike = joints.map((joint) => {
    const { kind, side, x = 0, y = 0, length = 0, toLength = 0, angle = 0 } = joint;
    const { along = length, across = 0 } = joint;
    const [from, to] = [indexOf(joint.from), indexOf(joint.to ?? joint.through)];
    const [cos, sin] = [Math.cos(angle * RADIANS), Math.sin(angle * RADIANS)];
    const sense = side === 'right' || side === 'behind' ? -1 : 1;
    return { kind, sense, from, to, x, y, length, toLength, cos, sin, along, across };
  });
  return (crankAngle) => {
    const tightest = { joint: 0, clearance: 1, gap: 0 };
    for (let joint = 0; joint < joints.length && tightest.clearance > 0; joint++) {
      const { kind, sense, from, to, x, y, length, toLength } = alike[joint];
      let { cos, sin, along, across } = alike[joint];
      const startX = from < 0 ? x : xs[from];
      const startY = from < 0 ? y : ys[from];
      let gap = 0;
      if (to >= 0) {
        gap = Math.sqrt((xs[to] - startX) ** 2 + (ys[to] - startY) ** 2);
        cos = (xs[to] - startX) / gap;
        sin = (ys[to] - startY) / gap;
      } else if (kind === 'crank') {
        cos = Math.cos(crankAngle * RADIANS);
        sin = Math.sin(crankAngle * RADIANS);
      }
      let clearance = 1;
      if (kind === 'pin') {
        along = (gap + (length ** 2 - toLength ** 2) / gap) / 2;
        across = sense * Math.sqrt(length ** 2 - along ** 2);
        clearance = (sense * across * gap) / length / toLength;
      } else if (kind === 'slider') {
        gap = across = (y - startY) * cos - (x - startX) * sin;
        along = sense * Math.sqrt(length ** 2 - across ** 2);
        clearance = (sense * along) / length;
      } else if (kind === 'lever') clearance = gap / crank;
      else if (kind === 'point' && gap < 1e-4 * crank) clearance = 0;
      if (!(clearance >= tightest.clearance)) {
        tightest.joint = joint;
        tightest.clearance = clearance || 0;
        tightest.gap = gap;
      }
      xs[joint] = startX + along * cos - across * sin;
      ys[joint] = startY + along * sin + across * cos;
    }
    return tightest;
  };
}

/** The first crank angle from `start` at which a joint is too tight, going one `way` for a whole turn. */
function firstStop(clearanceAt: (angle: number) => number, start: number, way: number) {
  const step = way * STEP;
  let [before, here] = [clearanceAt(start - step), clearanceAt(start)];
  for (let angle = start; Math.abs(angle - start) <= 360; angle += step) {
    const next = clearanceAt(angle + step);
    let [good, bad] = [angle, next < LEAST_CLEARANCE ? angle + step : NaN];
    if (here <= before && here <= next && here < 0.5 && (before > here || next > here)) {
      // Links may come into line and part again between two steps.
      good = angle === start ? start : angle - step;
      const least = lowest(clearanceAt, good, angle + step);
      if (clearanceAt(least) < LEAST_CLEARANCE) bad = least;
    }
    if (!Number.isNaN(bad)) {
      while (Math.abs(bad - good) > 1e-6) {
        const middle = (good + bad) / 2;
        if (clearanceAt(middle) < LEAST_CLEARANCE) bad = middle;
        else good = middle;
      }
      return bad;
    }
    [before, here] = [here, next];
  }
  return undefined;
}

/** Where a function with one trough is least. Of a level floor, the end nearer `from`. */
function lowest(value: (angle: number) => number, from: number, to: number): number {
  while (Math.abs(to - from) > 1e-3) {
    const third = (to - from) / 3;
    if (value(from + third) <= value(to - third)) to -= third;
    else from += third;
  }
  return to;
}

function deadPoint({ kind, name, from, to, through }: GivenJoint): string {
  if (kind === 'pin') return `links ${from}${name} and ${to}${name} fall in line`;
  if (kind === 'slider') return `link ${from}${name} stands square to the guide of ${name}`;
  return `${through ?? to} comes onto ${from}, which leaves ${name} with no direction`;
}

const holds = ({ from, to }: Range, angle: number) =>
  wrapped(angle - from + 1e-9) <= to - from + 2e-9;

/** The range that holds the crank angle, or else the nearest. It has none if the crank goes round. */
function find({ joints, angle }: Pick<Linkage, 'joints' | 'angle'>): {
  range?: Range;
  isPossible: boolean;
} {
  const tightestAt = gauge(joints);
  const clearanceAt = (at: number) => tightestAt(at).clearance;
  const given = angle % 360;
  for (let turn = 0; turn <= 360; turn++) {
    const start = given + (turn % 2 === 0 ? turn : -turn - 1) / 2;
    if (clearanceAt(start) < LEAST_CLEARANCE) continue;
    const last = firstStop(clearanceAt, start, 1);
    if (last === undefined) return { isPossible: true };
    const first = firstStop(clearanceAt, start, -1) ?? last - 360;
    const shift = 360 * Math.floor(((first + last) / 2 + 90) / 360);
    const endAt = (stop: number, way: number) => {
      const dead = lowest(clearanceAt, stop, stop + 8 * way);
      const margin = Math.min(MARGINS.most, Math.max(MARGINS.least, Math.abs(dead - stop)));
      const why = `Near ${degrees(dead - shift)}, ${deadPoint(joints[tightestAt(stop).joint])}.`;
      return { end: (way * Math.floor(10 * (way * (stop - shift) - margin))) / 10 + 0, why };
    };
    const [low, high] = [endAt(first, -1), endAt(last, 1)];
    if (high.end - low.end < STEP) continue;
    return { range: { from: low.end, to: high.end, stops: [low.why, high.why] }, isPossible: true };
  }
  return { isPossible: false };
}

export const reachOf = oncePer(find);

/** The crank angle to draw if none is given: the usual one, or else the middle of the nearest range. */
export function usualAngle(joints: Linkage['joints'], angle: number): number {
  const { range } = find({ joints, angle });
  return !range || holds(range, angle) ? angle : Math.round((range.from + range.to) / 2);
}

/** Refuses a linkage that cannot be put together at its crank angle. */
export function requireAssembly(engine: Linkage, show: Show): void {
  const { range, isPossible } = reachOf(engine);
  const { joints, angle } = engine;
  if (isPossible && (!range || holds(range, angle))) return;

  const { joint: index, gap } = gauge(joints)(angle);
  const joint = joints[index];
  const { kind, name, from, to, length = 0, toLength = 0 } = joint;
  const size = (value: number) => show(Math.abs(value), 'length');
  const [one, other] = [from + name, to + name];
  let fault = `${deadPoint(joint)}, or very nearly. Change a length`;
  if (kind === 'pin' && gap > length + toLength)
    fault = `${from} and ${to} are ${size(gap)} apart, and ${one} and ${other} reach only ${size(length + toLength)}. Lengthen one of them`;
  else if (kind === 'pin' && gap < Math.abs(length - toLength))
    fault = `${from} and ${to} are only ${size(gap)} apart, and ${one} and ${other} differ by ${size(length - toLength)}. Shorten ${length > toLength ? one : other}`;
  else if (kind === 'slider' && Math.abs(gap) > length)
    fault = `${from} is ${size(gap)} from the guide, and ${one} is only ${size(length)}. Lengthen it`;
  const turn = range
    ? `, or give an angle from ${degrees(range.from)} to ${degrees(range.to)}`
    : '';
  throw new InputError(
    `${kind} ${name} cannot be placed with the crank at ${degrees(angle)}${range ? '' : ' or anywhere else'}: ${fault}${turn}.`,
    `joints.${index}`,
  );
}
