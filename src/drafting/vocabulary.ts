import { inWords } from '../input/format.ts';
import { entryName, type Parameter, type Parameters } from '../input/parameters.ts';
import type { Dimension } from '../input/units.ts';
import { dimensionOf, isMeaning, type Meaning } from '../meaning/meanings.ts';
import { ConstructionError, requireKnown } from './construction-error.ts';
import { type Form, FORMS, type Source } from './givens.ts';
import { COLOURS } from './marks.ts';

/** Powers of mass, length and time. */
const POWERS: Record<Dimension, readonly [number, number, number]> = {
  ratio: [0, 0, 0],
  angle: [0, 0, 0],
  length: [0, 1, 0],
  area: [0, 2, 0],
  volume: [0, 3, 0],
  mass: [1, 0, 0],
  velocity: [0, 1, -1],
  acceleration: [0, 1, -2],
  angularVelocity: [0, 0, -1],
  angularAcceleration: [0, 0, -2],
  angularVelocitySquared: [0, 0, -2],
  velocitySquared: [0, 2, -2],
  force: [1, 1, -2],
  pressure: [1, -1, -2],
  torque: [1, 2, -2],
  energy: [1, 2, -2],
  power: [1, 2, -3],
  massMoment: [1, 1, 0],
  massCouple: [1, 2, 0],
  momentOfInertia: [1, 2, 0],
  time: [0, 0, 1],
};

const isProduct = (product: Dimension, factors: readonly Dimension[]) =>
  POWERS[product].every(
    (power, n) => power === factors.reduce((sum, factor) => sum + POWERS[factor][n], 0),
  );

/** What the recorder must know of a given. */
export interface Nature {
  label: string;
  /** The dimensions whose product it is. None if it may go on any scale. */
  factors?: Dimension[];
  /** It goes with the crank angle. */
  moves?: boolean;
  /** It comes out of the author's own code, and so may be anything. */
  isCalculated?: boolean;
}

/** A parameter that is written as a bare number may stand for anything. */
const factorsOf = (...dimensions: Dimension[]) =>
  dimensions.includes('ratio') ? undefined : dimensions;

/** The names that a construction has declared. Any other is refused, in the name of its `user`. */
export class Vocabulary {
  constructor(
    readonly figures: readonly string[],
    readonly scales: Readonly<Record<string, Dimension>>,
    readonly parameters: Parameters,
  ) {}

  scale(user: string, name: string): Dimension {
    requireKnown(user, 'scale', name, Object.keys(this.scales));
    return this.scales[name];
  }

  /** Refuses a scale on which the product of these dimensions cannot be read. */
  requireScaleOf(user: string, name: string, factors: readonly Dimension[] | undefined): void {
    const dimension = this.scale(user, name);
    if (!factors || isProduct(dimension, factors)) return;
    const wanted = factors.map(inWords).join(' × ');
    throw new ConstructionError(
      `${user} needs a scale of ${wanted}, but "${name}" is a scale of ${inWords(dimension)}.`,
    );
  }

  colour(user: string, colour: unknown): void {
    if (colour === undefined || (Number.isInteger(colour) && (colour as number) >= 0)) return;
    requireKnown(user, 'colour', colour, COLOURS);
  }

  /** The quantity or table at a path. */
  parameter(user: string, path: string): Extract<Parameter, { dimension: Dimension }> {
    const [name, index, field] = String(path).split('.');
    requireKnown(user, 'parameter', name, Object.keys(this.parameters));
    const whole = this.parameters[name];
    const isOne = 'several' in whole ? /^\d+$/.test(index ?? '') : index === undefined;
    if ('dimension' in whole && isOne) return whole;
    if (!('fields' in whole) || !/^\d+$/.test(index ?? ''))
      throw new ConstructionError(`${user}: the parameter "${path}" is not a quantity.`);
    requireKnown(user, `field of "${name}" called`, field, Object.keys(whole.fields));
    const part = whole.fields[field];
    if ('dimension' in part) return part;
    throw new ConstructionError(`${user}: the parameter "${path}" is not a quantity.`);
  }

  /** The scale on which a meaning is drawn: the one named, or else the only one that it can be. */
  scaleFor(user: string, meaning: Meaning, named: string | undefined): string {
    if (!isMeaning(meaning))
      throw new ConstructionError(`${user} needs a meaning, such as velocityOf("B").`);
    const dimension = dimensionOf(meaning);
    const fitting = Object.keys(this.scales).filter((name) => this.scales[name] === dimension);
    const scale = named ?? fitting.find((name) => name === dimension || fitting.length === 1);
    if (scale === undefined)
      throw new ConstructionError(`${user}: name the scale to which its meaning is drawn.`);
    this.requireScaleOf(user, scale, dimension && [dimension]);
    return scale;
  }

