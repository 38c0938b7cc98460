// Finds the column that a file's values stand against, and turns it into crank angle if it is one.

import { readQuantity } from '../quantity.ts';
import { asPartOfTable } from './adjustments.ts';
import { describe, findColumn } from './choose-columns.ts';
import { suppliedUnit } from './choose-units.ts';
import type { Columns } from './columns.ts';
import { originOf, secondsIn } from './headings.ts';
import type { Column } from './layout.ts';
import type { TableOptions } from './options.ts';
import { isSteady, profileOf } from './profiles.ts';
import { brief, type Complaint } from './series.ts';
import { type Against, AGAINST } from './types.ts';

/** No encoder's signal swings further, in volts, and no angle so little. */
const WIDEST_SIGNAL = 30;

export interface Place {
  column: Column;
  /** Left out where nothing says, and an angle is only presumed. */
  against?: Against;
  /** Its even steps over whole cycles show it to be degrees, whatever it is called. */
  isInDegrees?: boolean;
}

/** The usual step of a steady column, and whether nearly all its steps are that. */
function stepOf(numbers: number[]): { step: number; isEven: boolean } | undefined {
  const steps = numbers.slice(1).map((number, i) => Math.abs(number - numbers[i]));
  const step = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  if (!(step > 0) || !isSteady(profileOf(numbers))) return undefined;
  const even = steps.filter((other) => Math.abs(other - step) <= step / 50).length;
  return { step, isEven: 4 * even >= 3 * steps.length };
}

/** With no names to go by: 2 for even steps, 1 for steady ones, less for a count or a clock. */
function likenessToAngle(numbers: number[]): number {
  const { step, isEven } = stepOf(numbers) ?? {};
  if (!step) return 0;
  const isCount = step === 1 && (numbers[0] === 0 || numbers[0] === 1);
  return (isEven ? 2 : 1) - (step < 0.02 ? 0.5 : 0) - (isCount ? 0.25 : 0);
}

/** The first column with no unit that goes by even steps over whole turns. */
function evenOverTurns(columns: Columns, free: Column[]): Column | undefined {
  const even = free
    .filter(({ role, unit, unknownUnit }) => role !== 'other' && !unit && !unknownUnit)
    .map((column) => ({ column, ...stepOf(columns.top(column)) }))
    .filter(({ isEven }) => isEven);
  if (even.length === 0) return undefined;
  const profiles = columns.profiles(even.map(({ column }) => column));
  return even.find(({ step = 0 }, k) => {
    const span = profiles[k].greatest - profiles[k].least;
    const beyond = span - 360 * Math.max(1, Math.round(span / 360));
    return beyond < step / 2 && beyond > -1.5 * step;
  })?.column;
}

function refuseEncoder(columns: Columns, angle: Column, time: Column, complain: Complaint): void {
  const profile = profileOf(columns.top(angle));
  if (angle.unit || isSteady(profile) || profile.greatest - profile.least > WIDEST_SIGNAL) return;
  const problem = `it is a record against time: ${describe(angle)} is an encoder's pulses, and not an angle`;
  const fix = `To turn its time into angle at a steady speed, set "angleColumn" to ${time.number}, and give "deadCentre".`;
  throw complain(`${problem}. ${fix}`);
}

