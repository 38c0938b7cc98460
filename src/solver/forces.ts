import type { Chain } from './chain.ts';
import { byD } from './constraints.ts';
import type { Body } from './mechanism.ts';
import type { Motion } from './motion.ts';
import { cross, dot, minus, moved, norm, plus, times, turned, type Vector } from './vector.ts';

export interface Loads {
  bodies?: readonly Body[];
  /** Forces from outside, by the joint on which they act. */
  forces?: Readonly<Record<string, Vector>>;
  gravity?: Vector;
}

export interface Reactions {
  /** What the mechanism gives to the crank, anticlockwise. */
  torque: number;
  /** The force on a joint's pin from the link that joins it to `other`. */
  fromLink(joint: string, other: string): Vector;
  /** The force on a slider from its guide, or on a pivot's pin from the frame. */
  fromFrame(joint: string): Vector;
}

/** A force on a joint, from the link between two joints, or from the frame if `link` is left out. */
interface Share {
  joint: number;
  force: Vector;
  link?: readonly [number, number];
}

const NOTHING: Vector = [0, 0];

/** All the joints that are one body with these two. The block in a lever's slot counts, since the lever pushes it. */
function bodyOf({ members }: Chain, pair: readonly number[]): Set<number> {
  const body = new Set(pair);
  for (let size = 0; size < body.size;) {
    size = body.size;
    members.forEach((member, index) => {
      if (member.role !== 'held' || member.hasTwoHolders) return;
      const corners = [index, member.from, member.anchor as number];
      if (corners.filter((corner) => body.has(corner)).length < 2) return;
      for (const corner of corners) body.add(corner);
    });
  }
  return body;
}

/** A body's weight and inertia, as forces at its two joints with the same sum and moment. */
function endLoads(motion: Motion, body: Body & { to: string }, gravity: Vector): [Vector, Vector] {
  const { from, to, along = 0, across = 0, mass, gyration = 0 } = body;
  const link = motion.position(to, from);
  const unit = times(link, 1 / norm(link));
  const arm = moved(times(unit, along), turned(unit), across);
  const [spin, quickening] = [
    motion.angularVelocity(from, to),
    motion.angularAcceleration(from, to),
  ];
  const acceleration = moved(
    moved(motion.acceleration(from), turned(arm), quickening),
    arm,
    -spin * spin,
  );
  const force = times(minus(gravity, acceleration), mass);
  const moment = cross(arm, force) - mass * gyration ** 2 * quickening;
  const atFar = times(turned(link), moment / dot(link, link));
  return [minus(force, atFar), atFar];
}

/**
 * The forces in a moving mechanism, by d'Alembert's principle. Each joint, from the last back to the
 * crank, is held in balance by its two constraints. No energy is reckoned.
 */
export function solveForces(
  motion: Motion,
  { bodies = [], forces = {}, gravity = NOTHING }: Loads,
): Reactions {
  const { closure } = motion;
  const { chain } = closure;
  const net = chain.members.map(() => NOTHING);
  const shares: Share[] = [];
  const load = (joint: number, force: Vector) => (net[joint] = plus(net[joint], force));
  const share = (joint: number, force: Vector, link?: Share['link']) => {
    load(joint, force);
    shares.push({ joint, force, link });
  };

  for (const name in forces) load(chain.indexOf(name), forces[name]);
  for (const body of bodies) {
    const { from, to, mass } = body;
    if (to === undefined) {
      load(chain.indexOf(from), times(minus(gravity, motion.acceleration(from)), mass));
      continue;
    }
    const link = [chain.indexOf(from), chain.indexOf(to)] as const;
    endLoads(motion, { ...body, to }, gravity).forEach((force, n) => share(link[n], force, link));
  }

  let torque = 0;
  for (let joint = chain.members.length - 1; joint >= 0; joint--) {
    const [member, force] = [chain.members[joint], net[joint]];
    if (member.role === 'fixed') {
      share(joint, times(force, -1));
      continue;
    }
    const { from } = member;
    const [d] = closure.between(from, joint);
    if (member.role === 'driver') {
      torque += cross(d, force);
      share(joint, times(force, -1), [from, joint]);
      share(from, force, [from, joint]);
      continue;
    }
    const { anchor, constraints } = member;
    const [e] = closure.anchorOf(member);
    const [one, other] = constraints.map((constraint) => byD(constraint.inD(e), d));
    const multipliers = [
      cross(other, force) / cross(one, other),
      cross(force, one) / cross(one, other),
    ];
    constraints.forEach((constraint, n) => {
      const onJoint = times(n === 0 ? one : other, multipliers[n]);
      const onAnchor = times(constraint.byE(d, e), multipliers[n]);
      const isSecondLink = n === 1 && member.hasTwoHolders;
      if (typeof anchor !== 'number' && isSecondLink) return share(joint, onJoint);
      const link = [isSecondLink ? (anchor as number) : from, joint] as const;
      share(joint, onJoint, link);
      share(from, times(plus(onJoint, onAnchor), -1), link);
      if (typeof anchor === 'number') share(anchor, onAnchor, link);
    });
  }

  const sum = (name: string, isWanted: (link: Share['link']) => boolean) =>
    shares
      .filter(({ joint, link }) => joint === chain.indexOf(name) && isWanted(link))
      .reduce((total, { force }) => plus(total, force), NOTHING);
  return {
    torque,
    fromFrame: (joint) => sum(joint, (link) => !link),
    fromLink(joint, other) {
      const body = bodyOf(chain, [chain.indexOf(joint), chain.indexOf(other)]);
      return sum(joint, (link) => link?.every((end) => body.has(end)) ?? false);
    },
  };
}
