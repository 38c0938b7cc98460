import { Drawing } from '../drafting/drawing.ts';
import { readerOf } from '../drafting/givens.ts';
import { Op } from '../drafting/operations.ts';
import type { Disturb } from '../drafting/perform.ts';
import type { Plan, Step } from '../drafting/plan.ts';
import { type Values, WIDTH } from '../geometry/values.ts';
import type { Setup } from '../setup/setup.ts';
import type { PencilSettings } from './settings.ts';

/** A repeat nearer than this many degrees cannot be drawn with a pencil. */
const HAIRS_BREADTH = 0.1;
/** Degrees between the ordinates that are stepped off for a sum over the cycle. */
export const ORDINATE_SPACING = 5;
/** In slips: a figure smaller than this is given up for its alternative, if that comes as near as `SAME`. */
const [TOO_SMALL, SAME] = [10, 0.1];
const POSITIONS_KEPT = 400;

/**
 * The construction as a pencil must lay it out, but with no slip. It settles each choice between
 * two figures, so that a slip cannot flip one.
 */
export class Guide {
  readonly ordinates: number;
  readonly #setup: Setup;
  readonly #gap: number;
  /** In divisions. */
  readonly #slip: number;
  readonly #repeats: Step[];
  readonly #drawing: Drawing;
  readonly #positions = new Map<number, Values>();
  #shortest = 0;

  constructor(setup: Setup, { gap, slip, division }: PencilSettings) {
    const { ordinates, period } = setup.cycle;
    this.#setup = setup;
    this.#gap = gap;
    this.#slip = slip / division;
    this.#repeats = setup.plan.steps.filter(({ op }) => op === Op.ShiftedAngle);
    this.ordinates = Math.min(ordinates, Math.ceil(period / ORDINATE_SPACING));
    this.#drawing = this.newDrawing(setup.plan, this.ordinates, this.coarsen);
  }

  newDrawing(plan: Plan, ordinates: number, disturb: Disturb): Drawing {
    const cycle = {
      ...this.#setup.cycle,
      gap: this.#gap,
      ordinates,
      corners: undefined,
      beat: undefined,
      // A curve that repeats must close.
      isClosedByHand: this.#setup.cycle.beat !== undefined,
    };
    return new Drawing(plan, { ...this.#setup, cycle }, disturb);
  }

  /** Every step's value at a crank angle. */
  at(angle: number): Values {
    const known = this.#positions.get(angle);
    if (known) return known;
    const [usual, cautious] = [0, TOO_SMALL * this.#slip].map((shortest) => {
      this.#shortest = shortest;
      this.#drawing.turnTo(angle);
      return this.#drawing.values.slice();
    });
    const isSame = this.#setup.plan.measures.every(({ step }) => {
      const [one, other] = [usual[step * WIDTH], cautious[step * WIDTH]];
      return one === other || Math.abs(one - other) < SAME * this.#slip;
    });
    if (this.#positions.size > POSITIONS_KEPT) this.#positions.clear();
    this.#positions.set(angle, isSame ? cautious : usual);
    return isSame ? cautious : usual;
  }

  /** A stage's close repeats keep their proportions, and the nearest moves out to the gap. */
  #enlargement({ stage }: Step, angle: number): number {
    const shifts = this.#repeats
      .filter((repeat) => repeat.stage === stage)
      .map(({ source }) => (source ? Math.abs(readerOf(source, this.#setup)(angle, 0, 0)) : 0));
    return this.#gap / Math.min(...shifts.filter((shift) => shift > 0));
  }

  /** Widens what is too fine for a pencil: a test of size, a close repeat, or the ordinates of a sum. */
  readonly coarsen: Disturb = (index, v) => {
    const { steps } = this.#setup.plan;
    const { op, inputs, source } = steps[index];
    const [out, first] = [index * WIDTH, v[inputs[0] * WIDTH]];
    if (op === Op.StepOff) {
      // A sum of strips has their widths in it, so it does not grow with their number.
      if (!this.#setup.cycle.corners) v[out] *= this.#setup.cycle.ordinates / this.ordinates;
    } else if (op === Op.Longer && steps[inputs[1]].op === Op.Scale) {
      if (Math.abs(first) < this.#shortest) v[out] = 0;
    } else if (op === Op.ShiftedAngle && source && Math.abs(v[out] - first) < HAIRS_BREADTH) {
      v[out] = first + (v[out] - first) * this.#enlargement(steps[index], first);
    }
  };
}
