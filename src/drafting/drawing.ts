import { type Values, WIDTH } from '../geometry/values.ts';
import { oncePer } from '../input/once.ts';
import type { Cycle } from './cycle.ts';
import { isReadAtLength, type Supply, type Reader, readerOf, straight } from './givens.ts';
import { sweepWithLags } from './lagging.ts';
import { Op, OPERATIONS } from './operations.ts';
import { type Box, type Disturb, perform, type Supplies } from './perform.ts';
import { CRANK_ANGLE, NONE, type Plan, type Step } from './plan.ts';
import { type Program, programFor } from './program.ts';
import { Surveyor } from './survey.ts';
import { sweep, type TakeBatch } from './sweep.ts';
import { withoutTwins } from './twins.ts';

/** One engine on one sheet: all that a plan needs before it can be drawn. */
export interface Givens extends Supply {
  /** The sides of each figure that are fixed beforehand. */
  frames: Readonly<Record<string, Box>>;
}

const NOT_DRAWN = new Float64Array(WIDTH).fill(NaN);

/** Reads a step's given in divisions or degrees. For a repeat, that is its own crank angle. */
function stepReader(step: Step, supply: Supply): Reader | undefined {
  const { op, source, sense, scale, inputScale } = step;
  const read = source && readerOf(source, supply);
  if (op === Op.ShiftedAngle) {
    const gap = sense * supply.cycle.gap;
    return read ? (angle) => angle + read(angle, 0, 0) : straight(1, gap);
  }
  const size = sense * (scale === undefined ? 1 : supply.sizes[scale]);
  const inputSize = inputScale === undefined ? 1 : supply.sizes[inputScale];
  if (!read || (size === 1 && inputSize === 1)) return read;
  if (read.line && size !== 0) return straight(read.line.slope / size, read.line.start / size);
  return (angle, measured, way) => read(angle, measured * inputSize, way) / size;
}

function readersFor({ steps }: Plan, supply: Supply): (Reader | undefined)[] {
  const readers = [];
  for (const step of steps) readers.push(stepReader(step, supply));
  return readers;
}

/** By step. A drawing and its check start from the same givens, which are read once for both. */
export const readersOf = oncePer((setup: Supply & { plan: Plan }) => readersFor(setup.plan, setup));

const isSetUpFor = (plan: Plan, givens: Givens): givens is Givens & { plan: Plan } =>
  'plan' in givens && givens.plan === plan;

/** The plan for tables that are all against the crank angle, so that a sweep draws no length to read them at. */
const readByAngle = oncePer((plan: Plan) => ({
  ...plan,
  steps: plan.steps.map((step) =>
    step.op === Op.LookUp ? { ...step, inputs: step.inputs.slice(0, 1) } : step,
  ),
}));

/** A plan performed for one engine. It keeps nothing from one crank position to the next. */
export class Drawing {
  readonly plan: Plan;
  readonly values: Values;
  readonly #supplies: Supplies;
  readonly #cycle: Cycle;
  readonly #moving: Program;
  readonly #swept: Plan;

  constructor(plan: Plan, givens: Givens, disturb?: Disturb) {
    const { steps } = plan;
    this.plan = plan;
    this.values = new Float64Array(steps.length * WIDTH);
    this.#cycle = givens.cycle;
    this.#supplies = {
      readers: isSetUpFor(plan, givens) ? readersOf(givens).slice() : readersFor(plan, givens),
      frameOf: (step) => givens.frames[steps[step].figure],
      disturb,
    };
    this.#moving = programFor(plan, 'moving');
    const readsAtLength = steps.some(({ source }) => isReadAtLength(source, givens.engine));
    this.#swept = withoutTwins(readsAtLength ? plan : readByAngle(plan), this.#supplies.readers);
    this.drawFixedParts();
  }

  get angle(): number {
    return this.values[CRANK_ANGLE];
  }

  /** Draws what does not move with the crank. Only a slipping pencil needs to do so again. */
  drawFixedParts(): void {
    const { values, plan } = this;
    perform(programFor(plan, 'fixed'), values, this.#supplies);
    new Surveyor(this, this.#cycle, this.#supplies).draw();
  }

  turnTo(angle: number): void {
    this.values[CRANK_ANGLE] = angle;
    perform(this.#moving, this.values, this.#supplies);
  }

  /** A `turnTo` that draws only what the steps `targets` are built from. */
  sweeper(targets: readonly number[]): (angle: number) => void {
    const program = programFor(this.plan, 'moving', 1, targets);
    return (angle) => {
      this.values[CRANK_ANGLE] = angle;
      perform(program, this.values, this.#supplies);
    };
  }

  /** Draws the `targets` at each angle, and hands them over as they are drawn. Only a slipping pencil turns the crank for it. */
  sweepInto(take: TakeBatch, targets: readonly number[], angles: ArrayLike<number>): void {
    const { plan, values } = this;
    if (!this.#supplies.disturb)
      return sweep(this.#swept, values, this.#supplies, targets, angles, take);
    const turnTo = this.sweeper(targets);
    for (let sample = 0; sample < angles.length; sample++) {
      turnTo(angles[sample]);
      targets.forEach((target, n) => {
        if (this.holds(plan.steps[target].guard))
          take(n, values, target * WIDTH, (target + 1) * WIDTH, sample);
        else take(n, NOT_DRAWN, 0, WIDTH, sample);
      });
    }
  }

  /** A `sweepInto` for points that are traced. A sheet that has a beat has cylinders that all come round with the cycle. */
  traceInto(take: TakeBatch, points: readonly number[], angles: ArrayLike<number>): void {
    const { beat, period } = this.#cycle;
    if (beat === undefined || this.#supplies.disturb) this.sweepInto(take, points, angles);
    else sweepWithLags(period, this.#swept, this.values, this.#supplies, points, angles, take);
  }

  /** Each target's three doubles at each angle, NaN where it is not drawn. */
  sweep(targets: readonly number[], angles: ArrayLike<number>): Values[] {
    const columns = targets.map(() => new Float64Array(angles.length * WIDTH));
    const keep: TakeBatch = (n, v, start, end, first) =>
      columns[n].set(v.subarray(start, end), first * WIDTH);
    this.sweepInto(keep, targets, angles);
    return columns;
  }

  /** Whether something with this guard is drawn at the present crank position. */
  holds(guard: number): boolean {
    return guard === NONE || this.values[guard * WIDTH] === 1;
  }

  /** A length in divisions, or an angle in degrees. */
  amount(step: number): number {
    return this.values[step * WIDTH];
  }

  /** A point in divisions; both coordinates are infinite if it is at infinity. */
  position(step: number): [number, number] {
    const at = step * WIDTH;
    return this.values[at + 2] === 0
      ? [Infinity, Infinity]
      : [this.values[at], this.values[at + 1]];
  }

  /** The step that a choice between two figures stands for at present. */
  chosen(step: number): number {
    const { op, inputs } = this.plan.steps[step];
    return op === Op.Choose ? this.chosen(inputs[this.holds(inputs[0]) ? 1 : 2]) : step;
  }

  /** The step that could not be done, and why, for a step that is undefined. */
  failure(step: number): { step: number; reason: string } {
    const { op, inputs } = this.plan.steps[this.chosen(step)];
    const cause = inputs.find((input) => input !== NONE && Number.isNaN(this.amount(input)));
    if (cause !== undefined) return this.failure(cause);
    return { step: this.chosen(step), reason: OPERATIONS[op].failure ?? 'it is undefined' };
  }
}
