// The forms, other than rows, in which a book gives a turning moment. Each is a curve, and is read like a table.

import { formatNumber, formatQuantity, plural, withUnit } from '../format.ts';
import { InputError, isInputError, quoted, suggestion } from '../input-error.ts';
import { type EngineInput, isRecord } from '../parameters.ts';
import { readQuantity, readUnit } from '../quantity.ts';
import { type Dimension, systemUnit, type UnitSystem } from '../units.ts';
import { wrapped } from '../wrap.ts';
import { constantCurve } from './curves.ts';
import { readCell } from './inline-rows.ts';
import { MOST_TURNS } from './limits.ts';
import { extremes, intervalAt } from './series.ts';
import type { AngleCurve } from './types.ts';

export interface Torque extends AngleCurve {
  /** Only the areas of its loops are known, so their shapes are a sketch. `hasMean` is whether the mean was given. */
  readonly sketch?: { hasMean: boolean };
}

const RADIAN = Math.PI / 180;
const [MOST_TERMS, HIGHEST_ORDER, MOST_WAVES] = [100, 100, 2000];
/** A wave is cut into this many pieces, each as good as a polynomial. */
const PIECES = 24;
/** Loops that were measured may fail to cancel by this share of their whole area. */
const MISMEASURED = 0.02;

function requireKeys(given: EngineInput, keys: string[], what: string, field: string): void {
  const stranger = Object.keys(given).find((key) => !keys.includes(key));
  if (stranger !== undefined)
    throw new InputError(
      `${what} has no ${quoted(stranger)}. ${suggestion(stranger, keys)}`,
      field,
    );
}

function listOf(given: unknown, least: number, shape: string, field: string): unknown[] {
  if (Array.isArray(given) && given.length >= least && given.length <= MOST_TERMS) return given;
  throw new InputError(`give ${shape}: a list of ${least} to ${MOST_TERMS}.`, field);
}

/** Reads quantities that may be bare numbers if a `unit` stands beside them. */
function amountReader({ unit }: EngineInput, dimension: Dimension, field: string) {
  const size =
    unit === undefined
      ? undefined
      : readUnit(typeof unit === 'string' ? unit : quoted(unit), dimension, field).size;
  return (given: unknown, what: string): number => {
    try {
      return readCell(given === undefined ? 0 : given, dimension, size);
    } catch (error) {
      if (!isInputError(error)) throw error;
      throw new InputError(`for ${what}, ${error.message.replace(/^cell: /, '')}`, field);
    }
  };
}

/** A curve of waves, with `corners` close enough together to show their shape. */
function waves(
  form: string,
  period: number,
  corners: Float64Array,
  shape: Pick<AngleCurve, 'at' | 'slope' | 'inFull'>,
): AngleCurve {
  const values = corners.map(shape.at);
  const [least, greatest] = extremes(values).map((row) => values[row]);
  const finestStep = period / corners.length;
  const landmarks = finestStep < 1 ? Array.from(corners) : [];
  return {
    against: 'angle',
    form,
    period,
    least,
    greatest,
    points: corners.length,
    landmarks,
    corners,
    finestStep,
    ...shape,
  };
}

/** Lets 0.333 stand for a third, and so on up to twelfths. */
function asFraction(order: number): number {
  for (let parts = 1; parts <= 12; parts++) {
    const fraction = Math.round(order * parts) / parts;
    if (Math.abs(order - fraction) < 5e-4) return fraction;
  }
  return order;
}

/** Such as `200 + 95 sin 2θ − 57 cos 2θ N·m`. */
function harmonicsInFull(
  mean: number,
  terms: Record<'order' | 'sin' | 'cos', number>[],
  units: UnitSystem,
): string {
  const { name, size } = systemUnit('torque', units);
  const added = terms.flatMap((term) =>
    (['sin', 'cos'] as const)
      .filter((wave) => term[wave] !== 0)
      .map((wave) => {
        const amount = formatNumber(Math.abs(term[wave]) / size);
        const order = term.order === 1 ? '' : formatNumber(term.order);
        return ` ${term[wave] < 0 ? '−' : '+'} ${amount} ${wave} ${order}θ`;
      }),
  );
  return withUnit(formatNumber(mean / size) + added.join(''), name);
}

