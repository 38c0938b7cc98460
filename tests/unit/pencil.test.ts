import { describe, expect, test } from 'vitest';
import { checkDrawing, constructions, defineConstruction, InputError } from '../../src/index.ts';
import { Draughtsman } from '../../src/pencil/draughtsman.ts';
import { pencil, pencilSetup, rowAt } from '../../src/pencil/pencil.ts';
import { setUp } from '../../src/setup/setup.ts';

const width = ({ low, high }) => high - low;
const at = async (construction, angle, options = {}, engine = {}) =>
  (await pencil(construction, engine, { angles: [angle], ...options })).rows[0].results;

/** A sheet on which a division is a metre, and is drawn 10 mm long. */
const tiny = (draw, parameters = {}) =>
  defineConstruction({
    name: 'tiny',
    title: 'Tiny',
    parameters,
    scales: () => ({ length: { dimension: 'length', size: 1 } }),
    figures: { only: { title: 'Only' } },
    draw: (sheet) => {
      const board = sheet.figure('only');
      const O = board.origin('O');
      draw(board, O, board.protractor(O, 0));
    },
    predict: () => ({ points: {}, results: {} }),
  });
const TINY = { division: '10 mm', runs: 20_000 };
const SLIP = 0.02;
const LENGTH = { label: 'Length', scale: 'length' };

describe('the same seed', () => {
  const options = { step: 30, runs: 40 };

  test('gives the same report, and another seed does not', async () => {
    const first = await pencil('inertia', {}, options);
    expect(await pencil('inertia', {}, options)).toEqual(first);
    expect((await pencil('inertia', {}, { ...options, seed: 2 })).rows).not.toEqual(first.rows);
  });

  test('gives the same row whatever else is asked for', async () => {
    const setup = setUp('crank-effort');
    const whole = await pencilSetup(setup, { angles: [10, 50, 90], runs: 40 });
    const lone = await pencilSetup(setup, { angles: [90], runs: 40 });
    expect(lone.rows[0]).toEqual(whole.rows[2]);
    expect(await rowAt(setup, lone, 50)).toEqual(whole.rows[1]);
  });
});

