// A rough look round the cycle, to choose round scales and frames that suit the linkage.

import {
  type Box,
  type Dimension,
  mechanismSolver,
  type Motion,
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
  mechanismOf,
  motionResults,
  totalMass,
} from './prediction.ts';
import { reachOf } from './range.ts';
import { perEngine, structureOf } from './structure.ts';

const SAMPLES = 24;
/** A diagram that grows to this many times its usual size is left to run off its figure. */
const RUNAWAY = 2.5;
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

export function endsOf(engine: Linkage): [from: number, to: number] {
  const { from = 0, to = 360 } = reachOf(engine).range ?? {};
  return [from, to];
}

/** The first is at the given crank angle. */
export const survey = perEngine((engine): Motion[] => {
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

/** The samples of about the usual size, and always the first. */
function usual<T>(samples: T[], size: (sample: T) => number): T[] {
  const sizes = samples.map(size);
  const limit = RUNAWAY * sizes.toSorted((a, b) => a - b)[Math.floor(0.7 * sizes.length)];
  return samples.filter((_, n) => n === 0 || sizes[n] <= limit);
}

const greatest = (values: number[]) => Math.max(...usual(values, Math.abs).map(Math.abs));

/** In SI: the room that each diagram takes. */
const extents = perEngine((engine) => {
  const { members, bars } = structureOf(engine);
  const motions = survey(engine);
  const extent = (pointsOf: (motion: Motion) => Vector[]) => {
    const kept = usual(motions.map(pointsOf), (points) => sideOf(boxOf(points)));
    return {
      box: boxOf(kept.flat()),
      runsOff: kept.length < motions.length || !!reachOf(engine).range,
    };
  };
  const radialEnds = (motion: Motion) =>
    bars.map(({ from, to }) =>
      vectors.moved(
        motion.acceleration(from),
        motion.position(from, to),
        motion.angularVelocity(from, to) ** 2,
      ),
    );
  return {
    space: boxOf(motions.flatMap((motion) => members.map(({ name }) => motion.position(name)))),
    velocity: extent((motion) => members.map(({ name }) => motion.velocity(name))),
    acceleration: extent((motion) => [
      ...members.map(({ name }) => motion.acceleration(name)),
      ...radialEnds(motion),
    ]),
  };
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
    mean,
    mass: round('mass', totalMass(engine) / 2),
    subnormal: { dimension: 'acceleration', size: subnormal },
    torque: { dimension: 'torque', size: totalMass(engine) * crankLength(engine) * subnormal },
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
  return { plot1: scaleOf(plots[0]), plot2: scaleOf(plots[1]), plot3: scaleOf(plots[2]) };
}

export function scalesOf(engine: Linkage, round: RoundScale): Record<string, Scale> {
  const { speed, angularAcceleration } = engine;
  const { space, velocity, acceleration } = extents(engine);
  const [from, to] = endsOf(engine);
  const fastest = Math.max(...Object.values(velocity.box).map(Math.abs));
  const diagrams = {
    length: round('length', sideOf(space) / 6),
    velocity: round('velocity', sideOf(velocity.box) / 7),
    acceleration: round('acceleration', sideOf(acceleration.box) / 8),
    turning: round('angularVelocity', Math.abs(speed) / 2),
    speeding: round('angularAcceleration', (speed ** 2 + Math.abs(angularAcceleration)) / 2),
  };
  const travel = round('length', (crankLength(engine) * (to - from) * RADIANS) / 8);
  const crank = crankLength(engine) / diagrams.length.size;
  const turned = round(
    'velocity',
    Math.max(fastest / 1.6, (crankLength(engine) * Math.abs(speed)) / (0.7 * crank)),
  );
  return {
    ...diagrams,
    turned,
    travel,
    ...inertiaScales(engine, round, travel.size),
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
    framed(extents(engine).space, length, margin);

export const diagramFrame =
  (diagram: 'velocity' | 'acceleration') => (engine: Linkage, sizes: Sizes) => {
    const { box, runsOff } = extents(engine)[diagram];
    return runsOff ? framed(box, sizes[diagram], 0.5) : {};
  };

/** A range's curves run off to infinity at its ends. */
export function graphFrame(engine: Linkage, { travel }: Sizes): Partial<Box> {
  if (!reachOf(engine).range) return {};
  const [left, right] = endsOf(engine).map((end) => (crankLength(engine) * end * RADIANS) / travel);
  return { left, right, bottom: -2.2, top: 2.4 };
}
