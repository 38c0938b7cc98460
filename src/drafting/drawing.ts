import { type Values, WIDTH } from '../geometry/values.ts';
import { Op, OPERATIONS } from './operations.ts';
import { type Box, type Disturb, perform, type Supplies } from './perform.ts';
import { type AnyEngine, CRANK_ANGLE, NONE, type Plan } from './plan.ts';
import { compile, type Program } from './program.ts';

/** One engine on one sheet: all that a plan needs before it can be drawn. */
export interface Givens {
  engine: AnyEngine;
  /** The size of a division on each scale, in SI. */
  sizes: Readonly<Record<string, number>>;
  /** The sides of each figure that are fixed beforehand. */
  frames: Readonly<Record<string, Box>>;
  cycle: { period: number; gap: number; ordinates: number };
}

/** Compiled once for each plan, since a drag makes a new drawing on every frame. */
const programs = new WeakMap<Plan, Map<string, Program>>();

/** A plan performed for one engine. It keeps nothing from one crank position to the next. */
export class Drawing {
  readonly plan: Plan;
  readonly values: Values;
  readonly #supplies: Supplies;
  readonly #cycle: Givens['cycle'];
  readonly #moving: Program;

  constructor(plan: Plan, { engine, sizes, frames, cycle }: Givens, disturb?: Disturb) {
    const { steps } = plan;
    const sizeOf = (scale?: string) => (scale === undefined ? 1 : sizes[scale]);
    this.plan = plan;
    this.values = new Float64Array(steps.length * WIDTH);
    this.#cycle = cycle;
    this.#supplies = {
      engine,
      givens: steps.map((step) => step.given),
      sizes: new Float64Array(steps.map((step) => sizeOf(step.scale))),
      inputSizes: new Float64Array(steps.map((step) => sizeOf(step.inputScale))),
      frames: steps.map((step) => frames[step.figure]),
      gap: cycle.gap,
      disturb,
    };
    this.#moving = this.#program('moving');
    this.drawFixedParts();
  }

  get angle(): number {
    return this.values[CRANK_ANGLE];
  }

  /** Draws what does not move with the crank. Only a slipping pencil needs to do so again. */
  drawFixedParts(): void {
    const { values, plan } = this;
    perform(this.#program('fixed'), values, this.#supplies);
    const tallies = plan.steps.flatMap((step, index) => (step.op === Op.StepOff ? [index] : []));
    if (tallies.length === 0) return;
    const { period, ordinates } = this.#cycle;
    const lengths = tallies.map((tally) => plan.steps[tally].inputs[0]);
    const turnTo = this.sweeper(lengths);
    for (const tally of tallies) values[tally * WIDTH] = 0;
    for (let ordinate = 0; ordinate < ordinates; ordinate++) {
      turnTo((period * ordinate) / ordinates);
      tallies.forEach((tally, n) => (values[tally * WIDTH] += values[lengths[n] * WIDTH]));
    }
    perform(this.#program('summary'), values, this.#supplies);
  }

  turnTo(angle: number): void {
    this.values[CRANK_ANGLE] = angle;
    perform(this.#moving, this.values, this.#supplies);
  }

  /** A `turnTo` that draws only what the steps `targets` are built from. */
  sweeper(targets: readonly number[]): (angle: number) => void {
    const program = this.#program('moving', targets);
    return (angle) => {
      this.values[CRANK_ANGLE] = angle;
      perform(program, this.values, this.#supplies);
    };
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

  #program(
    ...request: [phase: Parameters<typeof compile>[1], targets?: readonly number[]]
  ): Program {
    const compiled = programs.get(this.plan) ?? new Map<string, Program>();
    const key = request.join(' ');
    const program = compiled.get(key) ?? compile(this.plan, ...request);
    programs.set(this.plan, compiled.set(key, program));
    return program;
  }
}
