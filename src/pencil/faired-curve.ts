import { ancestry, type Plan } from '../drafting/plan.ts';
import { fair, type Fit, type Plotted } from './fairing.ts';
import { type Hand, type Slip, STEADY, WAYS } from './hand.ts';
import type { PencilSettings } from './settings.ts';
import { slipsOf } from './slips.ts';

type Pair = [x: number, y: number];

/** One of the points through which a curve is faired. */
export interface PlottedPoint extends Plotted {
  /** How far each slip that is made anew at every crank position moves it. */
  effects: { step: number; error: Pair }[];
  /** Its error for each hand that has drawn it, kept because all the crank angles of a run share it. */
  errors: Float32Array;
}

/** Draws a curve's point at a crank angle. It is not finite if it cannot be drawn. */
export type Plot = (hand: Hand, angle: number) => Pair;

/** The smooth curve through the points that one step makes at equal turns of the crank. */
export class FairedCurve {
  readonly #plan: Plan;
  readonly #settings: PencilSettings;
  readonly #plot: Plot;
  readonly #movingSlips: Slip[];
  readonly #points = new Map<number, PlottedPoint | undefined>();
  readonly #fits = new Map<number, Fit<PlottedPoint> | undefined>();

  constructor(plan: Plan, point: number, settings: PencilSettings, plot: Plot) {
    const isNeeded = ancestry(plan.steps, [point]);
    this.#plan = plan;
    this.#settings = settings;
    this.#plot = plot;
    this.#movingSlips = plan.steps.flatMap(({ phase }, step) =>
      isNeeded[step] && phase === 'moving' ? slipsOf(plan, step) : [],
    );
  }

  /** Those that have been needed so far, in order. */
  get points(): PlottedPoint[] {
    return [...this.#points.values()].flatMap((one) => one ?? []).sort((a, b) => a.angle - b.angle);
  }

  /** The curve's place at a crank angle, and its direction toward later ones. NaN if it has too few points. */
  at(angle: number, hand: Hand): { x: number; y: number; dx: number; dy: number } {
    const fit = this.#fitAt(angle);
    if (!fit) return { x: NaN, y: NaN, dx: NaN, dy: NaN };
    const found = { x: 0, y: 0, dx: 0, dy: 0 };
    const slot = 2 * this.#slotOf(hand);
    const nudge = 'plotted' in hand ? hand : undefined;
    fit.points.forEach((point, n) => {
      const { errors } = point;
      if (Number.isNaN(errors[slot])) errors.set(this.#error(hand, point), slot);
      let x = point.x + errors[slot];
      let y = point.y + errors[slot + 1];
      if (nudge?.plotted === point) {
        const { slip, division } = this.#settings;
        if (nudge.way === 0) x += slip / division;
        else y += slip / division;
      }
      found.x += fit.place[n] * x;
      found.y += fit.place[n] * y;
      found.dx += fit.direction[n] * x;
      found.dy += fit.direction[n] * y;
    });
    return found;
  }

  /** Slot 0 is the steady hand's. A lone slip moves the whole curve only if it is in a part drawn once. */
  #slotOf(hand: Hand): number {
    const { steps } = this.#plan;
    if ('run' in hand) return WAYS * steps.length + hand.run;
    return 'step' in hand && steps[hand.step].phase === 'fixed' ? WAYS * hand.step + hand.way : 0;
  }

  /** A point that a slip has made impossible is drawn again with more care. */
  #error(hand: Hand, steady: Omit<Plotted, 'scatter'>): Pair {
    const [x, y] = this.#plot(hand, steady.angle);
    return Number.isFinite(x + y) ? [x - steady.x, y - steady.y] : [0, 0];
  }

  #fitAt(angle: number): Fit<PlottedPoint> | undefined {
    const spacing = 360 / this.#settings.positions;
    if (!this.#fits.has(angle))
      this.#fits.set(
        angle,
        fair((n) => this.#pointAt(n * spacing), spacing, angle),
      );
    return this.#fits.get(angle);
  }

  #pointAt(angle: number): PlottedPoint | undefined {
    if (!this.#points.has(angle)) this.#points.set(angle, this.#survey(angle));
    return this.#points.get(angle);
  }

  #survey(angle: number): PlottedPoint | undefined {
    const [x, y] = this.#plot(STEADY, angle);
    if (!Number.isFinite(x + y)) return undefined;
    const effects = this.#movingSlips.map((slip) => ({
      step: slip.step,
      error: this.#error(slip, { angle, x, y }),
    }));
    const variance = effects.reduce((all, { error: [dx, dy] }) => all + (dx ** 2 + dy ** 2) / 2, 0);
    const slots = this.#slotOf({ run: this.#settings.runs });
    const errors = new Float32Array(2 * slots).fill(NaN, 2);
    return { angle, x, y, scatter: Math.sqrt(variance), effects, errors };
  }
}
