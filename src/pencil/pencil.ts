import type { Measure } from '../drafting/plan.ts';
import type { EngineInput } from '../input/parameters.ts';
import type { Band } from '../scene/backdrop.ts';
import { type AngleOptions, chooseAngles } from '../setup/angles.ts';
import type { Construction } from '../definition/construction.ts';
import { assumptionsIn, type Assumptions, type Options } from '../reports/library.ts';
import { unitOf } from '../reports/results.ts';
import { type Setup, setUp } from '../setup/setup.ts';
import { Draughtsman } from './draughtsman.ts';
import { outlines, toStation } from './outline.ts';
import { rank, type StepShare } from './ranking.ts';
import { isSum, sample } from './sample.ts';
import { type PencilSettings, readSettings, type SlipOptions } from './settings.ts';
import { type Control, inSlices, part, type Work } from './slices.ts';
import { type PencilRow, quantile, reach, toRow } from './spread.ts';
import { limitWork } from './workload.ts';

export type PencilOptions = Options & SlipOptions & AngleOptions & Control;

/** One result over all the crank angles. */
export interface PencilResult {
  symbol: string;
  unit: string;
  /** The median, over the angles, of the distance from the exact value to the band's farther edge. */
  typicalError: number | undefined;
  /** The largest bias in size, over the angles. */
  worstBias: number | undefined;
  /** At how many of the angles its band is too wide to tell right from wrong. */
  tooWideAngles: number;
  undefinedRuns: number;
  /** The captioned steps by their share of its error, the worst first. */
  steps: StepShare[];
}

export interface PencilReport extends Assumptions {
  construction: string;
  settings: PencilSettings;
  results: Record<string, PencilResult>;
  rows: PencilRow[];
  /** The outlines of the 95% bands about the traced curves. */
  bands: Band[];
}

const PENCIL_STEP = 5;

function summarise(setup: Setup, measure: Measure, rows: PencilRow[]) {
  const spreads = rows.map(({ results }) => results[measure.name]);
  const errors = spreads.flatMap((spread) => reach(spread) ?? []).sort((a, b) => a - b);
  const biases = spreads.flatMap(({ bias }) => (bias === undefined ? [] : Math.abs(bias)));
  return {
    symbol: measure.symbol ?? measure.name,
    unit: unitOf(measure, setup, setup.units).name,
    typicalError: errors.length > 0 ? quantile(errors, 0.5) : undefined,
    worstBias: biases.length > 0 ? biases.reduce((most, one) => Math.max(most, one)) : undefined,
    tooWideAngles: spreads.filter(({ tooWide }) => tooWide).length,
    undefinedRuns: spreads.reduce((all, { undefinedRuns }) => all + undefinedRuns, 0),
  };
}

function* report(setup: Setup, options: PencilOptions): Work<PencilReport> {
  const { construction, plan } = setup;
  const angles = chooseAngles(setup, options, PENCIL_STEP);
  const settings = readSettings(setup, options);
  yield 0;
  const draughtsman = new Draughtsman(setup, settings);
  limitWork(draughtsman, angles.length, plan.measures);
  const sampling = sample(draughtsman, { ...plan, angles }, (runs) => ({
    row: toRow(setup, runs),
    station: toStation(draughtsman, runs),
  }));
  const sampled = yield* part(sampling, 0, 0.75);
  const rows = sampled.map(({ row }) => row);
  const stations = sampled.map(({ station }) => station);
  const bands = angles.length > 1 ? yield* part(outlines(draughtsman, stations), 0.75, 0.77) : [];
  const ranking = yield* part(rank(draughtsman, angles), 0.77, 1);
  const results = Object.fromEntries(
    plan.measures.map((measure) => [
      measure.name,
      { ...summarise(setup, measure, rows), steps: ranking.get(measure) ?? [] },
    ]),
  );
  return {
    construction: construction.name,
    settings,
    ...assumptionsIn(setup),
    results,
    rows,
    bands,
  };
}

export const pencilSetup = (setup: Setup, options: PencilOptions = {}): Promise<PencilReport> =>
  inSlices(report(setup, options), options);

/** The row that a report would have had at another crank angle. Its sums over the cycle are reused. */
export async function rowAt(
  setup: Setup,
  { settings, rows }: PencilReport,
  angle: number,
  control: Control = {},
): Promise<PencilRow> {
  const draughtsman = new Draughtsman(setup, settings);
  const measures = setup.plan.measures.filter((measure) => !isSum(draughtsman, measure));
  const angles = chooseAngles(setup, { angles: [angle] }, PENCIL_STEP);
  const sampling = sample(draughtsman, { angles, measures }, (runs) => toRow(setup, runs));
  const [row] = await inSlices(sampling, control);
  return { ...row, results: { ...rows[0].results, ...row.results } };
}

/** Repeats a construction with a seeded slip at every step; by default at every 5° of the cycle. */
export async function pencil(
  construction: string | Construction,
  engine?: EngineInput,
  options: PencilOptions = {},
): Promise<PencilReport> {
  return pencilSetup(setUp(construction, engine, { units: options.units }), options);
}
