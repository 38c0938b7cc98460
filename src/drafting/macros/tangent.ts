import type { Draw } from '../draw.ts';
import type { Line, Point } from '../handles.ts';

/**
 * The direction of the curve that `point` traces: the chord between its two close neighbours,
 * each constructed in full. What is built on it is held to the tolerance of the result `readAs`.
 */
export function closeChord<E>(draw: Draw<E>, name: string, point: Point, readAs: string): Line {
  const macro = { kind: 'close chord', name, title: `Join the two close neighbours of ${name}` };
  return draw.macro(macro, () => draw.holdTo(readAs, draw.join(...draw.neighbours(name, point))));
}
