import { hasCrank } from '../definition/construction.ts';
import { anglesOver } from '../drafting/curves.ts';
import type { Cycle } from '../drafting/cycle.ts';
import { Op } from '../drafting/operations.ts';
import { type Measure, NONE } from '../drafting/plan.ts';
import type { Setup } from '../setup/setup.ts';
import { norm, type Vector } from '../solver/vector.ts';
import { Solution } from './solution.ts';

/** For what ruler and compass alone have placed: a share of its figure's size, or its own if larger. */
const BY_RULER = 1e-9;
/** For what is read from a normal or a tangent: a share of its curve's peak. */
export const BY_CHORD = 1e-6;
/** A curve that is flat, or all but flat, has no peak to take a share of: it gets this many divisions. */
const LEAST_PEAK = 0.1;
const SURVEY_STEP = 10;
/** Rounding alone can throw a point at infinity back to this many figure sizes away. */
const AS_GOOD_AS_INFINITE = 1e11;

/** The size of a division on a result's scale; a degree for an angle. */
export const divisionOf = ({ scale }: Measure, { sizes }: Setup): number =>
  scale === undefined ? 1 : sizes[scale];

/** Toward the ends of a range the motion runs off to infinity, which must not widen a tolerance. */
function surveyAngles(cycle: Cycle): number[] {
  const { range } = cycle;
  if (!range) return anglesOver(cycle, SURVEY_STEP);
  return Array.from(
    { length: 19 },
    (_, n) => range.from + ((n + 1) * (range.to - range.from)) / 20,
  );
}

/** How far the solver's points reach on each figure. */
function extents({ plan }: Setup, solution: Solution): Record<string, number> {
  const farthest: Record<string, number> = {};
  const reach = (figure: string, point: Vector | number | undefined) => {
    if (typeof point === 'object' && Number.isFinite(point[0]))
      farthest[figure] = Math.max(farthest[figure] ?? 0, norm(point));
  };
  for (const [figure, points] of Object.entries(solution.points))
    for (const name in points) reach(figure, points[name]);
  for (const {
    figure,
    copy,
    meanings: [standing],
  } of plan.steps)
    if (copy === undefined && standing?.test === NONE)
      reach(figure, solution.place(standing, [0, 0]));
  return farthest;
}

/** How near the drawing must come to the solver. Sizes and peaks are the solver's, so a bad drawing cannot widen them. */
export class Tolerances {
  readonly #setup: Setup;
  readonly #measures = new Map<string, Measure>();
  readonly #figureSizes = new Map<string, number>();
  readonly #peaks = new Map<string, number>();
  readonly #isSurveyed: boolean;
  readonly #hasSums: boolean;

  /** With no survey of the cycle they are the strictest that one could give, since it only ever widens them. */
  constructor(setup: Setup, isSurveyed = true) {
    const { construction, cycle, plan } = setup;
    this.#setup = setup;
    this.#isSurveyed = isSurveyed;
    this.#hasSums = plan.steps.some(({ op }) => op === Op.StepOff);
    const angles = !isSurveyed ? [] : hasCrank(construction) ? surveyAngles(cycle) : [0];
    // If the solutions were all kept, V8 would take those of every later frame for long-lived too.
    const survey = angles.map((angle) => {
      const solution = new Solution(setup, angle);
      const sizes = plan.measures.map((measure) =>
        this.#share(measure, angle) <= BY_CHORD ? finiteSize(solution.result(measure) ?? 0) : 0,
      );
      return { reach: extents(setup, solution), sizes };
    });

    for (const figure of Object.keys(construction.figures)) {
      // The median, since a point such as the instant centre runs off to infinity.
      const sorted = survey.map(({ reach }) => reach[figure] ?? 0).sort((a, b) => a - b);
      this.#figureSizes.set(figure, Math.max(1, sorted[sorted.length >> 1] ?? 0));
    }
    plan.measures.forEach((measure, n) => {
      this.#measures.set(measure.name, measure);
      const least = LEAST_PEAK * divisionOf(measure, setup);
      this.#peaks.set(measure.name, Math.max(least, ...survey.map(({ sizes }) => sizes[n])));
    });
  }

  figureSize(figure: string): number {
    return this.#figureSizes.get(figure) ?? 1;
  }

  /** In divisions. Two places that are both farther off than this are taken for one. */
  infinityOn(figure: string): number {
    return this.#isSurveyed ? AS_GOOD_AS_INFINITE * this.figureSize(figure) : Infinity;
  }

  /** In divisions, for a point that the solver puts `size` from its figure's origin. */
  forPoint(step: number, size: number, angle: number, solution: Solution): number {
    const { figure, heldTo, phase, offSheet } = this.#setup.plan.steps[step];
    const isSum = phase === 'summary' && offSheet && this.#hasSums;
    const { corners, ordinates } = this.#setup.cycle;
    // Equal ordinates stepped off end to end add their errors. A sum of strips is held by its own size.
    const [terms, own] = isSum ? (corners ? [1, size] : [ordinates, 0]) : [1, 0];
    let tolerance = BY_RULER * Math.max(this.figureSize(figure), size);
    for (const name of heldTo) {
      const measure = this.#measures.get(name);
      const division = measure ? divisionOf(measure, this.#setup) : 0;
      if (!measure || !(division > 0)) continue;
      const value = Math.max(finiteSize(solution.result(measure) ?? 0), own * division);
      tolerance = Math.max(tolerance, (terms * this.#byChord(measure, angle, value)) / division);
    }
    return tolerance;
  }

  /** In SI, or degrees. */
  forResult(measure: Measure, angle: number, solved: number): number {
    const { figure, heldTo } = this.#setup.plan.steps[measure.step];
    const size =
      measure.scale === undefined
        ? 360
        : this.figureSize(figure) * divisionOf(measure, this.#setup);
    const byRuler = BY_RULER * Math.max(size, finiteSize(solved));
    return heldTo.length === 0 ? byRuler : Math.max(byRuler, this.#byChord(measure, angle, solved));
  }

  /** The share of its peak by which a result may be out, if it is not held as closely as a ruler's work. */
  looserShare(measure: Measure, angle: number): number | undefined {
    const isLooser = this.#setup.plan.steps[measure.step].heldTo.length > 0;
    return isLooser ? this.#share(measure, angle) : undefined;
  }

  #share({ tolerance = BY_CHORD }: Measure, angle: number): number {
    return typeof tolerance === 'number'
      ? tolerance
      : (tolerance(this.#setup.engine, angle) ?? BY_CHORD);
  }

  #byChord(measure: Measure, angle: number, solved: number): number {
    return (
      this.#share(measure, angle) * Math.max(this.#peaks.get(measure.name) ?? 0, finiteSize(solved))
    );
  }
}

const finiteSize = (value: number) => (Number.isFinite(value) ? Math.abs(value) : 0);
