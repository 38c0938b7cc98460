import { quoted } from '../input-error.ts';
import { chooseSheet, openSource, type TableSource } from './open-source.ts';
import { readOptions } from './options.ts';
import { readGrid } from './read-grid.ts';
import { emptySurvey, type ReadOptions, type TableReading } from './reading.ts';
import { complaintAbout } from './series.ts';

export { MAX_TABLE_BYTES } from './limits.ts';
export type { TableSource } from './open-source.ts';
export type { TableOptions } from './options.ts';

/**
 * Reads a text file or an .xlsx workbook as one cycle of pressure, speed or torque.
 * `survey` is filled in even when the reading fails.
 */
export async function readTable(
  source: TableSource,
  { quantity, side, ...given }: ReadOptions,
  survey = emptySurvey(),
): Promise<TableReading> {
  const complain = complaintAbout(source.name, (row) => row);
  const grids = await openSource(source, complain);
  const options = { ...readOptions(given, quantity), quantity, side };
  survey.sheets = [...grids.keys()].filter(Boolean);
  const [sheet, grid] = chooseSheet(grids, options.sheet, complain);
  if (!sheet) return readGrid(grid, source.name, options, survey);
  survey.sheet = sheet;
  const name = grids.size > 1 ? `${source.name}, sheet ${quoted(sheet)}` : source.name;
  const notes = [`It is a workbook, and the sheet ${quoted(sheet)} was read.`];
  return readGrid({ ...grid, notes }, name, options, survey);
}
