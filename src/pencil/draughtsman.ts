import { Drawing } from '../drafting/drawing.ts';
import { Op } from '../drafting/operations.ts';
import type { Disturb } from '../drafting/perform.ts';
import { CRANK_ANGLE, type Measure } from '../drafting/plan.ts';
import { type Values, WIDTH } from '../geometry/values.ts';
import type { Setup } from '../setup/setup.ts';
import { deviate, fold } from './chance.ts';
import { Guide } from './guide.ts';
import type { PencilSettings } from './settings.ts';
import { freedoms, inDegrees, projection, slip, type Unsteadiness, unsteadiness } from './slips.ts';

/** A step slips in ways 0 and 1. If it is a result, the reading of it is a third. */
export const READING = 2;

/** Which slips are made: all those of a numbered run, or one alone at one standard deviation. */
export type Hand = { run: number } | { step: number; way: number };

export const STEADY: Hand = { step: CRANK_ANGLE, way: 0 };

/** Makes a construction's drawing with a pencil, over and over. */
export class Draughtsman {
  readonly setup: Setup;
  readonly settings: PencilSettings;
  readonly unsteadiness: Unsteadiness;
  /** With no slip and the construction's own close neighbours. */
  readonly exact: Drawing;
  /** For one crank position. It leaves out the sums over the cycle, which cost a sweep each. */
  readonly position: Drawing;
  /** For the sums over the cycle. */
  readonly cycle: Drawing;
  readonly #freedoms: Uint8Array;
  readonly #guide: Guide;
  /** The guide's values at the present crank position. */
  #steady: Values;
  #lone: { step: number; way: number } | undefined = { step: CRANK_ANGLE, way: 0 };
  #runKey = 0;
  #positionKey = 0;

  constructor(setup: Setup, settings: PencilSettings) {
    const { plan } = setup;
    this.setup = setup;
    this.settings = settings;
    this.unsteadiness = unsteadiness(settings);
    this.#freedoms = Uint8Array.from(plan.steps, (step) => freedoms(plan, step));
    this.#guide = new Guide(setup, settings);
    this.#steady = this.#guide.at(0);
    this.exact = new Drawing(plan, setup);
    this.position = this.#guide.newDrawing(0, this.#disturb);
    this.cycle = this.#guide.newDrawing(this.#guide.ordinates, this.#disturb);
  }

  /** Changes the slips that are made from now on. */
  take(hand: Hand): void {
    this.#lone = 'run' in hand ? undefined : hand;
    if ('run' in hand) this.#runKey = fold(fold(0, this.settings.seed), hand.run);
  }

  /** Measures a result on one of the pencil drawings, in divisions or degrees. */
  read(drawing: Drawing, { step, scale }: Measure): number {
    const { length, protractor } = this.unsteadiness;
    const size = scale === undefined ? inDegrees(protractor) : length;
    const amount = drawing.amount(step) + size * this.#deviate(step, READING);
    return this.setup.plan.steps[drawing.chosen(step)].op === Op.Span ? Math.abs(amount) : amount;
  }

  /** What does not move with the crank is drawn once in a run, so its slip is the same all round. */
  #deviate(step: number, way: number): number {
    if (this.#lone) return this.#lone.step === step && this.#lone.way === way ? 1 : 0;
    const isMoving = this.setup.plan.steps[step].phase === 'moving';
    return deviate(fold(isMoving ? this.#positionKey : this.#runKey, 3 * step + way));
  }

  #arriveAt(angle: number): void {
    this.#positionKey = fold(~this.#runKey, Math.round(angle * 1e6));
    this.#steady = this.#guide.at(angle);
  }

  readonly #disturb: Disturb = (index, v) => {
    const step = this.setup.plan.steps[index];
    const { op } = step;
    const out = index * WIDTH;
    const ways = this.#freedoms[index];
    if (ways === 0) {
      if (op === Op.CrankAngle) this.#arriveAt(v[out]);
      else if (op === Op.OnSheet || op === Op.Longer) v[out] = this.#steady[out];
      else if (op === Op.ShiftedAngle) this.#guide.coarsen(index, v);
      return;
    }
    // Points that are meant to lie on a line do not grow apart by missing it sideways.
    if (op === Op.Along && Math.abs(projection(this.#steady, step) - this.#steady[out]) < 1e-6) {
      const projected = projection(v, step);
      if (!Number.isNaN(projected)) v[out] = projected;
    }
    if (!this.#lone || this.#lone.step === index) {
      const slipsInOne = op === Op.StepOff ? Math.sqrt(this.#guide.ordinates) : 1;
      const second = ways === 2 ? this.#deviate(index, 1) : 0;
      slip(v, out, step, this.unsteadiness, slipsInOne * this.#deviate(index, 0), second);
    }
    if (op === Op.StepOff) this.#guide.coarsen(index, v);
  };
}
