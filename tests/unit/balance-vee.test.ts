import { expect, test } from 'vitest';
import { findConstruction } from '../../src/definition/registry.ts';
import { setUp } from '../../src/setup/setup.ts';
import { constructed } from './balance-support.ts';
import { expectVerifies } from './support.ts';

const NAME = 'balance-vee';
/** With these, m·ω²r is 100 N for a mass of 1 kg, and r/l is a quarter. */
const LINKS = { crank: '1 m', rod: '4 m', speed: '10 rad/s' };
const onOnePin = (...banks) => ({
  ...LINKS,
  cylinders: banks.map((bank) => ({ mass: '1 kg', bank, angle: 0, position: 0 })),
});
const near = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, 8)]),
  );

test('a counterweight of one piston’s mass cancels the primary force of a 90° twin', () => {
  expect(constructed(NAME, onOnePin(45, -45), { angle: 20 })).toMatchObject(
    near({
      primaryDirect: 100,
      primaryReverse: 0,
      counterweight: 1,
      counterweightAngle: 180,
      secondaryGreatest: 25 * Math.SQRT2,
      secondaryLeast: 0,
    }),
  );
});

test('the primary force of a twin at ±α runs from 2·sin²α to 2·cos²α of one piston’s', () => {
  expect(constructed(NAME, onOnePin(30, -30))).toMatchObject(
    near({ primaryGreatest: 150, primaryLeast: 50 }),
  );
});

test('upright cylinders shake as they do on the in-line sheet', () => {
  const cranks = [10, 140, 260].map((angle, n) => ({
    mass: `${n + 2} kg`,
    angle,
    position: `${n} m`,
  }));
  const engine = { ...LINKS, cranks, cylinders: cranks.map((each) => ({ ...each, bank: 0 })) };
  const [vee, inLine] = [NAME, 'balance'].map((name) => constructed(name, engine, { angle: 70 }));
  expect(vee).toMatchObject(
    near({
      primaryGreatest: inLine.primaryForce,
      secondaryReverse: inLine.secondaryForce / 2,
      primaryDirectCouple: inLine.primaryCouple / 2,
      resultantForce: Math.abs(inLine.shakingForce),
      resultantCouple: Math.abs(inLine.shakingCouple),
    }),
  );
});

test('the two weights that it opens cancel the direct primary couple', () => {
  const { opensIn, presets } = findConstruction(NAME);
  const { engine } = presets.find(({ name }) => name === 'Cross-plane V8');
  const { coupleB } = constructed('balance-weights', opensIn.engine(setUp(NAME, engine).engine));
  expect(coupleB * (100 * Math.PI) ** 2).toBeCloseTo(
    constructed(NAME, engine).primaryDirectCouple,
    8,
  );
});

test.each([
  ['no speed', { speed: 0 }],
  ['no mass', { cylinders: [{ mass: 0, bank: 90, angle: 0, position: '1 m' }] }],
  ['a rod hardly longer than the crank', { ...onOnePin(0, 90), rod: '1.001 m' }],
])('nothing is undefined with %s', (_, engine) => expectVerifies(NAME, engine, { step: 45 }));
