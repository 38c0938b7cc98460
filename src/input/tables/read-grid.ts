import {
  choosePlaceColumn,
  chooseValueColumns,
  describe,
  isNamedAsCycle,
  steadiness,
  STEADY,
} from './choose-columns.ts';
import { chooseAngleUnit, chooseValueUnit } from './choose-units.ts';
import { type Grid, sampleOf } from './grid.ts';
import { type Column, findLayout, isNumberRow, mayBeCutAtDecimals } from './layout.ts';
import { findDecimalMark } from './numerals.ts';
import { type ColumnsRead, readColumns } from './read-columns.ts';
import type { ReadOptions, Survey, TableReading } from './reading.ts';
import { complaintAbout } from './series.ts';
import { checkSpeedRows } from './speed-rows.ts';
import { reduceLoop, reduceTrace } from './to-inline.ts';
import { AGAINST } from './types.ts';

/** Cycles of one cylinder peak near one angle and height; other cylinders and sensors do not. */
function peakTogether({ peaks, places }: ColumnsRead): boolean {
  const reach = Math.abs(places[places.length - 1] - places[0]) / 12;
  const [first] = peaks;
  return peaks.every(
    ({ place, value }) =>
      Math.abs(place - first.place) <= reach &&
      value <= 3 * first.value &&
      first.value <= 3 * value,
  );
}

function passedOver(columns: Column[], used: Column[]): string[] {
  const unused = columns.filter((column) => !used.includes(column));
  const more = unused.length > 4 ? `; and ${unused.length - 4} more` : '';
  return unused.length > 0
    ? [`Not used: ${unused.slice(0, 4).map(describe).join('; ')}${more}.`]
    : [];
}

/** Fills in `survey` as it goes, so that a failed reading can still be corrected. */
export function readGrid(
  grid: Grid,
  name: string,
  options: ReadOptions,
  survey: Survey,
): TableReading {
  const { quantity } = options;
  const complainOfRow = complaintAbout(name, (row) => row);
  const layout = findLayout(sampleOf(grid), complainOfRow);
  const complainOfHeading = (problem: string) =>
    complainOfRow(problem, (layout.headings.at(-1) ?? layout.body[0]).number);
  survey.columns = layout.columns.map(({ number, label }) => ({ number, label }));

  if (options.column === undefined && mayBeCutAtDecimals(layout, grid.separator)) {
    const fix = 'Put semicolons between the columns, or say which column to read.';
    throw complainOfHeading(`its commas could mark decimals or part the columns. ${fix}`);
  }

  const decimal =
    options.decimal ??
    findDecimalMark(layout.body.filter(isNumberRow), grid.separator, complainOfRow);
  survey.decimal = decimal;
  const place = choosePlaceColumn(layout, options, decimal, complainOfHeading);
  const namedAgainst = options.against ?? AGAINST.find((role) => role === place.role);
  const against = namedAgainst ?? 'angle';
  Object.assign(survey, { angleColumn: place.number, against });
  const candidates = chooseValueColumns(layout, place, options, complainOfHeading);
  survey.column = candidates[0].number;
  const angle =
    against === 'angle' ? chooseAngleUnit(place, options, complainOfHeading) : undefined;
  survey.angleUnit = angle?.unit.name;
  survey.needsUnit = true;
  const { unit, reason } = chooseValueUnit(candidates[0], options, complainOfHeading);
  Object.assign(survey, { unit: unit.name, needsUnit: false });

  const read = (values: Column[]) =>
    readColumns(grid, layout, { place, values, decimal, size: unit.size }, complainOfRow);
  let used = candidates;
  let pick = options.pick;
  if (candidates.length > 1) survey.cycles = candidates.length;
  if (candidates.length > 1 && pick !== undefined) {
    if (pick > candidates.length) {
      throw complainOfRow(
        `there is no cycle ${pick} to pick. Choose from 1 to ${candidates.length}.`,
      );
    }
    [used, pick] = [[candidates[pick - 1]], undefined];
  }
  let rows = read(used);
  if (used.length > 1 && !isNamedAsCycle(used[0]) && !peakTogether(rows)) {
    used = [used[0]];
    survey.cycles = 1;
    rows = read(used);
  }
  survey.column = used.length > 1 ? undefined : used[0].number;

  const complain = complaintAbout(name, (index) => rows.rowNumbers.at(index) ?? 0);
  if (quantity === 'speed') checkSpeedRows(rows.values, against, complain);
  if (!namedAgainst && steadiness(rows.places) < STEADY) {
    const fix = 'For an indicator diagram, set "against" to "travel" or "volume".';
    throw complainOfHeading(`${describe(place)} goes up and down, unlike a crank angle. ${fix}`);
  }
  const countsBack = /btdc|before t/i.test(place.label);
  const degrees = (angle?.unit.size ?? 1) * (angle && countsBack ? -1 : 1);
  const series = { places: rows.places.map((given) => given * degrees), values: rows.values };
  const choice = { cycle: options.cycle, pick, against };
  const reduced = (angle ? reduceTrace : reduceLoop)(series, choice, unit.name, complain);
  Object.assign(survey, {
    cycle: reduced.cycle,
    cycles: survey.cycles > 1 ? survey.cycles : reduced.cycles,
  });

  const source =
    used.length > 1
      ? `the average of ${used.length} cycles, columns ${used[0].number} to ${used.at(-1)?.number}`
      : describe(used[0]);
  const notes = [
    ...grid.notes,
    ...(grid.separator || decimal === 'comma' ? [`The decimal mark is a ${decimal}.`] : []),
    ...rows.notes,
    angle
      ? `The crank angle is ${describe(place)}, in ${angle.unit.name}, ${angle.reason}.`
      : `The ${against} is ${describe(place)}.`,
    ...(degrees < 0 ? ['It is measured before dead centre, so its sign was turned.'] : []),
    `The ${quantity} is ${source}, in ${unit.name}, ${reason}.`,
    ...passedOver(layout.columns, [place, ...used]),
    ...reduced.notes,
  ];
  const table = { rows: reduced.rows, unit: unit.name, against, cycle: reduced.cycle, name };
  return { table, notes, survey };
}
