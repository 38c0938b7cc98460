import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../constructions/balance/presets.ts';
import { evaluate, sweep } from '../../src/index.ts';
import { setUp } from '../../src/setup/setup.ts';
import { constructed, tableOfPlanes } from './balance-support.ts';
import { expectVerifies, expectVerifiesByCompass } from './support.ts';

const POLYGONS = ['primaryForce', 'secondaryForce', 'primaryCouple', 'secondaryCouple'];
const preset = (name) => PRESETS.find((each) => each.name === name).engine;
/** m·ω²r, r/l and the pitch of the motor-car presets. */
const [F, RATIO, PITCH] = [0.5 * (100 * Math.PI) ** 2 * 0.04, 40 / 140, 0.09];

test.each([
  ['Twin', [0, 2, 1, 0]],
  ['Triple', [0, 0, Math.sqrt(3), Math.sqrt(3)]],
  ['Flat-plane four', [0, 4, 0, 0]],
  ['Cross-plane four', [0, 0, Math.sqrt(10), 0]],
  ['Five', [0, 0, 0.449028, 4.979797]],
  ['Six', [0, 0, 0, 0]],
])('%s has its textbook balance', (name, factors) => {
  const results = constructed('balance', preset(name));
  const units = [F, F * RATIO, F * PITCH, F * RATIO * PITCH];
  expect(POLYGONS.map((polygon, n) => results[polygon] / units[n])).toEqual(
    factors.map((factor) => expect.closeTo(factor, 5)),
  );
});

test('one crank shakes as m·ω²r·(cos θ + r/l·cos 2θ)', () => {
  const engine = {
    ...preset('Twin'),
    referencePlane: '1 m',
    cranks: [{ mass: '0.5 kg', angle: 20, position: '3 m' }],
  };
  for (const { angle, results } of sweep('balance', engine, { step: 25 }).rows) {
    const turn = ((angle + 20) * Math.PI) / 180;
    const force = F * (Math.cos(turn) + RATIO * Math.cos(2 * turn));
    expect(results.shakingForce.constructed).toBeCloseTo(force, 8);
    expect(results.shakingCouple.constructed).toBeCloseTo(2 * force, 8);
  }
});

test('its table has one row, and its first grip turns the shaft', () => {
  expect(sweep('balance').rows).toHaveLength(1);
  expect(setUp('balance').plan.grips[0]).toMatchObject({
    parameter: 'angle',
    label: 'Crank angle',
  });
});

test('the table of planes has the constructed products', () => {
  expect(tableOfPlanes('balance', preset('Twin'))).toEqual([
    '1 | 0.5 kg | 0° | 0° | 0.02 kg·m | −45 mm | −0.0009 kg·m²',
    '2 | 0.5 kg | 180° | 0° | 0.02 kg·m | 45 mm | 0.0009 kg·m²',
  ]);
});

test('a table of speed counts at its greatest', () => {
  const speed = {
    unit: 'rpm',
    rows: [
      [0, 200],
      [90, 240],
      [180, 200],
      [270, 220],
      [360, 200],
    ],
  };
  expect(constructed('balance', { speed }).primaryForce).toBeCloseTo(
    constructed('balance').primaryForce,
    8,
  );
});

const crank = (mass, angle, position) => ({ mass: `${mass} kg`, angle, position: `${position} m` });

test.each([
  ['one crank in the reference plane', { cranks: [crank(1, 0, 0)] }],
  ['no mass at all', { cranks: [crank(0, 0, 0), crank(0, 90, 1)] }],
  ['an engine at rest', { speed: 0 }],
  ['cylinders in one plane', { cranks: [crank(1, 0, 2), crank(2, 180, 2)] }],
])('%s verifies', (_, engine) =>
  expectVerifiesByCompass('balance', engine, { angles: [0, 45, 200] }),
);

test('sixteen cranks in line verify', () => {
  const cranks = Array.from({ length: 16 }, (_, n) => crank(1, 0, n));
  expectVerifies('balance', { cranks }, { step: 45 });
});

test.each([
  [{ rod: '9 in' }, /^rod: .*too short/],
  [{ cranks: [] }, /from 1 to 16/],
  [{ cranks: [crank(-1, 0, 0)] }, /^cranks\.0\.mass/],
])('%j is refused', (engine, reason) => {
  expect(() => evaluate('balance', engine)).toThrow(reason);
});

describe('any engine', () => {
  const cranks = fc.array(
    fc.tuple(
      fc.integer({ min: 0, max: 500 }),
      fc.oneof(fc.constantFrom(0, 90, 120, 180), fc.integer({ min: -720, max: 720 })),
      fc.integer({ min: -40, max: 200 }),
    ),
    { minLength: 1, maxLength: 16 },
  );
  const inUnits = (list, [kilograms, mass], [metres, length]) => ({
    cranks: list.map(([m, angle, z]) => ({
      mass: `${m * kilograms} ${mass}`,
      angle,
      position: `${z * metres} ${length}`,
    })),
  });

  test('verifies, and gives the same in any units', () => {
    const property = fc.property(cranks, (list) => {
      const imperial = inUnits(list, [1, 'lb'], [1, 'in']);
      expectVerifies('balance', imperial, { angles: [0, 131] });
      const metric = constructed('balance', inUnits(list, [0.45359237, 'kg'], [25.4, 'mm']));
      const converted = constructed('balance', imperial, { units: 'imperial' });
      POLYGONS.forEach((name, n) =>
        expect(converted[name] * 4.4482216152605 * (n < 2 ? 1 : 0.3048)).toBeCloseTo(
          metric[name],
          6,
        ),
      );
    });
    fc.assert(property, { seed: 3, numRuns: 25 });
  });
});
