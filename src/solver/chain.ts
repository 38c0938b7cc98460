import { InputError, quoted, suggestion } from '../input/input-error.ts';
import { valueAt } from '../input/paths.ts';
import { type Constraint, inFrameOfE, linkAlongD, linkToE, onGuide } from './constraints.ts';
import type { Joint, Mechanism } from './mechanism.ts';
import { heading, moved, norm, times, turned, type Vector } from './vector.ts';

/** A joint that two constraints hold. */
export interface Held {
  role: 'held';
  from: number;
  /** The end of the arm e: another joint, or a fixed point of a guide. */
  anchor: number | Vector;
  constraints: readonly [Constraint, Constraint];
  /** An arm on the right side of the line that parts the two answers. Newton's method never crosses it. */
  start: (e: Vector) => Vector;
  /** Its second constraint is another link, or a guide. Otherwise both are the one link's. */
  hasTwoHolders?: boolean;
}

export type Member =
  { role: 'fixed'; place: Vector } | { role: 'driver'; from: number; length: number } | Held;

/** A mechanism as equations, in the order in which they can be solved. */
export interface Chain {
  members: readonly Member[];
  indexOf(name: string): number;
}

/** A joint's fields, read. */
interface Fields {
  size: (field: string) => number;
  joint: (field: string) => number;
  /** 1 for the first of the two sides, and −1 for the second. */
  side: (first: string, second: string) => number;
}

const inLink = (from: number, anchor: number, along: number, across: number): Held => ({
  role: 'held',
  from,
  anchor,
  constraints: [inFrameOfE('along', along), inFrameOfE('across', across)],
  start: () => [0, 0],
});

const MEMBERS: Record<Joint['kind'], (fields: Fields) => Member> = {
  pivot: ({ size }) => ({ role: 'fixed', place: [size('x'), size('y')] }),
  crank: ({ size, joint }) => ({ role: 'driver', from: joint('from'), length: size('length') }),
  pin({ size, joint, side }) {
    const [length, toLength, sense] = [size('length'), size('toLength'), side('left', 'right')];
    return {
      role: 'held',
      from: joint('from'),
      anchor: joint('to'),
      constraints: [linkAlongD(length), linkToE(toLength)],
      hasTwoHolders: true,
      start: (e) => times(turned(e), (sense * length) / norm(e)),
    };
  },
  slider({ size, joint, side }) {
    const direction = heading(size('angle'));
    const arm = moved([0, 0], direction, side('ahead', 'behind') * size('length'));
    return {
      role: 'held',
      from: joint('from'),
      anchor: [size('x'), size('y')],
      constraints: [linkAlongD(size('length')), onGuide(direction)],
      hasTwoHolders: true,
      start: () => arm,
    };
  },
  lever: ({ size, joint }) => inLink(joint('from'), joint('through'), size('length'), 0),
  point: ({ size, joint }) => inLink(joint('from'), joint('to'), size('along'), size('across')),
};

/** Sets up a mechanism's equations. Sizes that are given by name are read from `engine`. */
export function chainOf({ joints }: Mechanism, engine: unknown = {}): Chain {
  const indices = new Map<string, number>();
  const known = (name: string, user: string) => {
    const index = indices.get(name);
    if (index !== undefined) return index;
    const fix = suggestion(String(name), [...indices.keys()]);
    throw new InputError(`${user} refers to ${quoted(name)}, but there is no such joint. ${fix}`);
  };
  const members = joints.map((joint, index) => {
    const user = `Joint ${quoted(joint.name)}`;
    const fields = joint as Record<string, unknown>;
    const refuse = (field: string, wanted: string): never => {
      throw new InputError(`${user} needs ${wanted} for "${field}", not ${quoted(fields[field])}.`);
    };
    if (indices.has(joint.name)) throw new InputError(`${user} is listed twice.`);
    if (!Object.hasOwn(MEMBERS, joint.kind))
      refuse('kind', `one of ${Object.keys(MEMBERS).join(', ')}`);
    const member = MEMBERS[joint.kind]({
      joint: (field) => known(fields[field] as string, user),
      size(field) {
        const given = fields[field];
        const value = typeof given === 'string' ? valueAt(engine, given) : given;
        return typeof value === 'number' ? value : refuse(field, 'a number or a parameter’s name');
      },
      side: (first, second) =>
        fields.side === first
          ? 1
          : fields.side === second
            ? -1
            : refuse('side', `${first} or ${second}`),
    });
    indices.set(joint.name, index);
    return member;
  });
  return { members, indexOf: (name) => indices.get(name) ?? known(name, 'A meaning or a load') };
}
