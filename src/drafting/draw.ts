import type { Meaning } from '../meaning/meanings.ts';
import { byCompass } from './compass-only.ts';
import { ConstructionError, requireKnown, requireText } from './construction-error.ts';
import type { Given } from './givens.ts';
import type { Angle, Handle, Kind, Length, Line, Point, Test } from './handles.ts';
import { Instruments } from './instruments.ts';
import { type Colour, MARK_TAKES, type Marks, type MarkStyle } from './marks.ts';
import { Op } from './operations.ts';
import { type MeasureStyle, NONE, type Step, type TraceStyle } from './plan.ts';
import { repeatSteps } from './repeat.ts';
import { alternatives } from './stages.ts';

export interface Macro {
  /** Which macro this is, whatever it is used for. */
  kind: string;
  /** This use of it. Its points are called `name/point`, unless `names` says otherwise. */
  name: string;
  title: string;
  /** What it starts from. */
  inputs?: Record<string, Handle>;
  /** The names that some of its points take outside it. */
  names?: Record<string, string | undefined>;
  /** Whether its lines show before the reader opens it. */
  open?: boolean;
}

/** How a drag of a point sets a parameter: by its direction `about` a point, or its distance `from` one. */
export type Drag<E> = {
  /** A parameter's name, or a path into a list such as `cranks.0.angle`. */
  parameter: string;
  label: string;
  colour?: Colour;
  /** Turns the direction (degrees) or distance (SI) into the parameter's value, if they differ. */
  toValue?: (measured: number, engine: E, angle: number) => number;
} & ({ about: Point } | { from: Point; along?: Line; scale: string });

/** How a point shows its meaning. A number runs to the right before it is turned. */
export interface Showing {
  /** Needed if the meaning's dimension does not settle it. */
  scale?: string;
  /** The point from which it is laid off, if not the figure's origin. */
  from?: Point;
  /** Degrees anticlockwise. */
  turn?: number;
  /** It has this meaning only where a test holds, or only where it fails. */
  when?: Test;
  unless?: Test;
}

/** What a construction draws with: the instruments, at work on one figure. */
export class Draw<E = Record<string, number>> extends Instruments<E> {
  /** The same instruments, at work on another figure. Lengths can be carried from one to another. */
  figure(name: string): Draw<E> {
    requireKnown('The drawing', 'figure', name, this.recorder.vocabulary.figures);
    return new Draw(this.recorder, name);
  }

  /** The line through a point with the same sense as `line`. */
  parallel(line: Line, through: Point): Line {
    return this.setSquare('parallel', line, through);
  }

  /** The line through a point, a quarter turn anticlockwise from `line`. */
  perpendicular(line: Line, through: Point): Line {
    return this.setSquare('perpendicular', line, through);
  }

  /** Groups the steps of `body`, so that the reader can open and shut them. */
  macro<T>(macro: Macro, body: () => T): T {
    const { recorder } = this;
    for (const part of ['name', 'title'] as const) requireText('A macro', `a ${part}`, macro[part]);
    return this.group(recorder.newKey(this.figureName, recorder.within(macro.name)), macro, body);
  }

  /** Draws again all that leads to `made`, with the crank turned on by `shift` degrees. */
  repeat<H extends Point | Length>(name: string, made: H, shift: Given<E>): H {
    return this.repeated(name, made, this.angleReading(shift));
  }

  /** The same, a hair's breadth before and after this crank position. Their chord is the tangent. */
  neighbours(name: string, point: Point): [before: Point, after: Point] {
    return [
      this.repeated(`before ${name}`, point, { sense: -1 }),
      this.repeated(`after ${name}`, point, { sense: 1 }),
    ];
  }

  /** Says what a point stands for, so that the solver can check it. */
  means(
    point: Point,
    meaning: Meaning,
    { scale, from, turn = 0, when, unless }: Showing = {},
  ): Point {
    const { recorder } = this;
    const index = recorder.indexOf(point, 'A meaning', 'point');
    const user = `Point "${recorder.nameOf(index)}"`;
    const test = when ?? unless;
    const standing = {
      meaning,
      scale: recorder.vocabulary.scaleFor(user, meaning, scale),
      from: from ? recorder.indexOf(from, user, 'point') : NONE,
      turn,
      test: test ? recorder.indexOf(test, user, 'test') : NONE,
      sense: when ? 1 : -1,
    };
    for (const one of alternatives(recorder.plan, index)) {
      if (standing.from >= one)
        throw new ConstructionError(`${user} must be laid off from a point drawn before it.`);
      recorder.plan.steps[one].meanings.push(standing);
    }
    return point;
  }

