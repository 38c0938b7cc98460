import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deltaForCrank4 } from '../../constructions/balance-unsymmetric/parameters.ts';
import { evaluate } from '../../src/index.ts';
import { findConstruction } from '../../src/definition/registry.ts';
import { setUp } from '../../src/setup/setup.ts';
import { constructed } from './balance-support.ts';
import { expectVerifies, expectVerifiesByCompass } from './support.ts';

const [I, II] = ['balance-symmetric', 'balance-unsymmetric'];
const RADIANS = Math.PI / 180;
const leastBeta = (delta) => (2 * Math.acos(0.5 / Math.cos((delta * RADIANS) / 2))) / RADIANS;
const between = (least, most) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => least + ((most - least) * n) / 1e6);

describe('Case I', () => {
  test('gives Dalby’s five printed figures within 0.002', () => {
    const results = constructed(I);
    const printed = { x1: 0.908, x2: -0.551, y1: 0.421, y2: -0.834, massRatio: 0.607 };
    for (const [name, value] of Object.entries(printed))
      expect(Math.abs(results[name] - value), name).toBeLessThan(0.002);
  });

  test('any span ratio verifies', () => {
    const property = fc.property(between(1.0001, 30), (spanRatio) => {
      expectVerifies(I, { spanRatio });
    });
    fc.assert(property, { seed: 1, numRuns: 40, examples: [[1 + 1e-12], [1000]] });
  });

  test.each([1, 0.5, -2, 1001])('a span ratio of %d is refused', (spanRatio) => {
    expect(() => evaluate(I, { spanRatio })).toThrow(/^spanRatio: cylinders 2 and 3/);
  });
});

describe('Case II', () => {
  test('with β = δ it is Case I', () => {
    const { angle1, angle3, massRatio, position2 } = constructed(I);
    const results = constructed(II, { beta: angle3 - angle1, delta: angle3 - angle1 });
    expect(results.mass4).toBeCloseTo(1, 10);
    expect(results.mass2).toBeCloseTo(1 / massRatio, 10);
    expect(results.position2).toBeCloseTo(position2, 10);
  });

  test('on the edge γ₁ = γ₂', () => {
    const engine = { beta: 90, delta: 90 };
    expect(constructed(II, engine)).toMatchObject({
      gamma1: expect.closeTo(90, 10),
      gamma2: expect.closeTo(90, 10),
      position2: expect.closeTo(0, 10),
    });
    expectVerifiesByCompass(II, { beta: leastBeta(70), delta: 70 });
  });

  test.each([6.4, 30, 90, 119.9])('it verifies all the way to the edge at δ = %d°', (delta) => {
    for (let power = -14; power < -1; power += 0.5)
      expectVerifies(II, { beta: leastBeta(delta) + 10 ** power / 10, delta });
  });

  test('any engine in the range verifies, with positive masses', () => {
    const property = fc.property(between(6.4, 119.9), between(0, 0.9999), (delta, share) => {
      const engine = { delta, beta: leastBeta(delta) + share * (119.9 - leastBeta(delta)) };
      expectVerifies(II, engine);
      const { mass2, mass3, mass4, gamma1, gamma2 } = constructed(II, engine);
      expect(Math.min(mass2, mass3, mass4, gamma2, gamma1 - gamma2 + 1e-9)).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 2, numRuns: 80, examples: [[119.9, 0.9999]] });
  });

  test('the range that is drawn is the range that is accepted', () => {
    const { leastBeta: beta, leastDelta: delta } = constructed(II, { beta: 105, delta: 80 });
    expectVerifies(II, { beta: beta + 1e-6, delta: 80 });
    expectVerifies(II, { beta: 105, delta: delta + 1e-6 });
    expect(() => setUp(II, { beta: beta - 1e-6, delta: 80 })).toThrow('no engine exists');
    expect(() => setUp(II, { beta: 105, delta: delta - 1e-6 })).toThrow('no engine exists');
  });

  test.each([
    [60, 60, /no cosine is more than 1\. Widen β to 109\.48°/],
    [140, 110, /^beta: .*crank 4 has no mass left/],
    [100, 120, /^delta: .*crank 1 has no mass left/],
    [100, 0, /^delta: .*more than zero/],
  ])('β = %d° with δ = %d° is refused with the reason', (beta, delta, reason) => {
    expect(() => evaluate(II, { beta, delta })).toThrow(reason);
  });

  test('crank 4 follows the pointer, and stops at the edge', () => {
    const beta = 100;
    const { angle4 } = constructed(II, { beta, delta: 111 });
    expect(deltaForCrank4(angle4 - 360, { beta })).toBeCloseTo(111, 9);
    expect(() => setUp(II, { beta, delta: deltaForCrank4(262, { beta }) })).toThrow(
      'both this small',
    );
  });
});

describe.each([
  [I, 0.74851, 'Dalby’s symmetrical four'],
  [II, 1.26548, 'Dalby’s unsymmetrical four'],
])('%s', (name, left, preset) => {
  const results = constructed(name);
  const closing = ['primaryForce', 'secondaryForce', 'primaryCouple'];

  test('closes three polygons, and reports the secondary couple', () => {
    for (const polygon of closing) expect(results[polygon], polygon).toBeLessThan(1e-13);
    expect(results.secondaryCouple).toBeCloseTo(left, 5);
  });

  test('opens in balance with that couple alone, and its preset there agrees', () => {
    const { opensIn } = findConstruction(name);
    const { engine } = findConstruction('balance').presets.find((each) => each.name === preset);
    const unit = (100 * 2 * (8 * Math.PI) ** 2 * 0.2286) / 4;
    for (const handed of [opensIn.engine(setUp(name).engine, results), engine]) {
      const turned = constructed(opensIn.construction, handed);
      for (const polygon of closing) expect(turned[polygon] / unit, polygon).toBeLessThan(1e-6);
      expect(turned.secondaryCouple / unit).toBeCloseTo(results.secondaryCouple, 6);
    }
  });
});
