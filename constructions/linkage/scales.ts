// A rough look round the cycle, to choose round scales and frames that suit the linkage.

import {
  type Box,
  type Dimension,
  mechanismSolver,
  type Motion,
  oncePer,
  type RoundScale,
  type Scale,
  type Sizes,
  type Vector,
  vectors,
} from '../../src/api.ts';
import type { Linkage } from './parameters.ts';
import {
  crankLength,
  inertiaResults,
  limitsOf,
  mechanismOf,
  motionResults,
  totalMass,
} from './prediction.ts';
import { reachOf } from './range.ts';
import { structureOf } from './structure.ts';

const SAMPLES = 24;
/** A curve may run off its graph where it is this many times its usual height. */
const RUNAWAY = 3;
const RADIANS = Math.PI / 180;

const DIMENSIONS: [RegExp, Dimension][] = [
  [/\.[xy]$/, 'length'],
  [/\.(v[xy]?|sliding|relative)$/, 'velocity'],
  [/\.omega$/, 'angularVelocity'],
  [/\.alpha$/, 'angularAcceleration'],
];

/** With bodies, the inertia torque is plotted already, as ff. */
export const plotsOf = ({ plots, bodies }: Linkage): string[] => [
  ...new Set(
    plots.flatMap(({ result }) => (result === 'inertiaTorque' && bodies.length > 0 ? [] : result)),
  ),
];

function endsOf(engine: Linkage): [from: number, to: number] {
  const { from = 0, to = 360 } = reachOf(engine).range ?? {};
  return [from, to];
}

/** The first is at the given crank angle. */
export const survey = oncePer((engine: Linkage): Motion[] => {
  const [from, to] = endsOf(engine);
  const angles = Array.from(
    { length: SAMPLES },
    (_, n) => from + ((n + 0.5) * (to - from)) / SAMPLES,
  );
  return [engine.angle, ...angles].map(mechanismSolver(mechanismOf(engine), engine));
});

