import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../constructions/slider-crank/presets.ts';
import { evaluate, sweep } from '../../src/index.ts';
import { expectVerifies, expectVerifiesByCompass, reference, UNEVEN } from './support.ts';

const SHEETS = ['inertia', 'inertia-squares', 'klein', 'crank-effort'];
const LEVEL_AT_DEAD_CENTRES = {
  unit: 'rpm',
  rows: [
    [0, 230],
    [90, 250],
    [180, 230],
    [270, 250],
  ],
};

describe.each(SHEETS)('%s', (sheet) => {
  test.each([
    ['an offset', { offset: '-3 in', orientation: 'horizontal', reciprocatingMass: '50 kg' }],
    ['an uneven speed', { speed: UNEVEN, reciprocatingMass: '50 kg' }],
    ['a speed that is level at the dead centres', { speed: LEVEL_AT_DEAD_CENTRES }],
    ['a slowing crank', { angularAcceleration: '-200 rad/s^2' }],
    [
      'an engine starting from rest',
      { speed: 0, angularAcceleration: '3 rad/s^2', pressure: '2 bar' },
    ],
    [
      'a crawling crank under gravity',
      { speed: '1e-6 rpm', reciprocatingMass: '3 kg', orientation: 'vertical' },
    ],
    ['a massless rod, offset', { rodMass: 0, offset: '2 in', pressure: '2 bar' }],
    ...PRESETS.map(({ name, engine }) => [name, engine]),
  ])('holds with %s', (_, engine) => expectVerifies(sheet, engine, { step: 1 }));

  test('holds with every set-square line made by compass', () => {
    expectVerifiesByCompass(sheet, {});
    expectVerifiesByCompass(sheet, { ...PRESETS[1].engine, offset: '0.1 m', speed: UNEVEN });
  });

  test('gives the reference values', () => {
    const rows = reference('slider-crank');
    const BY_CHORD = ['acceleration', 'inertiaEffort', 'effort', 'torque', 'extraPistonForce'];
    let compared = 0;
    for (const { engine, angle, exact } of rows) {
      const { results } = evaluate(sheet, engine, { angle });
      for (const name of Object.keys(exact).filter((known) => known in results)) {
        const { constructed, solved } = results[name];
        const siblings = rows
          .filter((row) => row.engine.crank === engine.crank)
          .map((row) => Math.abs(row.exact[name]));
        const size =
          BY_CHORD.includes(name) || exact[name] === 0
            ? Math.max(1, ...siblings.filter(Number.isFinite))
            : Math.abs(exact[name]);
        compared++;
        if (exact[name] === 'Infinity') {
          expect([constructed, solved]).toEqual([Infinity, Infinity]);
        } else {
          const what = `${name} at ${angle}°`;
          expect(Math.abs(constructed - exact[name]), what).toBeLessThanOrEqual(
            (BY_CHORD.includes(name) ? 1e-6 : 1e-9) * size,
          );
          expect(Math.abs(solved - exact[name]), what).toBeLessThanOrEqual(1e-9 * size);
        }
      }
    }
    expect(compared).toBeGreaterThanOrEqual(4 * rows.length);
  });
});

test('the short and the long method agree', () => {
  const efforts = (sheet) =>
    sweep(sheet, {}, { step: 1 }).rows.map(({ results }) => results.inertiaEffort.constructed);
  const [short, long] = [efforts('inertia'), efforts('inertia-squares')];
  const peak = Math.max(...short);
  expect(peak).toBeGreaterThan(1000);
  short.forEach((effort, angle) =>
    expect(Math.abs(effort - long[angle])).toBeLessThan(1e-6 * peak),
  );
});

test.each(reference('textbook'))('$source', ({ construction, engine, angle, published, exact }) => {
  const { results } = evaluate(construction, engine, { angle });
  for (const name of Object.keys(published)) {
    expect(Math.abs(results[name].constructed / published[name] - 1)).toBeLessThan(0.025);
    expect(Math.abs(results[name].constructed / exact[name] - 1)).toBeLessThan(1e-6);
  }
});

test('Klein’s figure for a speeding crank adds the terms that differentiation gives', () => {
  const [r, l, speed, speeding] = [0.2, 0.7, 30, 400];
  const at = (angularAcceleration) =>
    evaluate(
      'klein',
      { crank: `${r} m`, rod: `${l} m`, speed: `${speed} rad/s`, angularAcceleration },
      { angle: 130 },
    ).results;
  const [steady, faster] = [at(0), at(`${speeding} rad/s^2`)];
  const gain = (name) => faster[name].constructed - steady[name].constructed;
  expect(gain('pistonAcceleration')).toBeCloseTo(
    (steady.pistonVelocity.constructed / speed) * speeding,
    9,
  );
  expect(gain('rodAngularAcceleration')).toBeCloseTo(
    (steady.rodAngularVelocity.constructed / speed) * speeding,
    9,
  );
});
