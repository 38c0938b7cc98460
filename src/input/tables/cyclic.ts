import { InputError } from '../input-error.ts';
import { isRecord } from '../parameters.ts';
import { readQuantity } from '../quantity.ts';
import { angleCurve, constantCurve, indicatorDiagram } from './curves.ts';
import { readInlineRows } from './inline-rows.ts';
import { monotoneCubic } from './monotone-cubic.ts';
import { monotoneQuintic } from './monotone-quintic.ts';
import { oneCycle } from './one-cycle.ts';
import { checkSpeedRows } from './speed-rows.ts';
import { splitStrokes } from './strokes.ts';
import type { AngleCurve, IndicatorDiagram } from './types.ts';

// An engine is read again on every frame of a drag, so a table is known by its identity.
const speeds = new WeakMap<object, AngleCurve>();
const pressures = {
  head: new WeakMap<object, AngleCurve | IndicatorDiagram>(),
  crank: new WeakMap<object, AngleCurve | IndicatorDiagram>(),
};

/** Whether a parameter is given as a table, sound or not, rather than as one quantity. */
export function isTable(given: unknown): given is object {
  return Array.isArray(given) || (isRecord(given) && !('value' in given));
}

function remembered<Curve>(cache: WeakMap<object, Curve>, table: object, read: () => Curve): Curve {
  const curve = cache.get(table) ?? read();
  cache.set(table, curve);
  return curve;
}

/** The crank's speed over the cycle, from one quantity or a table. A table must not be mutated. */
export function readSpeed(given: unknown, field: string): AngleCurve {
  if (!isTable(given)) {
    const speed = readQuantity(given, 'angularVelocity', field);
    if (speed >= 0) return constantCurve(speed);
    const fix = 'Give its size: the crank angle is measured the way the crank turns.';
    throw new InputError(`the speed cannot be negative. ${fix}`, field);
  }
  return remembered(speeds, given, () => {
    const rows = readInlineRows(given, 'speed', field);
    checkSpeedRows(rows.values, rows.against, rows.complain);
    return angleCurve(oneCycle(rows, rows, rows.complain), monotoneQuintic);
  });
}

/** The pressure on one side of the piston, from one quantity or a table. */
export function readPressure(
  given: unknown,
  field: string,
  side: 'head' | 'crank',
): AngleCurve | IndicatorDiagram {
  if (!isTable(given)) return constantCurve(readQuantity(given, 'pressure', field));
  return remembered(pressures[side], given, () => {
    const rows = readInlineRows(given, 'pressure', field);
    const { against, cycle, complain } = rows;
    if (against === 'angle') {
      return angleCurve(oneCycle(rows, { cycle }, complain), (loop) => monotoneCubic(loop, true));
    }
    const isReversed = against === 'volume' && side === 'crank';
    const strokes = splitStrokes(rows, { isReversed, cycle }, complain);
    return indicatorDiagram(strokes, rows.places.length);
  });
}
