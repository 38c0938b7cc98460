// Turns the arguments that the commands share into constructions and an engine.

import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { type EngineFile, MAX_ENGINE_BYTES, readEngineFile } from '../input/engine-file.ts';
import { InputError, quoted, suggestion } from '../input/input-error.ts';
import { type EngineInput, requireKnownNames } from '../input/parameters.ts';
import { loadTables, MAX_TABLE_BYTES } from '../input/tables/load-tables.ts';
import type { UnitSystem } from '../input/units.ts';
import { laidOver } from '../input/wordings.ts';
import { setupOf, type WorkDocument, workIn } from '../practice/work.ts';
import type { AngleOptions } from '../setup/angles.ts';
import type { Construction } from '../definition/construction.ts';
import {
  constructions,
  findConstruction,
  parameterNames,
  parametersOf,
} from '../definition/registry.ts';
import { readUnitSystem, type Setup, setUp } from '../setup/setup.ts';
import type { Request } from './command.ts';
import { readBytes, readText } from './files.ts';
import { type Flags, last, readAngles } from './flags.ts';
import { applySettings, readSetting, type Setting } from './settings.ts';

export const ENGINE_FLAGS = { set: true, preset: true, units: true } as const;

export interface Problem {
  /** The one that the command or the engine file names. */
  construction: Construction | undefined;
  /** With its tables read in. */
  engine: EngineInput;
  units: UnitSystem;
  notes: string[];
  /** The paths of the files that were read. */
  sources: string[];
  /** The file was a reader's work, which brings its own engine. */
  work: WorkDocument | undefined;
}

function splitPositionals(positionals: string[]): { name?: string; path?: string } {
  const [first] = positionals;
  const isFile =
    first !== undefined &&
    !constructions().some(({ name }) => name === first) &&
    (/[./\\]/.test(first) || existsSync(first));
  const [name, path, extra] = isFile ? [undefined, ...positionals] : positionals;
  if (extra === undefined && !(path?.includes('=') && !existsSync(path))) return { name, path };
  const fix =
    'Give a construction and then an engine file, and each parameter after its own --set.';
  throw new InputError(`${quoted(extra ?? path)} was not expected. ${fix}`);
}

function findPreset(wanted: string | undefined, among: Construction[]): EngineInput {
  if (wanted === undefined) return {};
  const presets = new Map(
    among.flatMap(({ presets = [] }) => presets).map(({ name, engine }) => [name, engine]),
  );
  const names = [...presets.keys()];
  const part = wanted.toLowerCase();
  const exact = names.filter((name) => name.toLowerCase() === part);
  const found =
    exact.length > 0 ? exact : names.filter((name) => name.toLowerCase().includes(part));
  if (found.length === 1) return presets.get(found[0]) ?? {};
  const cause = found.length > 1 ? 'could mean more than one' : 'is not one of the presets';
  const fix =
    names.length > 0 ? suggestion(wanted, found.length > 1 ? found : names) : 'There are none.';
  throw new InputError(`${quoted(wanted)} ${cause}. ${fix}`, '--preset');
}

async function readFile(path: string | undefined): Promise<EngineFile & { work?: WorkDocument }> {
  if (path === undefined) return { engine: {} };
  const text = await readText(path, MAX_ENGINE_BYTES);
  const file = readEngineFile(text, path);
  const work = workIn(file, path);
  return work ? { ...file, engine: work.engine, work } : file;
}

/** A path typed on the command line starts at the working folder, and one in a file at that file. */
const isTyped = (field: string, settings: Setting[]) =>
  settings.some(({ path: [name, part = 'file'] }) => name === field && part === 'file');

export async function readProblem({ positionals, flags }: Request): Promise<Problem> {
  const { name, path } = splitPositionals(positionals);
  const named = name === undefined ? undefined : findConstruction(name);
  const file = await readFile(path);
  const construction =
    named ?? (file.construction === undefined ? undefined : findConstruction(file.construction));
  const among = construction ? [construction] : constructions();
  const units = readUnitSystem(last(flags.units)?.toLowerCase() ?? file.units ?? 'si');

  requireKnownNames(file.engine, parameterNames());
  const settings = (flags.set ?? []).map(readSetting);
  const known = parametersOf([...among, ...constructions()]);
  const start = laidOver(findPreset(last(flags.preset), among), file.engine, known);
  const { engine: given, notes } = applySettings(start, settings, known);

  const sources = path === undefined ? [] : [path];
  const readTableFile = (table: string, field: string) => {
    const folder = path === undefined || isTyped(field, settings) ? '.' : dirname(path);
    // An engine file that was written on Windows should open anywhere.
    const places = [table, table.replaceAll('\\', '/')].map((to) =>
      isAbsolute(to) ? to : join(folder, to),
    );
    const source = places.find((place) => existsSync(place)) ?? places[0];
    sources.push(source);
    return readBytes(source, MAX_TABLE_BYTES);
  };
  const parameters = parametersOf(among);
  const needed = Object.fromEntries(Object.entries(given).filter(([field]) => field in parameters));
  const loaded = await loadTables(needed, readTableFile, { usualSpeed: parameters.speed?.default });
  const engine = { ...given, ...loaded.engine };
  notes.push(...loaded.notes);
  if (file.work && file.work.construction !== construction?.name)
    throw new InputError(`${path} is work on "${file.work.construction}". Leave out "${name}".`);
  const work = file.work && { ...file.work, engine };
  return { construction, engine, units, notes, sources, work };
}

/** For the commands that work on one construction. A work file gives the reader's own drawing. */
export async function readSetup(request: Request): Promise<Problem & { setup: Setup }> {
  const problem = await readProblem(request);
  const { construction, engine, units, work } = problem;
  const setup = construction && setUp(construction, engine, { units });
  if (setup) return { ...problem, setup: work ? setupOf(work, setup) : setup };
  const names = constructions().map(({ name }) => name);
  throw new InputError(`Name a construction. Choose from: ${names.join(', ')}.`);
}

/** A crank angle that is set on the command line stands for --at. */
export function anglesFor(setup: Setup, flags: Flags): AngleOptions {
  const isAngleSet = flags.set?.some((setting) => readSetting(setting).path[0] === 'angle');
  return isAngleSet && !flags.at && !flags.step ? { angles: [setup.angle] } : readAngles(flags);
}
