import readWorkbook from 'read-excel-file/universal';
import { isInputError } from '../input-error.ts';
import { type Cell, type Grid, isBlank } from './grid.ts';
import type { Complaint } from './series.ts';
import { boundedWorkbook } from './workbook-bounds.ts';

function toCell(value: unknown): Cell {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof value === 'string' || typeof value === 'boolean') return String(value);
  return value instanceof Date ? value.toDateString() : '';
}

function sheetGrid(data: unknown[][]): Grid {
  return {
    notes: [],
    *rows() {
      for (const [index, values] of data.entries()) {
        const cells = values.map(toCell);
        if (!cells.every(isBlank)) yield { number: index + 1, cells };
      }
    },
  };
}

/** The sheets of an .xlsx file, by name. */
export async function readSheets(
  bytes: Uint8Array,
  complain: Complaint,
): Promise<Map<string, Grid>> {
  try {
    const sheets = await readWorkbook(boundedWorkbook(bytes, complain));
    return new Map(sheets.map(({ sheet, data }) => [String(sheet), sheetGrid(data)]));
  } catch (error) {
    if (isInputError(error)) throw error;
    throw complain('it is damaged, or is not an .xlsx workbook. Save it again as .xlsx or .csv.');
  }
}
