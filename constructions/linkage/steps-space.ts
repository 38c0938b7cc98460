import {
  type Corner,
  type Draw,
  type Length,
  type Line,
  type Point,
  positionOf,
  solved,
} from '../../src/api.ts';
import type { Kind, Linkage } from './parameters.ts';
import { isCentreOfMass, type Member, type Structure } from './structure.ts';

export type DrawLinkage = Draw<Linkage>;

/** Things by the name of their joint or link. */
export type Named<T> = Record<string, T>;
export const named = <T>(): Named<T> => Object.create(null) as Named<T>;

/** A link or a slot, from its first joint to its second. */
export interface Arm {
  line: Line;
  length: Length;
}

export type Components = Record<'x' | 'y', Length>;

/** The linkage in place. */
export interface Space {
  corner: Corner;
  at: Named<Point>;
  places: Named<Components>;
  /** By the name of a link. A point has one from the joint that it is measured from. */
  arms: Named<Arm>;
  /** By the name of a slider. */
  guides: Named<{ line: Line; through: Point }>;
  /** By the name of a lever: from its pivot to its block. */
  slots: Named<Arm>;
}

/** In divisions. A point nearer than this to its joint is on it. */
const TOUCHING = 1e-11;
const LONGEST_LETTER = 3;

export const fieldOf = (path: string, field: string) => `${path}.${field}` as `joints.${string}`;

/** Letters a point whose name is too long to be lettered unasked. */
export function letter(draw: DrawLinkage, point: Point, label: string): Point {
  if (label.length > LONGEST_LETTER) draw.mark('label', [point], { label });
  return point;
}

/** The level and the upright through a point, for proportions and for measuring x and y. */
export const cornerAt = (draw: DrawLinkage, foot: Point): Corner =>
  draw.offSheet(() => {
    const base = draw.protractor(foot, 0);
    return { foot, base, axis: draw.perpendicular(base, foot) };
  });

/** The x and y of a point, for the results called `name` with x and y added. */
export const resolve = (
  draw: DrawLinkage,
  { foot, base }: Corner,
  point: Point,
  name: string,
  scale: string,
): Components =>
  draw.offSheet(() => {
    const upright = draw.perpendicular(base, point);
    const below = draw.meet(`foot for ${name}x`, upright, base);
    draw.means(below, solved(`${name}x`), { scale });
    return {
      x: draw.along(base, foot, below),
      y: draw.along(upright, below, point),
    };
  });

/** The instruments of the space diagram, with what has been placed so far. */
export class Placing implements Space {
  readonly corner: Corner;
  readonly at = named<Point>();
  readonly places = named<Components>();
  readonly arms = named<Arm>();
  readonly guides: Space['guides'] = named();
  readonly slots = named<Arm>();

  constructor(readonly draw: DrawLinkage) {
    this.corner = cornerAt(
      draw,
      draw.offSheet(() => draw.origin('origin of x and y')),
    );
  }

