import { strFromU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import { grouped } from '../format.ts';
import {
  MAX_TABLE_BYTES,
  MAX_TABLE_COLUMNS,
  MAX_TABLE_ROWS,
  MAX_WORKBOOK_CELLS,
  TOO_MANY_BYTES,
  TOO_MANY_COLUMNS,
  TOO_MANY_ROWS,
} from './limits.ts';
import type { Complaint } from './series.ts';

/** Deflate expands at most about a thousandfold, so one slice unpacks to at most 16 MB. */
const SLICE_BYTES = 16_384;
const MAX_PARTS = 5000;
const ROW_OR_CELL = /<(?:\w+:)?(row|c)(?=[\s/>])(?:[^<]*?\sr\s*=\s*["']([A-Z]*)([^"'<]*))?/g;

/** Counts the bytes as they come out, for the sizes that a zip declares may be false. */
function unpackXml(bytes: Uint8Array, complain: Complaint): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let [unpacked, count] = [0, 0];
  let failure: Error | undefined;
  const unzip = new Unzip((file) => {
    if (++count > MAX_PARTS) failure ??= complain(`it has over ${grouped(MAX_PARTS)} parts.`);
    if (!/\.xml(\.rels)?$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      if (error) failure ??= error;
      else unpacked += chunks[chunks.push(chunk) - 1].length;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let from = 0; from < bytes.length; from += SLICE_BYTES) {
    unzip.push(bytes.subarray(from, from + SLICE_BYTES), from + SLICE_BYTES >= bytes.length);
    if (failure) throw failure;
    if (unpacked > MAX_TABLE_BYTES) throw complain(`unpacked, ${TOO_MANY_BYTES}`);
  }
  return parts;
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks.splice(0)) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** The rectangle out to a sheet's furthest row and column. */
function cellsSpanned(xml: string, complain: Complaint): number {
  if (!xml.includes('sheetData')) return 0;
  let [rows, columns] = [0, 1];
  for (const [, tag, letters = '', digits = ''] of xml.matchAll(ROW_OR_CELL)) {
    rows = Math.max(tag === 'row' ? rows + 1 : rows, Number(digits));
    let column = 0;
    for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
    columns = Math.max(columns, column);
    if (Number.isNaN(rows)) throw new SyntaxError('A cell has no address.');
    if (rows > MAX_TABLE_ROWS) throw complain(TOO_MANY_ROWS);
    if (columns > MAX_TABLE_COLUMNS) throw complain(TOO_MANY_COLUMNS);
  }
  return rows * columns;
}

/** The workbook packed again without compression, once it is known to be within the limits. */
export function boundedWorkbook(bytes: Uint8Array, complain: Complaint): ArrayBuffer {
  const files: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const [name, chunks] of unpackXml(bytes, complain)) {
    files[name] = joined(chunks);
    cells += cellsSpanned(strFromU8(files[name]), complain);
  }
  if (cells > MAX_WORKBOOK_CELLS) {
    const problem = `its sheets span more cells than the limit of ${grouped(MAX_WORKBOOK_CELLS)}.`;
    throw complain(`${problem} Save the one sheet that is needed as .csv.`);
  }
  return zipSync(files, { level: 0 }).buffer;
}
