import { describe, expect, test } from 'vitest';
import { findConstruction } from '../../src/definition/registry.ts';
import { Drawing, readersOf } from '../../src/drafting/drawing.ts';
import { Op } from '../../src/drafting/operations.ts';
import { programFor } from '../../src/drafting/program.ts';
import { withoutTwins } from '../../src/drafting/twins.ts';
import { evaluate, replayPlan, savePlan, verify } from '../../src/index.ts';
import { Trials } from '../../src/practice/trials.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';
import { expectVerified, expectVerifies, reference } from './support.ts';

const flywheel = findConstruction('flywheel');
const [steam, marine, car] = flywheel.presets.map(({ engine }) => engine);
const QUARTERS = { angles: [0, 37, 90, 180, 270, 360] };

const read = (engine, result, angles = [0], sheet = 'flywheel') =>
  new Sheet(setUp(sheet, engine)).readAt(result, angles);
const valueOf = (engine, result) => read(engine, result)[0];
const expectNear = (value, wanted, share = 1e-6) =>
  expect(Math.abs(value / wanted - 1)).toBeLessThan(share);
const wave = (order, sin, mean = 1000) => ({ unit: 'N*m', mean, harmonics: [{ order, sin }] });

test.each(reference('flywheel'))('meets $source', ({ engine, exact, published }) => {
  for (const [name, value] of Object.entries(exact)) expectNear(valueOf(engine, name), value);
  for (const [name, value] of Object.entries(published))
    expectNear(valueOf(engine, name), value, 0.025);
  expectVerifies('flywheel', engine, QUARTERS);
});

describe('a torque that is given', () => {
  test('adds the cylinders, each behind the first', () => {
    const engine = { torque: wave(1, 300), firing: [0, 90] };
    expectNear(read(engine, 'torque', [30])[0], 2000 + 300 * (0.5 - Math.sqrt(0.75)));
    expectNear(valueOf(engine, 'energyFluctuation'), 600 * Math.SQRT2);
    expectNear(valueOf({ ...engine, firing: '90' }, 'meanTorque'), 2000);
  });

  test('needs no flywheel where the cylinders cancel', () => {
    const engine = { torque: wave(2, 300), firing: [0, 90], speed: '10 rad/s' };
    expect(valueOf(engine, 'flywheelInertia')).toBeLessThan(1e-6);
    expectNear(valueOf(engine, 'trueSpeed'), 10);
    expectVerifies('flywheel', engine, QUARTERS);
  });

  test('works against a load with a cycle of its own', () => {
    const engine = { torque: wave(0.5, 0), loadTorque: wave(1 / 3, 100) };
    expect(setUp('flywheel', engine).cycle.period).toBe(2160);
    expectNear(valueOf(engine, 'energyFluctuation'), 600);
    expectNear(valueOf({ ...engine, loadTorque: wave(1 / 3, 100, 0) }, 'energyFluctuation'), 600);
    expectVerifies('flywheel', engine, QUARTERS);
  });

  test('takes the range of the running total of its loops, and claims no mean', () => {
    const engine = { torque: { loops: [52, -124, 92, -140, 85, -72, 107], unit: 'J', factor: 10 } };
    expectNear(valueOf(engine, 'energyFluctuation'), 1720);
    expect(evaluate('flywheel', engine).results).not.toHaveProperty('power');
    expectNear(valueOf({ torque: { ...engine.torque, mean: '5 kN*m' } }, 'meanTorque'), 5000);
  });

  test.each([0.5, 1, 3])('finds the humps of energy that lie between rows %d° apart', (gap) => {
    const rows = Array.from({ length: 360 / gap + 1 }, (_, n) => [n * gap, n % 2 ? 1100 : 900]);
    const engine = { torque: { unit: 'N*m', between: 'straight', rows } };
    // Each loop is a triangle 100 N·m high, on a base of one gap.
    expectNear(valueOf(engine, 'energyFluctuation'), (50 * gap * Math.PI) / 180);
    expectVerifies('flywheel', engine, QUARTERS);
  });

  test('finds the highest of many humps that are nearly alike', () => {
    const harmonics = [
      { order: 23, sin: 460 },
      { order: 1, cos: 0.1 },
    ];
    const engine = { torque: { unit: 'N*m', mean: 1000, harmonics } };
    // The ripple has a crest at 11 half waves, and a trough at 34, nearest to the slow wave's own.
    const slow = (halves) => 0.1 * Math.sin((halves * Math.PI) / 23);
    const range = 40 + slow(11) - slow(34);
    expectNear(valueOf(engine, 'energyFluctuation'), range);
    const { results } = evaluate('flywheel', engine);
    expectNear(results.energyFluctuation.solved, range, 1e-5);
  });

  test('touches the highest of a ripple’s humps, though others are plotted higher', () => {
    const harmonics = [
      { order: 23, sin: 460 },
      { order: 24, cos: 0.22, sin: 0.005 },
    ];
    const { results } = evaluate('flywheel', { torque: { unit: 'N*m', mean: 1000, harmonics } });
    const energies = Array.from({ length: 2e5 }, (_, n) => {
      const t = (2 * Math.PI * n) / 2e5;
      return -20 * Math.cos(23 * t) + (0.22 * Math.sin(24 * t) - 0.005 * Math.cos(24 * t)) / 24;
    }).sort((a, b) => a - b);
    expectNear(results.energyFluctuation.constructed, energies.at(-1) - energies[0]);
  });

  test('gives a speed whose square follows the energy', () => {
    const engine = { torque: wave(1, 500), speed: '10 rad/s', flywheelInertia: '20 kg*m^2' };
    const [least, between, greatest] = read(engine, 'trueSpeed', [0, 90, 180]);
    expectNear(least, 7.5);
    expectNear(greatest, 12.5);
    expectNear(between, Math.sqrt(7.5 ** 2 + 50));
  });
});

