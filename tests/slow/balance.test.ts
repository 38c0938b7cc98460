import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SOLUTIONS } from '../../constructions/balance-unknowns/parameters.ts';
import { InputError } from '../../src/index.ts';
import { constructed } from '../unit/balance-support.ts';
import { expectEverySlipCaught, expectVerifies } from '../unit/support.ts';

/** `PROPERTY_RUNS=50` runs each property fifty times as long. */
const holds = (numRuns, ...parts) =>
  fc.assert(fc.property(...parts), {
    seed: 1920,
    numRuns: numRuns * Number(process.env.PROPERTY_RUNS ?? 1),
  });

const inUnit = (unit, values) => values.map((value) => `${value} ${unit}`);
const between = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => least + ((most - least) * n) / 1000);
const decades = (least, most) => between(least, most).map((power) => 10 ** power);
const orNone = (values) => fc.oneof(fc.constant(0), values, values, values);
const list = (fields, minLength, maxLength) =>
  fc.array(fc.record(fields), { minLength, maxLength });

const angle = fc.oneof(fc.constantFrom(0, 90, 120, 180, 270), between(-360, 720));
const mass = inUnit('kg', orNone(decades(-2, 3)));
const position = inUnit('m', orNone(between(-2, 2)));
const speed = inUnit('rpm', orNone(between(10, 9000)));
const AT = { angles: [0, 37, 90, 180] };

test('any V engine verifies', () => {
  const cylinders = list({ mass, bank: angle, angle, position }, 1, 6);
  holds(
    60,
    cylinders,
    decades(-2, 0),
    decades(0.01, 2),
    speed,
    position,
    (all, crank, ratio, turning, referencePlane) => {
      const links = { crank: `${crank} m`, rod: `${crank * ratio} m` };
      expectVerifies(
        'balance-vee',
        { ...links, cylinders: all, speed: turning, referencePlane },
        AT,
      );
    },
  );
});

const planesOf = (radius) =>
  fc
    .tuple(between(-2, 2), decades(-2, 0.5), fc.constantFrom(1, -1), radius, radius)
    .map(([first, apart, way, ...radii]) =>
      radii.map((each, n) => ({ position: `${first + n * way * apart} m`, radius: each })),
    )
    .chain((both) => fc.constantFrom(both, both, both.slice(0, 1)));

test('any partly balanced engine verifies', () => {
  const length = inUnit('m', decades(-2, 0));
  const engine = fc.record({
    crank: length,
    speed,
    cranks: list({ mass, angle, position }, 1, 4),
    revolvingMass: mass,
    fraction: fc.oneof(fc.constantFrom(0, 1), between(0, 1)),
    planes: planesOf(length),
  });
  holds(100, engine, (given) => expectVerifies('balance-partial', given, AT));
});

test('a rotor verifies, however unlike its masses and radii are', () => {
  const radius = decades(-6, 3);
  const masses = list(
    {
      mass: inUnit('kg', orNone(decades(-6, 5))),
      radius: inUnit('m', orNone(radius)),
      angle,
      position,
    },
    1,
    4,
  );
  holds(500, masses, planesOf(inUnit('m', radius)), (all, planes) =>
    expectVerifies('balance-weights', { masses: all, planes }),
  );
});

/** Rotors that are in balance by their last two masses, which are placed here by plain arithmetic. */
const balancedRotor = fc
  .tuple(
    list({ mass: between(1, 30), angle: between(0, 359), position: between(-1, 2) }, 2, 4),
    fc.boolean(),
  )
  .map(([masses, isFlat]) => {
    const opposing = (position, shareOf) => {
      const [x, y] = [Math.cos, Math.sin].map((part) =>
        masses.reduce(
          (sum, each) => sum - each.mass * shareOf(each) * part((each.angle * Math.PI) / 180),
          0,
        ),
      );
      return { mass: Math.hypot(x, y), angle: (Math.atan2(y, x) * 180) / Math.PI, position };
    };
    if (isFlat) return [...masses, opposing(0, () => 1)].map(({ position: _, ...rest }) => rest);
    return [
      ...masses,
      opposing(0, (each) => 1 - each.position),
      opposing(1, (each) => each.position),
    ];
  });