  /** Holds `made`, and all that is built on it, to the looser tolerance of a result read from a chord. */
  holdTo<H extends Handle>(result: string, made: H): H {
    this.recorder.plan.steps[this.recorder.indexOf(made)].heldTo.push(result);
    return made;
  }

  /** Whether a point is within the sides that its figure's `frame` fixes. If not, the sheet says `notice`. */
  onSheet(point: Point, notice?: string): Test {
    return this.step(Op.OnSheet, 'test', [point], { label: notice });
  }

  /** Whether one length is longer than another, sign aside. If not, the sheet says `notice`. */
  longer(length: Length, than: Length, notice?: string): Test {
    return this.step(Op.Longer, 'test', [length, than], { label: notice });
  }

  /** Whether `to` is level with `from` or ahead of it, in the sense of `line`. */
  ahead(line: Line, from: Point, to: Point): Test {
    return this.step(Op.Ahead, 'test', [line, from, to]);
  }

  /** Draws `main` where the test holds and `alternative` where it fails. Both return the same things. */
  either<T extends Handle | Record<string, Handle> | void>(
    test: Test,
    main: () => T,
    alternative: () => T,
  ): T {
    const [first, second] = [this.branch(test, 1, main), this.branch(test, -1, alternative)];
    const choose = (one: Handle, other: Handle) => {
      this.recorder.indexOf(other, 'The alternative of "either"', one.kind);
      return this.step(Op.Choose, one.kind, [test, one, other]);
    };
    if (first === undefined) return first;
    if (this.recorder.isHandle(first)) return choose(first, second as Handle) as T;
    const others = second as Record<string, Handle>;
    const chosen = Object.entries(first).map(([key, one]) => [key, choose(one, others[key])]);
    return Object.fromEntries(chosen) as T;
  }

  /** Constructs and checks `body` without showing it, for work too big for the paper. */
  offSheet<T>(body: () => T): T {
    const { recorder } = this;
    const before = recorder.offSheet;
    recorder.offSheet = true;
    const made = body();
    recorder.offSheet = before;
    return made;
  }

  /** Captions all that was drawn since the last caption, as one step of the lesson. */
  say(caption: string, alternative?: { unless: Test; instead: string }): void {
    requireText('"say"', 'a caption', caption);
    this.recorder.plan.stages.push({
      name: '',
      caption,
      alternative: alternative && {
        test: this.recorder.indexOf(alternative.unless, 'A caption’s "unless"', 'test'),
        caption: alternative.instead,
      },
    });
  }

  /** Reads a finished length or angle as a result. */
  measure(name: string, made: Length | Angle, style: MeasureStyle<E>): void {
    const { plan, vocabulary } = this.recorder;
    const user = `Result "${name}"`;
    requireText('A result', 'its name first', name);
    const step = this.recorder.indexOf(made, user, 'length', 'angle');
    const scale =
      style.means && made.kind === 'length'
        ? vocabulary.scaleFor(user, style.means, style.scale)
        : style.scale;
    if (scale !== undefined) vocabulary.scale(user, scale);
    else if (made.kind === 'length')
      throw new ConstructionError(`${user} is a length, so it needs a scale to be read to.`);
    vocabulary.colour(user, style.colour);
    plan.measures.push({ ...style, scale, name, step });
  }

  /** Draws the curve that a point makes as the construction is repeated round the cycle. */
  trace(point: Point, style: TraceStyle): void {
    const { recorder } = this;
    const user = `The curve "${style.name}"`;
    recorder.vocabulary.colour(user, style.colour);
    recorder.plan.traces.push({
      ...style,
      ...recorder.place(this.figureName),
      point: recorder.indexOf(point, user, 'point'),
    });
  }

