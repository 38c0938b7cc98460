import { paperUnit } from '../export/page.ts';
import { type Paper, readPaper } from '../export/paper.ts';
import { grouped } from '../input/format.ts';
import { InputError, quoted } from '../input/input-error.ts';
import { type Quantity, readQuantity } from '../input/quantity.ts';
import type { Setup } from '../setup/setup.ts';
import { hasNeighbours } from './neighbours.ts';

/** How the drawing is made. Numbers may be given as text, as a form or a command line has them. */
export interface SlipOptions {
  /** The standard deviation of each slip, as a length on the paper. */
  slip?: Quantity;
  paper?: Paper | (string & {});
  /** The length of a division on the paper, if not that at which the sheet prints. */
  division?: Quantity;
  /** The points that are plotted in a turn of the crank, for a curve to be faired through. */
  positions?: number | string;
  /** Takes each normal or tangent from the chord between neighbours this many degrees to each side. */
  gap?: Quantity;
  runs?: number | string;
  seed?: number | string;
}

export interface PencilSettings {
  /** In millimetres. */
  slip: number;
  paper: Paper;
  /** Millimetres to a division. */
  division: number;
  /** What a normal or a tangent is drawn to: a faired curve, or a chord. Some sheets have none. */
  normals: 'faired' | 'chord' | 'none';
  positions: number;
  gap: number;
  runs: number;
  seed: number;
}

export const USUAL = {
  slip: '0.2 mm',
  paper: 'A3',
  positions: 24,
  gap: 5,
  runs: 500,
  seed: 1,
} as const;

/** With fewer runs, none would fall outside a 95% band. */
const [FEWEST_RUNS, MOST_RUNS] = [40, 100_000];

function within(value: number, [least, most]: number[], unit: string, field: string): number {
  if (value >= least && value <= most) return value;
  const limit = `the limit is from ${grouped(least)}${unit} to ${grouped(most)}${unit}`;
  throw new InputError(`${value}${unit} is out of range: ${limit}.`, field);
}

function millimetres(given: Quantity, range: number[], field: string): number {
  const bare = typeof given === 'object' ? NaN : Number(given);
  // The usual hint would offer metres.
  if (bare > 0) throw new InputError(`${bare} needs a unit, such as "${bare} mm".`, field);
  const value = Number((1000 * readQuantity(given, 'length', field)).toPrecision(12));
  return within(value, range, ' mm', field);
}

function wholeNumber(given: unknown, range: number[], field: string): number {
  const value = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
  if (typeof value === 'number' && Number.isInteger(value)) return within(value, range, '', field);
  throw new InputError(`${quoted(given)} is not a whole number.`, field);
}

/** Kept, because fitting a sheet to its paper takes longer than checking a value. */
const printedDivisions = new WeakMap<Setup, Partial<Record<Paper, number>>>();

function printedDivision(setup: Setup, paper: Paper): number {
  const known = printedDivisions.get(setup) ?? {};
  printedDivisions.set(setup, known);
  return (known[paper] ??= paperUnit(setup, paper));
}

/** Reads the options. Bad ones throw an `InputError`. */
export function readSettings(setup: Setup, options: SlipOptions): PencilSettings {
  const slip = millimetres(options.slip ?? USUAL.slip, [0, 5], 'slip');
  const paper = readPaper(options.paper ?? USUAL.paper);
  const gap = within(
    readQuantity(options.gap ?? USUAL.gap, 'angle', 'gap'),
    [0.01, 45],
    '°',
    'gap',
  );
  const runs = wholeNumber(options.runs ?? USUAL.runs, [FEWEST_RUNS, MOST_RUNS], 'runs');
  const seed = wholeNumber(options.seed ?? USUAL.seed, [0, 2 ** 32 - 1], 'seed');
  const positions = wholeNumber(options.positions ?? USUAL.positions, [8, 72], 'positions');
  if (options.gap !== undefined && options.positions !== undefined) {
    const reason = 'with a gap, a normal is drawn to a chord and no curve is faired.';
    throw new InputError(`${reason} Give the gap or the positions, but not both.`, 'positions');
  }
  const method = options.gap === undefined ? 'faired' : 'chord';
  const normals = hasNeighbours(setup.plan) ? method : 'none';
  const division =
    options.division === undefined
      ? printedDivision(setup, paper)
      : millimetres(options.division, [1, 1000], 'division');
  return { slip, paper, division, normals, positions, gap, runs, seed };
}
