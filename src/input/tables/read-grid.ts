import { readAdjustments } from './adjustments.ts';
import { describe, listed } from './choose-columns.ts';
import { type AngleScale, chooseAngleScale, choosePlace } from './choose-place.ts';
import { columnsOf } from './columns.ts';
import { type Grid, sampleOf } from './grid.ts';
import { NO_DEAD_CENTRE } from './inline-rows.ts';
import {
  type Column,
  findLayout,
  isNumberRow,
  type Layout,
  mayBeCutAtDecimals,
  NOT_TWO_COLUMNS,
  refuseFailedFormulas,
} from './layout.ts';
import { findDecimalMark } from './numerals.ts';
import { counted, loneColumn, rejoined, stepOver } from './one-column.ts';
import { isSteady, profileOf } from './profiles.ts';
import { readValues } from './read-values.ts';
import type { ReadOptions, Survey, TableReading } from './reading.ts';
import { brief, type Complaint, complaintAbout } from './series.ts';
import { checkSpeedRows } from './speed-rows.ts';
import { reduceLoop, reduceTrace } from './to-inline.ts';
import { overWholeTurns } from './torque-rows.ts';
import type { InlineTable } from './types.ts';

/** The crank angles of a column's numbers. A `deadCentre` that is given stands against the heading's. */
function anglesOf(
  numbers: Float64Array,
  { degrees, start }: AngleScale,
  deadCentre: number | undefined,
) {
  const shift = deadCentre === undefined ? start : -Math.sign(degrees) * deadCentre;
  const notes: string[] = [];
  if (deadCentre) notes.push(`Its ${brief(deadCentre)}° is inner dead centre, as you gave.`);
  else if (shift) notes.push('It counts from outer dead centre, as its heading says.');
  return { places: numbers.map((number) => shift + degrees * number), notes };
}

/** Lays out a grid. A lone column of values gets a count beside it, which stands for the angle. */
function layOut(
  given: Grid,
  options: ReadOptions,
  survey: Survey,
  complainOfRow: Complaint,
): { grid: Grid; layout: Layout; count?: Column } {
  const top = sampleOf(given);
  const whole = rejoined(given, top, options);
  if (whole) return layOut(whole, options, survey, complainOfRow);
  const lone = loneColumn(top);
  const grid = lone === undefined ? given : counted(given, lone);
  const sample = lone === undefined ? top : sampleOf(grid);
  const layout = findLayout(sample, complainOfRow);
  const count = lone === undefined ? undefined : layout.columns.pop();
  survey.columns = layout.columns.map(({ number, label }) => ({ number, label }));
  if (count && !options.cycle) {
    throw complainOfRow(
      `${NOT_TWO_COLUMNS} For values alone, at even steps over one cycle, give "cycle".`,
    );
  }
  // A column of formulas that gave no numbers may be the one that is wanted.
  if (
    options.column === undefined &&
    !layout.columns.some(({ role }) => role === options.quantity)
  ) {
    refuseFailedFormulas(layout.body, complainOfRow);
  }
  return { grid, layout, count };
}

/** Fills in `survey` as it goes, so that a failed reading can still be corrected. */
export function readGrid(
  given: Grid,
  name: string,
  options: ReadOptions,
  survey: Survey,
): TableReading {
  const { quantity, cycle } = options;
  const complainOfRow = complaintAbout(name, (row) => row);
  const { grid, layout, count } = layOut(given, options, survey, complainOfRow);
  const complainOfHeading = (problem: string) =>
    complainOfRow(problem, (layout.headings.at(-1) ?? layout.body[0]).number);
  const { deadCentre, factor, fill, between } = readAdjustments(options, quantity, complainOfRow);
  if (options.column === undefined && mayBeCutAtDecimals(layout, grid.separator)) {
    const fix = 'Put semicolons between the columns, or give "column".';
    throw complainOfHeading(`its commas could mark decimals or part the columns. ${fix}`);
  }
  const decimal =
    options.decimal ??
    findDecimalMark(layout.body.filter(isNumberRow), grid.separator, complainOfRow);
  survey.decimal = decimal;

  const columns = columnsOf(grid, layout, decimal, complainOfRow);
  const place = count ? { column: count } : choosePlace(columns, options, complainOfHeading);
  const against = place.against ?? 'angle';
  if (deadCentre !== undefined && against !== 'angle') throw complainOfRow(NO_DEAD_CENTRE);
  Object.assign(survey, { angleColumn: count ? undefined : place.column.number, against });
  let scale = against === 'angle' ? chooseAngleScale(place, options, complainOfHeading) : undefined;
  Object.assign(survey, { angleUnit: scale?.unit, isTimed: Boolean(scale?.aside) });
  survey.deadCentre = scale?.start ? -Math.sign(scale.degrees) * scale.start : undefined;

  const values = readValues(columns, place.column, options, factor, survey, complainOfHeading);
  const { rows, unit, used, pick } = values;
  const complainOfIndex = complaintAbout(name, (index) => rows.rowNumbers.at(index) ?? 0);
  if (quantity === 'speed') checkSpeedRows(rows.values, against, complainOfIndex);
  if (!place.against && !isSteady(profileOf(rows.places))) {
    const fix = 'For an indicator diagram, set "against" to "travel" or "volume".';
    throw complainOfHeading(
      `${describe(place.column)} goes up and down, unlike a crank angle. ${fix}`,
    );
  }
  if (count && cycle) {
    const { step, note } = stepOver(cycle, rows.places.length);
    scale = { degrees: step, start: 0, unit: 'deg', notes: [note] };
  }
  const angles = scale && anglesOf(rows.places, scale, deadCentre);
  const complain: Complaint = (problem, index) =>
    complainOfIndex([problem, scale?.aside].join(' ').trim(), index);
  const asRead = { places: (angles ?? rows).places, values: rows.values, cycle, against, fill };
  const whole = quantity === 'torque' ? overWholeTurns({ ...asRead, between }, complain) : asRead;
  const reduced = (angles ? reduceTrace : reduceLoop)(whole, { ...whole, pick }, unit, complain);
  survey.cycle = reduced.cycle;
  if (survey.cycles === 1) survey.cycles = reduced.cycles;

  const unused = layout.columns.filter(
    (column) => column !== place.column && !used.includes(column),
  );
  const notes = [
    ...grid.notes,
    ...(grid.separator || decimal === 'comma' ? [`The decimal mark is a ${decimal}.`] : []),
    ...rows.notes,
    ...(scale?.notes ?? [`The ${against} is ${describe(place.column)}.`]),
    ...(angles?.notes ?? []),
    ...values.notes,
    ...(unused.length > 0 ? [`Not used: ${listed(unused, 4)}.`] : []),
    ...reduced.notes,
  ];
  const table: InlineTable = { rows: reduced.rows, unit: survey.unit ?? unit.name, against, name };
  // One turn alone does not show its cycle, and the table must not claim that it does.
  if (cycle || reduced.cycle > 360 || reduced.cycles > 1) table.cycle = reduced.cycle;
  if (fill !== undefined) table.fill = options.fill;
  if (between !== 'smooth') table.between = between;
  const doubts = [...(grid.doubts ?? []), ...values.doubts, ...reduced.doubts];
  if (doubts.length > 0) table.doubts = doubts;
  return { table, notes, survey };
}
