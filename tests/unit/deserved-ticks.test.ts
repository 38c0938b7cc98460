import { describe, expect, test } from 'vitest';
import { Drawing } from '../../src/drafting/drawing.ts';
import { constructions, evaluate, sweep, verify } from '../../src/index.ts';
import { settingOf } from '../../src/session/adjusting.ts';
import { Session } from '../../src/session/session.ts';
import { setUp } from '../../src/setup/setup.ts';
import { Checker, hasFailed } from '../../src/verify/checker.ts';

const effort = constructions().find(({ name }) => name === 'crank-effort');
const linkage = { crank: '0.2 m', rod: '0.8 m', bore: '0.25 m' };
const SWEPT = (Math.PI / 4) * 0.25 ** 2 * 0.4;

/** 8 bar as far as a sharp cut-off, and nothing after it or on the way back. */
const card = (cutOff) => ({
  against: 'travel',
  unit: 'bar',
  between: 'straight',
  rows: [
    [0, 8],
    [cutOff, 8],
    [cutOff + 0.02, 0],
    [100, 0],
    [50, 0],
    [0.02, 0],
  ],
});

describe('the work of a cycle', () => {
  test.each([
    [10.3, '0 m'],
    [25, '0 m'],
    [41.7, '0.1 m'],
  ])('keeps a sharp cut-off at %d%%, with an offset of %s', (cutOff, offset) => {
    const e = parseFloat(offset);
    const stroke = Math.sqrt(1 - e * e) - Math.sqrt(0.36 - e * e);
    // The slope down at cut-off and the slope up at admission cancel.
    const exact = (8e5 * SWEPT * (stroke / 0.4) * cutOff) / 100;
    const { ok, results } = evaluate('crank-effort', {
      ...linkage,
      offset,
      pressure: card(cutOff),
    });
    expect(ok).toBe(true);
    expect(results.workPerCycle.solved / exact).toBeCloseTo(1, 10);
    expect(results.workPerCycle.constructed / exact).toBeCloseTo(1, 6);
  });

  test('fails its check when it is drawn with equal ordinates that cut the corner', () => {
    const cycle = (engine) => ({ ...effort.cycle(engine), corners: undefined });
    const { firstFailure } = verify(
      { ...effort, cycle },
      { ...linkage, pressure: card(10.3) },
      { angles: [50] },
    );
    expect(firstFailure.step).toBe(setUp(effort).plan.stages.length);
  });

  const FINE_TRACES = {
    noise: (n) => 60 * Math.exp(-(((n / 10 - 375) / 25) ** 2)) + Math.sin(n * n) / 2,
    'a step': (n) => (n > 3600 && n < 4207 ? 40 : 0),
    'a spike of one row': (n) => (n === 4321 ? 40 : 0),
  };
  test.each(Object.keys(FINE_TRACES))('is drawn to 1e-5 for 7,200 rows with %s', (name) => {
    const rows = Array.from({ length: 7200 }, (_, n) => [n / 10, FINE_TRACES[name](n)]);
    for (const between of ['smooth', 'straight']) {
      for (const sizes of [{}, { rod: '0.251 m', offset: '0.05 m' }]) {
        const pressure = { unit: 'bar', between, rows };
        const { ok, results } = evaluate('crank-effort', { ...linkage, ...sizes, pressure });
        const { constructed, solved } = results.workPerCycle;
        expect(ok).toBe(true);
        expect(Math.abs(constructed / solved - 1)).toBeLessThan(1e-5);
      }
    }
  });

  test('is the area under the whole effort S, inertia and weight included', () => {
    const { rows } = sweep('crank-effort', effort.presets[2].engine, { step: 2 });
    const mean =
      rows.reduce((sum, { results }) => sum + results.torque.constructed, 0) / rows.length;
    expect(mean / rows[0].results.meanTorque.constructed).toBeCloseTo(1, 3);
  });
});

