import { InputError } from '../input-error.ts';
import { isRecord } from '../parameters.ts';
import { readQuantity, writtenUnit } from '../quantity.ts';
import { angleCurve, constantCurve, indicatorDiagram, joined } from './curves.ts';
import { doubtsAboutGap, doubtsAboutPressure } from './doubts.ts';
import { type GivenRows, readInlineRows } from './inline-rows.ts';
import type { Interpolant } from './monotone-cubic.ts';
import { monotoneQuintic } from './monotone-quintic.ts';
import { type CycleChoice, filled, oneCycle } from './one-cycle.ts';
import type { Series } from './series.ts';
import { checkSpeedRows } from './speed-rows.ts';
import { splitStrokes } from './strokes.ts';
import { readHarmonics, readLoops, type Torque } from './torque-forms.ts';
import { overWholeTurns } from './torque-rows.ts';
import { torqueInText } from './torque-text.ts';
import type { AngleCurve, Curve, Side } from './types.ts';

// An engine is read again on every frame of a drag, so a table is known by its identity.
const speeds = new WeakMap<object, AngleCurve>();
const torques = new WeakMap<object, Torque>();
const pressures = { head: new WeakMap<object, Curve>(), crank: new WeakMap<object, Curve>() };

/** Whether a parameter is given as a table, sound or not, rather than as one quantity. */
export function isTable(given: unknown): given is object {
  return Array.isArray(given) || (isRecord(given) && !('value' in given));
}

function remembered<Read>(cache: WeakMap<object, Read>, table: object, read: () => Read): Read {
  const curve = cache.get(table) ?? read();
  cache.set(table, curve);
  return curve;
}

function againstAngle(rows: GivenRows & CycleChoice, join: (loop: Series) => Interpolant) {
  const trace = filled(oneCycle(rows, rows, rows.complain), rows.fill);
  const doubts = [
    ...rows.doubts,
    ...trace.doubts,
    ...(rows.areCorners ? [] : doubtsAboutGap(trace)),
  ];
  return { curve: { ...angleCurve(trace, join), doubts }, cycles: trace.cycles };
}

function againstTravel(rows: GivenRows, side: Side) {
  const isReversed = rows.against === 'volume' && side === 'crank';
  const strokes = splitStrokes(rows, { ...rows, isReversed }, rows.complain);
  const diagram = indicatorDiagram(strokes, rows.places.length, rows.between);
  return { curve: { ...diagram, doubts: rows.doubts }, cycles: 1 };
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
    return againstAngle(rows, monotoneQuintic).curve;
  });
}

/** The pressure on one side of the piston, from one quantity or a table. */
export function readPressure(given: unknown, field: string, side: Side): Curve {
  if (!isTable(given)) {
    const pressure = readQuantity(given, 'pressure', field);
    const datum = writtenUnit(given)?.datum;
    if (pressure >= 0 || datum !== 'absolute') return { ...constantCurve(pressure), datum };
    throw new InputError('an absolute pressure cannot be below zero.', field);
  }
  return remembered(pressures[side], given, () => {
    const rows = readInlineRows(given, 'pressure', field);
    const { curve, cycles } =
      rows.against === 'angle'
        ? againstAngle(rows, (loop) => joined(loop, rows.between, true))
        : againstTravel(rows, side);
    const marked = { ...curve, datum: rows.unit?.datum };
    const doubts = doubtsAboutPressure(marked, side, rows.cycle !== undefined || cycles > 1);
    return { ...marked, doubts: [...curve.doubts, ...doubts] };
  });
}

/** A torque over the cycle, from one quantity, a table, harmonics, or the areas of its loops. */
export function readTorque(written: unknown, field: string): Torque {
  const given = (typeof written === 'string' && torqueInText(written, field)) || written;
  if (!isTable(given)) return constantCurve(readQuantity(given, 'torque', field));
  return remembered(torques, given, () => {
    if (isRecord(given) && 'loops' in given) return readLoops(given, field);
    if (isRecord(given) && ('harmonics' in given || 'mean' in given))
      return readHarmonics(given, field);
    const rows = readInlineRows(given, 'torque', field);
    const whole = overWholeTurns(rows, rows.complain);
    return againstAngle(whole, (loop) => joined(loop, rows.between, true)).curve;
  });
}
