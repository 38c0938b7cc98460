import { InputError } from '../../input/input-error.ts';
import type { TableSource } from '../../input/tables/read-table.ts';
import type { ReadOptions, TableReading } from '../../input/tables/reading.ts';
import { type Errand, type Outcome, unpacked } from './outcome.ts';
// Inline, because a page that is opened from a disk may not load a worker from a file.
import Reader from './reader.worker.ts?worker&inline'; // oxlint-disable-line import/default

/** Reads in a worker of its own, which `signal` stops at once. */
export async function runErrand(errand: Errand, signal?: AbortSignal): Promise<Outcome> {
  signal?.throwIfAborted();
  const worker = new Reader();
  try {
    return await new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason));
      worker.addEventListener('message', ({ data }) => resolve(data));
      worker.addEventListener('error', () => reject(new Error('the browser stopped the reading.')));
      worker.postMessage(errand, []);
    });
  } finally {
    worker.terminate();
  }
}

/** `readTable`, without holding up the page. */
export async function readInWorker(
  source: TableSource,
  options: ReadOptions,
): Promise<TableReading> {
  const { survey, reading, problem = '' } = await runErrand({ source, options });
  if (!reading) throw new InputError(problem);
  return { table: unpacked(reading.table), notes: reading.notes, survey };
}
