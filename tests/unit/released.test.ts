import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sweep } from '../../src/index.ts';
import { setUp } from '../../src/setup/setup.ts';

// sheets.json was written by release a14f2eb, so never edit it.
const SHEETS = JSON.parse(
  readFileSync(new URL('../fixtures/released/sheets.json', import.meta.url), 'utf8'),
);

/** That release summed 360 or 720 equal ordinates for these, which cut the corners of a card. */
const CORRECTED = ['meanTorque', 'workPerCycle', 'power'];
/** The reduced figure has been drawn anew, with G′ for its g. */
const asThen = (title) => title.replace('G′', 'g');

describe.each(SHEETS)('$construction, case %#', ({ construction, engine, steps, keys, rows }) => {
  test('gives the released results', () => {
    const now = sweep(construction, engine, { angles: rows.map(([angle]) => angle) }).rows;
    const peak = (name) =>
      Math.max(...rows.map(([, results]) => Math.abs(results[name][0])).filter(Number.isFinite));
    rows.forEach(([, results], n) => {
      expect(Object.keys(now[n].results)).toEqual(expect.arrayContaining(Object.keys(results)));
      for (const [name, [value, unit]] of Object.entries(results)) {
        const { constructed, unit: unitNow } = now[n].results[name];
        const allowed = CORRECTED.includes(name)
          ? 1e-3 * peak(name) + 1e-4
          : 1e-6 * peak(name) + 1e-9;
        expect(unitNow).toBe(unit);
        if (value === 'Infinity') expect(constructed, name).toBe(Infinity);
        else expect(Math.abs(constructed - value), name).toBeLessThanOrEqual(allowed);
      }
    });
  });

  test('opens a link of version 1 on the same step and macros', () => {
    const { plan } = setUp(construction, engine);
    expect(plan.stages).toHaveLength(steps.length);
    const { toggled } = setUp(construction, engine, { toggled: Object.keys(keys) });
    const opened = toggled.map((key) => {
      const step = plan.steps.find(({ opens }) => opens === key);
      if (step) return `${step.stage + 1} ${step.figure} ${step.op}`;
      return asThen(plan.groups.find((group) => group.key === key).title);
    });
    expect(opened).toEqual(Object.values(keys));
  });
});
