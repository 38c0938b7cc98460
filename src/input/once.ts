/** One name serves all, since each further one would change the object's shape, and undo the code compiled for it. */
const KEPT = Symbol();
let questions = 0;

/**
 * Works something out once for each object, such as an engine. The answer is kept on the object,
 * unseen: a drag makes objects on every frame, and a WeakMap of them would slow every collection.
 */
export function oncePer<Key extends object, T>(find: (key: Key) => T): (key: Key) => T {
  const question = questions++;
  return (key: Key & { [KEPT]?: ({ answer: unknown } | undefined)[] }) => {
    let kept = Object.hasOwn(key, KEPT) ? key[KEPT] : undefined;
    if (!kept) Reflect.defineProperty(key, KEPT, { value: (kept = []) });
    return (kept[question] ??= { answer: find(key) }).answer as T;
  };
}