describe('the band', () => {
  test('with no slip is the bias of the chord alone', async () => {
    const { rows, results } = await pencil('inertia', {}, { slip: 0, runs: 40, step: 5, gap: 5 });
    const efforts = rows.map((row) => row.results.inertiaEffort);
    const largest = (key) => Math.max(...efforts.map((effort) => Math.abs(effort[key])));
    expect(largest('bias') / largest('exact')).toBeCloseTo(7e-3, 3);
    for (const { exact, bias, low, high } of efforts) {
      expect(low).toBe(high);
      expect(low).toBeCloseTo(exact + bias, 8);
    }
    for (const {
      results: { v },
    } of rows)
      expect(v.low).toBeCloseTo(v.exact, 12);
    expect(results.v.steps).toEqual([]);
  });

  test('grows with the slip, and on smaller paper', async () => {
    const fine = await at('inertia', 50, { slip: '0.01 mm', gap: 5 });
    const coarse = await at('inertia', 50, { slip: '0.03 mm', gap: 5 });
    for (const name in fine) expect(width(coarse[name]) / width(fine[name])).toBeCloseTo(3, 1);
    const small = await at('inertia', 50, { slip: '0.01 mm', paper: 'A4' });
    expect(width(small.v)).toBeGreaterThan(1.1 * width(fine.v));
  });

  test('holds about 95% of fresh runs', async () => {
    const setup = setUp('inertia');
    const { rows, settings } = await pencilSetup(setup, { angles: [50], runs: 4000 });
    const fresh = new Draughtsman(setup, { ...settings, seed: 99 });
    const runs = Array.from({ length: 4000 }, (_, run) => {
      fresh.take({ run });
      fresh.position.drawFixedParts();
      fresh.position.turnTo(50);
      return setup.plan.measures.map((measure) => fresh.read(fresh.position, measure));
    });
    for (const [n, measure] of setup.plan.measures.entries()) {
      const { low, high } = rows[0].results[measure.name];
      const values = runs.map((run) => run[n] * setup.sizes[measure.scale]);
      const inside = values.filter((value) => value >= low && value <= high).length / 4000;
      expect(Math.abs(inside - 0.95), measure.name).toBeLessThan(0.015);
    }
  });

  test('about an infinite value bounds its size', async () => {
    const { s, v } = await at('inertia', 90);
    expect(s).toMatchObject({ exact: Infinity, high: Infinity, undefinedRuns: 0 });
    expect(s.low).toBeGreaterThan(10);
    expect(width(v)).toBeLessThan(v.exact / 2);
  });

  test('about an angle of 0° does not go round the circle', async () => {
    const level = tiny((draw, O, base) =>
      draw.measure('turn', draw.angle(base, draw.parallel(base, O)), { label: 'Turn' }),
    );
    const { turn } = await at(level, 0, TINY);
    const deviation = (Math.hypot(0.2 / 100, 0.2 / 75, 0.2 / 75) * 180) / Math.PI;
    expect(turn.low / deviation).toBeCloseTo(-1.96, 1);
    expect(turn.high / deviation).toBeCloseTo(1.96, 1);
  });

  test('leaves out and counts the runs that cannot be drawn', async () => {
    const touch = (height) =>
      tiny((draw, O, base) => {
        const above = draw.carry('P', O, draw.perpendicular(base, O), draw.scale(height));
        const cut = draw.cut('Q', draw.circle(above, draw.scale(2)), base, 'ahead');
        draw.measure('x', draw.span(above, cut), LENGTH);
      });
    const { x } = await at(touch(2), 0, TINY);
    expect(x.undefinedRuns / TINY.runs).toBeCloseTo(0.5, 1);
    expect([x.low < 2, x.high > 2]).toEqual([true, true]);
    expect((await at(touch(3), 0, TINY)).x).toEqual({
      undefinedRuns: TINY.runs,
      tooWide: false,
      unit: 'm',
    });
  });

  test('is drawn about each curve, and broken at a pole', async () => {
    const setup = setUp('inertia-squares');
    const { bands } = await pencilSetup(setup, { runs: 40, step: 10, slip: '0.02 mm' });
    expect(bands.filter(({ figure }) => figure === 'squares')).toHaveLength(3);
    const { outline } = bands.find(({ colour }) => colour === 'muted');
    const V = (setup.engine.crank * setup.engine.speed.at(0)) / setup.sizes.velocity;
    const heights = outline.filter((_, n) => n % 2 === 1);
    for (const [n, height] of heights.entries()) {
      expect(Math.sign(height - V)).toBe(n < heights.length / 2 ? -1 : 1);
      expect(height).toBeCloseTo(V, 1);
    }
  });
});

describe('a figure too fine for a pencil', () => {
  test('gives way to its alternative, where that is as good', async () => {
    const { pistonAcceleration } = await at('klein', 86);
    expect(pistonAcceleration.undefinedRuns).toBe(0);
    expect(pistonAcceleration.bias).toBeCloseTo(0, 9);
  });

  test('is spread out to the gap at a dead centre', async () => {
    const { extraPistonForce } = await at('crank-effort', 0, { slip: '0.001 mm', runs: 100 });
    expect(width(extraPistonForce)).toBeLessThan(extraPistonForce.exact / 2);
    expect(Math.abs(extraPistonForce.bias)).toBeLessThan(extraPistonForce.exact / 20);
  });
});

