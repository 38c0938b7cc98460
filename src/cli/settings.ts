// What --set does to an engine.

import { existsSync } from 'node:fs';
import { parseJson } from '../input/engine-file.ts';
import { InputError, quoted } from '../input/input-error.ts';
import { type EngineInput, isRecord, type Parameters } from '../input/parameters.ts';
import { laidOver } from '../input/wordings.ts';

export interface Setting {
  /** A parameter's name, and any path into its value. */
  path: string[];
  text: string;
}

const DEEPEST_PATH = 4;
const FILE_ENDING = /\.[a-z][a-z\d]{0,4}$/i;
const TABLE_ENDING = /\.(csv|tsv|txt|dat|prn|asc|out|log|xls[xmb]?|ods|json)$/i;

/** `100 lb/sq.in` ends like a file, so what starts with a number must end like a table. */
const isPath = (text: string) =>
  existsSync(text) || (/^[+−-]?[.,]?\d/.test(text) ? TABLE_ENDING : FILE_ENDING).test(text);

const camelCase = (name: string) =>
  name.replaceAll(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

export function readSetting(setting: string): Setting {
  const [, name, text] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
  const path = name
    ?.trim()
    .replaceAll(/\[(\d+)\]/g, '.$1')
    .split('.');
  if (!path || path.includes('') || path.length > DEEPEST_PATH)
    throw new InputError(`${quoted(setting)} is not name=value, such as crank=9in.`, '--set');
  return { path: path.map(camelCase), text: text.trim() };
}

function valueOf({ path, text }: Setting, parameters: Parameters): unknown {
  if (/^[[{]/.test(text)) return parseJson(text, `--set ${path.join('.')}`);
  const takesTable = Object.hasOwn(parameters, path[0]) && 'table' in parameters[path[0]];
  if (!takesTable) return text;
  if (path.length === 1) return isPath(text) ? { file: text } : text;
  // A table's options, unlike quantities, tell numbers and truth values from words.
  return /^(0|[1-9]\d*|true|false)$/.test(text) ? JSON.parse(text) : text;
}

function replaced(whole: unknown, path: string[], depth: number, value: unknown): unknown {
  if (depth === path.length) return value;
  const [key, field] = [path[depth], path.slice(0, depth).join('.')];
  if (Array.isArray(whole)) {
    const index = /^\d+$/.test(key) ? Number(key) : Infinity;
    if (index > whole.length) {
      const fix = `Its entries count from 0 to ${whole.length - 1}, and ${whole.length} adds one.`;
      throw new InputError(`it has no entry ${quoted(key)}. ${fix}`, field);
    }
    return whole.toSpliced(index, 1, replaced(whole[index] ?? {}, path, depth + 1, value));
  }
  if (!isRecord(whole))
    throw new InputError(`it is not a list or a table, so it has no part ${quoted(key)}.`, field);
  return { ...whole, [key]: replaced(whole[key], path, depth + 1, value) };
}

/** The engine with each setting made: whole values first, and then their parts. */
export function applySettings(engine: EngineInput, settings: Setting[], parameters: Parameters) {
  const notes: string[] = [];
  let changed = engine;
  for (const setting of settings.toSorted((a, b) => a.path.length - b.path.length)) {
    const [name, part] = setting.path;
    if (part !== undefined && changed[name] === undefined) {
      const usual = Object.hasOwn(parameters, name) ? parameters[name].default : {};
      changed = { ...changed, [name]: usual };
      notes.push(`${name}: the parts that were not set are assumed from the default engine.`);
    }
    changed = replaced(changed, setting.path, 0, valueOf(setting, parameters)) as EngineInput;
  }
  const made = Object.fromEntries(settings.map(({ path: [name] }) => [name, changed[name]]));
  return { engine: laidOver(engine, made, parameters), notes };
}
