import type { Construction } from '../definition/construction.ts';
import type { Call } from '../document/calls.ts';
import { replay, sheetFor } from '../document/replay.ts';
import { Drawing } from '../drafting/drawing.ts';
import type { Handle } from '../drafting/handles.ts';
import type { Plan } from '../drafting/plan.ts';
import { WIDTH } from '../geometry/values.ts';
import { recordPlan } from '../setup/plans.ts';
import type { Use } from './strokes.ts';
import { CLOSE, type Trials } from './trials.ts';

/** A step's three doubles at one trial or crank angle. */
export type Value = readonly [number, number, number];

export const isClose = (one: number, other: number): boolean =>
  Math.abs(one - other) <= CLOSE * Math.max(1, Math.abs(one));

export const valueIn = (values: ArrayLike<number>, at: number): Value => [
  values[at * WIDTH],
  values[at * WIDTH + 1],
  values[at * WIDTH + 2],
];

/** A list of calls, replayed, with all that it names drawn at every trial. */
export class Draft {
  readonly construction: Construction;
  readonly plan: Plan;
  /** The step behind each name that the calls give. */
  readonly steps = new Map<string, number>();
  readonly #names = new Map<number, string>();
  #columns: Map<number, number[]> | undefined;
  #drawing: Drawing | undefined;

  constructor(
    readonly trials: Trials,
    readonly calls: readonly Call[],
  ) {
    const { setup, code } = trials;
    this.construction = {
      ...sheetFor(calls, setup),
      draw: (draw) => {
        const recorder = draw['recorder'];
        for (const [name, made] of replay(draw as never, calls, code))
          if (!this.plan && recorder.isHandle(made)) this.steps.set(name, recorder.indexOf(made));
      },
    };
    this.plan = recordPlan(this.construction, setup.engine, setup.scales);
    for (const [name, step] of this.steps) this.#names.set(step, name);
  }

  /** The named steps of one kind, in order. */
  all(kind: Handle['kind'], figure?: string): number[] {
    return [...this.#names.keys()].filter((index) => {
      const step = this.plan.steps[index];
      return step.kind === kind && (figure ?? step.figure) === step.figure;
    });
  }

  use(step: number): Use {
    return { use: this.#names.get(step) as string };
  }

  stepOf(name: string): number {
    return this.steps.get(name) as number;
  }

  /** For the problem's own sizes. It is the same drawing each time. */
  at(angle: number): Drawing {
    this.#drawing ??= new Drawing(this.plan, this.trials.setup);
    this.#drawing.turnTo(angle);
    return this.#drawing;
  }

  value(step: number, trial: number): Value {
    return valueIn((this.#columns ??= this.#sweep()).get(step) ?? [], trial);
  }

  /** The distance between two points, with its sign if it is taken along a line. */
  distance(trial: number, from: number, to: number, line?: number): number {
    const [[x, y, w], [X, Y, W]] = [this.value(from, trial), this.value(to, trial)];
    if (w !== 1 || W !== 1) return NaN;
    if (line === undefined) return Math.hypot(X - x, Y - y);
    const [a, b] = this.value(line, trial);
    return b * (X - x) - a * (Y - y);
  }

  /** Whether a point is on a line of its figure wherever the crank is. */
  liesOn(point: number, line: number): boolean {
    return this.trials.always((trial) => {
      const [[x, y, w], [a, b, c]] = [this.value(point, trial), this.value(line, trial)];
      const off = Math.abs(a * x + b * y + c * w);
      return Number.isNaN(off) ? undefined : off < 1e-7 * (1 + Math.hypot(x, y));
    });
  }

  /** Whether a step is the same thing as one of another draft. A line may run either way, unless `isExact`. */
  isTwin(step: number, other: Draft, its: number, isExact = false): boolean {
    const [mine, theirs] = [this.plan.steps[step], other.plan.steps[its]];
    if (mine.kind !== theirs.kind || mine.figure !== theirs.figure) return false;
    const senses = mine.kind === 'line' && !isExact ? [1, -1] : [1];
    return this.trials.always((trial) => {
      const [one, two] = [this.value(step, trial), other.value(its, trial)];
      if (Number.isNaN(two[0])) return undefined;
      return senses.some((sense) => one.every((part, n) => isClose(part, sense * two[n])));
    });
  }

  twinOf(other: Draft, its: number): number | undefined {
    const { kind, figure } = other.plan.steps[its];
    return this.all(kind, figure).find((step) => this.isTwin(step, other, its));
  }

  #sweep(): Map<number, number[]> {
    const targets = [...this.#names.keys()];
    const columns = new Map(targets.map((step) => [step, [] as number[]]));
    this.trials.sizes.forEach((setup, size) =>
      new Drawing(this.plan, setup)
        .sweep(targets, this.trials.anglesOf(size))
        .forEach((column, n) => columns.get(targets[n])?.push(...column)),
    );
    return columns;
  }
}
