import { existsSync } from 'node:fs';
import { register } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { constructions } from '../definition/registry.ts';
import type { Construction } from '../definition/construction.ts';
import * as library from '../index.ts';
import { InputError } from '../input/input-error.ts';

const asModule = (code: string) => `data:text/javascript,${encodeURIComponent(code)}`;
const LIBRARY = Symbol.for('crankpin.library');

let isHooked = false;

/** Lets a file anywhere import `crankpin`, and be read as a module, with no package round it. */
function hookImports(): void {
  if (isHooked) return;
  isHooked = true;
  Object.assign(globalThis, { [LIBRARY]: library });
  const exports = `export const { ${Object.keys(library).join()} } = globalThis[Symbol.for('${LIBRARY.description}')];`;
  register(
    asModule(`
      export async function resolve(name, context, next) {
        if (name === 'crankpin') return { url: ${JSON.stringify(asModule(exports))}, shortCircuit: true };
        const found = await next(name, context);
        return name.endsWith('.js?construction') ? { ...found, format: 'module' } : found;
      }`),
  );
}

const isConstruction = (value: unknown): value is Construction =>
  typeof (value as Construction | undefined)?.draw === 'function';

/** Runs a file that registers or exports constructions. It is the user's own code, named on the command line. */
export async function loadConstructions(path: string): Promise<void> {
  if (!existsSync(path)) throw new InputError(`there is no file ${path}.`, '--load');
  hookImports();
  const before = new Set(constructions());
  let exported: unknown[];
  try {
    exported = Object.values(
      await import(/* @vite-ignore */ `${pathToFileURL(resolve(path)).href}?construction`),
    );
  } catch (error) {
    const cause = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
    throw new InputError(`${path} could not be run. ${cause}`, '--load');
  }
  const found = exported.filter(isConstruction);
  for (const one of found) if (!constructions().includes(one)) library.register(one);
  if (found.length > 0 || constructions().some((one) => !before.has(one))) return;
  throw new InputError(`${path} has no construction. It should call register({ … }).`, '--load');
}
