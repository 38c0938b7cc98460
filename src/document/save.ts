import type { Construction } from '../definition/construction.ts';
import type { Draw, Macro } from '../drafting/draw.ts';
import type { Handle } from '../drafting/handles.ts';
import type { EngineInput } from '../input/parameters.ts';
import { recordPlan } from '../setup/plans.ts';
import { type Setup, setUp } from '../setup/setup.ts';
import {
  type Call,
  HAS_BODIES,
  invoke,
  isMethod,
  mapParts,
  type Method,
  PLAN_FORMAT,
  PLAN_VERSION,
  type PlanDocument,
} from './calls.ts';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isHandle = (value: unknown): value is Handle =>
  isObject(value) && 'kind' in value && Object.isFrozen(value) && Object.keys(value).length === 1;

/** Stands between a construction and its instruments, and writes down each call. */
class Scribe {
  readonly calls: Call[] = [];
  readonly code = new Map<string, unknown>();
  readonly #names = new Map<unknown, { full: string; short: string }>();
  readonly #counts = new Map<string, number>();
  readonly #macros: string[] = [];

  watch(draw: Draw<never>, on: string): Draw<never> {
    return new Proxy(draw, {
      get: (_, method) => {
        if (method === 'figure') return (name: string) => this.watch(draw.figure(name), name);
        return isMethod(method)
          ? (...args: unknown[]) => this.#call(draw, on, method, args)
          : undefined;
      },
    });
  }

  #call(draw: Draw<never>, on: string, method: Method, args: unknown[]): unknown {
    const subject = this.#subject(method, args);
    const site = `${on}.${[...this.#macros, subject].join('/')}`;
    const isBody = (arg: unknown) => HAS_BODIES[method] && typeof arg === 'function';
    const call: Call = {
      do: method,
      on,
      with: args.map((arg) => (isBody(arg) ? { body: true } : this.#written(arg, site))),
    };
    while (call.with.at(-1) === undefined && call.with.length > 0) call.with.pop();
    this.calls.push(call);

    if (method === 'macro') this.#macros.push((args[0] as Macro).name);
    const made = invoke(
      draw,
      method,
      args.map((arg) => (isBody(arg) ? () => this.#body(arg as () => unknown) : arg)),
    );
    if (method === 'macro') this.#macros.pop();

    const name = (handle: unknown, suffix = '') => {
      const full = this.#unique(site + suffix);
      this.#names.set(handle, { full, short: subject + suffix });
      return full;
    };
    const isNew = (part: unknown) => isHandle(part) && !this.#names.has(part);
    const parts = Object.entries(isObject(made) ? made : {}).filter(([, part]) => isNew(part));
    if (isNew(made)) call.as = name(made);
    else if (parts.length > 0)
      call.as = Object.fromEntries(parts.map(([key, part]) => [key, name(part, `.${key}`)]));
    return made;
  }

  #body(body: () => unknown): unknown {
    const made = body();
    const handles = Object.entries(isObject(made) ? made : {}).filter(([, part]) => isHandle(part));
    const gives = made === undefined ? [] : [isHandle(made) ? made : Object.fromEntries(handles)];
    this.calls.push({ do: 'end', with: gives.map((part) => this.#written(part, '')) });
    return made;
  }

  /** A point goes by its own name, and anything else by its instrument and the points or given that it takes. */
  #subject(method: Method, args: unknown[]): string {
    const [first] = args;
    if (['origin', 'meet', 'cut', 'carry', 'stepOff', 'repeat'].includes(method))
      return String(first);
    const words = args.flatMap((arg) => {
      if (isHandle(arg)) return arg.kind === 'point' ? (this.#names.get(arg)?.short ?? []) : [];
      if (isObject(arg)) return 'label' in arg ? String(arg.label) : [];
      return typeof arg === 'string' || typeof arg === 'number' ? String(arg) : [];
    });
    return `${method}(${words.join(', ')})`;
  }

  #unique(name: string): string {
    const count = (this.#counts.get(name) ?? 0) + 1;
    this.#counts.set(name, count);
    return count === 1 ? name : `${name}~${count}`;
  }

  #written(value: unknown, site: string): unknown {
    if (this.#names.has(value)) return { use: this.#names.get(value)?.full };
    if (isObject(value))
      return mapParts(value, (part, key) => this.#written(part, `${site}.${key}`));
    if (typeof value !== 'function') return value;
    const code = this.#unique(site);
    this.code.set(code, value);
    return { code };
  }
}

/** The calls that a construction makes for one engine, and the functions among their arguments. */
export function transcribe({
  construction,
  engine,
  scales,
}: Setup): Pick<Scribe, 'calls' | 'code'> {
  const scribe = new Scribe();
  const [first] = Object.keys(construction.figures);
  const draw: Construction['draw'] = (plain, variant) =>
    construction.draw(scribe.watch(plain as never, first) as never, variant);
  recordPlan({ ...construction, draw }, engine, scales);
  return scribe;
}

/** A construction's steps for one engine, as plain JSON. `replayPlan` draws them again. */
export function savePlan(
  construction: string | Construction,
  engine: EngineInput = {},
): PlanDocument {
  const setup = setUp(construction, engine);
  const document: PlanDocument = {
    format: PLAN_FORMAT,
    version: PLAN_VERSION,
    construction: setup.construction.name,
    engine,
    steps: transcribe(setup).calls,
  };
  return JSON.parse(JSON.stringify(document)) as PlanDocument;
}
