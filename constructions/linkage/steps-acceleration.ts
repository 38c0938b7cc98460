import {
  accelerationOf,
  type Length,
  type Line,
  type Point,
  radialPartOf,
  reckoner,
} from '../../src/api.ts';
import type { Kind } from './parameters.ts';
import { Diagram } from './steps-diagram.ts';
import { fieldOf, letter, named, type DrawLinkage } from './steps-space.ts';
import type { Turning, Velocities } from './steps-velocity.ts';
import { coriolisStart, type Member, type Structure, subscript } from './structure.ts';

/** The acceleration of an arm's far end about its near one: toward it, and anticlockwise round it. */
export interface Parts {
  radial: Length;
  tangential: Length;
}

/** A radial part laid off, and the line through its end on which the tangential part lies. */
interface Begun {
  radial: Length;
  end: Point;
  name: string;
  square: Line;
}

export class Accelerations extends Diagram {
  /** By the name of a link, or of the point under a block. */
  readonly parts = named<Parts>();
  readonly alphas = named<Length>();
  /** By the name of a lever. */
  readonly slides = named<{ sliding: Length; coriolis: Length }>();
  #ends = 0;

  constructor(
    draw: DrawLinkage,
    readonly velocities: Velocities,
    structure: Structure,
    readonly isSpeeding: boolean,
  ) {
    super(draw, velocities.space, structure, 'acceleration');
  }

  find(member: Member): void {
    if (member.kind !== 'pivot') this.draw.say(this.#ways[member.kind](member));
  }

  #keep(joint: string, image: Point): Point {
    return this.keep(joint, this.draw.means(image, accelerationOf(joint)));
  }