function boxOf(points: Vector[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return {
    left: Math.min(...xs),
    right: Math.max(...xs),
    bottom: Math.min(...ys),
    top: Math.max(...ys),
  };
}

const sideOf = ({ left, right, bottom, top }: Box) => Math.max(right - left, top - bottom);

/** The greatest size, leaving out any that run off toward a dead point. */
function greatest(values: number[]): number {
  const sizes = values.map(Math.abs).sort((a, b) => a - b);
  return Math.min(sizes[sizes.length - 1], RUNAWAY * sizes[Math.floor(0.8 * sizes.length)]);
}

/** In SI: the room that the linkage takes as it moves. */
const extentOf = oncePer((engine: Linkage) => {
  const { members } = structureOf(engine);
  return boxOf(
    survey(engine).flatMap((motion) => members.map(({ name }) => motion.position(name))),
  );
});

const torqueScale = (engine: Linkage, subnormal: number): Scale => ({
  dimension: 'torque',
  size: totalMass(engine) * crankLength(engine) * subnormal,
});

const ratioScale = (engine: Linkage): Scale => ({
  dimension: 'ratio',
  size: Number(limitsOf(engine).travellers.some((part) => part.hasRatio)),
});

/** The graph of vv and ff is about two divisions high on each side of its base. */
function inertiaScales(engine: Linkage, round: RoundScale, travel: number) {
  const rows =
    engine.bodies.length > 0 ? survey(engine).map((motion) => inertiaResults(engine, motion)) : [];
  const [v, ff] = [
    greatest([0, ...rows.map((row) => row.v)]),
    greatest([0, ...rows.map((row) => row.ff)]),
  ];
  const mean = round('velocity', Math.max(v / 2, Math.sqrt((ff * travel) / 1.8)));
  const subnormal = mean.size ** 2 / travel;
  return {
    'curve vv': mean,
    mass: round('mass', totalMass(engine) / 2),
    subnormal: { dimension: 'acceleration', size: subnormal },
    torque: torqueScale(engine, subnormal),
  } satisfies Record<string, Scale>;
}

/** A plot that is not asked for has a scale of no size. One that is all but nothing has a plain one. */
function plotScales(engine: Linkage, round: RoundScale, plain: Scale[]): Record<string, Scale> {
  const plots = plotsOf(engine);
  const rows =
    plots.length > 0 ? survey(engine).map((motion) => motionResults(engine, motion)) : [];
  const scaleOf = (name: string | undefined): Scale => {
    if (name === undefined) return { dimension: 'ratio', size: 0 };
    const dimension = DIMENSIONS.find(([ending]) => ending.test(name))?.[1] ?? 'acceleration';
    const least = (plain.find((scale) => scale.dimension === dimension)?.size ?? 0) / 20;
    return round(dimension, Math.max(least, greatest(rows.map((row) => row[name])) / 1.5));
  };
  return Object.fromEntries([0, 1, 2].map((n) => [`curve ${n + 1}`, scaleOf(plots[n])]));
}

/** A scale of no size is not printed. */
const usedIf = (isUsed: boolean, scales: Record<string, Scale>) =>
  Object.fromEntries(
    Object.entries(scales).map(([name, scale]) => [name, isUsed ? scale : { ...scale, size: 0 }]),
  );

export function scalesOf(engine: Linkage, round: RoundScale): Record<string, Scale> {
  const { held } = round;
  // A drag keeps the round numbers, which are all that the survey is for.
  if (held)
    return { ...held, torque: torqueScale(engine, held.subnormal.size), ratio: ratioScale(engine) };
  const { speed, angularAcceleration } = engine;
  const { members } = structureOf(engine);
  // As in a book, each diagram is scaled to suit the crank angle that is given.
  const [here] = survey(engine);
  const velocities = members.map(({ name }) => here.velocity(name));
  const accelerations = members.map(({ name }) => here.acceleration(name));
  const [from, to] = endsOf(engine);
  const fastest = Math.max(...velocities.map(vectors.norm));
  const diagrams = {
    length: round('length', sideOf(extentOf(engine)) / (members.length > 5 ? 9 : 7)),
    velocity: round('velocity', sideOf(boxOf(velocities)) / 5),
    acceleration: round(
      'acceleration',
      sideOf(boxOf(accelerations)) / (members.length > 5 ? 8 : 6),
    ),
    angularVelocity: round('angularVelocity', Math.abs(speed) / 5),
    angularAcceleration: round(
      'angularAcceleration',
      (speed ** 2 + Math.abs(angularAcceleration)) / 4,
    ),
  };
  const travel = round('length', (crankLength(engine) * (to - from) * RADIANS) / 8);
  const crank = crankLength(engine) / diagrams.length.size;
  const turnedVelocity = round(
    'velocity',
    Math.max(fastest / 1.6, (crankLength(engine) * Math.abs(speed)) / (0.7 * crank)),
  );
  return {
    ...diagrams,
    ...usedIf(engine.centres === 'shown', { turnedVelocity }),
    ...usedIf(engine.bodies.length + engine.plots.length > 0, { travel }),
    ...usedIf(engine.bodies.length > 0, inertiaScales(engine, round, travel.size)),
    ratio: ratioScale(engine),
    ...plotScales(engine, round, Object.values(diagrams)),
  };
}

/** In divisions, with a margin all round. */
const framed = ({ left, right, bottom, top }: Box, size: number, margin: number): Box => ({
  left: left / size - margin,
  right: right / size + margin,
  bottom: bottom / size - margin,
  top: top / size + margin,
});

export const spaceFrame =
  (margin: number) =>
  (engine: Linkage, { length }: Sizes): Box =>
    framed(extentOf(engine), length, margin);

/** A range's curves run off to infinity at its ends. */
export function graphFrame(engine: Linkage, { travel }: Sizes): Partial<Box> {
  if (!reachOf(engine).range) return {};
  const [left, right] = endsOf(engine).map((end) => (crankLength(engine) * end * RADIANS) / travel);
  return { left, right, bottom: -2.2, top: 2.4 };
}
