import { quoted, suggestion } from '../input-error.ts';
import { decode } from './decode.ts';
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
/** Fewer rows of numbers than this are more likely a cover sheet than a trace. */
const ROWS_OF_A_TRACE = 12;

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

/** The sheet asked for by name or number, or else the first that looks like a trace. */
export function chooseSheet(
  grids: Map<string, Grid>,
  wanted: string | number | undefined,
  complain: Complaint,
): [string, Grid] {
  const sheets = [...grids];
  if (sheets.length === 0) throw complain('it has no sheets. Save it again as .xlsx or .csv.');
  if (wanted === undefined) {
    if (sheets.length === 1) return sheets[0];
    const sizes = sheets.map(([, grid]) => sampleOf(grid).filter(isNumberRow).length);
    const enough = Math.min(ROWS_OF_A_TRACE, Math.max(...sizes));
    return sheets[sizes.findIndex((size) => size >= enough)];
  }
  if (grids.has('')) throw complain('it is not a workbook, so it has no sheets. Remove "sheet".');
  const sheet = sheets.find(([name], i) => name === wanted || i + 1 === wanted);
  if (sheet) return sheet;
  const fix = suggestion(String(wanted), [...grids.keys()].slice(0, 20));
  throw complain(`it has no sheet ${quoted(wanted)}. ${fix}`);
}
