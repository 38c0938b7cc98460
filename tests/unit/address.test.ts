import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Address } from '../../src/workbench/address.ts';

const workAt = (angle) => ({ construction: 'inertia', engine: { angle } });
let writes, most;

/** A history that refuses, as Safari's does, too many writes in 30 s. */
beforeEach(() => {
  vi.useFakeTimers();
  [writes, most] = [[], 100];
  vi.stubGlobal('location', { hash: '' });
  vi.stubGlobal('history', {
    replaceState(_state, _title, hash) {
      writes.push(Date.now());
      if (writes.filter((time) => time > Date.now() - 30_000).length > most)
        throw new Error('Too many');
      location.hash = hash;
    },
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a minute of key presses stays under Safari’s limit, and the last reaches the address', () => {
  const address = new Address();
  for (let angle = 1; angle <= 1200; angle++) {
    address.write(workAt(angle));
    if (angle <= 10) expect(address.read().engine).toEqual({ angle });
    vi.advanceTimersByTime(50);
  }
  vi.advanceTimersByTime(500);
  expect(address.read().engine).toEqual({ angle: 1200 });
  const within30s = (start) => writes.filter((time) => time >= start && time < start + 30_000);
  expect(Math.max(...writes.map((start) => within30s(start).length))).toBeLessThan(100);
});

test('a write that is refused is made later', () => {
  const address = new Address();
  most = 0;
  address.write(workAt(7));
  expect(address.read()).toBeUndefined();
  most = 100;
  vi.runAllTimers();
  expect(address.read().engine).toEqual({ angle: 7 });
});

test('a write that was put off leaves a pasted link until it has been read', () => {
  const address = new Address();
  address.write(workAt(1));
  const pasted = location.hash;
  for (let angle = 2; angle <= 40; angle++) address.write(workAt(angle));
  location.hash = pasted;
  vi.runAllTimers();
  expect(address.read().engine).toEqual({ angle: 1 });
  address.write(workAt(41));
  vi.runAllTimers();
  expect(address.read().engine).toEqual({ angle: 41 });
});
