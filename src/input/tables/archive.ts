// The XML parts of a workbook, unpacked a slice at a time so that none is ever held whole.

import { Inflate, Unzip, UnzipPassThrough, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { grouped } from '../format.ts';
import { MAX_UNPACKED_BYTES, MAX_WORKBOOK_PARTS } from './limits.ts';
import type { Complaint } from './series.ts';

/** Deflate expands at most about a thousandfold, so one slice unpacks to at most 4 MB. */
const SLICE_BYTES = 4096;
/** In characters. A cell holds 32,767 at most, and the parser goes over an unfinished tag at every slice. */
const LONGEST_TOKEN = 2 ** 20;
const DEFLATE = 8;

export type Attributes = Record<string, string | undefined>;

/** What is done with an XML part. Names come without their prefixes. */
interface XmlHandlers {
  open(name: string, attributes: () => Attributes, decode: (text: string) => string): void;
  close?(name: string): void;
  text?(text: string): void;
}

export interface Archive {
  /** Parses a part as far as it is asked, and hands on what the handlers put in `found`. A missing part is empty. */
  parse<Item>(path: string, found: Item[], handlers: XmlHandlers): Iterable<Item>;
}

interface Part {
  packed: Uint8Array[];
  isDeflated: boolean;
  size: number;
}

/** Hands over deflated data as it is. */
class LeftPacked extends UnzipPassThrough {
  static override compression = DEFLATE;
}

const keyOf = (path: string) => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function findParts(bytes: Uint8Array, complain: Complaint): Map<string, Part> {
  const parts = new Map<string, Part>();
  let [count, unpacked] = [0, 0];
  unzipSync(bytes, {
    filter({ name, originalSize: size, compression }) {
      if (++count > MAX_WORKBOOK_PARTS)
        throw complain(`it has over ${grouped(MAX_WORKBOOK_PARTS)} parts.`);
      if (!/\.(xml|rels)$/i.test(name) || /chart|drawing|pivot/i.test(name)) return false;
      parts.set(keyOf(name), { packed: [], isDeflated: compression === DEFLATE, size });
      unpacked += size;
      return false;
    },
  });
  if (unpacked > MAX_UNPACKED_BYTES) {
    const fix = 'Save the one sheet that is needed as .csv.';
    throw complain(
      `unpacked, it is larger than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB. ${fix}`,
    );
  }
  const unzip = new Unzip((file) => {
    const part = parts.get(keyOf(file.name));
    if (!part) return;
    file.ondata = (error, chunk) => {
      if (error) throw error;
      part.packed.push(chunk);
    };
    file.start();
  });
  unzip.register(LeftPacked);
  // It calls itself for each part that one push holds.
  for (let from = 0; from < bytes.length; from += 16 * SLICE_BYTES) {
    const to = from + 16 * SLICE_BYTES;
    unzip.push(bytes.subarray(from, to), to >= bytes.length);
  }
  return parts;
}

/** Counts the bytes as they come out, for the size that a zip declares may be false. */
function* textOf({ packed, isDeflated, size }: Part): Generator<string> {
  const decoder = new TextDecoder();
  let [text, unpacked] = ['', 0];
  const take = (bytes: Uint8Array) => {
    unpacked += bytes.length;
    if (unpacked > size) throw new RangeError('A part is larger than it says.');
    text += decoder.decode(bytes, { stream: true });
  };
  const inflate = new Inflate(take);
  for (const chunk of packed) {
    for (let from = 0; from < chunk.length; from += SLICE_BYTES) {
      const slice = chunk.subarray(from, from + SLICE_BYTES);
      if (isDeflated) inflate.push(slice);
      else take(slice);
      yield text;
      text = '';
    }
  }
  if (unpacked < size) throw new RangeError('A part is cut short.');
}

export function openArchive(bytes: Uint8Array, complain: Complaint): Archive {
  const parts = findParts(bytes, complain);
  return {
    *parse(path, found, handlers) {
      const part = parts.get(keyOf(path));
      if (!part) return;
      let sinceTag = 0;
      const parser = new Parser()
        .on('openTag', (name, attributes, decode) => {
          sinceTag = 0;
          handlers.open(localName(name), attributes, decode);
        })
        .on('closeTag', (name) => handlers.close?.(localName(name)))
        .on('text', (text, decode) => handlers.text?.(decode(text)))
        .on('cdata', (text) => handlers.text?.(text));
      for (const text of textOf(part)) {
        sinceTag += text.length;
        parser.write(text);
        if (sinceTag > LONGEST_TOKEN) throw new RangeError('A tag does not end.');
        yield* found.splice(0);
      }
      parser.end();
    },
  };
}
