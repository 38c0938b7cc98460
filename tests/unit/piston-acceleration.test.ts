import { describe, expect, it } from 'vitest';
import { bennett } from '../../constructions/bennett/index.ts';
import { ritterhaus } from '../../constructions/ritterhaus/index.ts';
import { evaluate, sweep, verify } from '../../src/index.ts';
import { expectVerified } from './support.ts';

const ANGLES = [0, 1e-7, 0.5, 1.6, 37, 89.999, 90, 141, 179.9, 180, 233, 270, 360];

describe.each([
  { sheet: bennett, engines: [{}, { rod: '9.2 in' }, { speed: 0 }] },
  { sheet: ritterhaus, engines: [{}, { rod: '9.2 in' }, { speed: 0 }, { offset: '-4 in' }] },
])('$sheet.name', ({ sheet, engines }) => {
  it.each(engines)('agrees with the solver and with Klein, for %j', (engine) => {
    const report = verify(sheet, engine, { angles: ANGLES });
    expectVerified(report);
    expect(report.calculated).toEqual([]);
    const [own, kleins] = [sheet, 'klein'].map((one) => sweep(one, engine, { angles: ANGLES }));
    own.rows.forEach(({ results }, n) => {
      for (const name of ['pistonVelocity', 'pistonAcceleration'])
        expect(results[name].constructed).toBeCloseTo(kleins.rows[n].results[name].constructed, 8);
    });
  });

  it('refuses a crank that is not steady', () => {
    const rows = [0, 90, 180, 270].map((angle) => [angle, 200 + (angle % 180) / 9]);
    expect(() => evaluate(sheet, { speed: { unit: 'rpm', rows } })).toThrow(/^speed: .*steady/);
    expect(() => evaluate(sheet, { angularAcceleration: '5 rad/s^2' })).toThrow(/steady crank/);
  });
});

it('refuses an offset in Bennett’s construction', () => {
  expect(() => evaluate(bennett, { offset: '1 in' })).toThrow(/^offset: .*Klein/);
});

it('draws Ritterhaus’s construction at the dead centres of an offset engine', () => {
  const angles = [Math.asin(4 / 45), Math.PI + Math.asin(4 / 27)].map((a) => (a * 180) / Math.PI);
  expectVerified(verify(ritterhaus, { offset: '4 in' }, { angles }));
});
