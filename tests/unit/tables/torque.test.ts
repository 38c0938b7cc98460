import { describe, expect, test } from 'vitest';
import { readSpeed, readTorque } from '../../../src/input/tables/cyclic.ts';
import { loadTables } from '../../../src/input/tables/load-tables.ts';

const read = (given) => readTorque(given, 'torque');
const straight = (rows, more = {}) => read({ unit: 'N*m', between: 'straight', rows, ...more });
const fromFile = async (text, options = {}) =>
  (
    await loadTables({ loadTorque: { file: 'a.csv', ...options } }, async () =>
      new TextEncoder().encode(text),
    )
  ).engine.loadTorque;

describe('rows of torque', () => {
  test('make a cycle of as many turns as they span, however far apart they are', () => {
    const curve = straight([
      [0, 0],
      [60, 90],
      [120, 0],
      [1080, 0],
    ]);
    expect([curve.period, curve.at(20), curve.at(500), curve.at(1100)]).toEqual([1080, 30, 0, 30]);
  });

  test('may step, within the cycle and at its end', () => {
    const curve = straight([
      [0, 0],
      [90, 0],
      [90, 50],
      [360, 80],
    ]);
    [
      [89.99, 0],
      [90.01, 50],
      [359.99, 80],
      [360.01, 0],
    ].forEach(([angle, value]) => expect(curve.at(angle)).toBeCloseTo(value, 2));
  });

  test('are averaged over a cycle that is given', () => {
    const rows = Array.from({ length: 13 }, (_, n) => [90 * n, (n % 2) * (100 + n)]);
    expect(read({ unit: 'N*m', rows, cycle: 360 }).at(90)).toBe(105);
  });

  test('come from a file, by their heading or their unit', async () => {
    const rows = '0;9;0\n540;9;2\n540;9;1\n1080;9;3';
    for (const heading of ['angle;p [bar];M [kN m]', 'angle;pressure;torque']) {
      const curve = read(
        await fromFile(`${heading}\n${rows}`, { between: 'straight', unit: 'kN*m' }),
      );
      expect(curve.period).toBe(1080);
      expect(curve.at(270)).toBeCloseTo(1000, 3);
      expect(curve.at(810)).toBeCloseTo(2000, 3);
    }
  });
});

test('harmonics repeat when all their orders do', () => {
  const curve = read({
    mean: '1 kN*m',
    harmonics: [
      { order: 0.5, sin: '2 N*m' },
      { order: 0.333, cos: '3 N*m' },
    ],
  });
  expect(curve).toMatchObject({ period: 2160, form: '2 harmonics' });
  expect(curve.at(180)).toBeCloseTo(1003.5, 10);
  expect(curve.slope(100)).toBeCloseTo((curve.at(100.01) - curve.at(99.99)) / 0.02, 8);
});

test.each([
  '2 + 3 sin 2θ − cos θ/2 kN*m',
  '(-1*cos(0.5*t)+3sin(2 theta)+2) kN m',
  '2000 + 3e3 SIN 2x - 1000 cos .5x Nm',
])('harmonics may be typed as %s', (text) => {
  expect(read(text).period).toBe(720);
  expect(read(text).at(120)).toBeCloseTo(2000 - 1500 * Math.sqrt(3) - 500, 8);
});

test('loops may be typed with one unit', () =>
  expect(read('loops: +2, −3; 1 kJ').at(50)).toBe(
    read({ loops: ['2000 J', '-3 kJ', '1 kJ'] }).at(50),
  ));

test('loops that nearly cancel are doubted', () => {
  const curve = read({ unit: 'J', loops: [100, -99] });
  expect(curve.doubts[0]).toMatch(/add up to 1 J/);
  expect(curve.slope(100)).toBeCloseTo((curve.at(100.01) - curve.at(99.99)) / 0.02, 6);
});

test.each([
  [{ unit: 'J', loops: [100, 100] }, /minus sign/],
  [{ loops: [100, -100] }, /loop 1, .*unit/],
  ['2 + 3 sin 2θ', /not a sum of harmonics/],
  ['2 N*m + 3 sin 2θ N*m', /unit last/],
  ['3 sin (2θ + 30) N*m', /not a sum of harmonics/],
  ['3 sin 2θ kg', /measures a mass/],
  [
    {
      unit: 'N*m',
      rows: [
        [0, 0],
        [9, 5],
        [360, 0],
      ],
    },
    /"between" to straight/,
  ],
  [{ loops: [0, 0] }, /no area/],
  [{ loops: '5 J' }, /a list of 2 to 100/],
  [{ mean: '1 N*m', harmonic: [] }, /Did you mean "harmonics"/],
  [{ harmonics: [{ sin: '1 N*m' }] }, /harmonic 1 needs an "order"/],
  [{ harmonics: [{ order: 1, sin: '1 kg' }] }, /harmonic 1, .*mass/],
  [{ harmonics: [{ order: Math.SQRT2 }, { order: Math.E }] }, /do not repeat/],
  [
    {
      unit: 'N*m',
      rows: [
        [0, 0],
        [90, 5],
        [180, 0],
      ],
    },
    /only part of a 360° cycle/,
  ],
  [
    {
      unit: 'N*m',
      rows: [
        [0, 0],
        [360, 5],
      ],
      cycle: 500,
    },
    /multiple of 360/,
  ],
  [
    {
      unit: 'N*m',
      rows: [
        [0, 0],
        [1e6, 5],
      ],
    },
    /at most 100/,
  ],
  [
    {
      unit: 'N*m',
      rows: [
        [0, 0],
        [1, 5],
      ],
      against: 'travel',
    },
    /against crank angle/,
  ],
])('refuses %j', (given, message) => expect(() => read(given)).toThrow(message));

test('only a torque may have a cycle of three turns', () =>
  expect(() => readSpeed({ unit: 'rpm', rows: [[0, 1]], cycle: 1080 }, 'speed')).toThrow(
    /360 or 720/,
  ));
