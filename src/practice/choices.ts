// What a reader can pick for an instrument: by pointing near it, or by its name.

import { Op } from '../drafting/operations.ts';
import { cutCircle, cutLine } from '../geometry/circles.ts';
import { meet } from '../geometry/points.ts';
import { WIDTH } from '../geometry/values.ts';
import { isExposed } from '../scene/visibility.ts';
import { dot, minus, moved, norm, times, type Vector } from '../solver/vector.ts';
import { type Draft, type Value, valueIn } from './draft.ts';
import type { Exercise } from './exercise.ts';
import type { Move } from './move.ts';
import { BY_EYE } from './slips.ts';
import { bearingOf, isNeighbour, nameOf } from './words.ts';

export interface Choice {
  label: string;
  figure?: string;
  /** The point or line that it is. */
  step?: number;
  /** Where a point is, or where a ray starts. */
  at?: Vector;
  /** A ray's unit vector. */
  direction?: Vector;
  /** It is a point that is not marked yet: a crossing of these, or a place chosen by eye. */
  on?: number[];
  /** The caption for marking a place by eye. */
  caption?: string;
  /** Writes whatever is needed, and gives what the instrument takes. */
  take(move: Move, figure: string): unknown;
}

/** In divisions. Nearer than this, two places are one. */
const SAME = 1e-6;
const FARTHEST = 1e3;
/** A marked point wins over a crossing until the crossing is this much nearer. */
const PULL = 0.6;

const runOf = ([a, b]: Value): Vector => [b, -a];
const apart = (one: Vector, other: Vector) => norm(minus(one, other));
const tidy = (value: number) => Number(value.toFixed(4));

function nearest<T>(among: T[], reach: number, distance: (one: T) => number): T | undefined {
  let best: T | undefined;
  for (const one of among) if (distance(one) < reach - SAME) [best, reach] = [one, distance(one)];
  return best;
}

const shownSteps = new WeakMap<Draft, number[]>();

/** The points, lines and circles that show, each once. Of the givens' circles, only those that are drawn whole. */
export function shownIn({ start }: Exercise, draft: Draft): number[] {
  const [{ plan }, given] = [draft, start.plan.steps.length];
  const isWhole = (step: number) =>
    plan.marks.some(({ kind, inputs }) => kind === 'circle' && inputs[0] === step);
  const shown: number[] = shownSteps.get(draft) ?? [];
  for (const kind of shownSteps.has(draft) ? [] : (['point', 'line', 'circle'] as const)) {
    for (const step of draft.all(kind)) {
      const isHidden =
        !isExposed(plan, plan.steps[step]) ||
        isNeighbour(draft, step) ||
        (kind === 'circle' && step < given && !isWhole(step));
      if (!isHidden && !shown.some((other) => draft.isTwin(other, draft, step))) shown.push(step);
    }
  }
  shownSteps.set(draft, shown);
  return shown;
}

/** A draft as it lies at one crank angle. */
export class Choices {
  readonly #draft: Draft;
  readonly #values: Float64Array;
  readonly #shown: number[];
  #crossings: Choice[] | undefined;

