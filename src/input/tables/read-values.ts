import { fullName } from '../units.ts';
import {
  chooseCandidates,
  cyclesAmong,
  describe,
  doubtsAboutFirst,
  isNamedAsCycle,
} from './choose-columns.ts';
import { chooseValueUnit, factorOfHeading } from './choose-units.ts';
import type { Columns } from './columns.ts';
import type { Column } from './layout.ts';
import { LARGEST_VALUE } from './limits.ts';
import { areUnlike, unlikeCycles } from './one-cycle.ts';
import type { ReadOptions, Survey } from './reading.ts';
import { brief, type Complaint, extremes } from './series.ts';

/**
 * Reads the values that stand against `place`: one column, or the average of several cycles.
 * `pick` is handed back unless it was spent on choosing a column.
 */
export function readValues(
  columns: Columns,
  place: Column,
  options: ReadOptions,
  givenFactor: number | undefined,
  survey: Survey,
  complain: Complaint,
) {
  const { quantity } = options;
  let { pick } = options;
  const candidates = chooseCandidates(columns.layout.columns, place, options, complain);
  let used = cyclesAmong(candidates, pick, complain);
  Object.assign(survey, { column: used[0].number, cycles: used.length });
  const { unit, reason } = chooseValueUnit(used[0], options, complain);
  survey.unit = fullName(unit);

  const isPicked = used.length > 1 && pick !== undefined;
  if (isPicked) {
    const picked = used.at(Number(pick) - 1);
    if (!picked)
      throw complain(`there is no cycle ${pick} to pick. Choose from 1 to ${used.length}.`);
    [used, pick] = [[picked], undefined];
  }
  const doubts: string[] = [];
  let rows = used.length > 1 ? columns.read(place, used, unit.size) : undefined;
  if (rows && areUnlike(rows.strayed, rows.values)) {
    if (isNamedAsCycle(used[0])) doubts.push(unlikeCycles(used.length));
    else [rows, used, survey.cycles] = [undefined, [used[0]], 1];
  }
  survey.column = undefined;
  if (!rows && !isPicked)
    doubts.push(...doubtsAboutFirst(columns, candidates, options, unit.size, complain));
  if (!rows) survey.column = used[0].number;
  rows ??= columns.read(place, used, unit.size);

  const { values } = rows;
  const peak = unit.size * Math.max(...extremes(values).map((row) => Math.abs(values[row])));
  if (givenFactor === undefined) survey.factor = factorOfHeading(used[0], peak, quantity, complain);
  const factor = givenFactor ?? survey.factor ?? 1;
  if (peak * Math.abs(factor) > LARGEST_VALUE)
    throw complain('"factor" makes it too large to draw.');

  const source =
    used.length > 1
      ? `the average of ${used.length} cycles, columns ${used[0].number} to ${used.at(-1)?.number}`
      : describe(used[0]);
  const notes = [`The ${quantity} is ${source}, in ${fullName(unit)}, ${reason}.`];
  if (factor !== 1) {
    const why = givenFactor === undefined ? 'as its heading says' : 'as you gave';
    notes.push(`It was multiplied by ${brief(factor)}, ${why}.`);
  }
  if (unit.datum === 'absolute') {
    notes.push('It is absolute, so the piston feels what it has over one atmosphere.');
  }
  return {
    rows: { ...rows, values: values.map((value) => value * factor) },
    used,
    unit,
    pick,
    notes,
    doubts,
  };
}
