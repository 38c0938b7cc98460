import { expect, test } from 'vitest';
import { pencil } from '../../src/index.ts';

// The findings of docs/pencil.md, on which of MacGregor's two methods is the more accurate.

const PEAK = 1847;
const ALIKE = { distanceScale: '18 in', velocityScale: '6 m/s' };

async function errors(trial) {
  const errorOf = async (name, engine, division) =>
    (await pencil(name, engine, { step: 20, division, ...trial })).results.inertiaEffort;
  return {
    short: await errorOf('inertia', {}, '25 mm'),
    long: await errorOf('inertia-squares', {}, '30 mm'),
    alike: await errorOf('inertia-squares', ALIKE, '50 mm'),
  };
}

test.each([1, 2, 3])(
  'faired, both serve and the short method is the better, seed %i',
  async (seed) => {
    const { short, long, alike } = await errors({ seed });
    expect(short.typicalError / PEAK).toBeCloseTo(0.23, 1);
    expect(long.typicalError / PEAK).toBeCloseTo(0.33, 1);
    // Each figure moves by some 5% from seed to seed.
    expect(alike.typicalError / short.typicalError).toBeGreaterThan(1.05);
    expect(alike.typicalError / short.typicalError).toBeLessThan(1.35);
    expect(short.tooWideAngles).toBe(0);
    expect(short.worstBias).toBeLessThan(PEAK / 10);
    expect(long.steps[0].caption).toContain('gives AZ = ω²k²');
  },
);

test('by a chord of 5°, neither serves at any angle', async () => {
  for (const { tooWideAngles } of Object.values(await errors({ gap: 5, runs: 100 })))
    expect(tooWideAngles).toBe(18);
});

test('the reduced figure is as good as the paper’s own', async () => {
  const errorAt = async (angle) =>
    (await pencil('inertia', {}, { angles: [angle], division: '25 mm' })).results.v.typicalError;
  expect(await errorAt(90)).toBeLessThan(1.5 * (await errorAt(30)));
});