  #nextLetter(): string {
    return `x${subscript(++this.#ends)}`;
  }

  /** ω times a velocity. With the arm's own velocity, that is v²/l. */
  #product(name: string, { omega }: Turning, velocity: Length): Length {
    const pole = this.draw.scale({ pole: 'acceleration', from: ['angularVelocity', 'velocity'] });
    return this.multiply(name, velocity, omega, pole);
  }

  /** Lays off the radial part of `to` about `from`. */
  #begin(from: string, to: string, turning: Turning, name = this.#nextLetter()): Begun {
    const { draw } = this;
    const start = this.images[from];
    const radial = this.#product(
      `the radial part ${this.nameOf(from)}${name}`,
      turning,
      turning.across,
    );
    const end = draw.carry(name, start, draw.parallel(turning.arm.line, start), radial, 'behind');
    draw.means(end, radialPartOf(to, from), { from: start });
    return { radial, end, name, square: draw.perpendicular(turning.arm.line, end) };
  }

  #beginLink(from: string, to: string): Begun {
    return this.#begin(from, to, this.velocities.turnings[from + to]);
  }

  /** Takes the tangential part off the diagram, and inks both. */
  #finish(start: Point, { radial, end, square }: Begun, image: Point): Parts {
    const { draw } = this;
    draw.mark('length', [start, end], { colour: 'red' });
    draw.mark('length', [end, image], { colour: 'teal' });
    draw.mark('rightAngle', [end, start, image]);
    return { radial, tangential: draw.along(square, end, image) };
  }

  #finishLink(from: string, to: string, begun: Begun): void {
    this.#turn(from, to, this.#finish(this.images[from], begun, this.images[to]));
  }

  #turn(from: string, to: string, parts: Parts): void {
    const { draw, space } = this;
    const link = from + to;
    const pole = draw.scale({ pole: 'acceleration', from: ['angularAcceleration', 'length'] });
    const alpha = this.multiply(`α of ${link}`, parts.tangential, pole, space.arms[link].length);
    [this.parts[link], this.alphas[link]] = [parts, alpha];
    const style = { colour: 'orange', dashed: true } as const;
    draw.figure('space').mark('turning', [space.at[from], space.at[to], alpha], style);
  }

  /** The image of a point that turns with a link: each of its parts is the link's, in proportion. */
  #inProportion({ name, from }: Member, link: string): Parts {
    const { draw } = this;
    const [arm, like, start] = [this.space.arms[from + name], this.parts[link], this.images[from]];
    const [radial, tangential] = (['radial', 'tangential'] as const).map((part) =>
      this.multiply(
        `the ${part} part for ${name}`,
        like[part],
        arm.length,
        this.velocities.turnings[link].arm.length,
      ),
    );
    const letter = this.nameOf(name);
    const title = `Lay off the two parts for ${letter}`;
    const image = draw.macro(
      { kind: 'image', name: letter, title, names: { result: letter } },
      () => {
        const end = draw.carry('radial', start, draw.parallel(arm.line, start), radial, 'behind');
        draw.means(end, radialPartOf(name, from), { from: start });
        return draw.carry('result', end, draw.perpendicular(arm.line, end), tangential);
      },
    );
    this.#keep(name, image);
    return { radial, tangential };
  }

  readonly #ways: Record<Exclude<Kind, 'pivot'>, (member: Member) => string> = {
    crank: (member) => {
      const { draw } = this;
      const { name, from, path } = member;
      const [a, o] = this.lettersOf(member);
      const turning = this.velocities.turnings[from + name];
      const radial = (x: string) =>
        `Start the acceleration diagram from its pole. Draw ${o}${x} = v²/${from}${name}, in the direction from ${name} to ${from}`;
      if (!this.isSpeeding) {
        const begun = this.#begin(from, name, turning, a);
        this.#keep(name, begun.end);
        this.#turn(from, name, { radial: begun.radial, tangential: draw.scale(0) });
        return `${radial(a)}. The crank turns steadily, so that is all the acceleration of ${name}.`;
      }
      const begun = this.#beginLink(from, name);
      const label = `acceleration of ${name} along its path`;
      const along = draw.scale(
        { label, rate: 'angularAcceleration', radius: fieldOf(path, 'length') },
        'acceleration',
      );
      this.#keep(name, draw.carry(a, begun.end, begun.square, along));
      this.#finishLink(from, name, begun);
      return `${radial(begun.name)}: the radial part. Add the tangential part ${begun.name}${a} = α·${from}${name}, square to it.`;
    },
    pin: (member) => {
      const { name, from, to } = member;
      const [b, a, q] = this.lettersOf(member);
      const [one, other] = [this.#beginLink(from, name), this.#beginLink(to, name)];
      this.#keep(name, this.draw.meet(b, one.square, other.square));
      this.#finishLink(from, name, one);
      this.#finishLink(to, name, other);
      return `Lay off the radial parts v²/l: ${a}${one.name} the way from ${name} to ${from}, and ${q}${other.name} the way from ${name} to ${to}. The tangential parts are square to these, and meet at ${b}. Each over its link’s length is that link’s α.`;
    },
    slider: (member) => {
      const { draw } = this;
      const { name, from } = member;
      const [b, a] = this.lettersOf(member);
      const begun = this.#beginLink(from, name);
      this.#keep(
        name,
        draw.meet(b, begun.square, draw.parallel(this.space.guides[name].line, this.pole)),
      );
      this.#finishLink(from, name, begun);
      return `Lay off the radial part ${a}${begun.name} = v²/${from}${name}, the way from ${name} to ${from}. The tangential part is square to it, and meets the parallel to the guide through the pole at ${b}.`;
    },
    lever: (member) => {
      const { draw, images, velocities } = this;
      const { name, from, to } = member;
      const [r, q, a] = this.lettersOf(member);
      const [turning, under] = [velocities.turnings[member.under], this.nameOf(member.under)];
      const { line } = turning.arm;
      const half = this.#product(
        `half the Coriolis part for ${name}`,
        turning,
        velocities.slidings[name],
      );
      const coriolis = reckoner(draw, this.corner).double(`Coriolis part for ${name}`, half);
      const begun = this.#begin(from, to, turning);
      const k = coriolisStart(this.structure, member);
      const start = draw.carry(
        k,
        images[to],
        draw.perpendicular(line, images[to]),
        coriolis,
        'behind',
      );
      const slot = draw.parallel(line, start);
      const image = letter(draw, draw.meet(under, begun.square, slot), under);
      this.parts[member.under] = this.#finish(images[from], begun, image);
      this.slides[name] = { sliding: draw.along(slot, image, start), coriolis };
      draw.mark('length', [image, start], { colour: 'purple' });
      draw.mark('arrow', [start, images[to]], { colour: 'pink', label: '2ωv' });
      this.#turn(from, name, this.#inProportion(member, member.under));
      return `The Coriolis part 2ωv points as the sliding does, turned a quarter turn with the lever. Lay it off as ${k}${a}, to end at ${a}, and lay off the radial part ${q}${begun.name}. The sliding through ${k}, along the slot, meets the tangential part at ${under}. Find ${r} in proportion.`;
    },
    point: (member) => {
      const { name, from, to, link } = member;
      const [c, a, b] = this.lettersOf(member);
      this.#inProportion(member, link);
      this.showImage(member);
      return `Make ${a}${b}${c} similar to ${from}${to}${name}: the radial and tangential parts of ${name} about ${from} are those of the link, in proportion to its distance.`;
    },
  };
}
