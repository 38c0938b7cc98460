import { InputError } from '../input/input-error.ts';

/** What the built site has in place of `import()`, which is refused on a disk. The script leaves its exports in the global `name`. */
export async function loadScript(address: string, name: string): Promise<unknown> {
  if (!(name in globalThis)) {
    const script = Object.assign(document.createElement('script'), { src: address });
    await new Promise((resolve, reject) => {
      script.addEventListener('load', resolve);
      script.addEventListener('error', () =>
        reject(
          new InputError(
            `The file ${address} could not be loaded. Check your connection, and try again.`,
          ),
        ),
      );
      document.head.append(script);
    }).finally(() => script.remove());
  }
  return Reflect.get(globalThis, name);
}
