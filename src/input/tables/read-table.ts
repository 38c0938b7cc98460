import { quoted } from '../input-error.ts';
import { chooseSheet, openSource, type TableSource } from './open-source.ts';
import { readOptions } from './options.ts';
import { readGrid } from './read-grid.ts';
import { emptySurvey, type ReadOptions, type Survey, type TableReading } from './reading.ts';
import { complaintAbout } from './series.ts';

export { MAX_TABLE_BYTES } from './limits.ts';
export type { TableSource } from './open-source.ts';
export type { TableOptions } from './options.ts';
export type { Survey, TableReading } from './reading.ts';

/** Reads an opened file. `survey` is filled in even when the reading fails. */
export type TableReader = (options: ReadOptions, survey?: Survey) => TableReading;

/** Opens a file once, so that it can be read again with other options. */
export function openTable(source: TableSource): TableReader {
  const complain = complaintAbout(source.name, (row) => row);
  const grids = openSource(source, complain);
  return ({ quantity, side, ...given }, survey = emptySurvey()) => {
    const options = { ...readOptions(given), quantity, side };
    survey.sheets = [...grids.keys()].filter(Boolean);
    const [sheet, grid] = chooseSheet(grids, options.sheet, complain);
    if (!sheet) return readGrid(grid, source.name, options, survey);
    survey.sheet = sheet;
    const name = grids.size > 1 ? `${source.name}, sheet ${quoted(sheet)}` : source.name;
    const notes = [`It is a workbook, and the sheet ${quoted(sheet)} was read.`];
    return readGrid({ ...grid, notes }, name, options, survey);
  };
}

/** Reads a text file or an .xlsx workbook as one cycle of pressure or speed. */
export async function readTable(source: TableSource, options: ReadOptions): Promise<TableReading> {
  return openTable(source)(options);
}
