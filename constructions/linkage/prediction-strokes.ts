// The drawing finds a limit position from places alone. Here it is a root of the velocity.

import { type Motion, type Vector, vectors, wrapped } from '../../src/api.ts';
import type { Linkage } from './parameters.ts';
import { reachOf } from './range.ts';
import { crankOf, isPivot, structureOf, type Traveller } from './structure.ts';

type Solve = (angle: number) => Motion;

const RADIANS = Math.PI / 180;
const STRIPS = 40;
/** Degrees. A whole turn is searched from an odd angle, so that no rest falls on the seam. */
const [NARROWEST, SETTLED, SEAM] = [0.01, 1e-10, 0.1234];
/** In metres or radians: a part that moves less than this is still. */
const DUST = 1e-12;
/** A part dwells at a limit if its `rate2` is less than this share of its travel. A harmonic motion has a half. */
const DWELL = 0.007;

/** A slider's place along its guide, or a rocker's bearing, with its rates for a radian of the crank. */
interface State {
  angle: number;
  place: number;
  rate: number;
  rate2: number;
}

type StateAt = (angle: number, near?: State) => State;

function stateFor(solve: Solve, joint: string, pivot: string | undefined, slope = 0): StateAt {
  const along = (vector: Vector) => vectors.dot(vector, vectors.heading(slope));
  return (angle, near) => {
    const motion = solve(angle);
    const [x, y] = motion.position(joint, pivot);
    const last = near?.place ?? 0;
    return {
      angle,
      place: pivot
        ? last - Math.PI + wrapped(Math.atan2(y, x) - last + Math.PI, 2 * Math.PI)
        : along([x, y]),
      rate: pivot ? motion.angularVelocity(pivot, joint) : along(motion.velocity(joint)),
      rate2: pivot ? motion.angularAcceleration(pivot, joint) : along(motion.acceleration(joint)),
    };
  };
}

/** By Newton's method, kept between two states that move opposite ways. */
function rest(stateAt: StateAt, low: State, high: State): State {
  let here = low;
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

/** The states at two crank angles, and every rest between them. */
function search(stateAt: StateAt, from: number, to: number) {
  const rests: State[] = [];
  function cross(low: State, angle: number): State {
    const high = stateAt(angle, low);
    const half = ((angle - low.angle) * RADIANS) / 2;
    // Where the rates at its edges do not account for a strip's change, rests may hide in it.
    const misses = (change: number, first: number, last: number) =>
      Math.abs(change - half * (first + last)) >
      0.1 * half * (Math.abs(first) + Math.abs(last)) + DUST;
    const turnsBack = low.rate < 0 !== high.rate < 0;
    const isRough =
      misses(high.place - low.place, low.rate, high.rate) ||
      (turnsBack && misses(high.rate - low.rate, low.rate2, high.rate2));
    if (isRough && angle - low.angle > NARROWEST)
      return cross(cross(low, (low.angle + angle) / 2), angle);
    if (turnsBack) rests.push(rest(stateAt, low, high));
    return high;
  }
  const first = stateAt(from);
  let last = first;
  for (let n = 1; n <= STRIPS; n++) last = cross(last, from + (n * (to - from)) / STRIPS);
  return { rests, ends: [first, last] };
}

/** Which parts go to and fro, their results, and the places of their limits, in SI. */
export function strokesOf(engine: Linkage, solver: Solve) {
  const known: Record<number, Motion> = {};
  const solve = (angle: number) => (known[angle] ??= solver(angle));
  const structure = structureOf(engine);
  const crank = crankOf(structure).name;
  const { range } = reachOf(engine);
  const { from = SEAM, to = SEAM + 360 } = range ?? {};
  const travellers: Traveller[] = [];
  const results: Record<string, number> = {};
  const places: Record<string, Vector> = {};

  function follow(name: string, joint: string, pivot?: string, slope?: number): void {
    const { rests, ends } = search(stateFor(solve, joint, pivot, slope), from, to);
    const states = [...rests, ...ends].sort((one, other) => one.place - other.place);
    const [start, end] = [states[0], states[states.length - 1]];
    const travel = end.place - start.place;
    // A cylinder that never swings has no limit, since its joint may be anywhere along it.
    if (pivot && (travel > 359 * RADIANS || (travel < DUST && name !== pivot + joint))) return;
    const hasRatio =
      !range &&
      rests.length === 2 &&
      rests.every(({ rate2 }) => Math.abs(rate2) > DWELL * travel + DUST);
    travellers.push({ name, joint, pivot, hasRatio });
    results[`${name}.${pivot ? 'swing' : 'stroke'}`] = pivot ? travel / RADIANS : travel;
    const out = wrapped(end.angle - start.angle);
    results[`${name}.timeRatio`] = Math.max(out / (360 - out), (360 - out) / out);
    for (const [which, { angle }] of Object.entries({ start, end })) {
      places[`place at the ${which} for ${name}`] = solve(angle).position(joint);
      places[`crank pin at the ${which} for ${name}`] = solve(angle).position(crank);
      results[`${name}.${which}Angle`] = wrapped(angle + SETTLED) - SETTLED;
    }
  }

  for (const bar of structure.bars)
    if (isPivot(structure, bar.from) && bar.to !== crank) follow(bar.name, bar.to, bar.from);
  for (const { name, kind, angle, from = '', through = '' } of engine.joints) {
    if (kind === 'slider') follow(name, name, undefined, angle);
    // An oscillating cylinder is a lever that slides through a block on a pivot.
    if (isPivot(structure, through) && !isPivot(structure, from))
      follow(from + name, from, through);
  }
  return { travellers, results, places };
}
