// The drawing finds a limit position from places alone. Here it is a root of the velocity.

import { type Motion, type Vector, vectors, wrapped } from '../../src/api.ts';
import type { Linkage } from './parameters.ts';
import { endsOf, travellersOf } from './range.ts';
import { crankOf, structureOf, type Traveller } from './structure.ts';

const RADIANS = Math.PI / 180;
const STRIPS = 40;
/** Degrees. */
const [NARROWEST, SETTLED] = [0.01, 1e-10];
/** In metres or radians: a part that moves less than this is still. */
const DUST = 1e-12;

/** A slider's place along its guide, or a rocker's bearing, with its rates for a radian of the crank. */
interface State {
  angle: number;
  motion: Motion;
  place: number;
  rate: number;
  rate2: number;
}

type StateAt = (angle: number, near?: State) => State;

function stateFor(engine: Linkage, solve: (angle: number) => Motion, part: Traveller): StateAt {
  const { joint, pivot } = part;
  const slope = (engine.joints.find(({ name }) => name === joint)?.angle ?? 0) * RADIANS;
  const along = (vector: Vector) => vectors.dot(vector, [Math.cos(slope), Math.sin(slope)]);
  return (angle, near) => {
    const motion = solve(angle);
    const [x, y] = motion.position(joint, pivot);
    const turns = Math.round(((near?.place ?? 0) - Math.atan2(y, x)) / (2 * Math.PI));
    return {
      angle,
      motion,
      place: pivot ? Math.atan2(y, x) + 2 * Math.PI * turns : along([x, y]),
      rate: pivot ? motion.angularVelocity(pivot, joint) : along(motion.velocity(joint)),
      rate2: pivot ? motion.angularAcceleration(pivot, joint) : along(motion.acceleration(joint)),
    };
  };
}

/** By Newton's method, kept between two states that move opposite ways. */
function rest(stateAt: StateAt, low: State, high: State): State {
  let here = Math.abs(low.rate) < Math.abs(high.rate) ? low : high;
  for (let count = 0; count < 40; count++) {
    const next = here.angle - here.rate / here.rate2 / RADIANS;
    if (!(Math.abs(next - here.angle) > SETTLED)) break;
    here = stateAt(
      next > low.angle && next < high.angle ? next : (low.angle + high.angle) / 2,
      low,
    );
    if (here.rate < 0 === low.rate < 0) low = here;
    else high = here;
  }
  return here;
}

/** The two ends of the crank's range, and every rest between. */
function rests(stateAt: StateAt, [from, to]: [number, number]): State[] {
  const found = [stateAt(from)];
  function cross(low: State, angle: number): State {
    const high = stateAt(angle, low);
    const half = ((angle - low.angle) * RADIANS) / 2;
    const speeds = Math.abs(low.rate) + Math.abs(high.rate);
    // Where the two rates do not account for the move, rests may hide between them.
    const miss = Math.abs(high.place - low.place - half * (low.rate + high.rate));
    if (miss > 0.1 * half * speeds + DUST && angle - low.angle > NARROWEST)
      return cross(cross(low, (low.angle + angle) / 2), angle);
    if (low.rate < 0 !== high.rate < 0 && speeds > DUST) found.push(rest(stateAt, low, high));
    return high;
  }
  let last = found[0];
  for (let n = 1; n <= STRIPS; n++) last = cross(last, from + (n * (to - from)) / STRIPS);
  return [...found, last];
}

/** The results for sliders and rockers, and the places of their limits, in SI. */
export function strokesOf(engine: Linkage, solver: (angle: number) => Motion) {
  const known = new Map<number, Motion>();
  const solve = (angle: number) =>
    known.get(angle) ?? (known.set(angle, solver(angle)).get(angle) as Motion);
  const crank = crankOf(structureOf(engine)).name;
  const results: Record<string, number> = {};
  const places: Record<string, Vector> = {};
  for (const part of travellersOf(engine)) {
    const { name, joint, pivot, hasRatio } = part;
    const states = rests(stateFor(engine, solve, part), endsOf(engine))
      .filter(({ rate, rate2 }) => !hasRatio || Math.abs(rate) < 1e-9 * Math.abs(rate2))
      .sort((one, other) => one.place - other.place);
    const [start, end] = [states[0], states[states.length - 1]];
    if (!start) continue;
    if (pivot) results[`${name}.swing`] = (end.place - start.place) / RADIANS;
    else results[`${name}.stroke`] = end.place - start.place;
    for (const [which, { motion, angle }] of Object.entries({ start, end })) {
      places[`place at the ${which} for ${name}`] = motion.position(joint);
      if (!hasRatio) continue;
      places[`crank pin at the ${which} for ${name}`] = motion.position(crank);
      results[`${name}.${which}Angle`] = wrapped(angle + SETTLED) - SETTLED;
    }
    const out = wrapped(end.angle - start.angle);
    if (hasRatio) results[`${name}.timeRatio`] = Math.max(out / (360 - out), (360 - out) / out);
  }
  return { results, places };
}