  /** A given in the form that the plan keeps, with what must be known of it. */
  given(written: unknown): { source: Source } & Nature {
    const fields =
      typeof written === 'number'
        ? { constant: written }
        : typeof written === 'string'
          ? { parameter: written }
          : (written as Record<string, unknown> | undefined);
    const form = FORMS.find((name) => fields?.[name] !== undefined);
    if (!form) {
      throw new ConstructionError(
        `A given is a number, a parameter’s name, or an object with one of: ${FORMS.join(', ')}.`,
      );
    }
    const source = { ...fields, form } as Source;
    const user = typeof source.label === 'string' ? `The given "${source.label}"` : 'A given';
    const nature = (this.#natures[form] as (source: Source, user: string) => Nature)(source, user);
    return { ...nature, source, label: String(source.label ?? nature.label) };
  }

  #require(user: string, path: string, ...dimensions: Dimension[]) {
    const parameter = this.parameter(user, path);
    if ([...dimensions, 'ratio'].includes(parameter.dimension)) return parameter;
    const wanted = dimensions.map(inWords).join(' or ');
    throw new ConstructionError(
      `${user}: "${path}" is a parameter of ${inWords(parameter.dimension)}, not of ${wanted}.`,
    );
  }

  #table(user: string, path: string): Dimension {
    const parameter = this.parameter(user, path);
    if ('table' in parameter) return parameter.dimension;
    throw new ConstructionError(`${user}: "${path}" is no table.`);
  }

  readonly #natures: { [F in Form]: (source: Source & { form: F }, user: string) => Nature } = {
    constant: ({ constant }) => ({ label: String(constant) }),
    parameter: ({ parameter: path }, user) => {
      if (path === 'angle') return { label: 'crank angle', factors: ['angle'], moves: true };
      const parameter = this.parameter(user, path);
      const [name, index, field] = path.split('.');
      const list = this.parameters[name];
      return {
        label: 'item' in list ? `${field} of ${entryName(list, Number(index))}` : inWords(name),
        factors: factorsOf(parameter.dimension),
        moves: 'table' in parameter,
      };
    },
    arc: ({ arc, whole }, user) => {
      this.#require(user, arc, 'length');
      return { label: 'unrolled arc', factors: ['length'], moves: !whole };
    },
    rate: ({ rate, radius, greatest }, user) => {
      const turning = this.#require(user, rate, 'angularVelocity', 'angularAcceleration');
      return {
        label: `${inWords(rate)} times ${inWords(radius)}`,
        factors: factorsOf(turning.dimension, this.#require(user, radius, 'length').dimension),
        moves: 'table' in turning && !greatest,
      };
    },
    midway: ({ midway }, user) => ({
      label: `mean ${inWords(midway)}`,
      factors: [this.#table(user, midway)],
    }),
    gravity: () => ({ label: 'acceleration of gravity', factors: ['acceleration'] }),
    pole: ({ pole, from }, user) => {
      if (!(from?.length > 0)) throw new ConstructionError(`${user} needs the scales "from".`);
      const factors = from.map((scale) => this.scale(user, scale));
      this.requireScaleOf(user, pole, factors);
      return { label: 'pole distance' };
    },
    cycle: ({ cycle }, user) => {
      requireKnown(user, 'part of the cycle', cycle, ['period', 'strip']);
      const label = cycle === 'period' ? 'length of the cycle' : 'width of the strip';
      return { label, factors: ['angle'], moves: cycle === 'strip' };
    },
    strides: () => ({ label: 'turn', factors: ['angle'] }),
    nearby: ({ nearby }, user) => {
      this.#require(user, nearby, 'angle');
      return { label: inWords(nearby), factors: ['angle'], moves: true };
    },
    lag: ({ lag }, user) => {
      this.#require(user, lag, 'angle');
      return { label: 'lag', factors: ['angle'] };
    },
    table: ({ table }, user) => ({
      label: inWords(table),
      factors: [this.#table(user, table)],
      moves: true,
    }),
    of: () => ({ label: 'given', isCalculated: true }),
    at: () => ({ label: 'given', isCalculated: true, moves: true }),
    read: () => ({ label: 'given', isCalculated: true, moves: true }),
  };
}