test('the solver chooses the stroke for itself, so a card read on the wrong one fails', () => {
  const setup = setUp('crank-effort', { ...linkage, pressure: card(25) });
  const [, , way] = setup.plan.steps.find(({ op }) => op === 'look up').inputs;
  const drawing = new Drawing(setup.plan, setup, (step, values) => {
    if (step === way) values[3 * step] *= -1;
  });
  drawing.turnTo(30);
  const { points } = new Checker(setup).check(drawing);
  expect(points.find(({ status }) => status === 'differs').name).toBe('H');
});

test.each([30, 90])('a, c, E and F are held to the mechanics at %d°', (angle) => {
  const { points } = evaluate('inertia', {}, { angle });
  for (const letter of ['a', 'c', 'E', 'F'])
    expect(
      points.find(({ name }) => name === letter),
      letter,
    ).toMatchObject({ basis: 'mechanics', status: 'agrees' });
});

test('a tolerance that a construction sets for itself is reported', () => {
  expect(verify('crank-effort', {}, { angles: [0, 50] }).looser).toMatchObject({
    acceleration: 1e-6,
    extraPistonForce: 1e-4,
    workPerCycle: 1e-4,
  });
  expect(verify('klein', {}, { angles: [50] }).looser).toEqual({});
});

describe('an assumed value', () => {
  const problem = { ...linkage, speed: '250 rpm', reciprocatingMass: '40 kg', pressure: '3 bar' };

  test('that moves a result is warned of, the mass first, with the way to set it to nothing', () => {
    const warning = /^rodMass was not given, so 50.802 kg is assumed.*torque.*set rodMass to 0\.$/;
    for (const report of [evaluate, sweep, (...given) => verify(...given, { angles: [0] })])
      expect(report('crank-effort', problem).warnings[0]).toMatch(warning);
  });

  test('that moves nothing is not, nor is the default engine', () => {
    const { bore: _, pressure: __, ...unloaded } = problem;
    const { assumed, warnings } = evaluate('crank-effort', unloaded);
    expect(assumed).toContain('bore');
    expect(warnings.join()).not.toContain('bore');
    expect(evaluate('crank-effort', { angle: 20 }).warnings).toEqual([]);
  });

  test('is not left by the bare preset', () => {
    const { engine } = effort.presets.find(({ bare }) => bare);
    const { warnings, results } = evaluate('crank-effort', { ...engine, ...problem });
    expect(warnings).toEqual([]);
    expect(results.effort.constructed).toBeCloseTo(results.masslessEffort.solved, 6);
  });
});

test.each(constructions())('a sweep of $name gives what turning the crank gives', (sheet) => {
  const setup = setUp(sheet);
  const drawing = new Drawing(setup.plan, setup);
  const points = setup.plan.steps.flatMap(({ kind }, index) => (kind === 'point' ? index : []));
  const angles = Array.from({ length: 37 }, (_, n) => 10 * n);
  const columns = drawing.sweep(points, angles);
  const turned = points.map(() => []);
  for (const angle of angles) {
    drawing.turnTo(angle);
    points.forEach((point, n) => {
      const isDrawn = drawing.holds(setup.plan.steps[point].guard);
      turned[n].push(
        ...(isDrawn ? drawing.values.subarray(3 * point, 3 * point + 3) : [NaN, NaN, NaN]),
      );
    });
  }
  expect(columns.map(String)).toEqual(turned.map(String));
});

test.each(constructions())(
  '$name is right in the middle of a drag of any grip',
  ({ name, presets }) => {
    const request = { construction: name, engine: presets?.[0].engine ?? {} };
    for (const grip of setUp(name, request.engine).plan.grips) {
      const session = new Session();
      session.ask(request);
      session.hold();
      const { value, keyStep } = settingOf(session.sheet, grip);
      session.adjust(grip, value + 2 * keyStep);
      const { points, results } = session.sheet.checks;
      const wrong = [...points, ...results].filter(hasFailed);
      expect(
        wrong.map((check) => check.name ?? check.measure.name),
        grip.label,
      ).toEqual([]);
    }
  },
);
