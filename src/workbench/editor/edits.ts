import type { EngineInput } from '../../input/parameters.ts';
import { writeQuantity, writtenUnit } from '../../input/quantity.ts';
import type { Unit } from '../../input/units.ts';
import { cross, dot, heading, minus, norm, type Vector } from '../../solver/vector.ts';
import { type Entry, type Kind, parentsOf, REFERENCES, sizeIn, type Sketch } from './sketch.ts';

/** All of an engine that names its joints. */
export interface Parts {
  joints: Entry[];
  bodies: EngineInput[];
  plots: EngineInput[];
}

/** Writes a length in SI as a round number of the reader's unit. */
export type Write = (length: number) => string | number;

export const writer =
  (unit: Unit, resolution: number): Write =>
  (length) =>
    writeQuantity(Math.round(length / resolution) * resolution + 0, unit);

const LETTERS = { pivot: 'OQUVWZ', moving: 'ABCDEFHJLMNPRST' };
const OTHER_SIDE: Record<string, string> = {
  left: 'right',
  right: 'left',
  ahead: 'behind',
  behind: 'ahead',
};

export function freshName(joints: readonly Entry[], kind: Kind): string {
  const letters = LETTERS[kind === 'pivot' ? 'pivot' : 'moving'].split('');
  for (let round = 1; ; round++) {
    const names = letters.map((letter) => letter + (round === 1 ? '' : round));
    const free = names.find((name) => !isTaken(joints, name));
    if (free) return free;
  }
}

export const isTaken = (joints: readonly Entry[], name: string): boolean =>
  joints.some((joint) => String(joint.name).toLowerCase() === name.toLowerCase());

/** A joint with the sizes that put it at a place. A crank takes only its length from it. */
export function placed(entry: Entry, place: Vector, sketch: Sketch, write: Write): Entry {
  const [from, to] = [sketch.at(entry.from), sketch.at(entry.to ?? entry.through)];
  const [arm, link] = [minus(place, from), minus(to, from)];
  const [along, across] = [dot(link, arm), cross(link, arm)].map(
    (part) => part / (norm(link) || 1),
  );
  const [length, x, y] = [norm(arm), ...place].map(write);
  const run = heading(sizeIn(entry.angle, 'angle') || 0);
  const sizes: Record<Kind, EngineInput> = {
    pivot: { x, y },
    crank: { length },
    pin: { length, toLength: write(norm(minus(place, to))), side: across < 0 ? 'right' : 'left' },
    // A level guide needs only its y, and an upright one its x.
    slider: {
      length,
      x: run[1] === 0 ? (entry.x ?? write(0)) : x,
      y: run[0] === 0 ? (entry.y ?? write(0)) : y,
      angle: entry.angle ?? 0,
      side: dot(run, arm) < 0 ? 'behind' : 'ahead',
    },
    lever: { length: write(along) },
    point: { along: write(along), across: write(across) },
  };
  return { ...entry, ...sizes[entry.kind] };
}

/** The same joint on its other side, if it has one. */
export function flipped(entry: Entry): Entry | undefined {
  if (entry.kind === 'pin' || entry.kind === 'slider')
    return {
      ...entry,
      side: OTHER_SIDE[String(entry.side)] ?? (entry.kind === 'pin' ? 'left' : 'ahead'),
    };
  const field = entry.kind === 'lever' ? 'length' : 'across';
  const [size, unit] = [sizeIn(entry[field]), writtenUnit(entry[field])];
  return size && unit ? { ...entry, [field]: writeQuantity(-size, unit) } : undefined;
}

/** What results may be called after: each joint, and its links. */
const subjectsOf = (joints: readonly Entry[]) =>
  joints.flatMap((joint) => [joint.name, ...parentsOf(joint).map((end) => end + joint.name)]);

function replotted(plots: EngineInput[], subjectFor: (subject: string) => string | undefined) {
  return plots.flatMap((plot) => {
    const [subject, ...rest] = String(plot.result).split('.');
    const kept = subjectFor(subject);
    return kept === undefined ? [] : { result: [kept, ...rest].join('.') };
  });
}

/** Other joints, without the masses and plots of those that have gone. Pivots go first, so that any joint may hang from one. */
export function withJoints(parts: Parts, joints: Entry[]): Parts {
  const now = subjectsOf(joints);
  const gone = subjectsOf(parts.joints).filter((subject) => !now.includes(subject));
  const bodies = parts.bodies.filter(
    (body) => !parentsOf(body).some((name) => gone.includes(name)),
  );
  const isLost = (subject: string) =>
    gone.includes(subject) || (bodies.length < parts.bodies.length && !now.includes(subject));
  return {
    joints: joints.toSorted(
      (one, other) => Number(other.kind === 'pivot') - Number(one.kind === 'pivot'),
    ),
    bodies,
    plots: replotted(parts.plots, (subject) => (isLost(subject) ? undefined : subject)),
  };
}

export function renamed(parts: Parts, old: string, name: string): Parts {
  const rename = <E extends EngineInput>(entry: E): E => ({
    ...entry,
    ...Object.fromEntries(
      ['name', ...REFERENCES].filter((field) => entry[field] === old).map((field) => [field, name]),
    ),
  });
  const joints = parts.joints.map(rename);
  const [before, after] = [subjectsOf(parts.joints), subjectsOf(joints)];
  const plots = replotted(parts.plots, (subject) => after[before.indexOf(subject)] ?? subject);
  return { joints, bodies: parts.bodies.map(rename), plots };
}

/** A joint, and all that hang from it. */
export function familyOf(joints: readonly Entry[], name: string): Entry[] {
  const family: Entry[] = [];
  for (const joint of joints) {
    const hangs = family.some((member) => parentsOf(joint).includes(member.name));
    if (joint.name === name || hangs) family.push(joint);
  }
  return family;
}
