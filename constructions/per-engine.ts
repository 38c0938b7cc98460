/** Works something out once for each engine, or for each of its tables. */
export function perEngine<E extends object, T>(find: (engine: E) => T): (engine: E) => T {
  const known = new WeakMap<E, T>();
  return (engine) => {
    if (!known.has(engine)) known.set(engine, find(engine));
    return known.get(engine) as T;
  };
}