  /** Inks a mark over what has been constructed. */
  mark<K extends keyof Marks>(kind: K, on: Marks[K], style?: MarkStyle): void {
    const { recorder } = this;
    requireKnown('The drawing', 'mark', kind, Object.keys(MARK_TAKES));
    const user = `The mark "${kind}"`;
    recorder.vocabulary.colour(user, style?.colour);
    const takes: readonly string[] = MARK_TAKES[kind];
    const fixed = takes.filter((one) => one !== 'points') as Kind[];
    if (!(on?.length >= fixed.length))
      throw new ConstructionError(`${user} needs a list of: ${takes.join(', ')}.`);
    const inputs = on.map((handle, n) => recorder.indexOf(handle, user, fixed[n] ?? 'point'));
    recorder.plan.marks.push({ ...style, ...recorder.place(this.figureName), kind, inputs });
  }

  /** Lets the reader drag a point to change a parameter. */
  drag(point: Point, drag: Drag<E>): void {
    const { recorder } = this;
    const { parameter, label, colour, toValue } = drag;
    const user = `The grip "${label}"`;
    const slide = 'from' in drag ? drag : undefined;
    const { dimension } = recorder.vocabulary.parameter(user, parameter);
    const isDirect = !toValue && dimension !== 'ratio';
    if (slide)
      recorder.vocabulary.requireScaleOf(user, slide.scale, isDirect ? [dimension] : undefined);
    recorder.vocabulary.colour(user, colour);
    recorder.plan.grips.push({
      ...recorder.place(this.figureName),
      point: recorder.indexOf(point, user, 'point'),
      parameter,
      label,
      colour,
      toValue,
      from: recorder.indexOf('from' in drag ? drag.from : drag.about, user, 'point'),
      along: slide?.along ? recorder.indexOf(slide.along, user, 'line') : NONE,
      scale: slide?.scale,
    });
  }

  private group<T>(
    key: string,
    macro: Macro,
    body: () => T,
    isToggled = this.recorder.isToggled(key),
  ): T {
    const { kind, name, title, names = {} } = macro;
    const inputs = Object.fromEntries(
      Object.entries(macro.inputs ?? {}).map(([role, made]) => [role, this.recorder.indexOf(made)]),
    );
    const open = (macro.open ?? false) !== isToggled;
    return this.recorder.inGroup({ key, kind, name, title, inputs, open }, names, body);
  }

  private branch<T>(test: Test, sense: number, body: () => T): T {
    const { recorder } = this;
    const outer = recorder.guard;
    const inputs = [recorder.indexOf(test, '"either"', 'test'), outer];
    recorder.guard = recorder.add(this.figureName, {
      op: Op.Branch,
      kind: 'test',
      inputs,
      sense,
      guard: NONE,
    });
    const made = body();
    recorder.guard = outer;
    return made;
  }

  private repeated<H extends Handle>(name: string, made: H, shift: Partial<Step>): H {
    const { recorder } = this;
    const macro = {
      kind: 'repeat',
      name,
      title: `Repeat the construction for the position ${name}`,
    };
    return this.macro(macro, () => {
      const copy = repeatSteps(recorder, recorder.indexOf(made), name, shift);
      return recorder.handleFor(copy) as H;
    });
  }

  private setSquare(kind: 'parallel' | 'perpendicular', line: Line, through: Point): Line {
    const point = this.recorder.nameOf(this.recorder.indexOf(through, `A ${kind}`, 'point'));
    const key = this.recorder.newKey(this.figureName, `${kind} ${point}`);
    const op = kind === 'parallel' ? Op.Parallel : Op.Perpendicular;
    if (!this.recorder.isToggled(key))
      return this.step(op, 'line', [line, through], { opens: key });
    const macro = {
      kind: `${kind} by compass`,
      name: key.slice(this.figureName.length + 1),
      title: `The ${kind}, by ruler and compass alone`,
      inputs: { line, through },
    };
    const reach = (point: Point, to: Line) => this.step(Op.Reach, 'length', [point, to]);
    const slide = () => this.step(op, 'line', [line, through]);
    return this.group(key, macro, () => byCompass(this, { kind, line, through, reach, slide }));
  }
}