describe('an engine', () => {
  test.each([
    ['a horizontal one, with an offset', { ...steam, orientation: 'horizontal', offset: '2 in' }],
    ['a vertical one of two cylinders', { ...marine, firing: [0, 100] }],
    ['one with no masses', { ...steam, rodMass: 0, reciprocatingMass: 0 }],
    ['one whose mass is all at the pin', { centreOfMass: 0, gyration: 0 }],
    ['one with a vast flywheel', { flywheelInertia: '1e12 kg*m^2' }],
    ['a bare one', flywheel.presets.at(-1).engine],
  ])('verifies, with nothing calculated: %s', (_, engine) => {
    const report = verify('flywheel', engine, QUARTERS);
    expectVerified(report);
    expect(report).toMatchObject({ complete: true, calculated: [] });
  });

  test.each([
    [[0, 120, 240], 120],
    [[180, 360, -180], 180],
    [[0, 0, 180], 360],
    [[0, 90], 360],
  ])('firing at %j repeats after %d°, and gives what the whole cycle does', (firing, beat) => {
    const engine = { ...marine, firing };
    const uneven = { ...engine, firing: firing.with(-1, firing.at(-1) + 1e-8) };
    expect([engine, uneven].map((one) => setUp('flywheel', one).cycle.beat)).toEqual([beat, 360]);
    const range = valueOf(uneven, 'energyFluctuation');
    const angles = [50, 200, 333, 360];
    const [energies, wanted] = [engine, uneven].map((one) => read(one, 'energy', angles));
    energies.forEach((energy, n) =>
      expect(Math.abs(energy - wanted[n])).toBeLessThan(1e-6 * range),
    );
    for (const result of ['energyFluctuation', 'trueFluctuation'])
      expectNear(valueOf(engine, result), valueOf(uneven, result), 1e-5);
  });

  // All have one plan, in which different cylinders stand alike.
  test.each([[[0, 180, 360, 540]], [[0, 360, 100, 460]], [[0, 100.1, -33, 361]]])(
    'firing at %j has the curves that drawing every cylinder afresh gives',
    (firing) => {
      const { curves, curveAngles, drawing } = new Sheet(setUp('flywheel', { ...car, firing }));
      const points = drawing.plan.traces.map(({ point }) => point);
      const swept = drawing.sweep(points, curveAngles);
      const misses = curveAngles.flatMap((angle, k) => {
        drawing.turnTo(angle);
        return points.flatMap((point, n) =>
          drawing
            .position(point)
            .flatMap((afresh, xy) => [
              curves[n][2 * k + xy] - afresh,
              swept[n][3 * k + xy] - afresh,
            ]),
        );
      });
      expect(Math.hypot(...misses)).toBeLessThan(1e-11);
    },
  );

  test('sweeps one mechanism for cylinders that fire a turn apart', () => {
    const mechanismsSwept = (firing) => {
      const setup = setUp('flywheel', { ...car, firing });
      const plan = withoutTwins(setup.plan, readersOf(setup));
      const points = plan.traces.map(({ point }) => point);
      const steps = programFor(plan, 'moving', 1, points).map(({ step }) => plan.steps[step]);
      return steps.filter(({ name, op }) => name === 'B' && op === Op.CutLine).length;
    };
    expect(mechanismsSwept([0, 180, 360, 540])).toBe(2);
    expect(mechanismsSwept([0, 90, 360, 540])).toBe(3);
  });

  test('has one corner wherever any cylinder meets a row', () => {
    const cornersOf = (row, firing) => {
      const rows = [0, row, 200, 400, 720].map((angle) => [angle, 1 + (angle % 9)]);
      const torque = { unit: 'N*m', cycle: 720, between: 'straight', rows };
      return setUp('flywheel', { torque, firing }).cycle.corners;
    };
    expect(cornersOf(50, [0, 200])).toEqual([0, 50, 200, 250, 400, 600]);
    expect(cornersOf(199.9, [0, 0.1])).toHaveLength(7);
    expect(cornersOf(60, [0, 400])).toEqual([0, 60, 80, 200, 400, 460, 600]);
  });

  // The cylinders all but cancel, so a small error in the noise's area is large beside the energy.
  test.each([
    [0.1, 12],
    [0.5, 6],
    [1, 4],
    [1, 6],
    [2, 6],
  ])('verifies with a noisy trace at every %d°, in %d cylinders', (gap, count) => {
    const rows = Array.from({ length: 720 / gap }, (_, n) => [
      n * gap,
      55 / (1 + ((n * gap - 375) / 28) ** 2) + 3 * Math.sin(n * n),
    ]);
    const firing = Array.from({ length: count }, (_, n) => (720 * n) / count);
    const pressure = { unit: 'bar', cycle: 720, rows };
    expectVerifies('flywheel', { ...car, pressure, firing }, { angles: [17, 50, 111, 178] });
  });

  test('fails its check if it is drawn to a wrong beat', () => {
    // With no pressures, half a turn has the same mean torque as a whole one.
    const setup = setUp('flywheel');
    const engine = { ...setup.engine };
    const cycle = { ...setup.cycle, ...Object.assign(flywheel.cycle(engine), { beat: 180 }) };
    const { results } = new Sheet({ ...setup, engine, cycle }, 230).checks;
    expect(results.find(({ measure }) => measure.name === 'energy').status).toBe('differs');
  });

  test('has the torque that crank-effort finds by MacGregor’s method', () => {
    const [engine, angles] = [{ ...marine, offset: '0.1 m' }, [10, 90, 140, 250]];
    const theirs = read(engine, 'torque', angles, 'crank-effort');
    read(engine, 'torque', angles).forEach((torque, n) => expectNear(torque, theirs[n]));
  });

  test('keeps its energy as it coasts', () => {
    // At 0° the piston is at rest, and at 90° it moves with the pin.
    const engine = {
      crank: '0.5 m',
      rod: '2 m',
      rodMass: 0,
      reciprocatingMass: '40 kg',
      flywheelInertia: '8 kg*m^2',
    };
    const [atRest, withPin] = read(engine, 'trueSpeed', [0, 90]);
    expectNear(atRest / withPin, 1.5);
    expectNear(valueOf(engine, 'greatestSpeed') + valueOf(engine, 'leastSpeed'), 16 * Math.PI);
  });

  test('hands on a speed at which the flywheel takes just the excess', () => {
    const engine = { ...steam, speedFluctuation: 0.2 };
    const sheet = new Sheet(setUp('flywheel', engine));
    const handed = flywheel.opensIn.engine(sheet.setup.engine, {}, sheet.readAt, engine);
    expectVerifies(flywheel.opensIn.construction, handed, QUARTERS);
    const { speed } = setUp('inertia', handed).engine;
    const [[inertia], [mean]] = ['flywheelInertia', 'meanTorque'].map((name) =>
      sheet.readAt(name, [0]),
    );
    const angles = [45, 100, 171];
    read(handed, 'torque', angles, 'crank-effort').forEach((torque, n) => {
      const speeding = (speed.at(angles[n]) * speed.slope(angles[n]) * 180) / Math.PI;
      expectNear(inertia * speeding, torque - mean, 5e-3);
    });
    expectNear(valueOf(handed, 'flywheelInertia'), inertia, 1e-3);
    expect(flywheel.opensIn.when(setUp('flywheel', { torque: wave(1, 1) }).engine)).toBe(false);
  });

  test('is not surveyed again as the crank turns', () => {
    const setup = setUp('flywheel', steam);
    let performed = 0;
    const drawing = new Drawing(setup.plan, setup, () => performed++);
    performed = 0;
    drawing.turnTo(40);
    expect(performed).toBeLessThan(setup.plan.steps.length);
  });

  test('lets a reader touch a curve that does not repeat with each firing', () => {
    const engine = { torque: wave(1, 300), firing: [0, 120, 240] };
    const saved = savePlan('flywheel', engine);
    const first = saved.steps.find((call) => call.do === 'trace').with[0];
    const touch = saved.steps.find((call) => call.do === 'touching');
    touch.with = [touch.with[0], first, 'right'];
    for (const setup of [
      setUp(replayPlan(saved), engine),
      new Trials(setUp('flywheel', engine)).setup,
    ]) {
      const { plan } = setUp(replayPlan(saved), engine);
      const line = plan.steps.findIndex(({ op }) => op === Op.Touch);
      const [, up, offset] = new Drawing(plan, setup).values.subarray(3 * line);
      expectNear((-offset / up) * setup.sizes.torque, 700);
    }
  });

  test('is replayed from its saved plan', () =>
    expectVerifies(replayPlan(JSON.stringify(savePlan('flywheel', steam))), steam, {
      angles: [70],
    }));
});

test.each([
  [{ speed: 0 }, /^speed: .*at rest/],
  [{ speedFluctuation: 0.1, flywheelInertia: '1 kg*m^2' }, /^speedFluctuation: both/],
  [{ speedFluctuation: 2 }, /^speedFluctuation: .*0\.02/],
  [{ torque: wave(1, 500), flywheelInertia: '0.1 kg*m^2' }, /^flywheelInertia: .*more than 0\.833/],
  [{ torque: wave(1, 500), loadTorque: '900 N*m' }, /^loadTorque: .*900 N.*1000 N.*gain speed/],
  [{ torque: { loops: ['5 J', '-5 J'] }, firing: [0, 90] }, /^firing: .*whole engine/],
  [{ loadTorque: { loops: ['5 J', '-5 J'] } }, /^loadTorque: loops/],
  [{ torque: wave(1 / 11, 1), loadTorque: wave(1 / 13, 1) }, /^loadTorque: .*143 turns/],
])('refuses %j', (engine, message) => expect(() => setUp('flywheel', engine)).toThrow(message));
