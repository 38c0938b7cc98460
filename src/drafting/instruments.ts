import { inWords } from '../input/format.ts';
import type { Angle, Circle, Handle, Length, Line, Point } from './handles.ts';
import { type Kind, Op, type OpCode } from './operations.ts';
import { type AnyEngine, CRANK_ANGLE, type ReadGiven, type Step } from './plan.ts';
import type { Recorder } from './recorder.ts';

type NumericKey<E> = { [K in keyof E & string]: E[K] extends number ? K : never }[keyof E & string];

/**
 * A number that the problem supplies: a parameter's name, a constant, or a named reading of the
 * engine that is fixed (`of`) or goes with the crank angle (`at`).
 */
export type Given<E> =
  | number
  | NumericKey<E>
  | 'angle'
  | { label: string; of: (engine: E) => number }
  | { label: string; at: (engine: E, angle: number) => number };

/** A line is cut `ahead` or `behind`; a second circle to the `left` or `right` of the line of centres. */
export type Cut = 'ahead' | 'behind' | 'left' | 'right' | { otherThan: Point };

/** The ruler, compass, scale and protractor, at work on one figure. */
export class Instruments<E> {
  /** @internal */
  protected readonly recorder: Recorder;
  /** @internal */
  protected readonly figureName: string;

  /** @internal */
  constructor(recorder: Recorder, figureName: string) {
    this.recorder = recorder;
    this.figureName = figureName;
  }

  /** The point from which this figure is set out. */
  origin(name: string): Point {
    return this.point(Op.Origin, name, []);
  }

  /** Takes a given off one of the construction's scales, or in divisions of the paper if none is named. */
  scale(given: Given<E>, scale?: string): Length {
    return this.step(Op.Scale, 'length', [], { ...this.reading(given), scale });
  }

  /** Measures `length` to the scale `from`, and takes what a given graph shows there off the scale `to`. */
  lookUp(
    length: Length,
    graph: {
      label: string;
      from: string;
      to: string;
      read: (engine: E, angle: number, measured: number) => number;
    },
  ): Length {
    const { label, from: inputScale, to: scale, read: given } = graph;
    const inputs = [CRANK_ANGLE, this.recorder.indexOf(length)];
    return this.step(Op.LookUp, 'length', [], { inputs, label, inputScale, scale, given });
  }

  /** The line through a point at a given angle, in degrees anticlockwise from the horizontal. */
  protractor(through: Point, degrees: Given<E>): Line {
    const angle = this.step(Op.GivenAngle, 'angle', [], this.reading(degrees));
    return this.step(Op.Protractor, 'line', [through, angle]);
  }

  /** The angle anticlockwise from one line to another, for measuring. */
  angle(from: Line, to: Line): Angle {
    return this.step(Op.AngleBetween, 'angle', [from, to]);
  }

  join(from: Point, to: Point): Line {
    return this.step(Op.Join, 'line', [from, to]);
  }

  /** Where two lines cross. A name of up to three characters is lettered on the sheet. */
  meet(name: string, first: Line, second: Line): Point {
    return this.point(Op.Meet, name, [first, second]);
  }

  circle(centre: Point, radius: Length): Circle {
    return this.step(Op.Circle, 'circle', [centre, radius]);
  }

  /** One of the two points in which a circle cuts a line or another circle. */
  cut(name: string, circle: Circle, other: Line | Circle, which: Cut): Point {
    const cutsLine = other.kind === 'line';
    if (typeof which === 'object') {
      const op = cutsLine ? Op.CutLineAgain : Op.CutCircleAgain;
      return this.point(op, name, [circle, other, which.otherThan]);
    }
    const sides = cutsLine ? ['ahead', 'behind'] : ['left', 'right'];
    if (!sides.includes(which)) {
      throw new TypeError(`Point "${name}": a ${other.kind} is cut "${sides.join('" or "')}".`);
    }
    const sense = which === sides[0] ? 1 : -1;
    return this.point(cutsLine ? Op.CutLine : Op.CutCircle, name, [circle, other], sense);
  }

  /** Opens the compass from one point to another. */
  span(from: Point, to: Point): Length {
    return this.step(Op.Span, 'length', [from, to]);
  }

  /** The same with regard to sign: negative if `from` to `to` runs against `line`. */
  along(line: Line, from: Point, to: Point): Length {
    return this.step(Op.Along, 'length', [line, from, to]);
  }

  /** Lays a length off from a point on a line. A negative length goes the other way. */
  carry(
    name: string,
    from: Point,
    line: Line,
    length: Length,
    way: 'ahead' | 'behind' = 'ahead',
  ): Point {
    return this.point(Op.Carry, name, [from, line, length], way === 'ahead' ? 1 : -1);
  }

  /** Steps off end to end, with regard to sign, this length at each of the cycle's ordinates. */
  stepOff(name: string, length: Length): Length {
    const naming = this.recorder.naming(this.figureName, name);
    return this.step(Op.StepOff, 'length', [length], { ...naming, phase: 'summary' });
  }

  /** @internal */
  protected step<K extends Kind>(
    op: OpCode,
    kind: K,
    takes: Handle[],
    details?: Partial<Step>,
  ): Handle<K> {
    const inputs = takes.map((handle) => this.recorder.indexOf(handle));
    return this.recorder.handleFor(
      this.recorder.add(this.figureName, { op, kind, inputs, ...details }),
    );
  }

  /** @internal */
  protected reading(given: Given<E>): { label: string; given: ReadGiven; inputs: number[] } {
    if (typeof given === 'number') return { label: String(given), given: () => given, inputs: [] };
    if (given === 'angle') {
      return { label: 'crank angle', given: (_, angle) => angle, inputs: [CRANK_ANGLE] };
    }
    if (typeof given === 'string') {
      return { label: inWords(given), given: (engine: AnyEngine) => engine[given], inputs: [] };
    }
    if ('of' in given) return { label: given.label, given: given.of, inputs: [] };
    return { label: given.label, given: given.at, inputs: [CRANK_ANGLE] };
  }

  private point(op: OpCode, name: string, takes: Handle[], sense = 1): Point {
    if (typeof name !== 'string') throw new TypeError('A point takes its name first.');
    return this.step(op, 'point', takes, { ...this.recorder.naming(this.figureName, name), sense });
  }
}
