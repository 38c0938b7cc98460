/** Long work that pauses often. Each time it yields the share that is done, from 0 to 1. */
export type Work<T> = Generator<number, T>;

export interface Control {
  /** Cancels the work: its promise rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Hears the share that is done, from 0 to 1. */
  onProgress?: (done: number) => void;
}

const SLICE_MILLISECONDS = 6;

/** A message, since a timer is slowed to a crawl in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Does the work a few milliseconds at a time, and lets the event loop run in between. */
export async function inSlices<T>(work: Work<T>, { signal, onProgress }: Control): Promise<T> {
  for (;;) {
    signal?.throwIfAborted();
    const deadline = performance.now() + SLICE_MILLISECONDS;
    let state = work.next();
    while (!state.done && performance.now() < deadline) state = work.next();
    onProgress?.(state.done ? 1 : state.value);
    if (state.done) return state.value;
    await nextTask();
  }
}

/** One part of a larger work, whose progress runs from `from` to `to`. */
export function* part<T>(work: Work<T>, from: number, to: number): Work<T> {
  for (;;) {
    const state = work.next();
    if (state.done) return state.value;
    yield Math.min(to, from + state.value * (to - from));
  }
}

/** The same work for each of several items, in equal parts. */
export function* forEach<Item, T>(
  items: readonly Item[],
  work: (item: Item) => Work<T>,
): Work<T[]> {
  const made: T[] = [];
  for (const [n, item] of items.entries()) {
    made.push(yield* part(work(item), n / items.length, (n + 1) / items.length));
  }
  return made;
}
