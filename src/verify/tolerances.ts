import { cycleAngles } from '../drafting/curves.ts';
import type { Measure } from '../drafting/plan.ts';
import { hasCrank, type Prediction } from '../definition/construction.ts';
import type { Setup } from '../setup/setup.ts';
import { norm } from '../solver/vector.ts';

/** For what ruler and compass alone have placed: a share of its figure's size, or its own if larger. */
const BY_RULER = 1e-9;
/** For what is read from a normal or a tangent: a share of its curve's peak. */
const BY_CHORD = 1e-6;
/** A curve that is flat, or all but flat, has no peak to take a share of: it gets this many divisions. */
const LEAST_PEAK = 0.1;
const SURVEY_STEP = 10;

/** The size of a division on a result's scale; a degree for an angle. */
export const divisionOf = ({ scale }: Measure, { sizes }: Setup): number =>
  scale === undefined ? 1 : sizes[scale];

function extent(points: Prediction['points'][string] | undefined): number {
  let farthest = 0;
  for (const name in points) {
    const point = points[name];
    if (typeof point === 'object' && Number.isFinite(point[0]))
      farthest = Math.max(farthest, norm(point));
  }
  return farthest;
}

/** How near the drawing must come to the solver. Sizes and peaks are the solver's, so a bad drawing cannot widen them. */
export class Tolerances {
  readonly #setup: Setup;
  readonly #measures = new Map<string, Measure>();
  readonly #figureSizes = new Map<string, number>();
  readonly #peaks = new Map<string, number>();

  constructor(setup: Setup) {
    const { construction, engine, sizes, cycle, plan } = setup;
    this.#setup = setup;
    const angles = hasCrank(construction) ? cycleAngles(cycle.period, SURVEY_STEP) : [0];
    const survey = angles.map((angle) => construction.predict(engine, sizes, angle));

    for (const figure of Object.keys(construction.figures)) {
      // The median, since a point such as the instant centre runs off to infinity.
      const extents = survey.map(({ points }) => extent(points[figure])).sort((a, b) => a - b);
      this.#figureSizes.set(figure, Math.max(1, extents[extents.length >> 1]));
    }
    for (const measure of plan.measures) {
      const ordinary = survey
        .filter((_, n) => this.#share(measure, angles[n]) <= BY_CHORD)
        .map(({ results }) => Math.abs(results[measure.name] ?? 0));
      this.#measures.set(measure.name, measure);
      const least = LEAST_PEAK * divisionOf(measure, setup);
      this.#peaks.set(measure.name, Math.max(least, ...ordinary.filter(Number.isFinite)));
    }
  }

  figureSize(figure: string): number {
    return this.#figureSizes.get(figure) ?? 1;
  }

  /** In divisions, for a point that the solver puts `size` from its figure's origin. */
  forPoint(step: number, size: number, angle: number, solved: Prediction['results']): number {
    const { figure, heldTo, phase, offSheet } = this.#setup.plan.steps[step];
    // Ordinates stepped off end to end add their errors. Their mean, back on the sheet, does not.
    const terms = phase === 'summary' && offSheet ? this.#setup.cycle.ordinates : 1;
    let tolerance = BY_RULER * Math.max(this.figureSize(figure), size);
    for (const name of heldTo) {
      const measure = this.#measures.get(name);
      const division = measure ? divisionOf(measure, this.#setup) : 0;
      if (measure && division > 0) {
        tolerance = Math.max(
          tolerance,
          (terms * this.#byChord(measure, angle, solved[name] ?? 0)) / division,
        );
      }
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

  #share(measure: Measure, angle: number): number {
    return measure.tolerance?.(this.#setup.engine, angle) ?? BY_CHORD;
  }

  #byChord(measure: Measure, angle: number, solved: number): number {
    return (
      this.#share(measure, angle) * Math.max(this.#peaks.get(measure.name) ?? 0, finiteSize(solved))
    );
  }
}

const finiteSize = (value: number) => (Number.isFinite(value) ? Math.abs(value) : 0);
