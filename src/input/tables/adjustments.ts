import { isInputError, quoted } from '../input-error.ts';
import { readQuantity, writtenUnit } from '../quantity.ts';
import { ATMOSPHERE, type Datum, type Dimension } from '../units.ts';
import type { Complaint } from './series.ts';
import { type Adjustments, BETWEEN, type TableQuantity, VALUE_DIMENSION } from './types.ts';

export const ADJUSTMENTS = ['deadCentre', 'fill', 'factor', 'between'] as const;

/** Runs `read`, and makes any fault that it finds a fault of the table. */
export function asPartOfTable<Value>(read: () => Value, complain: Complaint): Value {
  try {
    return read();
  } catch (error) {
    throw isInputError(error) ? complain(error.message) : error;
  }
}

/** In SI and degrees. `fill` is brought to the table's `datum`. */
export function readAdjustments(
  given: { [Name in keyof Adjustments]?: unknown },
  quantity: TableQuantity,
  complain: Complaint,
  datum?: Datum,
) {
  const read = (name: keyof Adjustments, dimension: Dimension) =>
    given[name] === undefined
      ? undefined
      : asPartOfTable(() => readQuantity(given[name], dimension, `"${name}"`), complain);
  const factor = read('factor', 'ratio');
  if (factor === 0) throw complain('a "factor" of zero would leave nothing.');

  const between = BETWEEN.find((name) => name === (given.between ?? 'smooth'));
  if (!between) throw complain(`"between" is smooth or straight, not ${quoted(given.between)}.`);
  if (between === 'straight' && quantity === 'speed') {
    throw complain('"between" must be smooth, or the acceleration would jump at every row.');
  }

  let fill = read('fill', VALUE_DIMENSION[quantity]);
  const own = writtenUnit(given.fill)?.datum;
  if (fill !== undefined && own && datum && own !== datum) {
    fill += datum === 'absolute' ? ATMOSPHERE : -ATMOSPHERE;
  }
  if (quantity === 'speed' && fill !== undefined && fill <= 0) {
    throw complain('"fill" must be above zero, or the crank would not go round.');
  }
  return { deadCentre: read('deadCentre', 'angle'), fill, factor, between };
}
