import { ConstructionError, requireKnown, requireText } from './construction-error.ts';
import type { Given, GivenForms } from './givens.ts';
import type { Angle, Circle, Handle, Length, Line, Point } from './handles.ts';
import { type Kind, Op, type OpCode } from './operations.ts';
import { CRANK_ANGLE, type Step } from './plan.ts';
import type { Recorder } from './recorder.ts';

/** A given graph, read at a length on the scale `from`, for a length on the scale `to`. */
export type Graph<E> = {
  label: string;
  from: string;
  to: string;
  /** For an indicator diagram: a length that is positive while the piston leaves inner dead centre. */
  way?: Length;
} & GivenForms<E>['table' | 'read'];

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
    return this.step(Op.Scale, 'length', [], this.reading(given, scale));
  }

  /** Measures a length, and takes what a given graph shows there off another scale. */
  lookUp(length: Length, { from, to, way = length, ...graph }: Graph<E>): Length {
    this.recorder.vocabulary.scale(`The graph "${graph.label}"`, from);
    const inputs = [CRANK_ANGLE, this.recorder.indexOf(length), this.recorder.indexOf(way)];
    const details = { ...this.reading(graph, to), inputs, inputScale: from };
    return this.step(Op.LookUp, 'length', [], details);
  }

  /** The line through a point at a given angle, in degrees from the horizontal. */
  protractor(
    through: Point,
    degrees: Given<E>,
    way: 'anticlockwise' | 'clockwise' = 'anticlockwise',
  ): Line {
    requireKnown('The protractor', 'way', way, ['anticlockwise', 'clockwise']);
    const sense = way === 'clockwise' ? -1 : 1;
    const angle = this.step(Op.GivenAngle, 'angle', [], { ...this.angleReading(degrees), sense });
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
    const cutsLine = other?.kind === 'line';
    if (typeof which === 'object') {
      const op = cutsLine ? Op.CutLineAgain : Op.CutCircleAgain;
      return this.point(op, name, [circle, other, which.otherThan]);
    }
    const sides = cutsLine ? ['ahead', 'behind'] : ['left', 'right'];
    requireKnown(
      `Point "${name}"`,
      `cut of a ${cutsLine ? 'line' : 'circle'} called`,
      which,
      sides,
    );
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
    requireKnown(`Point "${name}"`, 'way', way, ['ahead', 'behind']);
    return this.point(Op.Carry, name, [from, line, length], way === 'ahead' ? 1 : -1);
  }

  /** Steps off end to end, with regard to sign, this length at each of the cycle's ordinates. */
  stepOff(name: string, length: Length): Length {
    const naming = this.recorder.naming(this.figureName, name);
    return this.step(Op.StepOff, 'length', [length], { ...naming, phase: 'summary' });
  }

  /**
   * Integration by pole and ray. A curve starts on the level base at 0°, and crosses each strip of
   * the cycle parallel to the `ray` drawn there. This is its height over `foot`, which moves evenly.
   */
  followRays(ray: Line, foot: Point): Length {
    const inputs = [
      CRANK_ANGLE,
      ...[ray, foot].map((made) => this.recorder.indexOf(made, '"followRays"')),
    ];
    return this.step(Op.FollowRays, 'length', [], { inputs });
  }

  /** The parallel to `line` that just touches the curve which `point` traces, coming from the line's `side`. */
  touching(line: Line, point: Point, side: 'left' | 'right'): Line {
    requireKnown('"touching"', 'side', side, ['left', 'right']);
    this.requireStill('"touching"', line);
    return this.step(Op.Touch, 'line', [line, point], {
      sense: side === 'left' ? 1 : -1,
      phase: 'summary',
    });
  }

  /** Where `point` stands when the crank has made `gauge` as small or as great as it can be. */
  atLimit(name: string, point: Point, gauge: Length | Angle, which: 'least' | 'greatest'): Point {
    requireText('A point', 'its name first', name);
    requireKnown(`Point "${name}"`, 'limit', which, ['least', 'greatest']);
    this.recorder.indexOf(gauge, `Point "${name}"`, 'length', 'angle');
    const naming = this.recorder.naming(this.figureName, name);
    const sense = which === 'least' ? -1 : 1;
    return this.step(Op.Limit, 'point', [point, gauge], { ...naming, sense, phase: 'summary' });
  }

  /** The arc of an angle at some radius, stepped off straight with the dividers. */
  unroll(angle: Angle, radius: Length): Length {
    return this.step(Op.Unroll, 'length', [angle, radius]);
  }

  /** A length to be found by trial, from nothing up to about `most`. Draw with it, and then `settle` it. */
  trial(name: string, most: Length): Length {
    requireText('A trial', 'its name first', name);
    this.requireStill(`The trial "${name}"`, most);
    const naming = this.recorder.naming(this.figureName, name);
    return this.step(Op.Trial, 'length', [most], { ...naming, phase: 'summary' });
  }

  /** Changes a `trial`, and draws again all that has been drawn since, until the signed `gap` closes. */
  settle(trial: Length, gap: Length): void {
    if (this.recorder.plan.steps[this.recorder.indexOf(trial, '"settle"')].op !== Op.Trial)
      throw new ConstructionError('"settle" needs a length from "trial" first.');
    this.requireStill('"settle"', gap);
    this.step(Op.Settle, 'length', [trial, gap]);
  }

  /** @internal */
  protected step<K extends Kind>(
    op: OpCode,
    kind: K,
    takes: Handle[],
    details?: Partial<Step>,
  ): Handle<K> {
    const user = details?.name === undefined ? `A step "${op}"` : `Point "${details.name}"`;
    const inputs = takes.map((handle) => this.recorder.indexOf(handle, user));
    return this.recorder.handleFor(
      this.recorder.add(this.figureName, { op, kind, inputs, ...details }),
    );
  }

  /** @internal */
  protected reading(given: unknown, scale?: string): Partial<Step> {
    const { vocabulary } = this.recorder;
    const { source, label, factors, moves, isCalculated } = vocabulary.given(given);
    if (scale !== undefined) vocabulary.requireScaleOf(`The ${label}`, scale, factors);
    // A number on a scale of ratio is as long as the formula for that scale cares to make it.
    const isHidden =
      source.form === 'constant' &&
      source.constant !== 0 &&
      scale !== undefined &&
      vocabulary.scales[scale] === 'ratio';
    const inputs = moves ? [CRANK_ANGLE] : [];
    return { source, label, scale, inputs, isCalculated: isCalculated || isHidden };
  }

  /** @internal */
  protected angleReading(given: unknown): Partial<Step> {
    const { label, factors = ['angle'] } = this.recorder.vocabulary.given(given);
    if (factors.join() === 'angle') return this.reading(given);
    throw new ConstructionError(`An angle is wanted, and the ${label} is not one.`);
  }

  private requireStill(user: string, made: Line | Length): void {
    if (this.recorder.plan.steps[this.recorder.indexOf(made, user)].phase === 'moving')
      throw new ConstructionError(
        `${user} needs a ${made.kind} that does not move with the crank.`,
      );
  }

  private point(op: OpCode, name: string, takes: Handle[], sense = 1): Point {
    requireText('A point', 'its name first', name);
    return this.step(op, 'point', takes, { ...this.recorder.naming(this.figureName, name), sense });
  }
}