describe('the ranking', () => {
  test('matches a count of the slips in two lengths laid end to end', async () => {
    const endToEnd = tiny((draw, O, base) => {
      const P = draw.carry('P', O, base, draw.scale(3));
      draw.say('First.');
      const Q = draw.carry('Q', P, base, draw.scale(4));
      draw.say('Second.');
      draw.carry('R', Q, base, draw.scale(1));
      draw.say('Beside the point.');
      draw.measure('x', draw.along(base, O, Q), LENGTH);
    });
    const { rows, results } = await pencil(endToEnd, {}, TINY);
    // Each length is taken off the scale and laid off; the whole is then spanned and read.
    expect(results.x.steps).toMatchObject([
      { step: 2, caption: 'Second.', share: expect.closeTo(4 / 6, 9) },
      { step: 1, caption: 'First.', share: expect.closeTo(2 / 6, 9) },
    ]);
    expect(results.x.steps[1].operations.map(({ description }) => description).sort()).toEqual([
      'From O, lay off 3 divisions to P.',
      'Take 3 divisions off the scale.',
    ]);
    expect(width(rows[0].results.x) / (Math.sqrt(6) * SLIP) / 2).toBeCloseTo(1.96, 1);
  });

  test('weighs the slips in a sum over the cycle', async () => {
    const summed = tiny(
      (draw, O, base) => {
        const P = draw.carry('P', O, base, draw.scale({ label: 'height', at: () => 2 }));
        const ordinate = draw.along(base, O, P);
        draw.say('Ordinate.');
        draw.measure('total', draw.stepOff('total', ordinate), LENGTH);
        draw.say('Sum.');
      },
      { angle: { label: 'Crank angle', dimension: 'angle', default: 0 } },
    );
    const { rows, results } = await pencil(summed, {}, { ...TINY, runs: 8000, angles: [0] });
    // 72 ordinates stand for 360. Each has three slips and one in stepping off; the sum is read once.
    const each = 72 * 5 ** 2;
    expect(rows[0].results.total.exact).toBe(720);
    expect(results.total.steps[0]).toMatchObject({
      step: 1,
      share: expect.closeTo((3 * each) / (4 * each + 1), 6),
    });
    expect(width(rows[0].results.total) / (Math.sqrt(4 * each) * SLIP) / 2).toBeCloseTo(1.96, 1);
  });
});

describe('a long run', () => {
  test('reports its progress up to 1', async () => {
    const heard = [];
    await pencil('inertia', {}, { step: 30, onProgress: (done) => heard.push(done) });
    heard.forEach((done, n) => expect(done).toBeGreaterThanOrEqual((heard[n - 1] ?? 0) - 1e-12));
    expect(heard.at(-1)).toBe(1);
  });

  test('lets a timer cancel it', async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort());
    const running = pencil('inertia', {}, { runs: 60_000, signal: controller.signal });
    await expect(running).rejects.toMatchObject({ name: 'AbortError' });
  });
});

test.each([
  [{ slip: '1 m' }, /slip: .*limit is from 0 mm to 5 mm/],
  [{ slip: '-1 mm' }, /slip: .*limit/],
  [{ slip: 0.2 }, /slip: .*"0.2 mm"/],
  [{ runs: 1e9 }, /runs: .*limit is from 40 to 100,000/],
  [{ runs: 100_000 }, /runs: .*limit is 10,000,000/],
  [{ runs: 'many' }, /runs: "many" is not a whole number/],
  [{ seed: 1.5 }, /seed: /],
  [{ gap: 0 }, /gap: .*limit/],
  [{ positions: 4 }, /positions: .*limit is from 8 to 72/],
  [{ positions: 12, gap: 5 }, /positions: .*not both/],
  [{ paper: 'A0' }, /paper: .*A3/],
])('refuses %j', async (options, message) => {
  const refused = pencil('inertia', {}, options);
  await expect(refused).rejects.toThrow(InputError);
  await expect(refused).rejects.toThrow(message);
});

test('the sums over the cycle count toward the limit, and only when they are asked for', async () => {
  const options = { angles: [50], runs: 100_000 };
  await expect(pencil('crank-effort', {}, options)).rejects.toThrow(/for the sums over the cycle/);
  await expect(checkDrawing('crank-effort', {}, 'power = 1 kW', options)).rejects.toThrow(/limit/);
  const signal = AbortSignal.timeout(1);
  await expect(
    checkDrawing('crank-effort', {}, 'S = 1 kN', { ...options, signal }),
  ).rejects.toMatchObject({ name: 'TimeoutError' });
});

test.each(constructions().map(({ name }) => name))('%s can be drawn in pencil', async (name) => {
  const { rows, results, bands } = await pencil(name, {}, { runs: 40, step: 30 });
  for (const spread of rows.flatMap((row) => Object.values(row.results))) {
    expect(spread.low).toBeLessThanOrEqual(spread.high);
    expect(Object.values(spread)).not.toContain(NaN);
  }
  for (const { steps } of Object.values(results))
    expect(steps.reduce((all, { share }) => all + share, 0)).toBeCloseTo(1, 5);
  expect(bands.flatMap(({ outline }) => outline).every(Number.isFinite)).toBe(true);
});
