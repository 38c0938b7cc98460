import { expect, test } from 'vitest';
import { evaluate } from '../../src/index.ts';
import { constructed, tableOfPlanes } from './balance-support.ts';
import { expectVerifies } from './support.ts';

const NAME = 'balance-partial';
/** Here ω²r is 50 m/s². */
const SINGLE = {
  crank: '0.5 m',
  speed: '10 rad/s',
  revolvingMass: '4 kg',
  fraction: 0.6,
  cranks: [{ mass: '10 kg', angle: 0, position: 0 }],
  planes: [{ position: 0, radius: '1 m' }],
};

test.each([0, 30, 90, 180, 300])(
  'one cylinder at %d° leaves (1 − c)·cos θ along the stroke and c·sin θ across it',
  (angle) => {
    const found = constructed(NAME, SINGLE, { angle });
    const turn = (angle * Math.PI) / 180;
    expect([
      found.mass1,
      found.angle1,
      found.hammerBlow,
      found.tractiveVariation,
      found.residualForce,
    ]).toEqual(
      [5, 180, 300, 200, Math.hypot(200 * Math.cos(turn), 300 * Math.sin(turn))].map((value) =>
        expect.closeTo(value, 8),
      ),
    );
  },
);

test('one weight beside the cylinder leaves the couple of the whole mass', () => {
  const engine = { ...SINGLE, planes: [{ position: '0.2 m', radius: '1 m' }] };
  expect(constructed(NAME, engine).swayingCouple).toBeCloseTo(14 * 50 * 0.2, 8);
  expectVerifies(NAME, engine, { step: 45 });
});

test('the hammer blow leaves out the revolving masses, even where the cranks differ', () => {
  const cranks = [
    { mass: '10 kg', angle: 0, position: '0.25 m' },
    { mass: '40 kg', angle: 90, position: '0.75 m' },
  ];
  const planes = [0, 1].map((position) => ({ position: `${position} m`, radius: '1 m' }));
  expect(constructed(NAME, { ...SINGLE, cranks, planes }).hammerBlow).toBeCloseTo(
    0.6 * 50 * Math.hypot(7.5, 10),
    8,
  );
});

test('the table of planes has the masses that are balanced', () => {
  expect(tableOfPlanes(NAME, SINGLE)).toEqual([
    '1 | 10 kg | 0.5 m | 0° | 5 kg·m',
    'A | 5 kg | 1 m | 180° | 5 kg·m',
  ]);
});

test.each([
  { fraction: 0 },
  { fraction: 1 },
  { speed: 0 },
  { cranks: [{ mass: 0, angle: 0, position: 0 }] },
])('nothing is undefined with %j', (engine) => expectVerifies(NAME, engine, { step: 45 }));

test('a fraction over 1 is refused', () => {
  expect(() => evaluate(NAME, { fraction: 67 })).toThrow(/^fraction: .*from 0 to 1/);
});
