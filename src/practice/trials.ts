import { hasCrank } from '../definition/construction.ts';
import { codeOf } from '../document/replay.ts';
import { endsOf, withoutBeat } from '../drafting/cycle.ts';
import { plural } from '../input/format.ts';
import { type Setup, setUp } from '../setup/setup.ts';
import { varied } from './seeds.ts';

const ODD_ANGLES = 16;
/** Here many a sound figure folds flat, or runs off to infinity. */
const SQUARE_ANGLES = [0, 90, 180, 270];
const OTHER_SIZES = { withCrank: 2, without: 5 };

/** In divisions, or a share for what is larger than one. No pencil is so fine, and no sound method so coarse. */
export const CLOSE = 1e-5;

export interface Trial {
  /** Which of the sizes; 0 is the problem's own. */
  size: number;
  angle: number;
  isSquare: boolean;
}

function anglesFor({ construction, cycle }: Setup, size: number): Trial[] {
  if (!hasCrank(construction)) return [{ size, angle: 0, isSquare: false }];
  const [from, to] = endsOf(cycle);
  const odd = Array.from({ length: ODD_ANGLES }, (_, n) => ({
    size,
    angle: from + ((n + 0.317 + 0.211 * size) * (to - from)) / ODD_ANGLES,
    isSquare: false,
  }));
  const square = SQUARE_ANGLES.filter((angle) => angle >= from && angle <= to);
  return [...odd, ...square.map((angle) => ({ size, angle, isSquare: true }))];
}

/** The sizes and crank angles at which every drawing of one problem is tried. */
export class Trials {
  readonly sizes: Setup[];
  readonly all: Trial[];
  readonly code: (site: string) => unknown;

  constructor({ construction, input, units }: Setup) {
    const own = setUp(construction, input, { units });
    const length = hasCrank(construction) ? OTHER_SIZES.withCrank : OTHER_SIZES.without;
    const others = Array.from({ length }, (_, n) => varied(own, `trial ${n}`) ?? []);
    this.sizes = [own, ...others.flat()].map((setup) => ({
      ...setup,
      cycle: withoutBeat(setup.cycle),
    }));
    this.all = this.sizes.flatMap(anglesFor);
    this.code = codeOf(own);
  }

  get setup(): Setup {
    return this.sizes[0];
  }

  /** Such as `at 20 crank angles for each of 3 sizes`. */
  get extent(): string {
    const sizes = plural(this.sizes.length, 'size');
    const angles = this.all.filter(({ size }) => size === 0).length;
    return angles > 1 ? `at ${angles} crank angles for each of ${sizes}` : `for ${sizes}`;
  }

  anglesOf(size: number): number[] {
    return this.all.filter((trial) => trial.size === size).map(({ angle }) => angle);
  }

  /** Whether something holds at every odd angle at which it can be told, and can be told at enough of them. */
  always(test: (trial: number) => boolean | undefined): boolean {
    let told = 0;
    for (let n = 0; n < this.all.length; n++) {
      const holds = this.all[n].isSquare ? undefined : test(n);
      if (holds === false) return false;
      if (holds) told++;
    }
    return told > this.all.length / 5;
  }
}
