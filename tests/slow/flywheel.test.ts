import { expect, test } from 'vitest';
import { Drawing } from '../../src/drafting/drawing.ts';
import { Op } from '../../src/drafting/operations.ts';
import { findConstruction } from '../../src/definition/registry.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Checker, hasFailed } from '../../src/verify/checker.ts';
import { expectEverySlipCaught, expectVerifies, expectVerifiesByCompass } from '../unit/support.ts';

const { presets } = findConstruction('flywheel');
const RUNS = Number(process.env.PROPERTY_RUNS ?? 1) * 12;
const DEAD_AND_QUARTERS = [0, 90, 180, 270, 360];

function chance(seed) {
  let state = (seed * 2654435761) % 2147483647 || 1;
  const between = (low, high) =>
    low + ((state = (state * 48271) % 2147483647) / 2147483647) * (high - low);
  const oneOf = (...choices) => choices[Math.floor(between(0, choices.length))];
  const several = (least, most, make) =>
    Array.from({ length: Math.floor(between(least, most + 1)) }, (_, n) => make(n));
  return { between, oneOf, several };
}

function randomEngine({ between, oneOf }) {
  const crank = 10 ** between(-2, 0);
  const [rod, mass] = [crank * oneOf(between(1.45, 2), between(3, 8)), 5000 * crank ** 3];
  const { pressure, crankEndPressure } = oneOf(...presets.slice(0, 4)).engine;
  return {
    crank: `${crank} m`,
    rod: `${rod} m`,
    offset: `${crank * oneOf(0, between(-0.4, 0.4))} m`,
    centreOfMass: `${rod * oneOf(0, 1, between(0, 1))} m`,
    gyration: `${rod * between(0, 0.5)} m`,
    rodMass: `${oneOf(0, mass, mass)} kg`,
    reciprocatingMass: `${oneOf(0, mass, 3 * mass)} kg`,
    bore: `${crank * between(1, 3)} m`,
    speed: `${10 ** between(-0.5, 1.3) / crank} rad/s`,
    orientation: oneOf('none', 'horizontal', 'vertical'),
    pressure,
    crankEndPressure,
  };
}

function randomTorque({ between, oneOf, several }) {
  const [size, period] = [10 ** between(-2, 6), 360 * oneOf(1, 2, 3, 5)];
  const inner = several(3, 30, () => between(0, period)).sort((a, b) => a - b);
  const rows = [0, period / 3, (2 * period) / 3, ...inner]
    .sort((a, b) => a - b)
    .map((angle) => [angle, size * between(-1, 2)]);
  const wave = () => ({
    order: oneOf(0.5, 1, 1.5, 2, 3, 7, 24),
    sin: size * between(-1, 1),
    cos: size * between(-1, 1),
  });
  return {
    speed: `${10 ** between(0, 4)} rpm`,
    torque: oneOf(
      { unit: 'N*m', between: oneOf('smooth', 'straight'), rows: [...rows, [period, rows[0][1]]] },
      { unit: 'N*m', mean: size * between(0, 20), harmonics: several(1, 4, wave) },
    ),
    loadTorque: oneOf(undefined, { unit: 'N*m', harmonics: several(1, 2, wave) }),
  };
}

test.each(presets)('$name holds at every degree', ({ engine }) =>
  expectVerifies('flywheel', engine, { step: 1 }),
);

test.each(Array.from({ length: 2 * RUNS }, (_, n) => n + 1))(
  'random problem %d verifies',
  (seed) => {
    const random = chance(seed);
    const { between, oneOf, several } = random;
    const count = oneOf(1, 1, 2, 3, 6, 12);
    const engine = {
      ...(seed % 2 ? randomEngine : randomTorque)(random),
      speedFluctuation: 10 ** between(-3.5, 0.2),
      firing: several(count, count, (n) => (count === 3 ? n * between(0, 360) : (720 * n) / count)),
    };
    expectVerifies('flywheel', engine, {
      angles: [...DEAD_AND_QUARTERS, ...several(20, 20, () => between(0, 1800))],
    });
  },
);

test('holds with every set square replaced by the compass', () =>
  expectVerifiesByCompass('flywheel', presets[1].engine, { step: 45 }));

test('catches a slip in any step, for a given torque and load', () => {
  const { engine } = presets.find(({ name }) => name === 'Punching press');
  const twice = { ...engine, torque: '150 + 40 sin t N*m', firing: [0, 70] };
  expect(expectEverySlipCaught('flywheel', twice, 250)).toBeGreaterThan(100);
});

// A slip in a trial moves the points before it too, so this does not ask which point fails first.
test('catches a slip in any given, ray or tangent, for an engine', () => {
  const setup = setUp('flywheel', presets[1].engine);
  const checker = new Checker(setup);
  const isWanted = ({ op, source }) =>
    [Op.FollowRays, Op.Touch, Op.StepOff, Op.LookUp].includes(op) ||
    (op === Op.Scale && source.form !== 'constant');
  const slips = setup.plan.steps.flatMap((step, index) => (isWanted(step) ? [index] : []));
  expect(slips.length).toBeGreaterThan(15);
  for (const index of slips) {
    const { kind, op } = setup.plan.steps[index];
    const drawing = new Drawing(setup.plan, setup, (step, values) => {
      if (step === index)
        values[3 * index + (kind === 'line' ? 2 : 0)] += op === Op.StepOff ? 1 : 0.01;
    });
    drawing.turnTo(250);
    const { points, results } = checker.check(drawing);
    expect([...points, ...results].some(hasFailed), `step ${index}`).toBe(true);
  }
});
