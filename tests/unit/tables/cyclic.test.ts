import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSpeed } from '../../../src/input/tables/cyclic.ts';
import { BAR, firing, steps, trace, widestGap } from './helpers.ts';

const inBar = (angles: number[], pressure = firing) => ({
  rows: angles.map((angle) => [angle, pressure(angle)]),
  unit: 'bar',
});
const clean = steps(0, 705, 15);

describe('constants', () => {
  it('are flat curves of one point', () => {
    const speed = readSpeed('60 rpm', 'speed');
    expect([speed.at(33), speed.slope(33), speed.points]).toEqual([2 * Math.PI, 0, 1]);
    expect(trace({ value: 2, unit: 'bar' }).at(500)).toBe(2 * BAR);
    expect(readSpeed(0, 'speed').greatest).toBe(0);
  });

  it('refuse a negative speed', () => {
    expect(() => readSpeed('-1 rpm', 'speed')).toThrow(/^speed: .*negative/);
  });
});

describe('inline rows', () => {
  it.each<[string, unknown]>([
    ['another start', inBar(steps(-360, 345, 15))],
    ['descending angles', inBar(clean.toReversed())],
    ['both ends', inBar(steps(0, 720, 15))],
    ['a repeated last row', inBar([...clean, 705])],
    ['a restart in mid-table', inBar([...clean.slice(20), ...clean.slice(0, 20)])],
    ['rows out of order', inBar([0, 30, 15, ...clean.slice(3)])],
    ['three cycles', inBar(steps(0, 2160, 15))],
    ['two cycles and a part', inBar(steps(0, 1800, 15))],
    ['cycles that each restart', inBar([...clean, 720, ...clean, 720])],
    ['units in the rows', clean.map((angle) => [angle, `${firing(angle)} bar`])],
    ['objects', { unit: 'bar', rows: clean.map((angle) => ({ angle, pressure: firing(angle) })) }],
    ['an angle that restarts each turn', clean.map((a) => [a % 360, `${firing(a)} bar`])],
  ])('give the same curve with %s', (_, given) => {
    expect(trace(given).period).toBe(720);
    expect(widestGap(trace(given), trace(inBar(clean)))).toBeLessThan(1e-6);
  });

  it('find a cycle of one turn among several', () => {
    const curve = trace(inBar(steps(0, 1440, 30), (angle) => firing(360 + (angle % 360))));
    expect([curve.period, curve.points]).toEqual([360, 12]);
  });

  it('are read once', () => {
    const table = inBar(clean);
    expect(trace(table)).toBe(trace(table));
  });

  it.each<[unknown, RegExp]>([
    [inBar(steps(0, 540, 15)), /row 37: .*0° to 540°.*part of a 720° cycle/],
    [inBar(steps(0, 180, 15)), /part of a 360° cycle/],
    [inBar([0, 15, 30, 400, 700]), /row 4: there are no rows between 30° and 400°/],
    [{ rows: [[0, 1]] }, /row 1: 1 needs a unit/],
    [{ rows: [[0, 'high']], unit: 'bar' }, /row 1: "high" is not a pressure/],
    [{ rows: [[0, 1, 2]], unit: 'bar' }, /row 1: a row is written/],
    [{ rows: [], units: 'bar' }, /Did you mean "unit"/],
    [{ ...inBar(clean), cycle: 540 }, /360 or 720/],
    [{ file: 'trace.csv' }, /must be loaded first/],
    [
      [0, 90, 90, 180, 270].map((angle, i) => [angle, `${i} bar`]),
      /row 3: the angle 90° comes twice/,
    ],
  ])('are refused with the cause: %#', (given, message) => {
    expect(() => trace(given)).toThrow(message);
  });

  it('refuse a speed that stops', () => {
    const rows = steps(0, 270, 90).map((angle) => [angle, angle]);
    expect(() => readSpeed({ rows, unit: 'rpm' }, 'speed')).toThrow(/row 1: .*above zero/);
  });
});

describe('interpolation', () => {
  const unevenRows = fc
    .array(fc.tuple(fc.integer({ min: 0, max: 25 }), fc.integer({ min: 1, max: 9 })), {
      minLength: 12,
      maxLength: 12,
    })
    .map((rows) => [
      ...rows.map(([shift, value], i) => [30 * i + shift, value]),
      [360 + rows[0][0], rows[0][1]],
    ]);
  const curves = {
    pressure: (rows: number[][]) => trace({ rows, unit: 'Pa' }),
    speed: (rows: number[][]) => readSpeed({ rows, unit: 'rad/s' }, 'speed'),
  };

  it.each(Object.entries(curves))('of %s meets the rows and is monotone between', (_, read) => {
    const check = (rows: number[][]) => {
      const curve = read(rows);
      for (const [i, [from, value]] of rows.slice(0, -1).entries()) {
        const [to, next] = rows[i + 1];
        const along = steps(from, to, (to - from) / 20).map((angle) => curve.at(angle));
        const climbed = along.slice(1).reduce((sum, y, k) => sum + Math.abs(y - along[k]), 0);
        expect(curve.at(from - 720)).toBeCloseTo(value, 12);
        expect(climbed).toBeCloseTo(Math.abs(next - value), 11);
      }
    };
    fc.assert(fc.property(unevenRows, check), { seed: 1, numRuns: 50 });
  });

  it.each(Object.entries(curves))('of %s has the slope of its chords', (_, read) => {
    const curve = read(steps(0, 330, 30).map((angle) => [angle, 5 + Math.sin(angle)]));
    for (const angle of steps(7, 700, 30)) {
      const chord = (curve.at(angle + 1e-4) - curve.at(angle - 1e-4)) / 2e-4;
      expect(curve.slope(angle)).toBeCloseTo(chord, 9);
    }
  });

  it('of speed has no jump in curvature at a row', () => {
    const check = (rows: number[][]) => {
      const curve = curves.speed(rows);
      for (const [angle] of rows) {
        const bend = (h: number) => (curve.slope(angle + h) - curve.slope(angle)) / h;
        expect(bend(1e-6)).toBeCloseTo(bend(-1e-6), 4);
      }
    };
    fc.assert(fc.property(unevenRows, check), { seed: 2, numRuns: 50 });
  });

  it('of speed follows a sinusoid', () => {
    const wave = (angle: number) => 25 + Math.sin((angle * Math.PI) / 90);
    const curve = curves.speed(steps(0, 345, 15).map((angle) => [angle, wave(angle)]));
    const errors = steps(0, 360, 0.5).map((angle) => Math.abs(curve.at(angle) - wave(angle)));
    expect(Math.max(...errors)).toBeLessThan(3e-4);
  });
});

describe('landmarks', () => {
  it('are every row of a small table', () => {
    expect(trace(inBar(clean)).landmarks).toEqual(clean);
  });

  it('keep a one-row spike and dip among 7,200 rows', () => {
    const table = inBar(steps(0, 719.9, 0.1));
    table.rows[3773][1] = 90;
    table.rows[1234][1] = 0.2;
    const curve = trace(table);
    expect(curve.landmarks.length).toBeLessThan(360);
    expect(curve.landmarks).toEqual(expect.arrayContaining([377.3, 123.4]));
    expect([curve.at(377.3), curve.least]).toEqual([90 * BAR, 0.2 * BAR]);
  });
});
