import type { Box } from '../drafting/perform.ts';
import type { Grip } from '../drafting/plan.ts';
import { WIDTH } from '../geometry/values.ts';
import type { EngineInput } from '../input/parameters.ts';
import { InputError } from '../input/input-error.ts';
import { laidOver } from '../input/wordings.ts';
import { parametersOf } from '../definition/registry.ts';
import { incidenceOf } from '../scene/visibility.ts';
import { valueAskedFor } from '../session/adjusting.ts';
import { type Request, Session } from '../session/session.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { onBoard, onPaper, type Place, type Placing } from './placing.ts';

export const NOWHERE: Place = [NaN, NaN];
/** In divisions: how far a line runs past its last point, and a curve past its frame. */
const OVERRUN = 0.15;

const isWithin = ({ left, right, bottom, top }: Box, [x, y]: Place) =>
  x >= left - OVERRUN && x <= right + OVERRUN && y >= bottom - OVERRUN && y <= top + OVERRUN;

function sheetOf({ sheet, error }: Session): Sheet {
  if (error || !sheet) throw error;
  return sheet;
}

const variantOf = ({ setup }: Sheet) =>
  JSON.stringify(setup.construction.variant?.(setup.engine as never));

/** The drawing in a board's coordinates. JSXGraph's elements read their places from here. */
export class Model {
  readonly #session = new Session();
  readonly #arrange: (sheet: Sheet) => Record<string, Placing>;
  sheet: Sheet;
  placings: Record<string, Placing>;

