import { anglesOver, traceCurves } from '../drafting/curves.ts';
import { Drawing } from '../drafting/drawing.ts';
import { WIDTH } from '../geometry/values.ts';
import { Checker, type Checks } from '../verify/checker.ts';
import { type Tally, tally } from '../verify/report.ts';
import { divisionOf } from '../verify/tolerances.ts';
import { hasCrank, type Peak } from '../definition/construction.ts';
import { reachable } from '../setup/angles.ts';
import type { Setup } from '../setup/setup.ts';

/** Steps. A frame of a drag has 360 samples to the cycle, or half as many for a plan longer than this. */
const LONG_PLAN = 450;

/** In degrees. */
const curveStep = ({ cycle, plan }: Setup, isFleeting: boolean) =>
  isFleeting ? Math.ceil(cycle.period / 360) * (plan.steps.length > LONG_PLAN ? 2 : 1) : 1;

/** A construction drawn for one engine, with its curves and checks made when first asked for. */
export class Sheet {
  readonly setup: Setup;
  readonly drawing: Drawing;
  /** The crank angles at which the curves are constructed. */
  readonly curveAngles: readonly number[];
  /** It is one frame of a drag. */
  readonly isFleeting: boolean;
  #curves: Float64Array[] | undefined;
  #checker: Checker | undefined;
  #checks: Checks | undefined;
  #tally: Tally | undefined;

  constructor(setup: Setup, angle = setup.angle, isFleeting = false) {
    const { construction, plan, cycle } = setup;
    this.setup = setup;
    this.isFleeting = isFleeting;
    this.drawing = new Drawing(plan, setup);
    this.curveAngles = hasCrank(construction)
      ? anglesOver(cycle, curveStep(setup, isFleeting), cycle.landmarks)
      : [0];
    this.turnTo(angle);
  }

  get angle(): number {
    return this.drawing.angle;
  }

  turnTo(angle: number): void {
    this.drawing.turnTo(reachable(angle, this.setup.cycle));
    this.#checks = this.#tally = undefined;
  }

  get checks(): Checks {
    this.#checker ??= new Checker(this.setup, this.isFleeting);
    return (this.#checks ??= this.#checker.check(this.drawing));
  }

  get tally(): Tally {
    return (this.#tally ??= tally(this.setup, this.checks));
  }

  /** The x, y, x, y… of each of the plan's traces, in divisions. */
  get curves(): Float64Array[] {
    const points = this.setup.plan.traces.map(({ point }) => point);
    return (this.#curves ??= traceCurves(this.drawing, points, this.curveAngles));
  }

  readonly peak: Peak = (result) => {
    const { plan } = this.setup;
    const measure = plan.measures.find(({ name }) => name === result);
    const trace = plan.traces.findIndex(
      ({ point }) => measure && plan.steps[measure.step].inputs.includes(point),
    );
    if (!measure || trace < 0)
      throw new Error(`No result called "${result}" is the ordinate of a curve.`);
    const curve = this.curves[trace];
    let best = 0;
    for (let n = 1; n < this.curveAngles.length; n++) {
      // A symmetrical curve has two peaks, and rounding must not choose between them.
      if (Math.abs(curve[2 * n + 1]) > Math.abs(curve[2 * best + 1]) * (1 + 1e-6)) best = n;
    }
    return {
      value: curve[2 * best + 1] * divisionOf(measure, this.setup),
      angle: this.curveAngles[best],
    };
  };

  /** Repeats the construction for one result at other crank angles, and reads it in SI. */
  readonly readAt = (result: string, angles: readonly number[]): number[] => {
    const measure = this.setup.plan.measures.find(({ name }) => name === result);
    if (!measure) throw new Error(`There is no result called "${result}".`);
    const [column] = this.drawing.sweep([measure.step], angles);
    return angles.map((_, n) => column[n * WIDTH] * divisionOf(measure, this.setup));
  };

  /** Does work that turns the crank, and then turns it back. */
  aside<T>(work: () => T): T {
    const { angle } = this;
    const made = work();
    this.drawing.turnTo(angle);
    return made;
  }
}
