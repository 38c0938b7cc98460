import { expect, test } from 'vitest';
import '../../src/index.ts';
import { Draughtsman } from '../../src/pencil/draughtsman.ts';
import { checkDrawing } from '../../src/pencil/index.ts';
import { pencilSetup, rowAt } from '../../src/pencil/pencil.ts';
import { readSettings } from '../../src/pencil/settings.ts';
import { setUp } from '../../src/setup/setup.ts';

const GIVEN = { speed: '180 rpm', torque: '200 + 95 sin 2t - 57 cos 2t N*m' };

test.each([
  ['an engine', {}],
  ['a given torque', GIVEN],
])('for %s, one crank position has the slips of the whole cycle’s drawing', (_, engine) => {
  const setup = setUp('flywheel', engine);
  const draughtsman = new Draughtsman(setup, readSettings(setup, {}));
  const { position, cycle, exact } = draughtsman;
  const measures = setup.plan.measures.filter(({ name }) => /^(energy|trueSpeed)$/.test(name));
  exact.turnTo(200);
  for (const run of [0, 1, 2]) {
    draughtsman.take({ run });
    const [alone, whole] = [position, cycle].map((drawing) => {
      drawing.drawFixedParts();
      drawing.turnTo(200);
      return measures.map(({ step }) => drawing.amount(step) - exact.amount(step));
    });
    expect(alone).toEqual(whole.map((error) => expect.closeTo(error, 9)));
    expect(Math.abs(alone[0])).toBeGreaterThan(1e-3);
  }
});

test('the energy’s band grows through the cycle, and is laid to the mean torque', async () => {
  const setup = setUp('flywheel', GIVEN);
  const report = await pencilSetup(setup, { angles: [30, 300], runs: 40 });
  const [early, late] = report.rows.map(({ results: { energy } }) => energy.high - energy.low);
  expect(late / early).toBeGreaterThan(5);
  expect(report.results.energy.steps[0].caption).toContain('for the mean torque');
  expect(await rowAt(setup, report, 300)).toEqual(report.rows[1]);

  const options = { angle: 300, runs: 40 };
  const { values } = await checkDrawing('flywheel', GIVEN, 'energy = 0 J', options);
  expect(values[0].high - values[0].low).toBeCloseTo(late, 9);
});