  constructor(
    exercise: Exercise,
    draft: Draft,
    readonly angle: number,
  ) {
    const drawing = draft.at(angle);
    this.#draft = draft;
    // One more place, in which crossings are tried.
    this.#values = Float64Array.from([...drawing.values, 0, 0, 0]);
    this.#shown = shownIn(exercise, draft).filter((step) => {
      const { guard, kind } = draft.plan.steps[step];
      const [x, , w] = this.value(step);
      return drawing.holds(guard) && !Number.isNaN(x) && (kind !== 'point' || w === 1);
    });
  }

  value(step: number): Value {
    return valueIn(this.#values, step);
  }

  shown(kind: string, figure?: string): number[] {
    const { steps } = this.#draft.plan;
    return this.#shown.filter(
      (step) => steps[step].kind === kind && (figure ?? steps[step].figure) === steps[step].figure,
    );
  }

  of(step: number): Choice {
    const draft = this.#draft;
    const { figure, kind } = draft.plan.steps[step];
    const [x, y] = this.value(step);
    return {
      get label() {
        return nameOf(draft, step);
      },
      figure,
      step,
      at: kind === 'point' ? [x, y] : undefined,
      take: () => draft.use(step),
    };
  }

  points(figure?: string): Choice[] {
    return this.shown('point', figure).map((step) => this.of(step));
  }

  lines(figure?: string): Choice[] {
    return this.shown('line', figure).map((step) => this.of(step));
  }

  linesThrough(...points: number[]): number[] {
    return this.shown('line', this.#draft.plan.steps[points[0]].figure).filter((line) =>
      points.every((point) => this.#draft.liesOn(point, line)),
    );
  }

  /** Each way along each line through a point. */
  rays({ step, at }: Choice): Choice[] {
    return this.linesThrough(step as number).flatMap((line) =>
      [1, -1].map((sense) => {
        const [choice, direction] = [this.of(line), times(runOf(this.value(line)), sense)];
        return { ...choice, at, direction, label: `${choice.label}, ${bearingOf(...direction)}` };
      }),
    );
  }

  /** Where lines and circles cross and no point is marked, the newest first. */
  get crossings(): Choice[] {
    if (this.#crossings) return this.#crossings;
    const curves = [...this.shown('line'), ...this.shown('circle')].sort((a, b) => a - b);
    const known = this.points();
    const found: Choice[] = [];
    curves.forEach((later, n) => {
      for (const earlier of curves.slice(0, n)) found.push(...this.#cross(earlier, later, known));
    });
    return (this.#crossings = found.reverse());
  }

  /** The point or crossing that is nearest to a place. */
  pointNear(figure: string, at: Vector, reach: number): Choice | undefined {
    const among = [...this.points(figure), ...this.crossings.toReversed()];
    const within = among.filter(
      (one) => one.figure === figure && apart(one.at as Vector, at) < reach,
    );
    return nearest(within, reach, (one) => (one.on ? 1 : PULL) * apart(one.at as Vector, at));
  }

  lineNear(figure: string, at: Vector, reach: number): Choice | undefined {
    return nearest(this.lines(figure), reach, ({ step }) => {
      const [a, b, c] = this.value(step as number);
      return Math.abs(a * at[0] + b * at[1] + c);
    });
  }

  rayToward(from: Choice, at: Vector): Choice | undefined {
    const run = minus(at, from.at as Vector);
    return nearest(this.rays(from), 0, ({ direction }) => -dot(run, direction as Vector));
  }

  /** A point at so many divisions along a line that is near, or else across and up from the origin. */
  byEye(figure: string, at: Vector, reach: number): Choice | undefined {
    const draft = this.#draft;
    const line = this.lineNear(figure, at, reach)?.step;
    const points = this.points(figure);
    const start = points.find(
      ({ step }) => line !== undefined && draft.liesOn(step as number, line),
    );
    const origin = points.find(({ step }) => draft.plan.steps[step as number].op === Op.Origin);
    const from = start ?? origin;
    if (!from) return undefined;
    const run = start && runOf(this.value(line as number));
    const offset = minus(at, from.at as Vector);
    const take = (move: Move) => {
      const [draw, name] = [move.on(figure), move.letter()];
      const lay = (to: string, point: unknown, along: unknown, length: number) =>
        draw.carry(to, point as never, along as never, draw.scale(tidy(length)));
      const macro = { kind: BY_EYE, name, title: `Place ${name} by eye`, names: { result: name } };
      return draw.macro(macro, () => {
        const first = draft.use(from.step as number);
        if (run) return lay('result', first, draft.use(line as number), dot(offset, run));
        const foot = lay('foot', first, draw.protractor(first as never, 0), offset[0]);
        return lay('result', foot, draw.protractor(foot, 90), offset[1]);
      });
    };
    return {
      label: 'a place chosen by eye',
      caption: 'by eye',
      figure,
      at: run ? moved(from.at as Vector, run, dot(offset, run)) : at,
      on: run ? [line as number] : [],
      take,
    };
  }

  #cross(earlier: number, later: number, known: Choice[]): Choice[] {
    const [draft, v] = [this.#draft, this.#values];
    const { steps } = draft.plan;
    const { figure } = steps[later];
    if (steps[earlier].figure !== figure) return [];
    const on = [later, earlier];
    if (steps[on[0]].kind === 'line' && steps[on[1]].kind === 'circle') on.reverse();
    const [first, second] = on.map((step) => steps[step].kind);
    const [out, a, b] = [v.length / WIDTH - 1, ...on].map((step) => step * WIDTH);
    const cut = first === 'line' ? meet : second === 'line' ? cutLine : cutCircle;
    const places = (first === 'line' ? [1] : [1, -1]).map((side) => {
      cut(v, out, a, b, side);
      const at: Vector = v[out + 2] === 1 ? [v[out], v[out + 1]] : [NaN, NaN];
      const marked = known.find(
        (one) => one.figure === figure && apart(one.at as Vector, at) < SAME,
      );
      return { at, marked };
    });
    return places.flatMap(({ at, marked }, n) => {
      if (marked || !(norm(at) < FARTHEST)) return [];
      const other = places[1 - n];
      const sides = second === 'line' ? ['ahead', 'behind'] : ['left', 'right'];
      // A crossing that is known stays known as the crank turns, whichever side it is on.
      const which = other?.marked
        ? { otherThan: draft.use(other.marked.step as number) }
        : sides[n];
      const uses = on.map((step) => draft.use(step));
      const choice: Choice = {
        get label() {
          const side = other ? `, ${bearingOf(...minus(at, other.at))}` : '';
          return `${on.map((step) => nameOf(draft, step)).join(' × ')}${side}`;
        },
        figure,
        at,
        on,
        take: (move) =>
          other
            ? move.write('cut', figure, [move.letter(), ...uses, which])
            : move.write('meet', figure, [move.letter(), ...uses]),
      };
      return choice;
    });
  }
}
