import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../constructions/slider-crank/presets.ts';
import { expectEverySlipCaught, expectVerifies, UNEVEN } from '../unit/support.ts';

describe.each(['inertia', 'inertia-squares'])('%s, at every tenth of a degree', (sheet) => {
  test.each([
    ['the default engine', {}],
    [
      'a 7 mm crank and a rod of 1.25 cranks',
      { crank: '7 mm', rod: '8.75 mm', speed: '14000 rpm' },
    ],
    ['a 1 m crank and a rod of 45 cranks', { crank: '1 m', rod: '45 m', speed: '60 rpm' }],
    ['G at the crank pin', { centreOfMass: 0 }],
    ['G at the crosshead', { centreOfMass: '36 in' }],
    ['h = 0', { gyration: 0 }],
    [
      'all the mass at the crank pin of a long rod',
      { rod: '405 in', centreOfMass: 0, gyration: 0 },
    ],
    [
      'all the mass at the crosshead of a short rod',
      { rod: '11.25 in', centreOfMass: '11.25 in', gyration: 0 },
    ],
  ])('%s', (_, engine) => expectVerifies(sheet, engine));
});

test.each(['klein', 'crank-effort'])('%s holds at every tenth of a degree', (sheet) =>
  expectVerifies(sheet, PRESETS[0].engine),
);

describe.each(['inertia', 'inertia-squares', 'klein', 'crank-effort'])('%s', (sheet) => {
  test.each([40, 75])('catches a slip in any step at %d°', (angle) => {
    expect(
      expectEverySlipCaught(sheet, { ...PRESETS[1].engine, offset: '0.1 m', speed: UNEVEN }, angle),
    ).toBeGreaterThan(50);
  });
});
