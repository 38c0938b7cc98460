import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { constructions, evaluate, InputError } from '../../src/index.ts';
import { checkText } from '../../src/cli/pencil-report.ts';
import { checkDrawing } from '../../src/pencil/index.ts';
import { readMeasured } from '../../src/pencil/measured.ts';
import { setUp } from '../../src/setup/setup.ts';

const setup = setUp('inertia');
const check = (measured, options = {}) =>
  checkDrawing('inertia', {}, measured, { angle: 50, runs: 100, ...options });
const read = (measured) =>
  readMeasured(setup, measured, 50).map(
    ({ measure, angle, value, unit }) => `${measure.name} ${angle}° ${value} ${unit.name}`,
  );

describe('checking', () => {
  test('passes good values, in the units in which they were written', async () => {
    const { ok, values, firstOutside } = await check('s = 55 in, v = 5.4 m/s');
    expect([ok, firstOutside]).toEqual([true, undefined]);
    expect(values[0]).toMatchObject({ value: 55, unit: 'in', exact: expect.closeTo(54.97, 1) });
  });

  test('points to the step that draws the earliest wrong value', async () => {
    const { ok, values, firstOutside } = await check("S' - S = 90 kN\nv = 3 m/s\ns = 1.4 m");
    expect(ok).toBe(false);
    expect(values.map(({ inside }) => inside)).toEqual([false, false, true]);
    expect(firstOutside.name).toBe('v');
    expect(firstOutside.caption).toContain('M traces vv');
    expect(setup.plan.stages[firstOutside.step - 1].caption).toBe(firstOutside.caption);
  });

  test('refuses −1 kN, 0 and 4 kN for an S′ − S of 1.63 kN', async () => {
    const rows = [-1, 0, 4, 1.5].map((force) => ({ inertiaEffort: `${force} kN` }));
    const { values, ok, complete } = await check(rows, { runs: undefined });
    expect(values[0].exact).toBeCloseTo(1.63, 2);
    expect(values.map(({ inside }) => inside)).toEqual([false, false, false, true]);
    expect([ok, complete, values[3].tooWide]).toEqual([false, true, false]);
  });

  test('does not vouch for a value in a band that is too wide', async () => {
    const { values, ok, complete } = await check("S' - S = 0.8 kN, v = 5.4 m/s", { gap: 5 });
    expect(values.map(({ tooWide }) => tooWide)).toEqual([true, false]);
    expect([ok, complete]).toEqual([true, false]);
    const text = checkText(await check("S' - S = 0.8 kN", { gap: 5 }), true).join('\n');
    expect(text).toMatch(/CANNOT TELL[^]*1 of 1 value could not be judged/);
    expect(text).not.toContain('inside');
  });

  test('gives the caption of the figure in use', async () => {
    const { firstOutside } = await check({ angle: 85, s: '1 m' });
    expect(firstOutside.caption).toContain('lies off the sheet');
  });

  test('takes infinity, or a length far off the sheet, where O is at infinity', async () => {
    const { values } = await check('angle = 90, s = ∞, k = 5000 m, d = 2 m, v = inf');
    expect(values.map(({ inside }) => inside)).toEqual([true, true, false, false]);
  });

  test('takes an angle the short way round', async () => {
    const exact = evaluate('balance-weights').results.angle1.solved;
    const rows = [exact - 360, exact + 90].map((angle1) => ({ angle1 }));
    const { values } = await checkDrawing('balance-weights', {}, rows);
    expect(values.map(({ inside }) => inside)).toEqual([true, false]);
  });

  test('never marks the truth as wrong, though a pencil would miss it', async () => {
    expect((await check('angle = 0, p = 0')).ok).toBe(true);
    expect((await checkDrawing('balance-symmetric', {}, { secondaryForce: 0 })).ok).toBe(true);
    const { solved } = evaluate('inertia', {}, { angle: 50 }).results.acceleration;
    const nearer = await check({ acceleration: `${solved - 0.01} m/s^2` }, { slip: 0, gap: 5 });
    expect(nearer.ok).toBe(true);
  });

  test.each(constructions().map(({ name }) => name))('passes the answers of %s', async (name) => {
    const { results } = evaluate(name);
    const text = setUp(name).plan.measures.map(({ name: result, symbol = result }) => {
      const { constructed, unit } = results[result];
      return `${symbol} = ${constructed} ${unit}`;
    });
    const { values, firstOutside } = await checkDrawing(name, {}, text.join('\n'), { runs: 40 });
    expect(values.map((value) => value.name)).toEqual(Object.keys(results));
    expect(firstOutside).toBeUndefined();
  });
});

