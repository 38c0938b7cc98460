import type { Meaning } from '../meaning/meanings.ts';
import type { Motion } from './motion.ts';
import { norm, times, type Vector } from './vector.ts';

/** What the solver has found at one crank angle. */
export interface Solved {
  /** Throws if the construction has no mechanism. */
  motion: Motion;
  results: Readonly<Record<string, number | undefined>>;
}

type Value = Vector | number | undefined;
type Finder<M> = (meaning: M, solved: Solved) => Value;

const FINDERS: { [K in Meaning['of']]: Finder<Meaning & { of: K }> } = {
  position: ({ joint, relativeTo }, { motion }) => motion.position(joint, relativeTo),
  velocity: ({ joint, relativeTo }, { motion }) => motion.velocity(joint, relativeTo),
  acceleration: ({ joint, relativeTo }, { motion }) => motion.acceleration(joint, relativeTo),
  'instant centre': ({ link }, { motion }) => motion.instantCentre(...link),
  'radial part'({ link }, { motion }) {
    const inward = motion.position(...link);
    // A point that lies on the joint has no line to turn.
    return norm(inward) === 0 ? inward : times(inward, motion.angularVelocity(...link) ** 2);
  },
  'angular velocity': ({ link }, { motion }) => motion.angularVelocity(...link),
  'angular acceleration': ({ link }, { motion }) => motion.angularAcceleration(...link),
  size({ inner }, solved) {
    const value = valueOf(inner, solved);
    return typeof value === 'object' ? norm(value) : value && Math.abs(value);
  },
  'unit speed': ({ inner }, { motion, results }) =>
    valueOf(inner, { motion: motion.at(1), results }),
  solved: ({ name }, { results }) => results[name],
};

/** In SI. Nothing, for a result that `predict` does not give. */
export const valueOf = (meaning: Meaning, solved: Solved): Value =>
  (FINDERS[meaning.of] as Finder<Meaning>)(meaning, solved);
