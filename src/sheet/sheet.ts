import { cycleAngles, traceCurves } from '../engine/curves.ts';
import { Drawing } from '../engine/drawing.ts';
import { Checker, type Checks, readResult } from '../verify/checker.ts';
import { hasCrank, type Peak } from './construction.ts';
import { type Setup, withinCycle } from './setup.ts';

const CURVE_STEP = 1;

/** A construction drawn for one engine, with its curves and checks made when first asked for. */
export class Sheet {
  readonly setup: Setup;
  readonly drawing: Drawing;
  /** The crank angles at which the curves are constructed. */
  readonly curveAngles: readonly number[];
  #curves: Float64Array[] | undefined;
  #checker: Checker | undefined;
  #checks: Checks | undefined;
  readonly #peaks = new Map<string, ReturnType<Peak>>();

  constructor(setup: Setup, angle = setup.angle) {
    const { construction, plan, cycle } = setup;
    this.setup = setup;
    this.drawing = new Drawing(plan, setup);
    this.curveAngles = hasCrank(construction)
      ? cycleAngles(cycle.period, CURVE_STEP, cycle.landmarks)
      : [0];
    this.turnTo(angle);
  }

  get angle(): number {
    return this.drawing.angle;
  }

  turnTo(angle: number): void {
    this.drawing.turnTo(withinCycle(angle, this.setup.cycle));
    this.#checks = undefined;
  }

  get checks(): Checks {
    this.#checker ??= new Checker(this.setup);
    return (this.#checks ??= this.#checker.check(this.drawing));
  }

  /** The x, y, x, y… of each of the plan's traces, in divisions. */
  get curves(): Float64Array[] {
    const points = this.setup.plan.traces.map(({ point }) => point);
    return (this.#curves ??= this.aside(() => traceCurves(this.drawing, points, this.curveAngles)));
  }

  readonly peak: Peak = (result) => {
    const known = this.#peaks.get(result);
    if (known) return known;
    const measure = this.setup.plan.measures.find(({ name }) => name === result);
    if (!measure) throw new Error(`The construction has no result called "${result}".`);
    const peak = { value: 0, angle: 0 };
    const turnTo = this.drawing.sweeper([measure.step]);
    this.aside(() => {
      for (const angle of this.curveAngles) {
        turnTo(angle);
        const value = readResult(measure, this.setup, this.drawing);
        // A symmetrical curve has two peaks, and rounding must not choose between them.
        if (Math.abs(value) > Math.abs(peak.value) * (1 + 1e-6))
          Object.assign(peak, { value, angle });
      }
    });
    this.#peaks.set(result, peak);
    return peak;
  };

  /** Does work that turns the crank, and then turns it back. */
  aside<T>(work: () => T): T {
    const { angle } = this;
    const made = work();
    this.drawing.turnTo(angle);
    return made;
  }
}
