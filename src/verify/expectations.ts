import type { Drawing } from '../drafting/drawing.ts';
import { Op } from '../drafting/operations.ts';
import { CRANK_ANGLE, type Step } from '../drafting/plan.ts';
import type { Prediction } from '../definition/construction.ts';
import type { Setup } from '../setup/setup.ts';
import { MACRO_ALGEBRA } from '../solver/macro-algebra.ts';
import {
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

/**
 * Where the solver says each step's value should be. A named point comes from the construction's
 * prediction; one inside a macro from algebra on those. Of the drawing, only the crank angle and
 * the choice between alternative figures are read.
 */
export class Expectations {
  readonly #setup: Setup;
  readonly #drawing: Drawing;
  readonly #values: Expected[] = [];
  readonly #predictions = new Map<number, Prediction>();
  readonly #macros = new Map<number, Record<string, Vector | undefined>>();

  constructor(setup: Setup, drawing: Drawing) {
    this.#setup = setup;
    this.#drawing = drawing;
    for (const step of setup.plan.steps) {
      this.#values.push(drawing.holds(step.guard) ? this.#expect(step) : undefined);
    }
  }

  point(step: number): Vector | undefined {
    return this.#values[step] as Vector | undefined;
  }

  get results(): Prediction['results'] {
    return this.#predictionAt(CRANK_ANGLE).results;
  }

  #predictionAt(station: number): Prediction {
    const { construction, engine, sizes } = this.#setup;
    const prediction =
      this.#predictions.get(station) ??
      construction.predict(engine, sizes, this.#values[station] as number);
    this.#predictions.set(station, prediction);
    return prediction;
  }

  #expect(step: Step): Expected {
    const { engine, sizes, cycle } = this.#setup;
    const { op, inputs, given } = step;
    if (op === Op.Choose) return this.#values[inputs[this.#drawing.holds(inputs[0]) ? 1 : 2]];
    if (step.name !== undefined) return this.#named(step, step.name);
    if (step.kind === 'test') return undefined;
    for (const input of inputs) if (this.#values[input] === undefined) return undefined;

    const a = this.#values[inputs[0] ?? CRANK_ANGLE];
    const b = this.#values[inputs[1] ?? CRANK_ANGLE];
    const sizeOf = (scale?: string) => (scale === undefined ? 1 : sizes[scale]);
    switch (op) {
      case Op.CrankAngle:
        return this.#drawing.angle;
      case Op.ShiftedAngle:
        return (a as number) + (given?.(engine, a as number, 0) ?? step.sense * cycle.gap);
      case Op.GivenAngle:
      case Op.Scale:
      case Op.LookUp:
        return (
          given &&
          given(engine, a as number, (b as number) * sizeOf(step.inputScale)) / sizeOf(step.scale)
        );
      case Op.Protractor:
        return { through: a as Vector, direction: heading(b as number) };
      case Op.Join:
        return rayBetween(a as Vector, b as Vector);
      case Op.Parallel:
        return { through: b as Vector, direction: (a as Ray).direction };
      case Op.Perpendicular:
        return { through: b as Vector, direction: turned((a as Ray).direction) };
      case Op.Span:
        return distance(a as Vector, b as Vector);
      case Op.Along: {
        const end = this.#values[inputs[2]] as Vector;
        const isBackward = dot((a as Ray).direction, minus(end, b as Vector)) < 0;
        return (isBackward ? -1 : 1) * distance(b as Vector, end);
      }
      default:
        return undefined;
    }
  }

  #named(step: Step, name: string): Expected {
    const predicted = this.#predictionAt(step.station).points[step.figure]?.[name];
    if (predicted !== undefined) return predicted;
    if (step.op === Op.Origin) return [0, 0];
    for (const { group, role } of step.roles?.toReversed() ?? []) {
      const point = this.#macroPoints(group)[role];
      if (point) return point;
    }
    return undefined;
  }

  #macroPoints(group: number): Record<string, Vector | undefined> {
    let points = this.#macros.get(group);
    if (!points) {
      const { kind, inputs } = this.#setup.plan.groups[group];
      const input = (role: string) => this.#values[inputs[role]] as never;
      const isKnown = Object.keys(inputs).every((role) => input(role) !== undefined);
      points =
        (isKnown &&
          MACRO_ALGEBRA[kind]?.({
            point: input,
            line: input,
            length: input,
          })) ||
        {};
      this.#macros.set(group, points);
    }
    return points;
  }
}
