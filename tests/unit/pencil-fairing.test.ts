import { describe, expect, test } from 'vitest';
import { closeChord, defineConstruction, pencil } from '../../src/index.ts';
import { fair } from '../../src/pencil/fairing.ts';
import { reach } from '../../src/pencil/spread.ts';

const RADIAN = 180 / Math.PI;
const LENGTH = { label: 'Length', scale: 'length' };

/** A reader's own sheet, with a point P that goes round a circle of three divisions. */
const circling = (finish) =>
  defineConstruction({
    name: 'circling',
    title: 'Circling',
    parameters: { angle: { label: 'Crank angle', dimension: 'angle', default: 0 } },
    scales: () => ({ length: { dimension: 'length', size: 1 } }),
    figures: { only: { title: 'Only' } },
    draw: (sheet) => {
      const draw = sheet.figure('only');
      const O = draw.origin('O');
      const radius = draw.protractor(O, 'angle');
      const P = draw.carry('P', O, radius, draw.scale(3));
      draw.say('Plot.');
      finish(draw, { O, P, base: draw.protractor(O, 0) });
      draw.say('Read.');
    },
    predict: () => ({ points: {}, results: {} }),
  });

const heading = circling((draw, { P, base }) =>
  draw.measure('heading', draw.angle(base, closeChord(draw, 'P', P, 'heading')), { label: 'Way' }),
);

describe('the faired curve', () => {
  const slopeOf = (height, angle, scatter) => {
    const plotted = (n) => ({
      angle: 15 * n,
      x: (15 * n) / RADIAN,
      y: height((15 * n) / RADIAN),
      scatter,
    });
    const { points, direction } = fair(plotted, 15, angle);
    const along = (axis) => points.reduce((sum, point, n) => sum + direction[n] * point[axis], 0);
    return { slope: along('y') / along('x'), count: points.length };
  };

  test('is exact for a cubic, with the longest sweep', () => {
    const x = 37 / RADIAN;
    expect(slopeOf((t) => t ** 3 - t, 37, 0.01)).toEqual({
      slope: expect.closeTo(3 * x * x - 1, 10),
      count: 16,
    });
  });

  test('shortens its sweep beside a corner, and for a steadier hand', () => {
    expect(slopeOf(Math.abs, 45, 0.01)).toMatchObject({ slope: expect.closeTo(1, 1) });
    expect(slopeOf(Math.abs, 45, 0.01).count).toBeLessThan(slopeOf(Math.abs, 200, 0.01).count);
    expect(slopeOf(Math.sin, 45, 1e-4).count).toBeLessThan(slopeOf(Math.sin, 45, 0.01).count);
  });

  test('is not drawn through fewer than four points', () => {
    const few = (n) => (Math.abs(n) < 2 ? { angle: 15 * n, x: n, y: 0, scatter: 0 } : undefined);
    expect(fair(few, 15, 0)).toBeUndefined();
  });
});

describe('on a reader’s own sheet', () => {
  const options = { division: '10 mm', angles: [0, 100, 352] };

  test('a closed curve has a steadier tangent than a chord gives, pointing the same way', async () => {
    const [faired, chord] = [
      await pencil(heading, {}, options),
      await pencil(heading, {}, { ...options, gap: 5 }),
    ];
    expect([faired.settings.normals, chord.settings.normals]).toEqual(['faired', 'chord']);
    expect(faired.results.heading.worstBias).toBeLessThan(0.2);
    expect(faired.results.heading.typicalError).toBeLessThan(
      chord.results.heading.typicalError / 3,
    );
  });

  test('the shares of the steps add up to the variance that the runs show', async () => {
    const { rows, results } = await pencil(heading, {}, { ...options, angles: [100], runs: 8000 });
    const { low, high } = rows[0].results.heading;
    const [laid] = results.heading.steps[0].operations;
    expect(laid.description).toBe('Lay a tangent to the curve faired through the points P.');
    // The tangent is laid to one slip in 10 mm. Its angle is taken and read, each to one in 75 mm.
    const variance = ((high - low) / 2 / 1.96 / RADIAN) ** 2;
    const [tangent, reading] = [(0.2 / 10) ** 2 / variance, (2 * (0.2 / 75) ** 2) / variance];
    expect(laid.share).toBeCloseTo(tangent, 1);
    expect(results.heading.steps[1].share).toBeCloseTo(1 - tangent - reading, 1);
  });

  test('neighbours that are not joined are marked on the curve', async () => {
    const stride = circling((draw, { P }) =>
      draw.measure('stride', draw.span(...draw.neighbours('P', P)), LENGTH),
    );
    const { rows } = await pencil(stride, {}, { ...options, slip: 0, runs: 40 });
    for (const { results } of rows)
      expect(results.stride.low).toBeCloseTo(6 * Math.sin(5 / RADIAN), 3);
  });
});

describe('S′ − S', () => {
  const survey = async (name, engine = {}, options = {}) => {
    const { rows, results } = await pencil(name, engine, {
      step: 40,
      runs: 100,
      division: '25 mm',
      ...options,
    });
    const spreads = rows.map((row) => row.results.inertiaEffort);
    const peak = Math.max(...spreads.map(({ exact }) => Math.abs(exact)));
    return { ...results.inertiaEffort, spreads, peak };
  };

  test('comes within a third of its peak by the short method, which beats the long', async () => {
    const [short, long] = [
      await survey('inertia'),
      await survey('inertia-squares', {}, { division: '30 mm' }),
    ];
    expect(short.typicalError).toBeLessThan(short.peak / 3);
    expect(short.typicalError).toBeLessThan(long.typicalError);
  });

  test('is said to be past telling by a chord', async () => {
    const { tooWideAngles, spreads } = await survey('inertia', {}, { gap: 5 });
    expect(tooWideAngles).toBe(spreads.length);
  });

  const rows = Array.from({ length: 48 }, (_, n) => [
    15 * n,
    240 + 20 * Math.sin((15 * n) / 2 / RADIAN),
  ]);
  test.each([
    ['a short rod', { rod: '11 in', centreOfMass: '4 in', gyration: '4 in' }],
    ['its mass near the crosshead', { centreOfMass: '33 in', gyration: '4 in' }],
    ['a speed that repeats in 720°', { speed: { unit: 'rpm', cycle: 720, rows } }],
  ])('has little bias with %s', async (_, engine) => {
    const { worstBias, typicalError, peak } = await survey('inertia', engine);
    expect(worstBias).toBeLessThan(peak / 6);
    expect(typicalError).toBeLessThan(peak / 3);
  });

  test('owns to its bias where vv has a corner', async () => {
    const engine = { centreOfMass: '36 in', gyration: '0.2 in', speed: '240 rpm' };
    const [{ bias, low, high, exact }] = (
      await survey('inertia', engine, { step: undefined, angles: [8], slip: 0 })
    ).spreads;
    expect(Math.abs(bias)).toBeGreaterThan(Math.abs(exact) / 20);
    expect(reach({ exact, low, high })).toBeCloseTo(Math.abs(bias), 6);
  });
});