describe('reading', () => {
  test.each([
    ['v = 4.9 m/s', ['v 50° 4.9 m/s']],
    ['v = 4,9 m/s', ['v 50° 4.9 m/s']],
    ['V: 16ft/s; s 55"', ['v 50° 16 ft/s', 's 50° 55 in']],
    ['S′ − S = −1.2 kN', ['inertiaEffort 50° -1.2 kN']],
    ['# mine\r\nv dv/dc = 30 m/s²\r\n', ['acceleration 50° 30 m/s^2']],
    [
      'v = 5 m/s, θ = 30°\nk = 1 m\nangle = -90\nk = ∞',
      ['v 30° 5 m/s', 'k 30° 1 m', 'k 270° Infinity m'],
    ],
    ['v\t5\tm/s\ns\t1\tm', ['v 50° 5 m/s', 's 50° 1 m']],
    [
      "Angle (°)\tv (m/s)\tS' - S [kN]\n30\t4,9\t\n60\t5.6\t1.2",
      ['v 30° 4.9 m/s', 'v 60° 5.6 m/s', 'inertiaEffort 60° 1.2 kN'],
    ],
    ['"s mm",crank angle\n1200,30\n4 ft,40', ['s 30° 1200 mm', 's 40° 4 ft']],
    [[{ v: { value: 5, unit: 'm/s' }, angle: 10 }], ['v 10° 5 m/s']],
  ])('%j', (measured, expected) => expect(read(measured)).toEqual(expected));

  test.each([
    ['s = 1 m\n\nv = 4.9', /^line 3, v: 4.9 needs a unit, such as "4.9 m\/s"/],
    ['v = 4.9 kg', /^line 1, v: .*this is a velocity/],
    ['v = fast', /^line 1, v: "fast" is not a velocity/],
    ['aceleration = 3 m/s^2', /^line 1: .*Did you mean "acceleration"/],
    ['q = 3 m', /^line 1: .*Choose from: s, p/],
    ['4.9 m/s', /^line 1: .*Write a name/],
    ['angle,v\n30,4.9', /^line 2, v: 4.9 needs a unit/],
    ['angle,v (m/s)\n30,4,9', /^line 2: .*under no heading/],
    ['angle,v (m/s)\n,4.9', /^line 2: the crank angle is missing/],
    ['angle\ts (mm)\n30\t1,200', /^line 2, s: the comma/],
    [' \n', /no values/],
    [7, /text or an object/],
  ])('refuses %j', (measured, message) => {
    expect(() => read(measured)).toThrow(InputError);
    expect(() => read(measured)).toThrow(message);
  });

  test('refuses too much, naming the limit', () => {
    expect(() => read('v = 5 m/s\n'.repeat(6000))).toThrow('limit is 5000');
    expect(() => read(' '.repeat(300_000))).toThrow('limit is 200,000');
  });

  test('any text gives numbers or a message', () => {
    const scraps = [
      'v',
      's',
      'angle',
      'S′ − S',
      '__proto__',
      'm/s',
      '(m)',
      'in',
      '4.9',
      '30',
      '1e999',
      '0/0',
      '∞',
    ];
    const scrap = fc.oneof(
      fc.constantFrom(...scraps, ...'=,;:-"[ \t\n'.split('')),
      fc.constantFrom('v = 5 m/s\n', 'angle\ts (m)\n'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const outcome = (parts) => {
      try {
        const found = readMeasured(setup, parts.join(''), 50);
        return found.every(
          ({ value, angle }) => !Number.isNaN(value) && angle >= 0 && angle <= 360,
        );
      } catch (error) {
        return error instanceof InputError && /^(line \d|measured)/.test(error.message);
      }
    };
    const property = fc.property(fc.array(scrap, { maxLength: 12 }), (parts) => {
      expect(outcome(parts)).toBe(true);
    });
    fc.assert(property, { seed: 1892, numRuns: 5000 });
  });
});
