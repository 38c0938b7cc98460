/**
 * Works something out once for each object, such as an engine. The answer is kept on the object,
 * unseen: a drag makes objects on every frame, and a WeakMap of them would slow every collection.
 */
export function oncePer<Key extends object, T>(find: (key: Key) => T): (key: Key) => T {
  const name = Symbol();
  return (key) => {
    if (Object.hasOwn(key, name)) return (key as Record<symbol, T>)[name];
    const value = find(key);
    Reflect.defineProperty(key, name, { value });
    return value;
  };
}
