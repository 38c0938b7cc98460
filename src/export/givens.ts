import type { Show } from '../definition/construction.ts';
import {
  asLabel,
  formatNumber,
  formatQuantity,
  inWords,
  plural,
  withUnit,
} from '../input/format.ts';
import {
  entryName,
  type Field,
  type ListParameter,
  type Parameter,
  SOUGHT,
} from '../input/parameters.ts';
import { writtenUnit } from '../input/quantity.ts';
import type { AngleCurve, IndicatorDiagram } from '../input/tables/types.ts';
import { type Dimension, systemUnit, type Unit, unitSymbol } from '../input/units.ts';
import { conversionsOf } from '../reports/conversions.ts';
import { inLikeUnits } from '../reports/like-units.ts';
import type { Setup } from '../setup/setup.ts';

/** One given of the problem, in words. */
export interface StatedGiven {
  name: string;
  label: string;
  value: string;
  isAssumed: boolean;
  /** Enough of a table's values to draw it from. */
  readings?: string;
  /** Whether they are so few that a finished sheet has room for them. */
  hasFewReadings?: boolean;
}

type Curve = AngleCurve | IndicatorDiagram;

const READING_STEP = 30;
/** A table of no more rows than these is listed whole: on any sheet, and on a worksheet. */
const [FEW_ROWS, MOST_ROWS] = [8, 24];
/** In letters. Harmonics or loops that take more are given as a table is. */
const LONGEST_IN_FULL = 300;
const TRAVELS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];

const inUnit = (value: number, { size, name }: Unit) => withUnit(formatNumber(value / size), name);

/** A pressure that was given as absolute has had an atmosphere taken from it. */
const datumOf = ({ datum }: Curve) => (datum === 'gauge' ? ' gauge' : '');

/** As it was written, and beside that in the units of the sheet. */
function quantity(value: number, dimension: Dimension, written: unknown, { units }: Setup): string {
  const [own, usual] = [writtenUnit(written), systemUnit(dimension, units)];
  const shown = inUnit(value, usual);
  return own && own.name !== usual.name ? `${inUnit(value, own)} (${shown})` : shown;
}

function readingsOf(curve: Curve, unit: Unit, isStraight: boolean): string {
  const list = (values: number[]) =>
    values.map((value) => formatNumber(value / unit.size, 3)).join(', ');
  const times = (count: number) => Array.from({ length: count }, (_, n) => n);
  const symbol = unitSymbol(unit.name);
  if (curve.against === 'angle' && curve.points <= MOST_ROWS) {
    const rows = Array.from(
      curve.corners,
      (angle) =>
        `${formatNumber(curve.at(angle) / unit.size, 4)}\u00a0at\u00a0${formatNumber(angle)}°`,
    );
    const joined = isStraight ? 'by straight lines' : 'smoothly';
    return `In ${symbol}, joined ${joined} over ${curve.period}°: ${rows.join(', ')}.`;
  }
  if (curve.against === 'angle') {
    const values = times(curve.period / READING_STEP).map((n) => curve.at(n * READING_STEP));
    return `In ${symbol}, at every ${READING_STEP}° from 0°: ${list(values)}.`;
  }
  const strokes = times(curve.period / 180).map(
    (stroke) => `Stroke ${stroke + 1}: ${list(TRAVELS.map((travel) => curve.at(stroke, travel)))}.`,
  );
  return `In ${symbol}, at each tenth of the travel from inner dead centre. ${strokes.join(' ')}`;
}

function table(curve: Curve, unit: Unit, written: unknown) {
  const { name: source, between } = (written ?? {}) as { name?: unknown; between?: unknown };
  const [least, greatest] = [curve.least, curve.greatest].map((value) =>
    formatNumber(value / unit.size, 4),
  );
  const range = `${least} to ${withUnit(greatest, unit.name)}${datumOf(curve)}`;
  return {
    value: `${range}, ${curve.form ?? plural(curve.points, 'row')}${typeof source === 'string' ? ` (${source})` : ''}`,
    readings: readingsOf(curve, unit, between === 'straight'),
    hasFewReadings: curve.against === 'angle' && curve.points <= FEW_ROWS,
  };
}

export function entries(list: Record<string, unknown>[], parameter: ListParameter, setup: Setup) {
  const { fields, inWords: say } = parameter;
  // A field that no entry has was left out. One that only some lack is sought.
  const isSought = (name: string, field: Field) =>
    'mayBeSought' in field && (!field.optional || list.some((entry) => entry[name] !== undefined));
  const shown = (value: unknown, name: string, field: Field, show: Show) =>
    typeof value === 'number' && 'dimension' in field
      ? show(value, field.dimension)
      : ((value as string | undefined) ?? (isSought(name, field) ? SOUGHT : undefined));
  const byField = (show: Show) =>
    list.map((entry, n) => ({
      label: asLabel(entryName(parameter, n)),
      value: Object.entries(fields)
        .flatMap(([name, field]) => {
          const text = shown(entry[name], name, field, show);
          return text === undefined ? [] : `${inWords(name)} ${text}`;
        })
        .join(', '),
    }));
  const write = (show: Show) =>
    say ? list.flatMap((entry) => say(entry as never, show) ?? []) : byField(show);
  return inLikeUnits(setup.units, 'givens', write).written;
}

function describe(name: string, parameter: Parameter, setup: Setup) {
  const value = (setup.engine as Record<string, unknown>)[name];
  const written = setup.input[name] ?? parameter.default;
  const { label } = parameter;
  if ('fields' in parameter) return entries(value as Record<string, number>[], parameter, setup);
  if ('choices' in parameter)
    return parameter.drawing && parameter.optional ? [] : [{ label, value: value as string }];
  const { dimension } = parameter;
  if (typeof value === 'number')
    return [{ label, value: quantity(value, dimension, written, setup) }];
  if (value === undefined) return [];
  if (Array.isArray(value)) {
    const each = value.map((one: number) => formatQuantity(one, dimension, setup.units));
    return [{ label, value: each.join(', ') }];
  }
  const curve = value as Curve;
  const inFull = curve.inFull?.(setup.units);
  if (inFull && inFull.length <= LONGEST_IN_FULL) return [{ label, value: inFull }];
  if (curve.points === 1)
    return [{ label, value: quantity(curve.least, dimension, written, setup) + datumOf(curve) }];
  return [
    { label, ...table(curve, writtenUnit(written) ?? systemUnit(dimension, setup.units), written) },
  ];
}

/** What was given or assumed. The crank angle, a choice of what to draw, and loads and extras that were left out, are not listed. */
export function givensOf(setup: Setup): StatedGiven[] {
  const conversions = conversionsOf(setup);
  return Object.entries(setup.construction.parameters).flatMap(([name, parameter]) => {
    const isAssumed = setup.assumed.includes(name);
    const isUsed = setup.input[name] !== undefined && !setup.unused.includes(name);
    if (name === 'angle' || !(isAssumed || isUsed)) return [];
    const worked = conversions
      .filter((conversion) => conversion.name === name)
      .map(({ label, working }) => ({ label, value: working }));
    const plain =
      worked.length === 0 || 'fields' in parameter ? describe(name, parameter, setup) : [];
    return [...plain, ...worked].map((given) => ({ ...given, name, isAssumed }));
  });
}
