import { describe, expect, test } from 'vitest';
import { evaluate, sweep } from '../../src/index.ts';
import { Drawing } from '../../src/drafting/drawing.ts';
import { Op } from '../../src/drafting/operations.ts';
import { scaleNotes } from '../../src/scene/layout.ts';
import { measuredOn } from '../../src/reports/results.ts';
import { setUp } from '../../src/setup/setup.ts';

const FOOT = 0.3048;
const V = 0.2286 * 8 * Math.PI;
const at = (angle, name, engine = {}) =>
  evaluate('inertia', engine, { angle }).results[name].constructed;

function root(f, low, high) {
  for (let n = 0; n < 40; n++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0 === f(low) > 0) low = middle;
    else high = middle;
  }
  return low;
}

describe('the claim that the paper gets wrong', () => {
  test('vv rises through VV at 68.60°, and peaks at 1.00839 V at 79.13°', () => {
    expect(root((angle) => at(angle, 'v') - V, 60, 75)).toBeCloseTo(68.6, 2);
    const peak = root((angle) => at(angle, 'acceleration'), 70, 85);
    expect(peak).toBeCloseTo(79.13, 2);
    expect(at(peak, 'v') / V).toBeCloseTo(1.00839, 5);
  });

  test('vv crosses back at 90°, where v·dv/dc is −40.77 ft/s²', () => {
    expect(at(90, 'v')).toBeCloseTo(V, 12);
    expect(at(89, 'v')).toBeGreaterThan(V);
    expect(at(91, 'v')).toBeLessThan(V);
    expect(at(90, 'acceleration') / FOOT).toBeCloseTo(-40.77, 2);
  });

  test('the curves only touch when G is at the crank pin', () => {
    const engine = { centreOfMass: 0 };
    expect(at(90, 'acceleration', engine)).toBeCloseTo(0, 7);
    expect(Math.sign(at(89, 'v', engine) - V)).toBe(Math.sign(at(91, 'v', engine) - V));
  });
});

describe('scales', () => {
  const papers = { distanceScale: '9 in', velocityScale: '10 ft/s' };
  const notes = (units) =>
    scaleNotes(setUp('inertia', papers, { units }), 'curves')
      .join('; ')
      .replaceAll('\u00a0', ' ');

  test('the paper’s example: 400/3 ft/s², 14 933.3 poundals and 464.1 lbf to a division', () => {
    const { sizes } = setUp('inertia', papers);
    expect(sizes.acceleration / FOOT).toBeCloseTo(400 / 3, 10);
    expect(sizes.force / (0.45359237 * FOOT)).toBeCloseTo(14933.3, 1);
    expect(notes('imperial')).toContain('133.33 ft/s² (ff); 464.14 lbf');
    expect(notes('poundal')).toContain('14933 pdl');
    expect(notes('si')).toContain('2064.6 N');
  });
});

describe('the reduced figure', () => {
  test('gives the same v as the paper’s own', () => {
    const setup = setUp('inertia');
    const forced = (isNear) =>
      new Drawing(setup.plan, setup, (step, values) => {
        if (setup.plan.steps[step].op === Op.OnSheet) values[3 * step] = Number(isNear);
      });
    const [own, reduced] = [forced(true), forced(false)];
    for (let angle = 0; angle < 360; angle++) {
      if (angle % 180 === 90) continue;
      own.turnTo(angle);
      reduced.turnTo(angle);
      expect(Math.abs(measuredOn(setup, own).v / measuredOn(setup, reduced).v - 1)).toBeLessThan(
        1e-13,
      );
    }
  });

  test.each([{}, { rod: '11 in' }, { rod: '120 in' }, { offset: '20 in' }, { offset: '-20 in' }])(
    'stays in the frame of Fig. 1 for %j',
    (engine) => {
      const given = { centreOfMass: '4 in', gyration: '4 in', ...engine };
      const { left, right, top } = setUp('inertia', given).frames.mechanism;
      const corners = Array.from({ length: 60 }, (_, n) =>
        evaluate('inertia', given, { angle: 6 * n }),
      )
        .flatMap(({ points }) => points.filter(({ name }) => name === 'A′' || name === 'B′'))
        .map(({ constructed }) => constructed);
      expect(corners.length).toBeGreaterThan(20);
      expect(corners.filter(([x, y]) => x < left || x > right || y > top)).toEqual([]);
    },
  );

  test('is used just where O is off the sheet', () => {
    const isReduced = (angle) =>
      evaluate('inertia', {}, { angle }).points.some(({ name }) => name === 'O′');
    expect([0, 50, 88, 90, 200, 270].map(isReduced)).toEqual([
      false,
      false,
      true,
      true,
      false,
      true,
    ]);
  });
});

test('O falls on B at the dead centres, and is at infinity at 90°', () => {
  const point = (angle, letter) =>
    evaluate('inertia', {}, { angle }).points.find(({ name }) => name === letter).constructed;
  expect(point(180, 'O')[0]).toBeCloseTo(point(180, 'B')[0], 14);
  expect(at(0, 'p')).toBe(0);
  expect(point(90, 'O')).toEqual([Infinity, Infinity]);
  expect(sweep('inertia', {}, { angles: [270] }).rows[0].results.k).toEqual({
    constructed: Infinity,
    solved: Infinity,
    unit: 'm',
  });
});
