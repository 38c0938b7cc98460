import { InputError, isInputError, quoted } from '../input-error.ts';
import { isRecord } from '../parameters.ts';
import type { Quantity } from '../quantity.ts';
import { isTable } from './cyclic.ts';
import { TABLE_FIELDS } from './fields.ts';
import { readOptions } from './options.ts';
import { readTable, type TableSource } from './read-table.ts';
import type { ReadOptions, TableReading } from './reading.ts';

export { MAX_TABLE_BYTES } from './limits.ts';

/** `field` is the parameter that names the file. */
type ReadFile = (path: string, field: string) => Promise<Uint8Array>;

export interface Loading {
  /** For a record against time, where the engine gives no speed. */
  usualSpeed?: unknown;
  /** Stands in for `readTable`, to do the work elsewhere. */
  read?: (source: TableSource, options: ReadOptions) => Promise<TableReading>;
}

async function bytesOf(file: string, field: string, readFile: ReadFile) {
  return readFile(file, field).catch((error: unknown) => {
    if (isInputError(error)) throw error;
    const cause = error instanceof Error ? ` (${error.message})` : '';
    throw new InputError(`${file} cannot be read${cause}. Its path starts at the engine file.`);
  });
}

/** A copy of an engine with each `{ file, …options }` replaced by its rows, and a note on each. */
export async function loadTables(
  engine: Record<string, unknown>,
  readFile: ReadFile,
  { usualSpeed, read = readTable }: Loading = {},
): Promise<{ engine: Record<string, unknown>; notes: string[] }> {
  const loaded = { ...engine };
  const notes: string[] = [];
  const speed = isTable(engine.speed) ? undefined : ((engine.speed ?? usualSpeed) as Quantity);
  for (const [field, kind] of Object.entries(TABLE_FIELDS)) {
    const given = engine[field];
    if (!isRecord(given) || !('file' in given)) continue;
    const { file, ...rest } = given;
    try {
      if (typeof file !== 'string' || file === '') {
        throw new InputError(`"file" must be a path, not ${quoted(file)}.`);
      }
      const options: ReadOptions = { speed, ...readOptions(rest, kind.quantity), ...kind };
      const reading = await read(
        { name: file, data: await bytesOf(file, field, readFile) },
        options,
      );
      loaded[field] = reading.table;
      notes.push(`${field}: ${file}: ${reading.notes.join(' ')}`);
    } catch (error) {
      throw isInputError(error) && !error.field ? new InputError(error.message, field) : error;
    }
  }
  return { engine: loaded, notes };
}
