/** One name serves all, since each further one would change the object's shape, and undo the code compiled for it. */
const KEPT = Symbol();

/**
 * Works something out once for each object, such as an engine. The answer is kept on the object,
 * unseen: a drag makes objects on every frame, and a WeakMap of them would slow every collection.
 */
export function oncePer<Key extends object, T>(find: (key: Key) => T): (key: Key) => T {
  const once = (key: Key & { [KEPT]?: Map<unknown, T> }): T => {
    const kept = Object.hasOwn(key, KEPT) ? key[KEPT] : undefined;
    if (kept?.has(once)) return kept.get(once) as T;
    const answers = kept ?? new Map<unknown, T>();
    if (!kept) Reflect.defineProperty(key, KEPT, { value: answers });
    const value = find(key);
    answers.set(once, value);
    return value;
  };
  return once;
}
