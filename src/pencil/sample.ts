import type { Measure, Trace } from '../drafting/plan.ts';
import type { Draughtsman } from './draughtsman.ts';
import { STEADY } from './hand.ts';
import { forEach, part, type Work } from './slices.ts';
import { usualSizes } from './usual-size.ts';

/** One result at one crank angle, in divisions or degrees. */
export interface Readings {
  exact: number;
  /** What its error is weighed against: see `usualSizes`. */
  usualSize: number;
  /** As the pencil would lay it out, but with no slip. */
  steady: number;
  /** One for each run. */
  slipped: Float64Array;
}

/** All the runs at one crank angle. */
export interface Sample {
  angle: number;
  readings: Map<Measure, Readings>;
  /** The x, y, x, y… of each traced point, run by run. NaN where it is not on the paper. */
  scatter: Float64Array[];
}

export const isSum = ({ setup }: Draughtsman, { step }: Measure): boolean =>
  setup.plan.steps[step].phase === 'summary';

/** Runs the drawing at one crank angle, or with none, round the cycle for its sums. */
function* repeatDrawing(
  draughtsman: Draughtsman,
  measures: readonly Measure[],
  traces: readonly Trace[],
  angle?: number,
): Work<Omit<Sample, 'angle'>> {
  const { exact, settings } = draughtsman;
  const drawing = angle === undefined ? draughtsman.cycle : draughtsman.position;
  const turnTo = drawing.sweeper([
    ...measures.map(({ step }) => step),
    ...traces.map(({ point }) => point),
  ]);
  const draw = () => {
    if (angle === undefined) return void draughtsman.drawCycle();
    drawing.drawFixedParts();
    turnTo(angle);
  };

  const sizes = usualSizes(draughtsman.setup);
  exact.turnTo(angle ?? 0);
  draughtsman.take(STEADY);
  draw();
  const readings = new Map<Measure, Readings>();
  for (const measure of measures) {
    readings.set(measure, {
      exact: exact.amount(measure.step),
      usualSize: sizes.get(measure) ?? 0,
      steady: draughtsman.read(drawing, measure),
      slipped: new Float64Array(settings.runs),
    });
  }
  const scatter = traces.map(() => new Float64Array(2 * settings.runs).fill(NaN));
  for (let run = 0; run < settings.runs; run++) {
    draughtsman.take({ run });
    draw();
    for (const [measure, { slipped }] of readings)
      slipped[run] = draughtsman.read(drawing, measure);
    traces.forEach(({ point }, n) => {
      if (drawing.holds(drawing.plan.steps[point].guard))
        scatter[n].set(drawing.position(point), 2 * run);
    });
    if (angle === undefined || draughtsman.surveys.length > 0 || run % 8 === 0)
      yield run / settings.runs;
  }
  return { readings, scatter };
}

/** A sum over the cycle costs about as much as this many crank angles. */
const COST_OF_SUMS = 50;

/** Samples each angle in turn, and keeps only what `digest` makes of it. */
export function* sample<T>(
  draughtsman: Draughtsman,
  wanted: { angles: readonly number[]; measures: readonly Measure[]; traces?: readonly Trace[] },
  digest: (sample: Sample) => T,
): Work<T[]> {
  const { angles, measures, traces = [] } = wanted;
  const sums = measures.filter((measure) => isSum(draughtsman, measure));
  const others = measures.filter((measure) => !sums.includes(measure));
  const share = sums.length > 0 ? COST_OF_SUMS / (COST_OF_SUMS + angles.length) : 0;
  const summed =
    sums.length > 0 ? (yield* part(repeatDrawing(draughtsman, sums, []), 0, share)).readings : [];
  const atEachAngle = forEach(angles, function* (angle) {
    const { readings, scatter } = yield* repeatDrawing(draughtsman, others, traces, angle);
    return digest({ angle, readings: new Map([...readings, ...summed]), scatter });
  });
  return yield* part(atEachAngle, share, 1);
}
