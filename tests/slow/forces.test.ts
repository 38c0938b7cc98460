import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectEverySlipCaught, expectVerifies, expectVerifiesByCompass } from '../unit/support.ts';

const between = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => least + ((most - least) * n) / 1000);
const orNothing = (value: fc.Arbitrary<number>) => fc.oneof(fc.constant(0), value, value);
const angles = fc
  .array(between(0, 360), { minLength: 6, maxLength: 6 })
  .map((some) => [0, 90, 180, 270, ...some]);

const engines = fc
  .record({
    crank: between(0.007, 1),
    rod: fc.oneof(between(1.25, 6), between(6, 45)),
    centre: fc.oneof(fc.constantFrom(0, 1), between(0, 1), between(0, 1)),
    gyration: orNothing(between(0, 0.6)),
    offset: orNothing(between(-0.2, 0.2)),
    speed: orNothing(between(1, 1500)),
    ripple: fc.option(fc.array(between(0.8, 1.2), { minLength: 6, maxLength: 6 }), { freq: 2 }),
    mass: orNothing(between(0, 500)),
    pressure: between(-1, 80),
    friction: orNothing(between(0, 5000)),
    orientation: fc.constantFrom('none', 'horizontal', 'vertical'),
  })
  .map(({ crank, rod, speed, ripple, orientation, ...more }) => ({
    engine: {
      stroke: `${2 * crank} m`,
      rodRatio: rod,
      centreFromSmallEnd: `${more.centre * rod * crank} m`,
      gyration: `${more.gyration * rod * crank} m`,
      offset: `${more.offset * crank} m`,
      bore: `${2 * crank} m`,
      speed: `${speed} rad/s`,
      rodMass: `${more.mass * crank} kg`,
      reciprocatingMass: `${300 * crank} kg`,
      pressure: `${more.pressure} bar`,
      friction: `${more.friction} N`,
      orientation,
    },
    uneven: ripple &&
      speed > 0 && {
        speed: { unit: 'rad/s', rows: ripple.map((share, n) => [60 * n, share * speed]) },
      },
  }));

test('any engine verifies on the sheets of forces, of Bennett and of Ritterhaus', () =>
  fc.assert(
    fc.property(engines, angles, ({ engine, uneven }, at) => {
      expectVerifies('forces', { ...engine, ...uneven }, { angles: at });
      expectVerifies('ritterhaus', engine, { angles: at });
      expectVerifies('bennett', { ...engine, offset: 0 }, { angles: at });
    }),
    { seed: 1892, numRuns: 80 * Number(process.env.PROPERTY_RUNS ?? 1) },
  ));

const LOADED = {
  offset: '10 in',
  pressure: '5 bar',
  reciprocatingMass: '60 kg',
  friction: '2 kN',
  orientation: 'vertical',
};

/** The piston's speed counts only by its sign, so a slip in it shows only here. */
const DEAD_CENTRE = (Math.asin(10 / 45) * 180) / Math.PI;

test.each([
  ['bennett', {}, 40],
  ['ritterhaus', { offset: '2 in' }, 40],
  ['forces', LOADED, DEAD_CENTRE],
])('%s catches a slip in any step, and verifies by compass', (sheet, engine, angle) => {
  expect(expectEverySlipCaught(sheet, engine, angle)).toBeGreaterThan(20);
  expectVerifiesByCompass(sheet, engine, { step: 45 });
});
