import { createReadStream } from 'node:fs';
import { stat, writeFile } from 'node:fs/promises';
import { InputError, isInputError } from '../input/input-error.ts';
import { decode, repairWindowsText } from '../input/tables/decode.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'its name is too long',
};
const LONGEST_PATH_SHOWN = 300;

function refusal(path: string, verb: string, error: unknown): InputError {
  if (isInputError(error)) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(
    `${path.slice(0, LONGEST_PATH_SHOWN)} cannot be ${verb}: ${CAUSES[code] ?? message}.`,
  );
}

/** A file's bytes. One that is over `limit` is refused unread, and a pipe is read no further. */
export async function readBytes(path: string, limit: number): Promise<Uint8Array> {
  const tooLarge = new InputError(`${path}: it is larger than the limit of ${limit / 2 ** 20} MB.`);
  try {
    if ((await stat(path)).size > limit) throw tooLarge;
    const stream = createReadStream(path, { end: limit, highWaterMark: 2 ** 20 });
    const bytes = Buffer.concat(await stream.toArray());
    if (bytes.length > limit) throw tooLarge;
    return bytes;
  } catch (error) {
    throw refusal(path, 'read', error);
  }
}

/** A file's text, in whichever of the usual encodings it was saved. */
export async function readText(path: string, limit: number): Promise<string> {
  const notText = () => new InputError(`${path}: it is not a text file.`);
  const { text, encoding } = decode(await readBytes(path, limit), notText);
  return encoding === 'Windows-1252' ? repairWindowsText(text) : text;
}

export async function writeText(path: string, text: Iterable<string> | Uint8Array): Promise<void> {
  await writeFile(path, text).catch((error: unknown) => {
    throw refusal(path, 'written', error);
  });
}
