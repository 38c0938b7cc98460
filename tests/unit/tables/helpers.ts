import { readPressure } from '../../../src/input/tables/cyclic.ts';
import type { AngleCurve, IndicatorDiagram } from '../../../src/input/tables/types.ts';

export const BAR = 1e5;

export const steps = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step);

/** A four-stroke trace in bar, with its peak of 45 at 375°. */
export const firing = (angle: number): number =>
  1 + 44 * Math.exp(-((((((angle % 720) + 720) % 720) - 375) / 30) ** 2));

export function trace(given: unknown): AngleCurve {
  const curve = readPressure(given, 'pressure', 'head');
  if (curve.against !== 'angle') throw new Error('Expected a curve against crank angle.');
  return curve;
}

export function diagram(given: unknown, side: 'head' | 'crank' = 'head'): IndicatorDiagram {
  const curve = readPressure(given, 'pressure', side);
  if (curve.against !== 'travel') throw new Error('Expected an indicator diagram.');
  return curve;
}

/** The greatest difference between two curves over two turns, in SI. */
export const widestGap = (a: AngleCurve, b: AngleCurve): number =>
  Math.max(...steps(0, 720, 0.5).map((angle) => Math.abs(a.at(angle) - b.at(angle))));
