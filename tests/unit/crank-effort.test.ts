import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../constructions/slider-crank/presets.ts';
import { evaluate, sweep } from '../../src/index.ts';
import { readPressure } from '../../src/input/tables/cyclic.ts';
import { loadTables } from '../../src/input/tables/load-tables.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Sheet } from '../../src/sheet/sheet.ts';
import { expectVerifies } from './support.ts';

const column = (engine, name, step = 1) =>
  sweep('crank-effort', engine, { step }).rows.map(({ results }) => results[name].constructed);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const result = (engine, name, angle = 0) =>
  evaluate('crank-effort', engine, { angle }).results[name].constructed;

test.each([
  ['a steady speed', {}],
  ['an offset, and weight', { offset: '2 in', orientation: 'vertical' }],
  [
    'an uneven speed',
    {
      speed: {
        unit: 'rpm',
        rows: [
          [0, 240],
          [100, 262],
          [230, 228],
        ],
      },
    },
  ],
])('inertia does no net work over a cycle, with %s', (_, given) => {
  const engine = { reciprocatingMass: '150 lb', ...given };
  const torques = column(engine, 'torque');
  const peak = Math.max(...torques);
  expect(peak).toBeGreaterThan(1000);
  expect(Math.abs(mean(torques))).toBeLessThan(1e-6 * peak);
  expect(Math.abs(result(engine, 'meanTorque'))).toBeLessThan(1e-6 * peak);
});

describe('the work at the crank is the area of the indicator diagram', () => {
  const area = (Math.PI / 4) * 0.2 ** 2;
  const engine = {
    crank: '0.15 m',
    rod: '0.6 m',
    bore: '0.2 m',
    reciprocatingMass: '20 kg',
    speed: '300 rpm',
  };

  test('for a rectangle, with its mean torque and power', () => {
    const pressure = {
      against: 'travel',
      unit: 'bar',
      rows: [
        [0, 5],
        [1, 5],
        [1, 1],
        [0, 1],
      ],
    };
    const work = 4e5 * area * 0.3;
    expect(result({ ...engine, pressure }, 'workPerCycle') / work).toBeCloseTo(1, 4);
    expect(result({ ...engine, pressure }, 'meanTorque') / (work / (2 * Math.PI))).toBeCloseTo(
      1,
      4,
    );
    expect(result({ ...engine, pressure }, 'power') / (5 * work)).toBeCloseTo(1, 4);
    expectVerifies('crank-effort', { ...engine, pressure }, { step: 1 });
  });

  test('for a card on one side, and a table against the crank angle on the other', () => {
    const { pressure } = PRESETS[0].engine;
    const rows = Array.from({ length: 72 }, (_, n) => [5 * n, 2 - Math.sin((n * Math.PI) / 36)]);
    const crankEndPressure = { unit: 'bar', rows };
    const work = (given) => result({ ...engine, ...given }, 'workPerCycle');
    // The sine does π·r of work for each unit of force, whatever the rod.
    const back = 1e5 * area * Math.PI * 0.15;
    expect(work({ crankEndPressure }) / back).toBeCloseTo(1, 4);
    expect(work({ pressure, crankEndPressure }) / (work({ pressure }) + back)).toBeCloseTo(1, 4);
  });

  test('for a double-acting engine with an offset', () => {
    const { pressure, crankEndPressure } = PRESETS[0].engine;
    const loopArea = (table, side) => {
      const loop = readPressure(table, 'pressure', side);
      return mean(
        Array.from(
          { length: 20_000 },
          (_, n) => loop.at(0, (n + 0.5) / 20_000) - loop.at(1, (n + 0.5) / 20_000),
        ),
      );
    };
    const stroke = Math.sqrt(0.75 ** 2 - 0.05 ** 2) - Math.sqrt(0.45 ** 2 - 0.05 ** 2);
    const annulus = area - (Math.PI / 4) * 0.04 ** 2;
    const work =
      stroke * (area * loopArea(pressure, 'head') - annulus * loopArea(crankEndPressure, 'crank'));
    const whole = { ...engine, pressure, crankEndPressure, offset: '50 mm', pistonRod: '40 mm' };
    expect(result(whole, 'workPerCycle') / work).toBeCloseTo(1, 4);
  });

  test('for a four-stroke trace, which does its work in two turns', () => {
    const { pressure } = PRESETS[2].engine;
    const trace = readPressure(pressure, 'pressure', 'head');
    const x = (angle) =>
      0.15 * Math.cos((angle * Math.PI) / 180) +
      Math.sqrt(0.6 ** 2 - (0.15 * Math.sin((angle * Math.PI) / 180)) ** 2);
    let work = 0;
    for (let n = 0; n < 14_400; n++)
      work += trace.at((n + 0.5) / 20) * area * (x(n / 20) - x((n + 1) / 20));
    expect(result({ ...engine, pressure }, 'workPerCycle') / work).toBeCloseTo(1, 4);
    expect(result({ ...engine, pressure }, 'power') / (2.5 * work)).toBeCloseTo(1, 4);
  });
});

