import {
  type Body,
  type Joint,
  type Mechanism,
  mechanismSolver,
  type Motion,
  oncePer,
  type Prediction,
  type Sizes,
  solveForces,
  type Vector,
  vectors,
} from '../../src/api.ts';
import type { Linkage } from './parameters.ts';
import { strokesOf } from './prediction-strokes.ts';
import { coriolisStart, imageOf, structureOf } from './structure.ts';

const { dot, minus, moved, norm, plus, times, turned } = vectors;

/** The joints as given, with the centres of mass and the other points that the drawing sets out. */
export const mechanismOf = oncePer((engine: Linkage): Mechanism<number> => {
  const joints = structureOf(engine).members.flatMap(({ name, kind, path }) => {
    const [list, index] = path.split('.');
    const given = engine[list as 'joints'][Number(index)];
    const joint = { ...given, name, kind, along: given.along ?? 0, across: given.across ?? 0 };
    if (kind === 'slider') return [joint, { ...joint, name: `guide of ${name}`, kind: 'pivot' }];
    return kind === 'point' ? [joint, { ...joint, name: `foot of ${name}`, across: 0 }] : [joint];
  });
  return { joints: joints as Joint<number>[] };
});

export const crankLength = ({ joints }: Linkage): number =>
  joints.find(({ kind }) => kind === 'crank')?.length ?? NaN;

export const totalMass = ({ bodies }: Linkage): number =>
  bodies.reduce((sum, { mass }) => sum + mass, 0);

/** How a block moves in its slot, from the motion of the two joints. */
function inSlot(motion: Motion, pivot: string, block: string) {
  const arm = motion.position(block, pivot);
  const [along, omega] = [times(arm, 1 / norm(arm)), motion.angularVelocity(pivot, block)];
  const sliding = dot(motion.velocity(block, pivot), along);
  const slidingAcceleration =
    dot(motion.acceleration(block, pivot), along) + omega ** 2 * norm(arm);
  return { along, sliding, slidingAcceleration, coriolis: 2 * omega * sliding };
}

/** Every result for the joints and links, by name. */
export function motionResults(engine: Linkage, motion: Motion): Record<string, number> {
  const { members, bars } = structureOf(engine);
  const results: Record<string, number> = {};
  for (const { name, kind, from, to } of members) {
    if (kind === 'pivot') continue;
    const [velocity, acceleration] = [motion.velocity(name), motion.acceleration(name)];
    [results[`${name}.x`], results[`${name}.y`]] = motion.position(name);
    [results[`${name}.v`], results[`${name}.a`]] = [norm(velocity), norm(acceleration)];
    [results[`${name}.vx`], results[`${name}.vy`]] = velocity;
    [results[`${name}.ax`], results[`${name}.ay`]] = acceleration;
    if (kind !== 'lever') continue;
    const { along: _, ...slot } = inSlot(motion, from, to);
    for (const [part, value] of Object.entries(slot)) results[`${name}.${part}`] = value;
  }
  for (const { name, from, to } of bars) {
    const length = norm(motion.position(to, from));
    const [omega, alpha] = [motion.angularVelocity(from, to), motion.angularAcceleration(from, to)];
    results[`${name}.omega`] = omega;
    results[`${name}.alpha`] = alpha;
    results[`${name}.relative`] = omega * length;
    results[`${name}.radial`] = omega ** 2 * length;
    results[`${name}.tangential`] = alpha * length;
  }
  return results;
}

/** The torque comes from accelerations and forces, where the drawing has it from energy. */
export function inertiaResults(engine: Linkage, motion: Motion) {
  const bodies = engine.bodies as Body[];
  const mass = totalMass(engine) || 1;
  const squares = structureOf(engine).masses.reduce((sum, { centre }, n) => {
    const { from, to, gyration = 0 } = bodies[n];
    const spin = to === undefined ? 0 : motion.angularVelocity(from, to);
    return sum + bodies[n].mass * (norm(motion.velocity(centre)) ** 2 + (gyration * spin) ** 2);
  }, 0);
  const inertiaTorque = -solveForces(motion, { bodies }).torque;
  const steady =
    motion.speeding === 0
      ? inertiaTorque
      : -solveForces(motion.at(motion.speed), { bodies }).torque;
  const lever = mass * crankLength(engine);
  return {
    v: Math.sqrt(squares / mass),
    inertiaTorque,
    ff: inertiaTorque / lever,
    subnormal: steady / lever,
  };
}

export const limitsOf = oncePer((engine: Linkage) =>
  strokesOf(engine, mechanismSolver(mechanismOf(engine))),
);

export function predict(engine: Linkage, sizes: Sizes, angle: number, motion: Motion): Prediction {
  const structure = structureOf(engine);
  const limits = limitsOf(engine);
  const results = Object.assign(motionResults(engine, motion), limits.results);
  results.travel = (crankLength(engine) * angle * Math.PI) / 180;
  if (engine.bodies.length > 0) Object.assign(results, inertiaResults(engine, motion));
  for (const { name, kind } of mechanismOf(engine).joints)
    if (kind === 'pivot') results[`${name}.x`] = motion.position(name)[0];

  const [space, velocity, acceleration, centres]: Record<string, Vector>[] = [0, 1, 2, 3].map(() =>
    Object.create(null),
  );
  for (const name in limits.places) space[name] = times(limits.places[name], 1 / sizes.length);
  const turnedFrom = (joint: string, speed: Vector) =>
    moved(times(motion.position(joint), 1 / sizes.length), turned(speed), 1 / sizes.turnedVelocity);
  for (const member of structure.members) {
    if (member.kind !== 'lever') continue;
    const { from, to, under } = member;
    const { along, sliding, slidingAcceleration, coriolis } = inSlot(motion, from, to);
    const speed = moved(motion.velocity(to), along, -sliding);
    const start = moved(motion.acceleration(to), turned(along), -coriolis);
    velocity[imageOf(under)] = times(speed, 1 / sizes.velocity);
    acceleration[coriolisStart(structure, member)] = times(start, 1 / sizes.acceleration);
    acceleration[imageOf(under, '′')] = times(
      moved(start, along, -slidingAcceleration),
      1 / sizes.acceleration,
    );
    centres[`end for ${under}`] = turnedFrom(to, speed);
  }
  for (const { name, from, to } of engine.centres === 'shown' ? structure.bars : []) {
    const [arm, start] = [motion.position(to, from), turnedFrom(from, [0, 0])];
    const reach = dot(minus(turnedFrom(from, motion.velocity(from)), start), arm) / dot(arm, arm);
    centres[`foot for ${name}`] = plus(start, times(arm, reach));
  }
  return { points: { space, velocity, acceleration, centres }, results };
}