  constructor(request: Partial<Request>, arrange: (sheet: Sheet) => Record<string, Placing>) {
    this.#session.ask(request);
    this.#arrange = arrange;
    this.sheet = sheetOf(this.#session);
    this.placings = arrange(this.sheet);
    // The scales stay as they are while a size is dragged, or the user's own elements would jump.
    this.#session.hold();
  }

  get engine(): EngineInput {
    return this.#session.request.engine;
  }

  /** Draws another engine, to scales of its own. If it throws, nothing has changed. */
  setEngine(engine: EngineInput): void {
    const { angle } = this.engine;
    this.#change(() =>
      this.#session.ask({
        engine: laidOver(angle === undefined ? {} : { angle }, engine, parametersOf()),
      }),
    );
  }

  turnTo(angle: number): void {
    this.#session.turnTo(angle);
  }

  drag(grip: Grip, to: Place): void {
    const wanted = valueAskedFor(this.sheet, grip, onPaper(this.placings[grip.figure], to));
    this.#change(() => this.#session.adjust(grip, wanted));
  }

  /** Homogeneous, as JSXGraph has it: 1, x and y, or 0 and a direction for a point at infinity. */
  point(step: number): [number, number, number] {
    const [x, y, weight] = this.#valueOf(step);
    return weight === 1 ? [1, ...onBoard(this.#placingOf(step), [x, y])] : [weight, x, y];
  }

  /** Whether a point is on its own figure's paper. */
  shows(step: number): boolean {
    const [x, y, weight] = this.#valueOf(step);
    return weight === 1 && isWithin(this.#placingOf(step).frame, [x, y]);
  }

  /** Where a point is, if it shows. */
  placeShown(step: number): Place {
    return this.shows(step) ? onBoard(this.#placingOf(step), this.#valueOf(step)) : NOWHERE;
  }

  circle(step: number): { centre: Place; radius: number } {
    const [x, y, radius] = this.#valueOf(step);
    const placing = this.#placingOf(step);
    return { centre: onBoard(placing, [x, y]), radius: radius * placing.unit };
  }

  /** The ends of a line: as far as the points that lie on it, or right across its figure. */
  ends(step: number, isAcross: boolean): [Place, Place] {
    const [a, b, c] = this.#valueOf(step);
    if (!(a * a + b * b > 0)) return [NOWHERE, NOWHERE];
    const placing = this.#placingOf(step);
    const along = ([x, y]: readonly number[]) => b * x - a * y;
    const reaches = incidenceOf(this.sheet.setup.plan)
      .pointsOn[step].map((point) => this.#valueOf(point))
      .filter(([, , weight]) => weight === 1)
      .map(along);
    const [first, last] =
      isAcross || reaches.length === 0
        ? [-Infinity, Infinity]
        : [Math.min(...reaches), Math.max(...reaches)];
    const [start, end] = spanWithin(placing.frame, [-a * c, -b * c], [b, -a]);
    const [from, to] = [Math.max(first, start), Math.min(last, end)];
    // A line that misses the paper is still a line for others to build on.
    const shown = from <= to + OVERRUN ? [from, Math.max(from, to)] : [0, 0];
    const at = (reach: number) => onBoard(placing, [b * reach - a * c, -a * reach - b * c]);
    return [at(shown[0] - OVERRUN), at(shown[1] + OVERRUN)];
  }

  /** The part of the segment between two points that is on the paper. */
  segment(from: number, to: number): [Place, Place] {
    const [near, far] = this.shows(from) ? [from, to] : [to, from];
    const [[x, y, weight], [farX, farY, farWeight]] = [this.#valueOf(near), this.#valueOf(far)];
    if (weight !== 1 || farWeight !== 1) return [NOWHERE, NOWHERE];
    const placing = this.#placingOf(near);
    const run: Place = [farX - x, farY - y];
    const [start, end] = spanWithin(placing.frame, [x, y], run);
    const shares = [Math.max(0, start), Math.min(1, end)];
    if (shares[0] > shares[1]) return [NOWHERE, NOWHERE];
    const [one, other] = shares.map((share) =>
      onBoard(placing, [x + share * run[0], y + share * run[1]]),
    );
    return near === from ? [one, other] : [other, one];
  }

  /** The xs and ys of a traced curve. It is broken where it leaves the paper, or jumps from pole to pole. */
  curve(trace: number): [number[], number[]] {
    const { figure, poles } = this.sheet.setup.plan.traces[trace];
    const placing = this.placings[figure];
    const { frame } = placing;
    const traced = this.sheet.curves[trace];
    const places: Place[] = [];
    for (let n = 0; n < traced.length; n += 2) {
      const place: Place = [traced[n], traced[n + 1]];
      if (poles && Math.abs(place[1] - traced[n - 1]) > (frame.top - frame.bottom) / 2)
        places.push(NOWHERE);
      places.push(isWithin(frame, place) ? onBoard(placing, place) : NOWHERE);
    }
    return [places.map(([x]) => x), places.map(([, y]) => y)];
  }

  /** What is not drawn at this crank angle is undefined. */
  #valueOf(step: number): [number, number, number] {
    const { drawing } = this.sheet;
    const { values, plan } = drawing;
    const at = step * WIDTH;
    return drawing.holds(plan.steps[step].guard)
      ? [values[at], values[at + 1], values[at + 2]]
      : [NaN, NaN, NaN];
  }

  #placingOf(step: number): Placing {
    return this.placings[this.sheet.setup.plan.steps[step].figure];
  }

  /** The elements stand for the steps of one plan, so a change that needs other steps is undone. */
  #change(work: () => void): void {
    const session = this.#session;
    const { request } = session;
    try {
      work();
      if (variantOf(sheetOf(session)) !== variantOf(this.sheet))
        throw new InputError(
          'This engine needs other steps. Remove the construction, and call constructOn again.',
        );
    } catch (error) {
      session.ask(request);
      throw error;
    } finally {
      const before = this.sheet;
      this.sheet = sheetOf(session);
      if (!session.isHeld) session.hold();
      if (this.sheet.setup.roundings !== before.setup.roundings)
        this.placings = this.#arrange(this.sheet);
    }
  }
}

/** For which multiples of `run`, from `start`, a line is within a frame. The first is the greater if it never is. */
function spanWithin({ left, right, bottom, top }: Box, start: Place, run: Place): Place {
  const [across, up] = [
    [left, right],
    [bottom, top],
  ].map(([least, most], axis) => {
    const ends = [least - OVERRUN, most + OVERRUN].map((side) => (side - start[axis]) / run[axis]);
    return [Math.min(...ends), Math.max(...ends)];
  });
  return [Math.max(across[0], up[0]), Math.min(across[1], up[1])];
}
