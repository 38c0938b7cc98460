import { grouped } from './format.ts';
import { InputError, quoted } from './input-error.ts';
import { type EngineInput, isRecord } from './parameters.ts';
import { MAX_TABLE_BYTES } from './tables/limits.ts';

/** The version of engine files and links. A file that states none is version 1. */
export const FORMAT_VERSION = 1;

export const MAX_ENGINE_BYTES = MAX_TABLE_BYTES;
const DEEPEST_NESTING = 16;
const MOST_NAMES = 500;
/** Comments past this many stay in, and are then refused as bad JSON. */
const MOST_ASIDES = 500_000;
/** Enough for a million rows, and few enough to parse in bounded memory. */
const MOST_VALUES = 3_500_000;

/** An engine file: its parameters, and beside them the sheet and units that it was saved from. */
export interface EngineFile {
  engine: EngineInput;
  construction?: string;
  units?: string;
}

/** The text with its comments, and any comma that ends a list, blanked out. Lines keep their numbers. */
function withoutAsides(text: string): string {
  const asides: [from: number, to: number][] = [];
  let [comma, isInString] = [-1, false];
  for (let at = 0; at < text.length && asides.length < MOST_ASIDES; at++) {
    const character = text[at];
    if (isInString) {
      if (character === '\\') at++;
      else if (character === '"') isInString = false;
    } else if (character === '/' && (text[at + 1] === '/' || text[at + 1] === '*')) {
      const closer = text[at + 1] === '/' ? /(?=[\n\r])|$/g : /\*\/|$/g;
      closer.lastIndex = at + 2;
      closer.test(text);
      asides.push([at, closer.lastIndex]);
      at = closer.lastIndex - 1;
    } else if (character > ' ') {
      if (comma >= 0 && (character === ']' || character === '}')) asides.push([comma, comma + 1]);
      comma = character === ',' ? at : -1;
      isInString = character === '"';
    }
  }
  let [plain, kept] = ['', 0];
  for (const [from, to] of asides.sort(([a], [b]) => a - b)) {
    plain += `${text.slice(kept, from)} ${text.slice(from, to).replaceAll(/[^\n]+/g, '')}`;
    kept = to;
  }
  return plain + text.slice(kept);
}

/** Refuses, before it is parsed, JSON that is nested too deeply or holds too much. */
function requireModest(text: string, name: string): void {
  let [values, isInString] = [0, false];
  /** How many names each open object has so far. */
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (isInString) {
      if (character === '\\') at++;
      else if (character === '"') isInString = false;
    } else if (character === '"') isInString = true;
    else if (character === ']' || character === '}') open.pop();
    else if (character === ':' && ++open[open.length - 1] > MOST_NAMES) {
      throw new InputError(
        `${name} has an object with too many names. The limit is ${MOST_NAMES}.`,
      );
    } else if (character === ',' || character === '[' || character === '{') {
      if (character !== ',' && open.push(0) > DEEPEST_NESTING) {
        throw new InputError(
          `${name} is nested too deeply. The limit is ${DEEPEST_NESTING} levels.`,
        );
      }
      if (++values > MOST_VALUES) {
        throw new InputError(
          `${name} holds too much. The limit is ${grouped(MOST_VALUES)} values.`,
        );
      }
    }
  }
}

/** JSON from a user, within limits, and with comments allowed. `name` says where it came from. */
export function parseJson(given: string, name: string): unknown {
  const text = withoutAsides(given);
  if (text.trim() === '') throw new InputError(`${name} is empty.`);
  requireModest(text, name);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    // Where V8 gives no position, it quotes the text round the fault, which starts ten characters in.
    const excerpt = /, \.\.\."(.*)"(?:\.\.\.)? is not valid JSON/s.exec(message)?.[1];
    const position = /position (\d+)/.exec(message)?.[1] ?? (excerpt && text.indexOf(excerpt) + 10);
    const line =
      position === undefined ? '' : `, line ${text.slice(0, Number(position)).split('\n').length}`;
    const cause = message.replace(/ in JSON at position.*/s, '').replaceAll(/\s+/g, ' ');
    throw new InputError(
      `${name}${line}: this is not valid JSON (${cause}). Check its quotes, commas and brackets.`,
    );
  }
}

export function requireReadableVersion(version: unknown, name: string): void {
  if (version === FORMAT_VERSION) return;
  const isNewer = typeof version === 'number' && version > FORMAT_VERSION;
  const fix = isNewer ? 'Open it with a newer crankpin.' : `It should be ${FORMAT_VERSION}.`;
  throw new InputError(
    `${name} has format version ${quoted(version)}, which this release does not know. ${fix}`,
  );
}

function optionalName(value: unknown, field: string, name: string): string | undefined {
  if (value === undefined || typeof value === 'string') return value?.trim();
  throw new InputError(`${name}: "${field}" must be a name in quotes, not ${quoted(value)}.`);
}

export function readEngineFile(text: string, name: string): EngineFile {
  const json = parseJson(text.replace(/^\ufeff/, ''), name);
  if (!isRecord(json)) {
    throw new InputError(
      `${name} must be a JSON object of parameters, such as { "crank": "9 in" }, not ${quoted(json)}.`,
    );
  }
  const { formatVersion = FORMAT_VERSION, construction, units, ...engine } = json;
  requireReadableVersion(formatVersion, name);
  return {
    engine,
    construction: optionalName(construction, 'construction', name),
    units: optionalName(units, 'units', name)?.toLowerCase(),
  };
}

/** One parameter to a line, so that a table's rows do not bury the rest. */
export function writeEngineFile({ engine, construction, units }: EngineFile): string {
  const lines = Object.entries({ formatVersion: FORMAT_VERSION, construction, units, ...engine })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  ${JSON.stringify(name)}: ${JSON.stringify(value)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}
