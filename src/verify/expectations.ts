import { type Drawing, readersOf } from '../drafting/drawing.ts';
import type { Reader } from '../drafting/givens.ts';
import { Op, type OpCode } from '../drafting/operations.ts';
import { CRANK_ANGLE, NONE, type Step } from '../drafting/plan.ts';
import type { Setup } from '../setup/setup.ts';
import { MACRO_ALGEBRA } from '../solver/macro-algebra.ts';
import {
  cross,
  dot,
  heading,
  type Infinite,
  minus,
  norm,
  type Ray,
  times,
  turned,
  type Vector,
} from '../solver/vector.ts';
import { Solution } from './solution.ts';

type Expected = Vector | Ray | number | undefined;

const isFinitePoint = (point: Vector) => Number.isFinite(point[0]) && Number.isFinite(point[1]);

function rayBetween(from: Infinite, to: Infinite): Ray | undefined {
  const run = isFinitePoint(from)
    ? isFinitePoint(to)
      ? minus(to, from)
      : to.direction
    : from.direction && times(from.direction, -1);
  return (
    run && { through: norm(from) <= norm(to) ? from : to, direction: times(run, 1 / norm(run)) }
  );
}

const distance = (from: Vector, to: Vector) =>
  isFinitePoint(from) && isFinitePoint(to) ? norm(minus(to, from)) : Infinity;

/** What a point is held to. An origin is at 0, 0 by decree, which is no check at all. */
export type Basis = 'mechanics' | 'algebra' | 'origin';

type Rule = (a: never, b: never, c: never, read: Reader) => Expected;

const given: Rule = (angle, measured, way, read) => read(angle, measured, way);

/** What follows from the solver's values for a step's inputs. A point never does: it has to be predicted. */
const RULES: Record<OpCode, Rule | undefined> = {
  [Op.Origin]: undefined,
  [Op.CrankAngle]: undefined,
  [Op.ShiftedAngle]: given,
  [Op.GivenAngle]: given,
  [Op.Scale]: given,
  [Op.LookUp]: given,
  [Op.Protractor]: (through: Vector, angle: number) => ({ through, direction: heading(angle) }),
  [Op.Join]: rayBetween,
  [Op.Meet]: undefined,
  [Op.Parallel]: ({ direction }: Ray, through: Vector) => ({ through, direction }),
  [Op.Perpendicular]: (line: Ray, through: Vector) => ({
    through,
    direction: turned(line.direction),
  }),
  [Op.Circle]: undefined,
  [Op.CutLine]: undefined,
  [Op.CutCircle]: undefined,
  [Op.CutLineAgain]: undefined,
  [Op.CutCircleAgain]: undefined,
  [Op.Reach]: undefined,
  [Op.Span]: distance,
  [Op.Along]: (line: Ray, from: Vector, to: Vector) =>
    (dot(line.direction, minus(to, from)) < 0 ? -1 : 1) * distance(from, to),
  [Op.Carry]: undefined,
  [Op.StepOff]: undefined,
  [Op.FollowRays]: undefined,
  [Op.Touch]: undefined,
  [Op.Limit]: undefined,
  [Op.Trial]: undefined,
  [Op.Settle]: undefined,
  [Op.AngleBetween]: ({ direction: from }: Ray, { direction: to }: Ray) =>
    180 - (Math.atan2(cross(from, to), -dot(from, to)) * 180) / Math.PI,
  [Op.Unroll]: (angle: number, radius: number) => (angle / 360) * 2 * Math.PI * radius,
  [Op.OnSheet]: undefined,
  [Op.Longer]: undefined,
  [Op.Ahead]: undefined,
  [Op.Branch]: undefined,
  [Op.Choose]: undefined,
};

const ORIGIN: Vector = [0, 0];

/**
 * Where the solver says each step's value should be. A point comes from its meaning or its
 * prediction; one inside a macro from algebra on those. Of the drawing, only the crank angle and
 * the choice between alternative figures are read.
 */
export class Expectations {
  readonly #setup: Setup;
  readonly #drawing: Drawing;
  readonly #values: Expected[];
  readonly #isByAlgebra: Uint8Array;
  readonly #solutions = new Map<number, Solution>();
  readonly #macros: (Record<string, Vector | undefined> | undefined)[];

  constructor(setup: Setup, drawing: Drawing) {
    const { steps, groups } = setup.plan;
    this.#isByAlgebra = new Uint8Array(steps.length);
    this.#macros = Array<undefined>(groups.length);
    this.#setup = setup;
    this.#drawing = drawing;
    const values: Expected[] = (this.#values = [drawing.angle]);
    const read = readersOf(setup);
    for (let index = CRANK_ANGLE + 1; index < steps.length; index++) {
      const step = steps[index];
      values.push(drawing.holds(step.guard) ? this.#expect(step, index, read[index]) : undefined);
    }
  }

  point(step: number): Vector | undefined {
    return this.#values[step] as Vector | undefined;
  }

  basis(step: number): Basis {
    if (this.#setup.plan.steps[step].op === Op.Origin) return 'origin';
    return this.#isByAlgebra[step] ? 'algebra' : 'mechanics';
  }

  /** At the crank angle that a step gives; by default the drawing's own. */
  solution(station = CRANK_ANGLE): Solution {
    const known = this.#solutions.get(station);
    if (known) return known;
    const solution = new Solution(this.#setup, this.#values[station] as number);
    this.#solutions.set(station, solution);
    return solution;
  }

  #expect(step: Step, index: number, read: Reader | undefined): Expected {
    const { op, inputs, name } = step;
    if (op === Op.Choose) return this.#values[inputs[this.#drawing.holds(inputs[0]) ? 1 : 2]];
    if (name !== undefined) return this.#byMechanics(step, name) ?? this.#byAlgebra(step, index);
    const rule = RULES[op];
    if (!rule) return undefined;
    const values = this.#values;
    for (const input of inputs) if (values[input] === undefined) return undefined;
    const at = (n: number) => (n < inputs.length ? values[inputs[n]] : 0) as never;
    return rule(at(0), at(1), at(2), read as Reader);
  }

  #byMechanics({ op, figure, station, meanings }: Step, name: string): Expected {
    const solution = this.solution(station);
    const predicted = solution.points[figure]?.[name];
    if (predicted !== undefined) return predicted;
    for (const standing of meanings) {
      const { test, sense, from } = standing;
      if (test !== NONE && this.#drawing.holds(test) !== (sense === 1)) continue;
      const start = from === NONE ? ORIGIN : this.point(from);
      return start && solution.place(standing, start);
    }
    return op === Op.Origin ? ORIGIN : undefined;
  }

  #byAlgebra({ roles = [] }: Step, index: number): Expected {
    this.#isByAlgebra[index] = 1;
    for (let n = roles.length - 1; n >= 0; n--) {
      const { group, role } = roles[n];
      const point = (this.#macros[group] ??= this.#macroPoints(group))[role];
      if (point) return point;
    }
    return undefined;
  }

  #macroPoints(group: number): Record<string, Vector | undefined> {
    const { kind, inputs } = this.#setup.plan.groups[group];
    const values = this.#values;
    for (const role in inputs) if (values[inputs[role]] === undefined) return {};
    const input = (role: string) => values[inputs[role]] as never;
    return MACRO_ALGEBRA[kind]?.({ point: input, line: input, length: input }) ?? {};
  }
}
