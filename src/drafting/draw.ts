import { byCompass } from './compass-only.ts';
import type { Angle, Handle, Length, Line, Point, Test } from './handles.ts';
import { type Given, Instruments } from './instruments.ts';
import type { Colour, Marks, MarkStyle } from './marks.ts';
import { Op } from './operations.ts';
import { type MeasureStyle, NONE, type ReadGiven, type TraceStyle } from './plan.ts';
import { repeatSteps } from './repeat.ts';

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

/** The drawing board that a construction receives. */
export class Draw<E = Record<string, number>> extends Instruments<E> {
  /** The same board, at work on another figure. Lengths can be carried from one to another. */
  figure(name: string): Draw<E> {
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
    return this.group(this.recorder.nextKey(), macro, body);
  }

  /** Draws again all that leads to `made`, with the crank turned on by `shift` degrees. */
  repeat<H extends Point | Length>(name: string, made: H, shift: Given<E>): H {
    return this.repeated(name, made, 1, this.reading(shift).given);
  }

  /** The same, a hair's breadth before and after this crank position. Their chord is the tangent. */
  neighbours(name: string, point: Point): [before: Point, after: Point] {
    return [this.repeated(`before ${name}`, point, -1), this.repeated(`after ${name}`, point, 1)];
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

  /** Draws `main` where the test holds and `alternative` where it fails. Both return the same things. */
  either<T extends Handle | Record<string, Handle> | void>(
    test: Test,
    main: () => T,
    alternative: () => T,
  ): T {
    const [first, second] = [this.branch(test, 1, main), this.branch(test, -1, alternative)];
    const choose = (one: Handle, other: Handle) =>
      this.step(Op.Choose, one.kind, [test, one, other]);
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
    this.recorder.plan.stages.push({
      caption,
      alternative: alternative && {
        test: this.recorder.indexOf(alternative.unless),
        caption: alternative.instead,
      },
    });
  }

  /** Reads a finished length or angle as a result. */
  measure(name: string, made: Length | Angle, style: MeasureStyle<E>): void {
    if (made.kind === 'length' && style.scale === undefined) {
      throw new TypeError(`Result "${name}" is a length, so it needs a scale to be read to.`);
    }
    const { plan } = this.recorder;
    plan.measures.push({
      ...style,
      name,
      step: this.recorder.indexOf(made),
    });
  }

  /** Draws the curve that a point makes as the construction is repeated round the cycle. */
  trace(point: Point, style: TraceStyle): void {
    const place = this.recorder.place(this.figureName);
    this.recorder.plan.traces.push({ ...place, ...style, point: this.recorder.indexOf(point) });
  }

  /** Inks a mark over what has been constructed. */
  mark<K extends keyof Marks>(kind: K, on: Marks[K], style?: MarkStyle): void {
    const inputs = on.map((handle) => this.recorder.indexOf(handle));
    this.recorder.plan.marks.push({
      ...this.recorder.place(this.figureName),
      ...style,
      kind,
      inputs,
    });
  }

  /** Lets the reader drag a point to change a parameter. */
  drag(point: Point, drag: Drag<E>): void {
    const { recorder } = this;
    const { parameter, label, colour, toValue } = drag;
    const slide = 'from' in drag ? drag : undefined;
    recorder.plan.grips.push({
      ...recorder.place(this.figureName),
      point: recorder.indexOf(point),
      parameter,
      label,
      colour,
      toValue,
      from: recorder.indexOf('from' in drag ? drag.from : drag.about),
      along: slide?.along ? recorder.indexOf(slide.along) : NONE,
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
    const inputs = [recorder.indexOf(test), outer];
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

  private repeated<H extends Handle>(name: string, made: H, sense: number, shift?: ReadGiven): H {
    const { recorder } = this;
    const macro = {
      kind: 'repeat',
      name,
      title: `Repeat the construction for the position ${name}`,
    };
    return this.macro(macro, () => {
      const copy = repeatSteps(recorder, recorder.indexOf(made), { name, shift, sense });
      return recorder.handleFor(copy) as H;
    });
  }

  private setSquare(kind: 'parallel' | 'perpendicular', line: Line, through: Point): Line {
    const key = this.recorder.nextKey();
    const op = kind === 'parallel' ? Op.Parallel : Op.Perpendicular;
    if (!this.recorder.isToggled(key))
      return this.step(op, 'line', [line, through], { opens: key });
    const macro = {
      kind: `${kind} by compass`,
      name: `${kind} ${key}`,
      title: `The ${kind}, by ruler and compass alone`,
      inputs: { line, through },
    };
    const reach = (point: Point, to: Line) => this.step(Op.Reach, 'length', [point, to]);
    const slide = () => this.step(op, 'line', [line, through]);
    return this.group(key, macro, () => byCompass(this, { kind, line, through, reach, slide }));
  }
}
