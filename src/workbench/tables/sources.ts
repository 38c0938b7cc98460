import { InputError } from '../../input/input-error.ts';
import { MAX_TABLE_BYTES, TOO_MANY_BYTES } from '../../input/tables/limits.ts';
import type { TableSource } from '../../input/tables/read-table.ts';

export const PASTED = 'Pasted rows';

/** A file's size is checked before any of it is read. */
export async function contentsOf(source: TableSource | File): Promise<TableSource> {
  if (!(source instanceof File)) return source;
  if (source.size > MAX_TABLE_BYTES) throw new InputError(`${source.name}: ${TOO_MANY_BYTES}`);
  return { name: source.name, data: new Uint8Array(await source.arrayBuffer()) };
}

/** What was dropped or pasted. */
export function transferred(event: DragEvent | ClipboardEvent): TableSource | File | undefined {
  const transfer = 'clipboardData' in event ? event.clipboardData : event.dataTransfer;
  const [text, file] = [transfer?.getData('text/plain'), transfer?.files[0]];
  // A spreadsheet copies a picture of its cells as well as their text.
  if (file && !file.type.startsWith('image/')) return file;
  return text ? { name: PASTED, data: text } : file;
}
