import { type Corner, type Length, multiply, type Point } from '../../src/api.ts';
import {
  type Components,
  cornerAt,
  letter,
  named,
  resolve,
  type DrawLinkage,
  type Space,
} from './steps-space.ts';
import { imageOf, type Member, type Structure } from './structure.ts';

const STYLES = {
  velocity: { symbol: 'v', prime: '', colour: 'blue' },
  acceleration: { symbol: 'a', prime: '′', colour: 'orange' },
} as const;

/** A figure of vectors from a pole. Each joint has an image in it. */
export class Diagram {
  readonly pole: Point;
  readonly corner: Corner;
  readonly images = named<Point>();
  /** Each joint's vector, as it is measured. */
  readonly readings = named<Components & { size: Length }>();
  readonly #pivots: string[];

  constructor(
    readonly draw: DrawLinkage,
    readonly space: Space,
    readonly structure: Structure,
    readonly of: keyof typeof STYLES,
  ) {
    this.#pivots = structure.members.filter(({ kind }) => kind === 'pivot').map(({ name }) => name);
    const name = this.#pivots.map((pivot) => this.nameOf(pivot)).join(', ');
    this.pole = letter(draw, draw.origin(name), name);
    draw.mark('spot', [this.pole]);
    this.corner = cornerAt(draw, this.pole);
    for (const pivot of this.#pivots) this.images[pivot] = this.pole;
  }

  get style() {
    return STYLES[this.of];
  }

  nameOf(joint: string): string {
    return imageOf(joint, this.style.prime);
  }

  /** Those of a joint, and of the two that it refers to. */
  lettersOf({ name, from, to }: Member): string[] {
    return [name, from, to].map((joint) => this.nameOf(joint));
  }

  isFixed(joint: string): boolean {
    return this.#pivots.includes(joint);
  }

  /** `length` × `times` / `over`, by similar triangles at the pole. */
  multiply(name: string, length: Length, times: Length, over: Length): Length {
    return multiply(this.draw, name, this.corner, [length, times, over]);
  }

  /** Keeps a joint's image, and inks its vector from the pole. */
  keep(joint: string, image: Point): Point {
    const components = resolve(
      this.draw,
      this.corner,
      image,
      `${joint}.${this.style.symbol}`,
      this.of,
    );
    this.readings[joint] = { ...components, size: this.draw.span(this.pole, image) };
    this.draw.mark('arrow', [this.pole, image], { colour: this.style.colour });
    return letter(this.draw, (this.images[joint] = image), this.nameOf(joint));
  }

  /** Shades the image of the link that holds a point. */
  showImage({ name, from, to }: Member): void {
    const corners = [from, to, name].map((joint) => this.images[joint]);
    this.draw.mark('wash', corners, { colour: this.style.colour });
    for (const corner of corners.slice(0, 2))
      this.draw.mark('thin', [corner, corners[2]], { colour: this.style.colour });
  }
}
