import { describe, expect, it } from 'vitest';
import { BAR, diagram, firing, steps } from './helpers.ts';

const pairs = (text: string) => text.split(', ').map((pair) => pair.split(' ').map(Number));
const loop = (rows: number[][], against = 'travel') => ({ rows, unit: 'bar', against });
const steam = pairs('0 8, 3 8, 6 4, 10 2.4, 10 1.1, 2 1.1, 0 3');
const travelAt = (angle: number) => (1 - Math.cos((angle * Math.PI) / 180)) / 2;

describe('an indicator diagram', () => {
  it.each([...steam.keys()])('is the same loop from row %i, closed or not', (start) => {
    const rows = [...steam.slice(start), ...steam.slice(0, start)];
    for (const curve of [diagram(loop(rows)), diagram(loop([...rows, rows[0]]))]) {
      expect(curve.period).toBe(360);
      expect([0, 0.2, 0.6, 1].map((t) => curve.at(0, t) / BAR)).toEqual([8, 8, 4, 2.4]);
      expect([1, 0.5, 0].map((t) => curve.at(-1, t) / BAR)).toEqual([1.1, 1.1, 3]);
    }
  });

  it('keeps the sense in which it was given', () => {
    expect(diagram(loop(steam.toReversed())).at(1, 0.2)).toBe(8 * BAR);
  });

  it('puts the crank end’s greatest volume at the inner dead centre', () => {
    const table = loop(steam, 'volume');
    expect(diagram(table, 'head').at(0, 0.6)).toBe(4 * BAR);
    expect(diagram(table, 'crank').at(1, 0.4)).toBe(4 * BAR);
  });

  it('is known by its keys or its units', () => {
    const objects = steam.map(([volume, pressure]) => ({ volume, pressure: `${pressure} bar` }));
    const lengths = steam.map(([travel, pressure]) => [`${travel} in`, `${pressure} bar`]);
    expect(diagram(objects).at(0, 0.6)).toBe(4 * BAR);
    expect(diagram(lengths).at(0, 0.6)).toBe(4 * BAR);
  });

  it.each([0, 100, 370, 500])('fires on the third of four strokes, starting at %i°', (start) => {
    const rows = steps(start, start + 719.9, 0.1).map((a) => [50 + 500 * travelAt(a), firing(a)]);
    const curve = diagram(loop(rows, 'volume'));
    expect(curve.period).toBe(720);
    for (const angle of steps(5, 715, 10)) {
      const pressure = curve.at(Math.floor(angle / 180), travelAt(angle));
      expect(pressure / BAR).toBeCloseTo(firing(angle), 6);
    }
    expect(curve.landmarks.length).toBeLessThanOrEqual(1450);
    const peak = Math.max(...curve.landmarks.map(({ stroke, travel }) => curve.at(stroke, travel)));
    expect(peak / BAR).toBeCloseTo(45, 9);
  });

  it('bears noise at the ends, a step in mid-stroke and a peak inside an edge', () => {
    const noisy = pairs('0 3, 0 9, 0 8, 0.02 8, 0.01 8, 5 8, 5 4, 10 4, 9.98 2, 9.99 1, 5 1, 1 1');
    const curve = diagram(loop(noisy));
    expect([0.4, 0.6].map((t) => curve.at(0, t) / BAR)).toEqual([8, 4]);
    expect([curve.at(1, 0.5), curve.greatest]).toEqual([BAR, 9 * BAR]);
  });

  it.each<[number[][], RegExp]>([
    [steam.slice(0, 4), /row 4: .*only part of a cycle/],
    [pairs('0 8, 6 8, 3 4, 10 2, 0 1'), /row 3: the piston turns back/],
    [[...steam, ...steam, ...steam], /6 strokes/],
    [pairs('1 1, 1 2, 1 3'), /whole stroke/],
  ])('is refused with the cause: %#', (rows, message) => {
    expect(() => diagram(loop(rows))).toThrow(message);
  });
});
