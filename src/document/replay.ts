import type { Construction } from '../definition/construction.ts';
import { findConstruction } from '../definition/registry.ts';
import { withoutBeat } from '../drafting/cycle.ts';
import type { Draw } from '../drafting/draw.ts';
import { parseJson } from '../input/engine-file.ts';
import { grouped } from '../input/format.ts';
import { InputError, isInputError, quoted } from '../input/input-error.ts';
import { isRecord } from '../input/parameters.ts';
import { type Setup, setUp } from '../setup/setup.ts';
import {
  type Call,
  invoke,
  isMethod,
  mapParts,
  PLAN_FORMAT,
  PLAN_VERSION,
  type PlanDocument,
} from './calls.ts';
import { transcribe } from './save.ts';

const MOST_CALLS = 20_000;
const DEEPEST = 32;
const TEXTS = ['label', 'name', 'title', 'symbol', 'instead'];

const refusal = (cause: string) => new InputError(`The plan cannot be replayed: ${cause}`);
const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Checks a document's outline. Its calls are checked as they are made. */
export function readPlan(given: unknown): PlanDocument {
  const json = typeof given === 'string' ? parseJson(given, 'The plan') : given;
  if (!isRecord(json) || json.format !== PLAN_FORMAT)
    throw refusal(`it does not say "format": "${PLAN_FORMAT}".`);
  const { version, construction, engine = {}, steps } = json;
  if (version !== PLAN_VERSION) {
    const fix = Number(version) > PLAN_VERSION ? ' Open it with a newer crankpin.' : '';
    throw refusal(`it has version ${quoted(version)}, which this release does not know.${fix}`);
  }
  if (typeof construction !== 'string' || !isRecord(engine) || !Array.isArray(steps))
    throw refusal('it needs a "construction", an "engine" and a list of "steps".');
  if (steps.length > MOST_CALLS) throw refusal(`it has more than ${grouped(MOST_CALLS)} steps.`);
  return { format: PLAN_FORMAT, version, construction, engine, steps: steps as Call[] };
}

/** Makes the calls, and gives what they drew, by name. */
export function replay(
  draw: Draw<never>,
  calls: readonly Call[],
  codeCalled: (name: string) => unknown,
): Map<string, unknown> {
  const drawn = new Map<string, unknown>();
  let next = 0;

  function read(value: unknown, depth: number, key = ''): unknown {
    if (depth > DEEPEST) throw new Error('it is nested too deeply.');
    if (value === null || value === undefined) return undefined;
    if (isRecord(value) && typeof value.use === 'string') {
      if (!drawn.has(value.use))
        throw new Error(`nothing called ${quoted(value.use)} has been drawn.`);
      return drawn.get(value.use);
    }
    if (TEXTS.includes(key) && typeof value !== 'string')
      throw new Error(`its "${key}" is not text.`);
    if (typeof value !== 'object') return value;
    if ('body' in value) return () => run(depth + 1, true);
    if ('code' in value) return codeCalled(String(value.code));
    return mapParts(value, (part, name) => read(part, depth + 1, name));
  }

  /** Makes calls until the list or the present body ends, and gives what that body gives. */
  function run(depth: number, isBody: boolean): unknown {
    while (next < calls.length) {
      const call = calls[next++];
      if (!isRecord(call) || !Array.isArray(call.with))
        throw new Error('it needs "do" and a list "with".');
      const args = call.with.map((arg) => read(arg, depth));
      if (call.do === 'end' && isBody) return args[0];
      if (!isMethod(call.do)) throw new Error(`${quoted(call.do)} is no instrument.`);
      const made = invoke(call.on === undefined ? draw : draw.figure(call.on), call.do, args);
      if (typeof call.as === 'string') drawn.set(call.as, made);
      else
        for (const [key, name] of Object.entries(call.as ?? {}))
          drawn.set(name, (made as Record<string, unknown>)[key]);
    }
    if (isBody) throw new Error('a macro or an alternative has no "end".');
    return undefined;
  }

  try {
    run(0, false);
  } catch (error) {
    throw refusal(`at entry ${next} of its steps, ${messageOf(error)}`);
  }
  return drawn;
}

/** Finds a sheet's own functions by the names that a document has for them. */
export function codeOf(setup: Setup): (site: string) => unknown {
  let code: Map<string, unknown> | undefined;
  return (site) => {
    code ??= transcribe(setup).code;
    if (code.has(site)) return code.get(site);
    throw new Error(`"${setup.construction.name}" has no function called ${quoted(site)}.`);
  };
}

/** A sheet as far as it holds for other steps than its own. */
export function sheetFor(calls: readonly Call[], { construction, plan }: Setup): Construction {
  const measured = new Set(calls.map((call) => call?.do === 'measure' && call.with?.[0]));
  // Its workings, and what it offers to another sheet, need every one of its results.
  const isWhole = plan.measures.every(({ name }) => measured.has(name));
  return {
    ...construction,
    ...(!isWhole && { workings: undefined, opensIn: undefined }),
    cycle: (engine) => withoutBeat(construction.cycle?.(engine) ?? {}),
  };
}

/**
 * A construction that draws what a plan document lists, for `evaluate`, `verify`, `toSvg` or
 * `register`. The document is data, or its JSON text: it can name the sheet's functions, and brings none.
 */
export function replayPlan(document: unknown, sheet?: Construction): Construction {
  const { construction: name, engine, steps } = readPlan(document);
  const base = sheet ?? findConstruction(name);
  const saved = setUp(base, engine);
  const variant = JSON.stringify(base.variant?.(saved.engine));
  const codeCalled = codeOf(saved);
  const replayed: Construction = {
    ...sheetFor(steps, saved),
    validate(given, show) {
      base.validate?.(given, show);
      if (JSON.stringify(base.variant?.(given)) !== variant)
        throw refusal('this engine needs other steps than those that were saved.');
    },
    draw: (draw) => void replay(draw as never, steps, codeCalled),
  };
  try {
    setUp(replayed, engine);
  } catch (error) {
    throw isInputError(error) ? error : refusal(messageOf(error));
  }
  return replayed;
}
