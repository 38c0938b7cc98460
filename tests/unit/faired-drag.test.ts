import { describe, expect, test } from 'vitest';
import { findConstruction } from '../../src/definition/registry.ts';
import { evaluate } from '../../src/index.ts';
import { Session } from '../../src/session/session.ts';

const car = findConstruction('flywheel').presets.find(({ name }) =>
  name.startsWith('Four-cyl'),
).engine;

/** In bar, with noise of 0.3 bar on each row. */
const pressureAt = (angle, row) => 55 / (1 + ((angle - 375) / 28) ** 2) + 0.3 * Math.sin(row * row);
const rowsOf = (length, rowAt) => Array.from({ length }, (_, n) => rowAt((n * 720) / length, n));
const trace = (length, unit = 'bar', over = 0) => ({
  unit,
  cycle: 720,
  rows: rowsOf(length, (angle, n) => [angle, over + pressureAt(angle, n)]),
});
const travelAt = (angle) => Math.sin((angle * Math.PI) / 360) ** 2;
const card = (length) => ({
  unit: 'bar',
  against: 'travel',
  rows: rowsOf(length, (angle, n) => [travelAt(angle), pressureAt(angle, n)]),
});

/** It gains 40 bar in 3°, and rings. */
const knocking = {
  ...trace(7200),
  rows: trace(7200).rows.map(([angle, bar]) => {
    const since = Math.max(0, angle - 371);
    const leap = Math.min(1, since / 3) * Math.exp(-since / 15);
    return [angle, bar + leap * (40 + 8 * Math.sin(3 * since))];
  }),
};

function dragged(engine, { construction = 'flywheel', isHeld = true } = {}) {
  const session = new Session();
  session.ask({ construction, engine });
  const { grips } = session.sheet.setup.plan;
  const grip = grips.find(({ parameter }) => /^(crank|flywheelInertia)$/.test(parameter));
  if (isHeld) session.hold();
  session.adjust(grip, 1.1 * session.sheet.setup.engine[grip.parameter]);
  return session;
}

const resultsOf = ({ sheet }) =>
  Object.fromEntries(
    ['meanTorque', 'energyFluctuation'].map((name) => [name, sheet.readAt(name, [0])[0]]),
  );

describe.each([
  ['a trace', { ...car, pressure: trace(7200) }],
  ['an absolute trace', { ...car, pressure: trace(720, 'bar abs', 1.5) }],
  ['an indicator diagram', { ...car, pressure: card(7200) }],
  ['a trace that leaps as it fires', { ...car, pressure: knocking }],
  [
    'a diagram that leaps',
    {
      ...car,
      pressure: {
        unit: 'bar',
        against: 'travel',
        rows: knocking.rows.map(([angle, bar]) => [travelAt(angle), bar]),
      },
    },
  ],
  ['a torque', { flywheelInertia: '1 kg*m^2', torque: trace(7200, 'N*m') }],
])('a size of the flywheel, dragged with %s of many rows', (_, engine) => {
  const session = dragged(engine);
  const { setup, tally } = session.sheet;
  const meanwhile = resultsOf(session);
  session.release();
  const after = resultsOf(session);

  test('is drawn and checked for a faired one, which gives nearly the same', () => {
    expect(setup.isFaired).toBe(true);
    expect(setup.cycle.corners.length).toBeLessThan(260);
    expect(tally).toMatchObject({ ok: true, complete: true });
    for (const name in after)
      expect(Math.abs(meanwhile[name] / after[name] - 1)).toBeLessThan(2e-3);
  });

  test('is drawn from every row once it is let go', () => {
    const { pressure, torque } = session.request.engine;
    expect(pressure ?? torque).toBe(engine.pressure ?? engine.torque);
    expect(session.sheet.setup.isFaired).toBe(false);
    const { results } = evaluate('flywheel', session.request.engine);
    for (const name in after) expect(after[name]).toBeCloseTo(results[name].constructed, 10);
  });
});

test.each([
  ['a row to each 2°', { ...car, pressure: trace(360) }, {}],
  ['a key press', { ...car, pressure: trace(7200) }, { isHeld: false }],
  ['a sheet with no rays', { ...car, pressure: trace(7200) }, { construction: 'crank-effort' }],
  ['a high harmonic', { flywheelInertia: '1 kg*m^2', torque: '9 + 5 sin 100θ N*m' }, {}],
])('nothing is faired for %s', (_, engine, options) => {
  expect(dragged(engine, options).sheet.setup.isFaired).toBe(false);
});

test('a sheet with no rays keeps a trace’s spike in a drag, without visiting every row', () => {
  const rows = rowsOf(720, (angle) => [angle, angle === 373 ? 60 : 5 + Math.sin(angle / 57.3)]);
  const engine = { ...car, pressure: { unit: 'bar', cycle: 720, rows } };
  const { curveAngles } = dragged(engine, { construction: 'crank-effort' }).sheet;
  expect(curveAngles).toEqual(expect.arrayContaining([372, 373, 374]));
  expect(curveAngles.length).toBeLessThan(240);
});
