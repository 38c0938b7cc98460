import { expect, test } from 'vitest';
import { inSlices } from '../../src/pencil/slices.ts';
import { findConstruction } from '../../src/definition/registry.ts';
import { setUp } from '../../src/setup/setup.ts';
import { verifyCycle } from '../../src/workbench/accuracy/findings.ts';

test('the verification view tells a wrong result from an unchecked one, and finds where', async () => {
  const klein = findConstruction('klein');
  const predict = (engine, sizes, angle) => {
    const { points, results } = klein.predict(engine, sizes, angle);
    const pistonVelocity = results.pistonVelocity + (angle === 123.4 ? 0.5 : 0);
    return { points, results: { ...results, pistonVelocity, pistonAcceleration: undefined } };
  };
  const { report, results } = await inSlices(verifyCycle(setUp({ ...klein, predict })), {});
  expect([report.ok, report.angles.length]).toEqual([false, 3600]);
  expect(results.slice(0, 3)).toMatchObject([
    { status: 'differs', angle: 123.4, summary: expect.stringContaining('Out by 0.5 m/s') },
    { status: 'unchecked' },
    { status: 'agrees' },
  ]);
});