/** The column of crank angle, time, travel or volume. */
export function choosePlace(
  columns: Columns,
  { angleColumn, column: wanted, against, angleUnit }: TableOptions,
  complain: Complaint,
): Place {
  const all = columns.layout.columns;
  const place = (column: Column): Place => ({
    column,
    against: against ?? AGAINST.find((role) => role === column.role),
  });
  if (angleColumn !== undefined) return place(findColumn(all, angleColumn, complain));
  const taken = wanted === undefined ? undefined : findColumn(all, wanted, complain);
  const free = all.filter((column) => column !== taken);
  const headed = (role: Column['role']) => free.find((column) => column.role === role);
  const isPlace = ({ role }: Column) => AGAINST.some((name) => name === role);
  const unnamed = free.filter((column) => !column.role || (against && isPlace(column)));

  const [named, time] = [headed(against ?? 'angle'), headed('time')];
  if (named && time && named.role === 'angle') refuseEncoder(columns, named, time, complain);
  if (named) return place(named);
  if (against && against !== 'angle' && unnamed.length > 0) return place(unnamed[0]);

  const loop = against ? undefined : (headed('travel') ?? headed('volume'));
  const isLoop = loop?.unit && !isSteady(columns.profiles([loop])[0]);
  const even = (loop ?? time) && !isLoop && !angleUnit ? evenOverTurns(columns, free) : undefined;
  if (even) return { column: even, against: 'angle', isInDegrees: true };
  if (loop) return place(loop);

  const scores = unnamed.map((column) => likenessToAngle(columns.top(column)));
  const best = Math.max(...scores);
  if (time && best < 1.5) return place(time);
  if (unnamed.length > 0) return place(unnamed[scores.indexOf(best)]);
  const sought = against ?? 'crank angle, time, travel or volume';
  throw complain(`no column is headed as ${sought}. Add one, or give "angleColumn".`);
}

/** How a column's numbers become crank angles: `start + degrees × number`. */
export interface AngleScale {
  degrees: number;
  start: number;
  /** Of the column: an angle's or a time's. */
  unit: string;
  notes: string[];
  /** Added to any fault in the angles, where they are not the file's own. */
  aside?: string;
}

function scaleOfTime(column: Column, unit: string, speed: unknown, complain: Complaint) {
  const record = `it is a record against time (${describe(column)})`;
  const seconds = secondsIn(unit);
  if (!seconds) throw complain(`${record}, with no unit. Give "angleUnit": s, ms or us; or deg.`);
  if (speed === undefined) throw complain(`${record}. Give "speed", at which it was taken.`);
  const radians = asPartOfTable(() => readQuantity(speed, 'angularVelocity', '"speed"'), complain);
  if (radians <= 0) throw complain(`${record}, so "speed" must be above zero.`);
  const at = `${brief((30 * radians) / Math.PI)} rpm`;
  return {
    degrees: (seconds * radians * 180) / Math.PI,
    start: 0,
    unit,
    notes: [
      `The time is ${describe(column)}, in ${unit}. It was turned into crank angle at a steady ${at}.`,
    ],
    aside: `The angles come from its time at ${at}; if it was taken at another, give "speed".`,
  };
}

export function chooseAngleScale(
  { column, isInDegrees }: Place,
  { angleUnit, speed }: TableOptions,
  complain: Complaint,
): AngleScale {
  const isTime = angleUnit ? secondsIn(angleUnit) : column.role === 'time' && !isInDegrees;
  if (isTime) return scaleOfTime(column, angleUnit ?? column.unknownUnit ?? '', speed, complain);

  const stated = column.unit?.dimension === 'angle' ? column.unit : undefined;
  const unit = suppliedUnit(angleUnit ?? stated?.name ?? 'deg', 'angle', 'angleUnit', complain);
  let reason = stated ? 'as the file states' : 'since the file states no unit of angle';
  if (isInDegrees) reason = 'since its even steps cover whole turns';
  if (angleUnit) {
    const isOverruled = column.unit && column.unit.name !== unit.name;
    reason = isOverruled ? 'as you gave, against the heading' : 'as you gave';
  }
  const notes = [`The crank angle is ${describe(column)}, in ${unit.name}, ${reason}.`];
  // Whichever way a heading puts it, angles are counted in tenths and never in tens.
  const part = Math.min(column.factor?.size ?? 1, 1 / (column.factor?.size ?? 1));
  const { start, sense } = originOf(column.label);
  if (part !== 1) notes.push(`As its heading says, it was multiplied by ${brief(part)}.`);
  if (sense < 0) notes.push('It is measured before dead centre, so its sign was turned.');
  return { degrees: sense * part * unit.size, start, unit: unit.name, notes };
}
