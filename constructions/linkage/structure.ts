// How a linkage is joined up, with none of its sizes. The list of steps depends on nothing else.

import { InputError, oncePer, quoted, suggestion } from '../../src/api.ts';
import { FIELDS, type GivenJoint, type Kind, type Linkage, SIDES } from './parameters.ts';

export interface Member {
  name: string;
  kind: Kind;
  /** Where its sizes are: `joints.3`, or `bodies.0` for a centre of mass. */
  path: string;
  from: string;
  /** The second joint that it refers to: its `to`, or a lever's `through`. */
  to: string;
  side?: GivenJoint['side'];
  /** For a point: the link that it turns with, and which of its two distances are given. */
  link: string;
  distances: ('along' | 'across')[];
  /** For a lever: the name of its point that is under the block. */
  under: string;
}

/** A link is called after its two joints. */
export interface Bar {
  name: string;
  from: string;
  to: string;
}

/** A slider, or a link that rocks about a `pivot`. */
export interface Traveller {
  name: string;
  joint: string;
  pivot?: string;
  /** It goes out and back once to a turn of the crank. */
  hasRatio: boolean;
}

export interface Mass {
  path: string;
  /** The joint, or the point of a link, at which it is centred. */
  centre: string;
  /** The link that it turns with, if it has a gyration. */
  link?: string;
}

export interface Structure {
  members: Member[];
  bars: Bar[];
  masses: Mass[];
}

