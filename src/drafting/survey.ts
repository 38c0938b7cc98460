// The steps that take in a whole curve. Each is done once for an engine, never as the crank turns.

import { type Values, WIDTH, write } from '../geometry/values.ts';
import { oncePer } from '../input/once.ts';
import { type Cycle, ordinatesOf, stripEdges } from './cycle.ts';
import { limitAngles } from './limit.ts';
import { Op, type OpCode } from './operations.ts';
import { perform, type Supplies } from './perform.ts';
import type { Plan, Step } from './plan.ts';
import { PlottedCurve } from './plotted-curve.ts';
import { programFor } from './program.ts';
import { curveAlong, rayAngles, RAYS_TO_A_STRIP } from './rays.ts';
import type { TakeBatch } from './sweep.ts';

/** What is surveyed: a drawing whose fixed parts are done. */
interface Paper {
  plan: Plan;
  values: Values;
  sweep(targets: readonly number[], angles: ArrayLike<number>): Values[];
  sweepInto(take: TakeBatch, targets: readonly number[], angles: ArrayLike<number>): void;
}

const SURVEYS = [Op.StepOff, Op.FollowRays, Op.Touch, Op.Limit, Op.Trial, Op.Settle] as const;

type Survey = (typeof SURVEYS)[number];

export const isSurvey = (op: OpCode): op is Survey => (SURVEYS as readonly OpCode[]).includes(op);

const surveysIn = oncePer(({ steps }: Plan) =>
  steps.flatMap(({ op }, index) => (isSurvey(op) ? index : [])),
);

const MOST_TRIALS = 20;
/** A trial that changes the length by less than this share of its limit is the last. */
const SETTLED = 1e-10;

/** A curve that is looked at more closely is first plotted at one in so many of the cycle's ordinates. */
const SPARSER = 3;

/** The edges, through one beat, of strips that are `across` ordinates wide at most and never cut a corner. */
function edgesFor(cycle: Cycle, across: number): Float64Array {
  const { ordinates, period, beat = period } = cycle;
  const corners = cycle.corners?.filter((corner) => corner < beat);
  return stripEdges({ period: beat, corners }, (ordinates * beat) / period / across);
}

/** A strip's middle is plotted too, since a whole hump may lie between two corners. */
function withMiddles(edges: Float64Array): Float64Array {
  const angles = new Float64Array(2 * edges.length - 1);
  for (let n = 0; n < angles.length; n++) angles[n] = (edges[n >> 1] + edges[(n + 1) >> 1]) / 2;
  return angles;
}

export class Surveyor {
  readonly #paper: Paper;
  readonly #cycle: Cycle;
  readonly #supplies: Supplies;
  /** By the step that traces each. */
  readonly #plotted = new Map<number, PlottedCurve>();
  /** By the step that gauges each. */
  readonly #limits = new Map<number, number[]>();

  constructor(paper: Paper, cycle: Cycle, supplies: Supplies) {
    this.#paper = paper;
    this.#cycle = cycle;
    this.#supplies = supplies;
  }

  /** Does the surveys among these steps, and what is built on them and stands still, in order. */
  draw(from = 0, to = this.#paper.plan.steps.length): void {
    const { plan, values } = this.#paper;
    const program = programFor(plan, 'summary');
    const performUpTo = (end: number) => {
      const due = program.filter(({ step }) => step >= from && step < end);
      perform(due, values, this.#supplies);
      from = end;
    };
    for (const index of surveysIn(plan)) {
      if (index < from || index >= to || this.#cycle.ordinates === 0) continue;
      const step = plan.steps[index];
      performUpTo(index);
      this.#surveys[step.op as Survey](step, index);
    }
    performUpTo(to);
  }

  #plot(point: number): PlottedCurve {
    const cycle = this.#cycle;
    // A curve that is plotted as coarsely as a pencil's has nothing finer to show.
    const isFine = cycle.ordinates >= cycle.period;
    const curve =
      this.#plotted.get(point) ??
      new PlottedCurve(
        (angles) => this.#paper.sweep([point], angles)[0],
        isFine ? withMiddles(edgesFor(cycle, 2 * SPARSER)) : edgesFor(cycle, 1),
        isFine,
      );
    this.#plotted.set(point, curve);
    return curve;
  }

  readonly #surveys: Record<Survey, (step: Step, index: number) => void> = {
    [Op.StepOff]: ({ inputs }, index) => {
      let sum = 0;
      const add: TakeBatch = (_, v, start, end) => {
        let running = sum;
        for (let at = start; at < end; at += WIDTH) running += v[at];
        sum = running;
      };
      this.#paper.sweepInto(add, inputs.slice(0, 1), ordinatesOf(this.#cycle).angles);
      this.#paper.values[index * WIDTH] = sum;
    },
    [Op.FollowRays]: ({ inputs: [, ray, foot] }, index) => {
      const edges = edgesFor(this.#cycle, RAYS_TO_A_STRIP);
      const [rays, feet] = this.#paper.sweep([ray, foot], rayAngles(edges));
      this.#supplies.readers[index] = curveAlong(edges, rays, feet, this.#cycle.isClosedByHand);
    },
    [Op.Touch]: ({ inputs: [line, point], sense }, index) => {
      const { values } = this.#paper;
      const [a, b] = [values[line * WIDTH], values[line * WIDTH + 1]];
      write(values, index * WIDTH, a, b, -sense * this.#plot(point).reach(sense * a, sense * b));
    },
    [Op.Limit]: ({ inputs: [point, gauge], sense }, index) => {
      const paper = this.#paper;
      const draw = (angles: readonly number[]) => paper.sweep([gauge], angles)[0];
      const isAngle = paper.plan.steps[gauge].kind === 'angle';
      const limits = this.#limits.get(gauge) ?? limitAngles(draw, isAngle, this.#cycle);
      this.#limits.set(gauge, limits);
      paper.values.set(paper.sweep([point], [limits[sense > 0 ? 1 : 0]])[0], index * WIDTH);
    },
    [Op.Trial]: ({ inputs: [most] }, index) => {
      this.#paper.values[index * WIDTH] = this.#paper.values[most * WIDTH];
    },
    // Each trial is placed by proportion from the misses of the last two.
    [Op.Settle]: ({ inputs: [trial, gap] }, index) => {
      const { values } = this.#paper;
      const most = values[trial * WIDTH];
      let last = { tried: most, miss: values[gap * WIDTH] };
      for (let count = 0, tried = 0; count < MOST_TRIALS; count++) {
        values[trial * WIDTH] = tried;
        for (const point of this.#plotted.keys()) if (point > trial) this.#plotted.delete(point);
        this.#limits.clear();
        this.draw(trial + 1, index);
        const miss = values[gap * WIDTH];
        const change = (miss * (tried - last.tried)) / (last.miss - miss);
        if (!(Math.abs(change) > SETTLED * Math.abs(most) && Number.isFinite(change))) break;
        last = { tried, miss };
        tried += change;
      }
    },
  };
}
