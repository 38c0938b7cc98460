import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../src/index.ts';
import { constructed, tableOfPlanes } from './balance-support.ts';
import { expectVerifies, expectVerifiesByCompass } from './support.ts';

const NAME = 'balance-weights';
const mass = (kilograms, radius, angle, position) => ({
  mass: `${kilograms} kg`,
  radius: `${radius} m`,
  angle,
  position: `${position} m`,
});
const planes = (...positions) =>
  positions.map((position) => ({ position: `${position} m`, radius: '0.1 m' }));

test.each([
  ['a mass in plane A', [mass(2, 0.1, 30, 0)], [2, 210, 0, 0]],
  ['a mass in plane B', [mass(2, 0.1, 30, 1)], [0, 0, 2, 210]],
  ['an overhung mass', [mass(2, 0.1, 90, 2)], [2, 90, 4, 270]],
  [
    'a balanced shaft',
    [mass(1, 0.1, 0, 0.2), mass(2, 0.1, 180, 0.5), mass(1, 0.1, 0, 0.8)],
    [0, 0, 0, 0],
  ],
  ['no mass', [mass(0, 0.1, 40, 0.5)], [0, 0, 0, 0]],
  ['a mass on the axis', [mass(3, 0, 40, 0.5)], [0, 0, 0, 0]],
])('%s', (_, masses, expected) => {
  const engine = { masses, planes: planes(0, 1) };
  const { mass1, angle1, mass2, angle2 } = constructed(NAME, engine);
  expect([mass1, angle1, mass2, angle2]).toEqual(
    expected.map((value) => expect.closeTo(value, 10)),
  );
  expectVerifiesByCompass(NAME, engine);
});

test.each([
  ['on the axis', 0],
  ['all but on it', 1e-20],
])('a heavy mass %s does not hide a very light one', (_, radius) => {
  const engine = {
    masses: [mass(1e5, radius, 40, 0.25), mass(1e-6, 1e-6, 40, 0.25)],
    planes: planes(0, 1),
  };
  const { mass1, angle1, mass2 } = constructed(NAME, engine);
  const whole = (1e-12 + 1e5 * radius) / 0.1;
  expect([mass1 / whole, mass2 / whole, angle1]).toEqual(
    [0.75, 0.25, 220].map((value) => expect.closeTo(value, 9)),
  );
  expectVerifiesByCompass(NAME, engine);
});

test('one plane balances the forces alone', () => {
  const engine = { masses: [mass(3, 0.1, 0, 1), mass(4, 0.1, 90, 2)], planes: planes(0) };
  const results = constructed(NAME, engine);
  expect([results.mass1, results.angle1]).toEqual([
    expect.closeTo(5, 10),
    expect.closeTo(233.130102, 6),
  ]);
  expect(results).not.toHaveProperty('mass2');
  expect(tableOfPlanes(NAME, engine)[0]).toBe('A | 5 kg | 0.1 m | 233.1° | 0.5 kg·m');
  expectVerifiesByCompass(NAME, engine);
});

test('coincident planes are refused, in whatever units', () => {
  const engine = { planes: ['9 in', '228.6 mm'].map((position) => ({ position, radius: '1 m' })) };
  expect(() => evaluate(NAME, engine)).toThrow(/^planes\.1\.position: .*cannot balance a couple/);
});

test('the table of planes runs along the shaft, with the weights in it', () => {
  expect(tableOfPlanes(NAME, {})).toEqual([
    'A (reference) | 6.81 kg | 0.15 m | 183.2° | 1.022 kg·m | 0 m | 0 kg·m²',
    '1 | 9 kg | 0.1 m | 0° | 0.9 kg·m | 0.1 m | 0.09 kg·m²',
    '2 | 7 kg | 0.12 m | 60° | 0.84 kg·m | 0.26 m | 0.2184 kg·m²',
    'B | 15.43 kg | 0.1 m | 288.6° | 1.543 kg·m | 0.4 m | 0.6173 kg·m²',
    '3 | 8 kg | 0.14 m | 135° | 1.12 kg·m | 0.5 m | 0.56 kg·m²',
  ]);
});

test('any shaft verifies, and needs the same weights with its planes swapped or in other units', () => {
  const tenths = (min, max) => fc.integer({ min, max }).map((n) => n / 10);
  const masses = fc.array(
    fc
      .tuple(tenths(0, 300), tenths(0, 9), tenths(-3600, 3600), tenths(-20, 20))
      .map((fields) => mass(...fields)),
    { minLength: 1, maxLength: 16 },
  );
  const property = fc.property(masses, tenths(-10, 0), tenths(1, 10), (list, first, second) => {
    const engine = { masses: list, planes: planes(first, second) };
    expectVerifies(NAME, engine);
    const { mass1, mass2 } = constructed(NAME, engine);
    const swapped = constructed(
      NAME,
      { ...engine, planes: planes(second, first) },
      { units: 'imperial' },
    );
    expect(swapped.mass1 * 0.45359237).toBeCloseTo(mass2, 8);
    expect(swapped.mass2 * 0.45359237).toBeCloseTo(mass1, 8);
  });
  fc.assert(property, { seed: 4, numRuns: 40 });
});