test('P − P′ has a limit at a dead centre at a steady speed, and a pole when the speed is changing', () => {
  expect(result({}, 'extraPistonForce', 0)).toBeCloseTo(3539.46, 2);
  expectVerifies(
    'crank-effort',
    {},
    { angles: [1e-9, 1e-6, 1e-4, 1e-3, 1e-2, 179.9999, 180.001, 359.99999] },
  );
  const speed = {
    unit: 'rpm',
    rows: [
      [0, 240],
      [90, 260],
      [180, 240],
      [270, 220],
    ],
  };
  expect(evaluate('crank-effort', { speed }, { angle: 0 }).results.extraPistonForce).toEqual({
    constructed: Infinity,
    solved: Infinity,
    unit: 'N',
  });
});

test('a pole of P − P′ is found however faint it is', () => {
  const speed = {
    unit: 'rad/s',
    rows: [0.9248, 0.9252, 0.8, 1.1732, 0.8, 0.8].map((value, n) => [60 * n, value]),
  };
  const engine = { crank: '7 mm', rod: '42 mm', centreOfMass: '38.808 mm', gyration: 0, speed };
  expect(result(engine, 'extraPistonForce', 0)).toBe(Infinity);
  expectVerifies('crank-effort', engine, { step: 1 });
});

test.each([
  [
    'rounded to whole rpm at every degree',
    Array.from({ length: 360 }, (_, n) => [n, Math.round(240 + 10 * Math.sin(n / 28.6))]),
  ],
  [
    'noisy, at every tenth of a degree',
    Array.from({ length: 7200 }, (_, n) => [
      n / 10,
      1500 + 30 * Math.sin(n / 1146) + Math.sin(n * n),
    ]),
  ],
])('it holds with measured speeds, %s', (_, rows) =>
  expectVerifies(
    'crank-effort',
    { speed: { unit: 'rpm', rows }, reciprocatingMass: '150 lb' },
    { step: 4.5 },
  ),
);

describe('pressure files', () => {
  const folder = new URL('../fixtures/pressure/', import.meta.url);
  const UNITS = { 'no-header.csv': 'bar', 'megapascals.csv': 'MPa', 'simulator.dat': 'bar' };
  const torques = async (file) => {
    const given = { ...PRESETS[2].engine, pressure: { file, unit: UNITS[file] } };
    const { engine } = await loadTables(given, async (name) => readFileSync(new URL(name, folder)));
    return column(engine, 'torque', 7);
  };

  test.each(readdirSync(folder).filter((name) => name !== 'clean.csv' && !name.endsWith('.md')))(
    '%s gives the torque of clean.csv',
    async (file) => {
      const [clean, other] = [await torques('clean.csv'), await torques(file)];
      expect(other).toHaveLength(103);
      clean.forEach((torque, n) => expect(other[n]).toBeCloseTo(torque, 8));
    },
  );
});

test('a trace of 7,200 rows keeps its peak on the drawn curve', () => {
  const rows = Array.from({ length: 7200 }, (_, n) => [
    n / 10,
    n === 3733 ? 90 : 1 + 40 * Math.exp(-(((n / 10 - 375) / 30) ** 2)),
  ]);
  const sheet = new Sheet(
    setUp('crank-effort', { ...PRESETS[2].engine, pressure: { unit: 'bar', rows } }),
  );
  const card = sheet.curves[sheet.setup.plan.traces.findIndex(({ name }) => name === 'head end')];
  expect(Math.max(...card.filter((_, n) => n % 2 === 1)) * sheet.setup.sizes.pressure).toBeCloseTo(
    90e5,
    3,
  );
  expect(sheet.curveAngles.length).toBeLessThan(2500);
});