/** `{ mean, harmonics: [{ order, sin, cos }] }`. An order counts the waves in one turn, and may be a fraction. */
export function readHarmonics(given: EngineInput, field: string): Torque {
  requireKeys(given, ['mean', 'harmonics', 'unit'], 'a sum of harmonics', field);
  const read = amountReader(given, 'torque', field);
  const mean = read(given.mean, 'the mean');
  const shape = '"harmonics": [{ "order": 2, "sin": "100 N*m", "cos": 0 }, …]';
  const terms = listOf(given.harmonics ?? [], 0, shape, field).map((term, n) => {
    const what = `harmonic ${n + 1}`;
    if (!isRecord(term)) throw new InputError(`${what} must be { order, sin, cos }.`, field);
    requireKeys(term, ['order', 'sin', 'cos'], what, field);
    const order = typeof term.order === 'string' ? Number(term.order) : term.order;
    if (typeof order !== 'number' || !(order >= 1 / MOST_TURNS && order <= HIGHEST_ORDER)) {
      const range = `from ${1 / MOST_TURNS} to ${HIGHEST_ORDER}`;
      throw new InputError(`${what} needs an "order" ${range}: its waves in one turn.`, field);
    }
    return { order: asFraction(order), sin: read(term.sin, what), cos: read(term.cos, what) };
  });
  if (terms.length === 0) return constantCurve(mean);

  const isWhole = (count: number) => Math.abs(count - Math.round(count)) < 1e-9;
  let turns = 1;
  while (turns <= MOST_TURNS && !terms.every(({ order }) => isWhole(order * turns))) turns++;
  const most = Math.round(turns * Math.max(...terms.map(({ order }) => order)));
  if (turns > MOST_TURNS || most > MOST_WAVES) {
    const limit = `${MOST_TURNS} turns and ${MOST_WAVES} waves`;
    throw new InputError(
      `its harmonics do not repeat together within ${limit}. Give simpler orders.`,
      field,
    );
  }
  const rates = terms.map(({ order }) => RADIAN * order);
  const [period, length] = [360 * turns, PIECES * most];
  const corners = Float64Array.from({ length }, (_, n) => (period * n) / length);
  return waves(plural(terms.length, 'harmonic'), period, corners, {
    inFull: (units) => harmonicsInFull(mean, terms, units),
    at: (angle) =>
      terms.reduce(
        (sum, { sin, cos }, n) =>
          sum + sin * Math.sin(rates[n] * angle) + cos * Math.cos(rates[n] * angle),
        mean,
      ),
    slope: (angle) =>
      terms.reduce(
        (sum, { sin, cos }, n) =>
          sum + rates[n] * (sin * Math.cos(rates[n] * angle) - cos * Math.sin(rates[n] * angle)),
        0,
      ),
  });
}

function doubtsAboutLoops(areas: number[], field: string): string[] {
  const left = areas.reduce((sum, area) => sum + area);
  const whole = areas.reduce((sum, area) => sum + Math.abs(area), 0);
  if (Math.abs(left) <= 1e-9 * whole) return [];
  const problem = `the loops add up to ${formatQuantity(left, 'energy', 'si')}, and not to nothing`;
  if (Math.abs(left) <= MISMEASURED * whole)
    return [`${problem}. The mean line was moved to make them cancel.`];
  throw new InputError(
    `${problem}. Give each loop under the mean line a minus sign, and check the areas.`,
    field,
  );
}

/** `{ loops: [energy, …] }`: the areas over and under the mean line, in order. They are sketched over one turn, as like half waves. */
export function readLoops(given: EngineInput, field: string): Torque {
  requireKeys(given, ['loops', 'unit', 'factor', 'mean'], 'a list of loops', field);
  const read = amountReader(given, 'energy', field);
  const factor = readQuantity(given.factor ?? 1, 'ratio', field);
  const areas = listOf(given.loops, 2, '"loops": ["520 J", "-520 J", …]', field)
    .map((area, n) => factor * read(area, `loop ${n + 1}`))
    .filter((area) => area !== 0);
  if (areas.length === 0) throw new InputError('its loops have no area.', field);
  const doubts = doubtsAboutLoops(areas, field);
  const mean = amountReader({}, 'torque', field)(given.mean, 'the mean');

  const sizes = areas.map((area) => Math.sqrt(Math.abs(area)));
  const whole = sizes.reduce((sum, size) => sum + size);
  const widths = sizes.map((size) => (360 * size) / whole);
  const edges = new Float64Array(areas.length + 1);
  widths.forEach((width, n) => (edges[n + 1] = edges[n] + width));
  const lobe = (angle: number) => {
    const n = intervalAt(edges, wrapped(angle));
    const rate = Math.PI / widths[n];
    return {
      rate,
      phase: rate * (wrapped(angle) - edges[n]),
      height: (areas[n] * rate) / RADIAN / 2,
    };
  };
  const steps = Array.from({ length: PIECES / 2 }, (_, k) => (2 * k) / PIECES);
  const corners = Float64Array.from(
    widths.flatMap((width, n) => steps.map((step) => edges[n] + step * width)),
  );
  const curve = waves(plural(areas.length, 'loop'), 360, corners, {
    inFull(units) {
      const { name, size } = systemUnit('energy', units);
      const list = areas.map((area) => formatNumber(area / size)).join(', ');
      const about = mean === 0 ? '' : `, about a mean of ${formatQuantity(mean, 'torque', units)}`;
      return `loops of ${withUnit(list, name)}${about}`;
    },
    at(angle) {
      const { phase, height } = lobe(angle);
      return mean + height * Math.sin(phase);
    },
    slope(angle) {
      const { rate, phase, height } = lobe(angle);
      return rate * height * Math.cos(phase);
    },
  });
  return { ...curve, doubts, sketch: { hasMean: given.mean !== undefined } };
}
