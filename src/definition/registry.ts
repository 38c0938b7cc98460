import { InputError, quoted, suggestion } from '../input/input-error.ts';
import type { BriefParameters, Parameters } from '../input/parameters.ts';
import { type Construction, defineConstruction, type Definition } from './construction.ts';

interface Registry {
  byName: Map<string, Construction>;
  listeners: Set<() => void>;
  offered?: Set<Construction>;
}

// One registry serves every copy of the library on a page, so it hangs from the global object.
const shared = globalThis as Record<symbol, Registry | undefined>;
const registry: Registry = (shared[Symbol.for('crankpin.registry')] ??= {
  byName: new Map(),
  listeners: new Set(),
});

function announce(): void {
  for (const listener of registry.listeners) listener();
}

/** For the entry points: makes constructions known, without displacing any that a page has registered. */
export function offer(...offered: Construction[]): void {
  for (const construction of offered) {
    (registry.offered ??= new Set()).add(construction);
    if (!registry.byName.has(construction.name))
      registry.byName.set(construction.name, construction);
  }
  announce();
}

/** Whether it came with crankpin, and not from someone's own script. */
export const isBuiltIn = (construction: Construction): boolean =>
  registry.offered?.has(construction) ?? false;

/** Defines a construction and makes it known by its name, in place of any other of that name. */
export function register<const P extends BriefParameters, Variant = undefined>(
  definition: Definition<P, Variant>,
): Construction {
  const construction = defineConstruction(definition);
  registry.byName.set(construction.name, construction);
  announce();
  return construction;
}

/** Calls `listener` after each registration, until the returned function is called. */
export function onRegister(listener: () => void): () => void {
  registry.listeners.add(listener);
  return () => registry.listeners.delete(listener);
}

/** Every registered construction. */
export const constructions = (): Construction[] => [...registry.byName.values()];

export function findConstruction(name: string): Construction {
  const found = registry.byName.get(name);
  if (found) return found;
  const fix = suggestion(name, [...registry.byName.keys()]);
  throw new InputError(`there is none called ${quoted(name)}. ${fix}`, 'construction');
}

/** A drag asks for them on every frame. */
let everyParameter: Parameters | undefined;
onRegister(() => (everyParameter = undefined));

const gathered = (among: Construction[]) =>
  Object.assign({}, ...among.toReversed().map(({ parameters }) => parameters)) as Parameters;

/** The parameters of these constructions, or of all. Of two with one name, the first stands. */
export const parametersOf = (among?: Construction[]): Parameters =>
  among ? gathered(among) : (everyParameter ??= gathered(constructions()));

/** The names that an engine file may hold: one file serves every construction. */
export const parameterNames = (...others: Construction[]): string[] => [
  ...new Set([...constructions(), ...others].flatMap(({ parameters }) => Object.keys(parameters))),
];