test('whatever is hidden in a balanced rotor is found again, or refused with the reason', () => {
  const hidden = balancedRotor.chain((masses) => {
    const fields = masses.flatMap((each, n) => Object.keys(each).map((field) => field + (n + 1)));
    const count = 'position' in masses[0] ? 4 : 2;
    return fc.tuple(
      fc.constant(masses),
      fc.shuffledSubarray(fields, { minLength: count, maxLength: count }),
    );
  });
  const UNITS = { mass: 'kg', angle: 'deg', position: 'm' };
  let solved = 0;
  holds(400, hidden, ([rotor, sought]) => {
    // Arms that are all but in line make a solution that is not offered.
    const sines = rotor.flatMap((one, n) =>
      rotor.slice(0, n).map((other) => Math.sin(((one.angle - other.angle) * Math.PI) / 180)),
    );
    fc.pre(sines.every((sine) => Math.abs(sine) > 0.01));
    const masses = rotor.map((each, n) => ({
      radius: '0.2 m',
      ...Object.fromEntries(
        Object.entries(each).map(([field, value]) => [
          field,
          sought.includes(field + (n + 1)) ? '?' : `${Number(value)} ${UNITS[field]}`,
        ]),
      ),
    }));
    const found = [];
    for (const solution of SOLUTIONS) {
      try {
        found.push(constructed('balance-unknowns', { masses, solution }));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        if (found.length > 0) break;
        expect(error.message).not.toMatch(/there is no solution/);
        if (!sought.some((field) => field.startsWith('angle')))
          expect(error.message).not.toMatch(/neither polygon/);
        return;
      }
      expectVerifies('balance-unknowns', { masses, solution });
    }
    const misses = found.map((results) =>
      Math.max(
        ...rotor.flatMap((each, n) =>
          Object.entries(each).map(([field, value]) => {
            const miss = results[field + (n + 1)] - value;
            return Math.abs(field === 'angle' ? miss - 360 * Math.round(miss / 360) : miss);
          }),
        ),
      ),
    );
    expect(Math.min(...misses)).toBeLessThan(1e-6);
    solved++;
  });
  expect(solved).toBeGreaterThan(200);
});

/** A slip in a line along which nothing is laid off has no effect, so no crank here is at 0°. */
const cranks = [10, 140, 260].map((angle, n) => ({
  mass: `${n + 2} kg`,
  angle,
  position: `${n - 0.6} m`,
}));
const cylinders = cranks.slice(1).map((each, n) => ({ ...each, bank: 35 - 80 * n }));
const sought = [
  { mass: '?', radius: '0.1 m', angle: '?', position: '0.1 m' },
  ...cranks.map((each, n) => ({
    ...each,
    radius: '0.2 m',
    mass: '3 kg',
    angle: n > 0 ? '?' : 10,
    position: `${n + 2} m`,
  })),
];

const sizesSought = [10, 100, 25, 80, 233].map((angle, n) => ({
  mass: n < 4 ? '?' : '5 kg',
  radius: '0.1 m',
  angle,
  position: `${[0.5, 1.5, 4.5, 5.5, 2.5][n]} m`,
}));

test.each([
  ['balance', { referencePlane: '0.2 m', cranks }],
  ['balance-symmetric', {}],
  ['balance-unsymmetric', {}],
  ['balance-weights', {}],
  ['balance-vee', { referencePlane: '0.2 m', cylinders }],
  ['balance-partial', { revolvingMass: '1 kg', cranks: cranks.slice(1) }],
  ['balance-unknowns', {}],
  ['balance-unknowns', { masses: sought }],
  ['balance-unknowns', { masses: sizesSought }],
  [
    'balance-unknowns',
    { masses: sought.with(0, { ...sought[0], angle: 25 }).with(1, { ...sought[1], angle: '?' }) },
  ],
])('a slip in any step of %s is caught', (name, engine) => {
  expect(expectEverySlipCaught(name, engine, 37)).toBeGreaterThan(100);
});
