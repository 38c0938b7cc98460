import type { Construction } from '../definition/construction.ts';
import * as library from '../index.ts';
import { InputError } from '../input/input-error.ts';
import type { EngineInput } from '../input/parameters.ts';

const LIBRARY = 'crankpin.workbench.library';
const IMPORT_OF_LIBRARY = /(\b(?:from|import)\s*\(?\s*)(['"])crankpin(?:\/element)?\2/g;
const OTHER_IMPORT =
  /^(?:import|export|\})[^'"\n]*\bfrom\s*['"](?!crankpin(?:\/element)?['"])([^'"]+)/m;

const moduleAt = (source: string) =>
  URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));

let libraryAddress: string | undefined;
const fromDisk = new WeakMap<Construction, string>();

/** The text of the reader's file from which a construction came, if it did. */
export const sourceOf = (construction: Construction): string | undefined =>
  fromDisk.get(construction);

/** A module that hands on this page's own copy of the library, which has no address of its own. */
function libraryModule(): string {
  Object.assign(globalThis, { [Symbol.for(LIBRARY)]: library });
  const names = Object.keys(library).join(', ');
  return moduleAt(`export const { ${names} } = globalThis[Symbol.for('${LIBRARY}')];`);
}

/** Runs a file that the reader has chosen, and gives the constructions that it registered. */
export async function runConstructionFile(file: File): Promise<Construction[]> {
  const source = await file.text();
  const other = OTHER_IMPORT.exec(source)?.[1];
  if (other !== undefined)
    throw new InputError(
      `${file.name} imports ${other}. A file opened here can import only crankpin, so join its parts into one file.`,
    );
  libraryAddress ??= libraryModule();
  const address = moduleAt(source.replaceAll(IMPORT_OF_LIBRARY, `$1'${libraryAddress}'`));
  const before = library.constructions();
  try {
    await import(/* @vite-ignore */ address);
  } catch (error) {
    throw new InputError(`${file.name} could not be run. ${String(error).replace(/\.?$/, '.')}`);
  } finally {
    URL.revokeObjectURL(address);
  }
  const added = library.constructions().filter((known) => !before.includes(known));
  for (const construction of added) fromDisk.set(construction, source);
  if (added.length > 0) return added;
  throw new InputError(`${file.name} ran, but did not call register with a construction.`);
}

/** Drops what only the reader's other files take, or a link to `shown` would not open without those files. */
export function withoutDiskParameters(engine: EngineInput, shown: Construction): EngineInput {
  const lasting = library
    .constructions()
    .filter((known) => known === shown || !fromDisk.has(known));
  return Object.fromEntries(
    Object.entries(engine).filter(([name]) => lasting.some(({ parameters }) => name in parameters)),
  );
}
