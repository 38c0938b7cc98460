import { afterEach, expect, test, vi } from 'vitest';
import { Pacer } from '../../src/elements/pacer.ts';

afterEach(() => vi.unstubAllGlobals());

/** A pacer in motion, on a screen whose frames pass only by `passFrame`. */
function inMotion() {
  const waiting = [];
  vi.stubGlobal('requestAnimationFrame', (callback) => waiting.push(callback));
  const move = () => pacer.advance(true, ['sheet']);
  const redraw = vi.fn(move);
  const pacer = new Pacer(redraw);
  move();
  const passFrame = () => waiting.splice(0).forEach((callback) => callback());
  return { pacer, redraw, move, passFrame, waiting };
}

test('a page’s panels never share a frame with the details, and nothing cuts in on a drag', () => {
  const { pacer, redraw, move, passFrame } = inMotion();
  const due = Array.from({ length: 60 }, () => {
    move();
    passFrame();
    return ['details', 'beside'].filter((part) => pacer.isDue(part)).join();
  });
  const count = (parts) => due.filter((one) => one === parts).length;
  expect([count('details'), count('beside'), count('')]).toEqual([20, 10, 30]);
  expect(redraw).not.toHaveBeenCalled();
});

test('what was put off is drawn once when the pointer rests, and then nothing is left running', () => {
  const { pacer, redraw, move, passFrame, waiting } = inMotion();
  move();
  expect(pacer.isDue('readings')).toBe(false);
  for (let frame = 0; frame < 10; frame++) passFrame();
  expect(redraw).toHaveBeenCalledOnce();
  expect(pacer.isDue('readings')).toBe(true);
  expect(waiting).toEqual([]);
});

test('a change of verdict is drawn everywhere at once', () => {
  const { pacer, move } = inMotion();
  move();
  pacer.advance(true, ['sheet that fails']);
  expect(['details', 'readings', 'beside'].every((part) => pacer.isDue(part))).toBe(true);
});
