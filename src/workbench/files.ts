import {
  type EngineFile,
  MAX_ENGINE_BYTES,
  readEngineFile,
  writeEngineFile,
} from '../input/engine-file.ts';
import { InputError } from '../input/input-error.ts';
import { decode } from '../input/tables/decode.ts';
import { findConstruction } from '../definition/registry.ts';
import { loadTables } from '../input/tables/load-tables.ts';
import { workIn } from '../practice/work.ts';
import { readUnitSystem, setUp } from '../setup/setup.ts';
import { readInWorker } from './tables/reader.ts';
import type { Work } from './work.ts';

export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Asks for a file of these endings from the reader's disk. */
export function chooseFile(accept: string, take: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.addEventListener('change', () => input.files?.[0] && take(input.files[0]));
  input.click();
}

/** Saves the engine, or what the reader has drawn, which holds the engine too. */
export function saveEngine(work: Work): void {
  const [name, text] = work.work
    ? [`${work.construction}-work`, JSON.stringify(work.work)]
    : [work.construction, writeEngineFile(work)];
  download(`${name}.json`, text, 'application/json');
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size <= MAX_ENGINE_BYTES) return new Uint8Array(await file.arrayBuffer());
  throw new InputError(
    `${file.name} is larger than the limit of ${MAX_ENGINE_BYTES / 2 ** 20} MB.`,
  );
}

export async function readEngine(file: File): Promise<EngineFile> {
  const { text } = decode(await bytesOf(file), (cause) => new InputError(`${file.name}: ${cause}`));
  return readEngineFile(text, file.name);
}

/** The work in an engine file or a work file. Tables that it names must be among `beside`. It throws rather than return a bad engine. */
export async function engineIn(
  saved: EngineFile,
  fileName: string,
  beside: readonly File[],
  present: Work,
): Promise<{ work: Work; notes: string[] }> {
  const work = workIn(saved, fileName);
  if (work) {
    const { construction, engine, practice } = work;
    const mode = practice.free ? 'free' : 'practice';
    return { work: { construction, engine, units: present.units, mode, work }, notes: [] };
  }
  try {
    const { construction = present.construction, units = present.units } = saved;
    const readBeside = (path: string) => {
      const table = beside.find(({ name }) => name === path.split(/[/\\]/).at(-1));
      if (table) return bytesOf(table);
      throw new InputError(`it names the table ${path}. Choose both files together.`);
    };
    const usualSpeed = findConstruction(construction).parameters.speed?.default;
    const loading = { read: readInWorker, usualSpeed };
    const { engine, notes } = await loadTables(saved.engine, readBeside, loading);
    setUp(construction, engine, { units: readUnitSystem(units ?? 'si') });
    return { work: { construction, engine, units }, notes };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${fileName}: ${error.message}`) : error;
  }
}