const NAME = /^\p{L}[\p{L}\p{N}′″'_]{0,11}$/u;
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
const ORDER =
  'A joint hangs only from earlier ones, so put them in that order. Joints that each need the other must be solved together, which no ruler and compass can do: drive the linkage from another link.';

export const isCentreOfMass = ({ path }: Member): boolean => path.startsWith('bodies');

export const isPivot = ({ members }: Structure, joint: string): boolean =>
  members.some(({ name, kind }) => name === joint && kind === 'pivot');

/** The joints that move, without the centres of mass. */
export const movingJoints = ({ members }: Structure): Member[] =>
  members.filter((member) => member.kind !== 'pivot' && !isCentreOfMass(member));

export const crankOf = ({ members }: Structure): Member =>
  members.find(({ kind }) => kind === 'crank') as Member;

/** A joint's letter in the diagram of velocities, or with a prime in that of accelerations. */
export const imageOf = (joint: string, prime = ''): string => joint.toLowerCase() + prime;

/** The letter at the tail of a lever's Coriolis part. */
export const coriolisStart = ({ members }: Structure, lever: Member): string =>
  `k${subscript(1 + members.filter(({ kind }) => kind === 'lever').indexOf(lever))}`;

export const subscript = (count: number): string =>
  String(count).replaceAll(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);

function requireFields(joint: GivenJoint, path: string): void {
  const { name, kind, side, ...rest } = joint;
  const own: readonly string[] = FIELDS[kind];
  const refuse = (field: string, fault: string) => {
    throw new InputError(`${kind} ${name} ${fault}`, `${path}.${field}`);
  };
  const fix = `A ${kind} has: ${own.join(', ')}.`;
  for (const [field, value] of Object.entries({ ...rest, side })) {
    if (value !== undefined && !own.includes(field)) refuse(field, `takes no "${field}". ${fix}`);
    if (value === undefined && own.includes(field) && field !== 'across')
      refuse(field, `needs its "${field}". ${fix}`);
  }
  const sides: readonly unknown[] = SIDES[kind as keyof typeof SIDES] ?? [side];
  if (!sides.includes(side)) refuse('side', `must be ${sides.join(' or ')}.`);
  for (const field of ['length', 'toLength'] as const) {
    const length = joint[field] ?? 1;
    // A lever may run on through its pivot, as Whitworth's does.
    if (length === 0 || (length < 0 && kind !== 'lever'))
      refuse(field, 'needs a length that is more than zero.');
  }
}

/** Reads the joints one at a time, and keeps which of them are rigidly one. */
class Reading implements Structure {
  readonly members: Member[] = [];
  readonly bars: Bar[] = [];
  readonly masses: Mass[] = [];
  /** The joints of each link. A block turns with its lever, and may be pointed from along the slot. */
  readonly #rigid: { link: string; joints: string[]; toward?: string }[] = [];

  readonly #pairs = new Set<string>();
  readonly #taken: Set<string>;

  constructor(readonly names: readonly string[]) {
    this.#taken = new Set(names.map((name) => name.toLowerCase()));
  }

  /** A letter with the first subscript that is free. */
  fresh(letter: string, count = 1): string {
    const name = letter + subscript(count);
    if (this.#taken.has(name.toLowerCase())) return this.fresh(letter, count + 1);
    this.#taken.add(name.toLowerCase());
    return name;
  }

  /** The line between two joints goes by their names run together. */
  pair(from: string, to: string, path: string): string {
    const name = from + to;
    if (this.#pairs.has(name) || this.names.includes(name))
      throw new InputError(`two parts would be called ${name}. Rename ${to}.`, `${path}.name`);
    this.#pairs.add(name);
    return name;
  }

  earlier(user: string, name: string, field: string): Member {
    const found = this.members.find((member) => member.name === name && !isCentreOfMass(member));
    if (found) return found;
    const fault = this.names.includes(name)
      ? `which does not come before it. ${ORDER}`
      : `but there is no such joint. ${suggestion(name, this.names)}`;
    throw new InputError(`${user} refers to ${quoted(name)}, ${fault}`, field);
  }

  addBar(from: string, to: string, path: string, toward?: string): void {
    const name = this.pair(from, to, path);
    this.bars.push({ name, from, to });
    this.#rigid.push({ link: name, joints: [from, to], toward });
    if (toward) this.#rigid.push({ link: name, joints: [toward], toward: from });
  }

  addPoint(user: string, point: Member, given: Pick<GivenJoint, 'along' | 'across'>): Member {
    const { from, to } = point;
    const body = this.#rigid.find(
      ({ joints, toward }) => joints.includes(from) && (joints.includes(to) || toward === to),
    );
    if (!body) {
      const links = this.bars.map(({ name }) => name).join(', ');
      throw new InputError(
        `${user} must be in one moving link, but none holds both ${from} and ${to}. The links are: ${links || 'none yet'}.`,
        `${point.path}.to`,
      );
    }
    this.pair(from, point.name, point.path);
    body.joints.push(point.name);
    const distances = (['along', 'across'] as const).filter((way) => given[way] !== undefined);
    return { ...point, link: body.link, distances };
  }

  /** Its joints must be there, and not be one and the same. */
  member(user: string, name: string, kind: Kind, path: string, given: Partial<GivenJoint>): Member {
    const { from = '', through, to = through ?? '', side } = given;
    const second = `${path}.${through ? 'through' : 'to'}`;
    if (from) this.earlier(user, from, `${path}.from`);
    if (to) this.earlier(user, to, second);
    if (to && to === from)
      throw new InputError(`${user} refers to ${from} twice. Give two different joints.`, second);
    return { name, kind, path, from, to, side, link: '', distances: [], under: '' };
  }

  addJoint(joint: GivenJoint, path: string): void {
    const { name, kind } = joint;
    const user = `${kind} ${name}`;
    const namesake = this.members.find((other) => other.name.toLowerCase() === name.toLowerCase());
    if (!NAME.test(name) || namesake) {
      const fault = namesake
        ? `is too like the earlier joint ${namesake.name}. Rename one of them.`
        : 'is no name for a joint. Use a letter, and up to 11 more letters or digits.';
      throw new InputError(`${quoted(name)} ${fault}`, `${path}.name`);
    }
    requireFields(joint, path);
    const member = this.member(user, name, kind, path, joint);
    const { from, to } = member;
    if (kind === 'crank') {
      const other = this.members.find((one) => one.kind === 'crank');
      if (other)
        throw new InputError(`${other.name} is the crank already. Make ${name} a pin.`, path);
      if (this.earlier(user, from, path).kind !== 'pivot')
        throw new InputError(`${user} must turn about a pivot, and ${from} is not one.`, path);
    }
    if (kind !== 'pivot' && kind !== 'point')
      this.addBar(from, name, path, kind === 'lever' ? to : undefined);
    if (kind === 'lever') member.under = this.fresh(to);
    if (kind === 'pin') this.addBar(to, name, path);
    this.members.push(kind === 'point' ? this.addPoint(user, member, joint) : member);
  }

  addBody(body: Linkage['bodies'][number], index: number): void {
    const [user, path] = [`body ${index + 1}`, `bodies.${index}`];
    const name = this.fresh('G', index + 1);
    const centre = this.member(user, name, 'point', path, body);
    if (body.to === undefined) {
      if (body.along || body.across || body.gyration)
        throw new InputError(`${user} needs "to", to say which link it is in.`, `${path}.to`);
      this.masses.push({ path, centre: body.from });
      return;
    }
    const point = this.addPoint(user, centre, body);
    this.members.push(point);
    this.masses.push({
      path,
      centre: name,
      link: body.gyration === undefined ? undefined : point.link,
    });
  }
}

function read({ joints, bodies }: Linkage): Structure {
  const reading = new Reading(joints.map(({ name }) => name));
  joints.forEach((joint, index) => reading.addJoint(joint, `joints.${index}`));
  if (!joints.some(({ kind }) => kind === 'crank'))
    throw new InputError('nothing drives the linkage. Add a joint of kind "crank".', 'joints');
  bodies.forEach((body, index) => reading.addBody(body, index));
  const { members, bars, masses } = reading;
  return { members, bars, masses };
}

/** Refuses a list of joints that is no linkage, whatever its sizes. */
export const structureOf = oncePer(read);
