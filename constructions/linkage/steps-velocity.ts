import { type Length, type Line, type Point, velocityOf } from '../../src/api.ts';
import type { Kind } from './parameters.ts';
import { Diagram } from './steps-diagram.ts';
import { type Arm, fieldOf, letter, named, type DrawLinkage, type Space } from './steps-space.ts';
import type { Member, Structure } from './structure.ts';

/** How an arm turns: its far end's velocity about its near one, and that over its length. Both are positive anticlockwise. */
export interface Turning {
  arm: Arm;
  across: Length;
  omega: Length;
}

export class Velocities extends Diagram {
  /** By the name of a link, of a point's arm, or of the point under a block. */
  readonly turnings = named<Turning>();
  /** By the name of a lever: outward along the slot. */
  readonly slidings = named<Length>();

  constructor(draw: DrawLinkage, space: Space, structure: Structure) {
    super(draw, space, structure, 'velocity');
  }

  find(member: Member): void {
    if (member.kind !== 'pivot') this.draw.say(this.#ways[member.kind](member));
  }

  #keep(joint: string, image: Point): Point {
    return this.keep(joint, this.draw.means(image, velocityOf(joint)));
  }

  /** The line through one joint's image on which another's must lie. */
  #squareTo(from: string, to: string): Line {
    return this.draw.perpendicular(this.space.arms[from + to].line, this.images[from]);
  }

  #turning(link: string, arm: Arm, across: Length): Turning {
    const pole = this.draw.scale({ pole: 'velocity', from: ['angularVelocity', 'length'] });
    return { arm, across, omega: this.multiply(`ω of ${link}`, across, pole, arm.length) };
  }

  /** Takes a link's velocity off the diagram, once both its ends are there. */
  #read(from: string, to: string, square: Line): void {
    const { draw, images, space } = this;
    const across = draw.along(square, images[from], images[to]);
    this.turnings[from + to] = this.#turning(from + to, space.arms[from + to], across);
    this.#show(from, to, true);
  }

  #show(from: string, to: string, isLink: boolean): void {
    const { draw, images, space } = this;
    if (!this.isFixed(from)) draw.mark('length', [images[from], images[to]], { colour: 'teal' });
    if (!isLink) return;
    const { omega } = this.turnings[from + to];
    draw.figure('space').mark('turning', [space.at[from], space.at[to], omega], { colour: 'blue' });
  }

  /** The image of a point that turns with `like`, by proportion. */
  #inProportion({ name, from }: Member, like: Turning): void {
    const arm = this.space.arms[from + name];
    const across = this.multiply(
      `the velocity of ${name} about ${from}`,
      like.across,
      arm.length,
      like.arm.length,
    );
    this.turnings[from + name] = { arm, across, omega: like.omega };
    this.#keep(
      name,
      this.draw.carry(this.nameOf(name), this.images[from], this.#squareTo(from, name), across),
    );
  }

  readonly #ways: Record<Exclude<Kind, 'pivot'>, (member: Member) => string> = {
    crank: (member) => {
      const { draw } = this;
      const { name, from, path } = member;
      const [a, o] = this.lettersOf(member);
      const given = {
        label: `speed of ${name}`,
        rate: 'speed',
        radius: fieldOf(path, 'length'),
      } as const;
      const square = this.#squareTo(from, name);
      this.#keep(name, draw.carry(a, this.pole, square, draw.scale(given, 'velocity')));
      this.#read(from, name, square);
      return `Fixed points stay at the pole of the velocity diagram. Draw ${o}${a} = ω·${from}${name}, square to the crank and the way that it turns: the velocity of ${name}.`;
    },
    pin: (member) => {
      const { name, from, to } = member;
      const [b, a, q] = this.lettersOf(member);
      const squares = [this.#squareTo(from, name), this.#squareTo(to, name)] as const;
      this.#keep(name, this.draw.meet(b, ...squares));
      this.#read(from, name, squares[0]);
      this.#read(to, name, squares[1]);
      return `A link’s end can only move square to it. Through ${a} draw a line square to ${from}${name}, and through ${q} one square to ${to}${name}. They meet at ${b}. Each link’s ω is its side of the diagram over its length.`;
    },
    slider: (member) => {
      const { draw } = this;
      const { name, from } = member;
      const [b, a] = this.lettersOf(member);
      const square = this.#squareTo(from, name);
      this.#keep(
        name,
        draw.meet(b, square, draw.parallel(this.space.guides[name].line, this.pole)),
      );
      this.#read(from, name, square);
      return `Through ${a} draw a line square to ${from}${name}, and through the pole one parallel to the guide. They meet at ${b}. The link’s ω is ${a}${b} over ${from}${name}.`;
    },
    lever: (member) => {
      const { draw, images } = this;
      const { name, from, to } = member;
      const [r, q, a] = this.lettersOf(member);
      const [slot, under] = [this.space.slots[name], this.nameOf(member.under)];
      const [square, along] = [
        draw.perpendicular(slot.line, images[from]),
        draw.parallel(slot.line, images[to]),
      ];
      const image = letter(draw, draw.meet(under, square, along), under);
      images[member.under] = image;
      this.slidings[name] = draw.along(along, image, images[to]);
      const turning = this.#turning(from + name, slot, draw.along(square, images[from], image));
      this.turnings[member.under] = turning;
      draw.mark('length', [image, images[to]], { colour: 'purple' });
      draw.mark('rightAngle', [image, images[from], images[to]]);
      this.#inProportion(member, turning);
      this.#show(from, name, true);
      return `Through ${q} draw a line square to the slot, and through ${a} one along it. They meet at ${under}, for the point of the lever under the block, and ${under}${a} is the velocity of sliding. Make ${q}${r} to ${q}${under} as ${from}${name} is to ${from}${to}.`;
    },
    point: (member) => {
      const { name, from, to, link } = member;
      const [c, a, b] = this.lettersOf(member);
      this.#inProportion(member, this.turnings[link]);
      this.#show(from, name, false);
      this.showImage(member);
      return `A link’s image is similar to the link, and square to it. Draw ${a}${c} square to ${from}${name}, in the same proportion as ${a}${b} is to ${from}${to}.`;
    },
  };
}
