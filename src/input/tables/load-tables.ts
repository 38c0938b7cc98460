import { InputError, isInputError, quoted } from '../input-error.ts';
import { isRecord } from '../parameters.ts';
import { readOptions } from './options.ts';
import { readTable } from './read-table.ts';
import type { TableQuantity } from './types.ts';

export { MAX_TABLE_BYTES, TOO_MANY_BYTES } from './limits.ts';

type ReadFile = (path: string) => Promise<Uint8Array>;

const QUANTITY_OF_FIELD: Record<string, TableQuantity> = {
  speed: 'speed',
  pressure: 'pressure',
  crankEndPressure: 'pressure',
};

async function load(given: Record<string, unknown>, quantity: TableQuantity, readFile: ReadFile) {
  const { file, ...rest } = given;
  if (typeof file !== 'string' || file === '') {
    throw new InputError(`"file" must be a path, not ${quoted(file)}.`);
  }
  const options = readOptions(rest);
  const data = await readFile(file).catch((error: unknown) => {
    if (isInputError(error)) throw error;
    const cause = error instanceof Error ? ` (${error.message})` : '';
    throw new InputError(`${file} cannot be read${cause}. Its path starts at the engine file.`);
  });
  const { table, notes } = await readTable({ name: file, data }, { ...options, quantity });
  return { table, note: `${file}: ${notes.join(' ')}` };
}

/** A copy of an engine with each `{ file, …options }` replaced by its rows, and a note on each. */
export async function loadTables(
  engine: Record<string, unknown>,
  readFile: ReadFile,
): Promise<{ engine: Record<string, unknown>; notes: string[] }> {
  const loaded = { ...engine };
  const notes: string[] = [];
  for (const [field, quantity] of Object.entries(QUANTITY_OF_FIELD)) {
    const given = engine[field];
    if (!isRecord(given) || !('file' in given)) continue;
    try {
      const { table, note } = await load(given, quantity, readFile);
      loaded[field] = table;
      notes.push(`${field}: ${note}`);
    } catch (error) {
      throw isInputError(error) && !error.field ? new InputError(error.message, field) : error;
    }
  }
  return { engine: loaded, notes };
}
