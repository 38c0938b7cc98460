import type { Measure } from '../drafting/plan.ts';
import { grouped } from '../input/format.ts';
import { InputError } from '../input/input-error.ts';
import type { Draughtsman } from './draughtsman.ts';
import { longestSweep } from './fairing.ts';
import { isSum } from './sample.ts';

const MOST_DRAWINGS = 10_000_000;

/** Refuses a job that would draw too often. Each crank angle, ordinate of a sum and plotted point counts. */
export function limitWork(draughtsman: Draughtsman, angles: number, measures: readonly Measure[]) {
  const { setup, settings, curves } = draughtsman;
  const { runs, positions } = settings;
  const isSwept = draughtsman.surveys.length > 0 || measures.some((one) => isSum(draughtsman, one));
  const ordinates = isSwept ? draughtsman.ordinates : 0;
  const spacing = 360 / positions;
  const swept = 2 * longestSweep(spacing);
  const span = Math.min((angles + ordinates) * swept, setup.cycle.period + swept);
  const plotted = curves.size * Math.ceil(span / spacing);
  const each = angles + ordinates + plotted;
  if (runs * each <= MOST_DRAWINGS) return;
  const parts = [
    `${grouped(angles)} at the crank angles`,
    ordinates > 0 && `${grouped(ordinates)} for the sums over the cycle`,
    plotted > 0 && `${grouped(plotted)} to fair a curve through`,
  ].filter(Boolean);
  throw new InputError(
    `${grouped(runs)} runs make ${grouped(runs * each)} drawings (in each run, ${parts.join(', ')}), and the limit is ${grouped(MOST_DRAWINGS)}. Take at most ${grouped(Math.floor(MOST_DRAWINGS / each))} runs.`,
    'runs',
  );
}