  place(member: Member): Point {
    const { name, from, to, kind } = member;
    const { draw, at } = this;
    const point = (at[name] = draw.means(this.#ways[kind](member), positionOf(name)));
    for (const end of kind === 'pin' ? [from, to] : from ? [from] : [])
      this.arms[end + name] ??= {
        line: draw.join(at[end], point),
        length: draw.span(at[end], point),
      };
    return letter(draw, point, name);
  }

  #size({ path, name, from, to }: Member, field: string): Length {
    const link = (field === 'toLength' ? to : from) + name;
    const label = /length/i.test(field) ? `length ${link}` : `distance ${field} of ${name}`;
    return this.draw.scale({ label, parameter: fieldOf(path, field) }, 'length');
  }

  #byCoordinates(member: Member, name: string): Point {
    const { draw } = this;
    const { foot: origin, base: level } = this.corner;
    const title = `Set out ${name} from its x and y`;
    return draw.macro({ kind: 'coordinates', name, title, names: { result: name } }, () => {
      const foot = draw.carry('foot', origin, level, this.#size(member, 'x'));
      draw.means(foot, solved(`${name}.x`), { scale: 'length' });
      return draw.carry('result', foot, draw.perpendicular(level, foot), this.#size(member, 'y'));
    });
  }

  #arc(member: Member, about: string, field: string) {
    return this.draw.circle(this.at[about], this.#size(member, field));
  }

  readonly #ways: Record<Kind, (member: Member) => Point> = {
    pivot: (member) => this.#byCoordinates(member, member.name),
    crank: (member) => {
      const { name, from } = member;
      const [line, length] = [
        this.draw.protractor(this.at[from], 'angle'),
        this.#size(member, 'length'),
      ];
      this.arms[from + name] = { line, length };
      return this.draw.carry(name, this.at[from], line, length);
    },
    pin: (member) => {
      const { name, from, to, side = 'left' } = member;
      return this.draw.cut(
        name,
        this.#arc(member, from, 'length'),
        this.#arc(member, to, 'toLength'),
        side,
      );
    },
    slider: (member) => {
      const { draw } = this;
      const { name, from, path, side = 'ahead' } = member;
      const label = `angle of the guide of ${name}`;
      const through = draw.offSheet(() => this.#byCoordinates(member, `guide of ${name}`));
      draw.means(through, positionOf(`guide of ${name}`));
      const line = draw.protractor(through, { label, parameter: fieldOf(path, 'angle') });
      this.guides[name] = { line, through };
      return draw.cut(name, this.#arc(member, from, 'length'), line, side);
    },
    lever: (member) => {
      const { draw, at } = this;
      const { name, from, to } = member;
      const line = draw.join(at[from], at[to]);
      this.slots[name] = { line, length: draw.span(at[from], at[to]) };
      return draw.carry(name, at[from], line, this.#size(member, 'length'));
    },
    point: (member) => {
      const { draw, at } = this;
      const { name, from, to, distances } = member;
      const distance = (way: 'along' | 'across') =>
        distances.includes(way) ? this.#size(member, way) : draw.scale(0);
      const line = draw.join(at[from], at[to]);
      const title = `Measure along ${from}${to} and across it, for ${name}`;
      const point = draw.macro({ kind: 'offsets', name, title, names: { result: name } }, () => {
        const foot = draw.carry('foot', at[from], line, distance('along'));
        draw.means(foot, positionOf(`foot of ${name}`));
        return draw.carry('result', foot, draw.perpendicular(line, foot), distance('across'));
      });
      const length = draw.span(at[from], point);
      const isApart = draw.longer(length, draw.scale(TOUCHING));
      const toward = draw.either(
        isApart,
        () => draw.join(at[from], point),
        () => draw.parallel(line, point),
      );
      this.arms[from + name] = { line: toward, length };
      return point;
    },
  };
}

/** Inks a joint's links, and says how it was placed. */
const SHOWINGS: Record<Kind, (draw: DrawLinkage, member: Member, space: Space) => string> = {
  pivot(draw, { name }, { at }) {
    draw.mark('pivot', [at[name]]);
    return '';
  },
  crank(draw, { name, from }, { at, arms }) {
    draw.mark('circle', [draw.circle(at[from], arms[from + name].length)], { dashed: true });
    draw.mark('link', [at[from], at[name]]);
    draw.drag(at[name], { parameter: 'angle', label: 'Crank angle', about: at[from] });
    return `Set out the fixed pivots, and set the crank ${from}${name} off at its angle.`;
  },
  pin(draw, { name, from, to }, { at }) {
    for (const end of [from, to]) draw.mark('link', [at[end], at[name]]);
    return `Arcs about ${from} and ${to}, with the links ${from}${name} and ${to}${name} for radii, cut at ${name}.`;
  },
  slider(draw, { name, from }, { at, guides }) {
    draw.mark('guide', [guides[name].line, at[name]]);
    draw.mark('slider', [at[name], guides[name].line]);
    draw.mark('link', [at[from], at[name]]);
    return `Draw the guide. An arc about ${from}, with the link ${from}${name} for radius, cuts it at the slider ${name}.`;
  },
  lever(draw, { name, from, to }, { at }) {
    draw.mark('lever', [at[from], at[name], at[to]]);
    return `Draw the slotted lever from ${from} through its block at ${to}, and mark ${name} on it.`;
  },
  point(draw, member, { at }) {
    const { name, from, to } = member;
    const isMass = isCentreOfMass(member);
    if (isMass) draw.mark('centreOfMass', [at[name]]);
    else draw.mark('plate', [at[from], at[to], at[name]]);
    return `Measure along ${from}${to} and then square to it, for ${isMass ? 'its centre of mass' : 'the point'} ${name}.`;
  },
};

/** Pivots refer to nothing, so they can all be set out first. */
export const inOrder = (members: readonly Member[]): Member[] =>
  members.toSorted((one, other) => Number(other.kind === 'pivot') - Number(one.kind === 'pivot'));

export function drawSpace(draw: DrawLinkage, { members }: Structure, hasPaths: boolean): Space {
  const space = new Placing(draw);
  for (const member of inOrder(members)) {
    const { name, kind, from, path } = member;
    const point = space.place(member);
    if (kind !== 'pivot')
      space.places[name] = resolve(draw, space.corner, point, `${name}.`, 'length');
    const caption = SHOWINGS[kind](draw, member, space);
    if (kind === 'pin' || kind === 'slider') {
      const [parameter, label] = [fieldOf(path, 'length'), `Length of ${from}${name}`];
      draw.drag(point, { parameter, label, from: space.at[from], scale: 'length' });
    }
    const isEnd = !members.some(
      (other) => !isCentreOfMass(other) && [other.from, other.to].includes(name),
    );
    const hasPath = kind === 'slider' || (isEnd && kind !== 'pivot' && kind !== 'crank');
    if (hasPaths && hasPath && !isCentreOfMass(member))
      draw.trace(point, { name: kind === 'point' ? `path of ${name}` : '', colour: 'green' });
    if (caption) draw.say(caption);
  }
  return space;
}
