import { isInputError, quoted, suggestion } from '../input-error.ts';
import { decode } from './decode.ts';
import { ROWS_OF_A_RECORD } from './doubts.ts';
import { type Grid, sampleOf } from './grid.ts';
import { isNumberRow } from './layout.ts';
import { MAX_TABLE_BYTES, TOO_MANY_BYTES } from './limits.ts';
import type { Complaint } from './series.ts';
import { textGrid } from './text-grid.ts';

export interface TableSource {
  name: string;
  data: Uint8Array | string;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
/** How far down a sheet to look for a trace. */
const ROWS_LOOKED_AT = 200;

/** A file's grids by name: one for each sheet of a workbook, or a nameless one for text. */
export async function openSource(
  { data }: TableSource,
  complain: Complaint,
): Promise<Map<string, Grid>> {
  if (data.length > MAX_TABLE_BYTES) throw complain(TOO_MANY_BYTES);
  if (typeof data === 'string') return new Map([['', textGrid(data, undefined, complain)]]);
  const startsWith = (mark: number[]) => mark.every((byte, i) => data[i] === byte);
  if (startsWith(OLD_OFFICE)) {
    throw complain(
      'it is an old .xls workbook, or has a password. Save it as plain .xlsx or .csv.',
    );
  }
  if (startsWith(ZIP)) {
    const { readSheets } = await import('./workbook.ts');
    return readSheets(data, complain);
  }
  const { text, encoding } = decode(data, complain);
  return new Map([['', textGrid(text, encoding, complain)]]);
}

/** A sheet that cannot be read is no rival to one that can. */
function rowsOfNumbers(grid: Grid): number {
  try {
    return sampleOf(grid, ROWS_LOOKED_AT).filter(isNumberRow).length;
  } catch (error) {
    if (isInputError(error)) return 0;
    throw error;
  }
}

type Sheet = [name: string, grid: Grid];

const inDoubt = ([name, grid]: Sheet, doubt: string): Sheet => [
  name,
  { ...grid, doubts: [`the sheet ${quoted(name)} was read, but ${doubt}`] },
];

function likeliestSheet(sheets: Sheet[]): Sheet {
  const shown = sheets.some(([, grid]) => !grid.isHidden)
    ? sheets.filter(([, grid]) => !grid.isHidden)
    : sheets;
  if (shown.length === 1) return shown[0];
  const sizes = shown.map(([, grid]) => rowsOfNumbers(grid));
  const traces = shown.filter((_, i) => sizes[i] >= ROWS_OF_A_RECORD);
  if (traces.length < 2) return traces[0] ?? shown[sizes.indexOf(Math.max(...sizes))];
  const others = traces.slice(1, 5).map(([name]) => quoted(name));
  return inDoubt(
    traces[0],
    `there are also numbers in ${others.join(', ')}. Give "sheet" to confirm or change it.`,
  );
}

/** The sheet asked for by name or else by number, or the first that is shown and looks like a trace. */
export function chooseSheet(
  grids: Map<string, Grid>,
  wanted: string | number | undefined,
  complain: Complaint,
): Sheet {
  const sheets = [...grids];
  if (wanted === undefined) return likeliestSheet(sheets);
  if (grids.has('')) throw complain('it is not a workbook, so it has no sheets. Remove "sheet".');
  const text = String(wanted).trim().toLowerCase();
  const named = sheets.find(([name]) => name.trim().toLowerCase() === text);
  const numbered = typeof wanted === 'number' ? sheets.at(wanted - 1) : undefined;
  if (named && numbered && named !== numbered) {
    return inDoubt(
      named,
      `sheet number ${wanted} is ${quoted(numbered[0])}. Give that name to read it.`,
    );
  }
  const sheet = named ?? numbered;
  if (sheet) return sheet;
  const fix = suggestion(String(wanted), [...grids.keys()].slice(0, 20));
  throw complain(`it has no sheet ${quoted(wanted)}. ${fix}`);
}
