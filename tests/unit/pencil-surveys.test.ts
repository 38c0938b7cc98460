import { expect, test } from 'vitest';
import { Drawing } from '../../src/drafting/drawing.ts';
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
  // Half way round, the closing line takes out least of the slips.
  exact.turnTo(180);
  for (const run of [0, 1, 2]) {
    draughtsman.take({ run });
    const [alone, whole] = [position, cycle].map((drawing) => {
      drawing.drawFixedParts();
      drawing.turnTo(180);
      return measures.map(({ step }) => drawing.amount(step) - exact.amount(step));
    });
    expect(alone).toEqual(whole.map((error) => expect.closeTo(error, 9)));
    expect(Math.abs(alone[0])).toBeGreaterThan(1e-3);
  }
});

test('the energy is read from its closing line, so a slip in the mean torque does not build up', async () => {
  const setup = setUp('flywheel', GIVEN);
  const report = await pencilSetup(setup, { angles: [360, 300], runs: 40 });
  const [atEnd, late] = report.rows.map(({ results: { energy } }) => energy.high - energy.low);
  expect(atEnd).toBeLessThan(late / 2);
  const { low, high } = report.rows[0].results.energyFluctuation;
  const exact = Math.hypot(95, 57);
  expect([low < exact, exact < high, high - low < 0.2 * exact]).toEqual([true, true, true]);
  expect(await rowAt(setup, report, 300)).toEqual(report.rows[1]);

  const options = { angle: 300, runs: 40 };
  const { values } = await checkDrawing('flywheel', GIVEN, 'energy = 0 J', options);
  expect(values[0].high - values[0].low).toBeCloseTo(late, 9);
});

test('the exact drawing is not closed by hand, which would hide a wrong mean', () => {
  const setup = setUp('flywheel', GIVEN);
  const { steps, measures } = setup.plan;
  const mean = steps.findIndex(({ name }) => name === 'mean of one cylinder');
  const drawing = new Drawing(setup.plan, setup, (step, values) => {
    if (step === mean) values[3 * step] += 1 / setup.sizes.torque;
  });
  drawing.turnTo(360);
  const { step } = measures.find(({ name }) => name === 'energy');
  expect(drawing.amount(step) * setup.sizes.energy).toBeCloseTo(-2 * Math.PI, 6);
});
