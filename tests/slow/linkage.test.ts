import { expect, it } from 'vitest';
import { findConstruction } from '../../src/definition/registry.ts';
import { InputError, verify } from '../../src/index.ts';
import { setUp } from '../../src/setup/setup.ts';
import { crank, lever, pin, pivot, point, slider } from '../unit/linkage-support.ts';
import { expectEverySlipCaught, expectVerifies, expectVerifiesByCompass } from '../unit/support.ts';

const { presets } = findConstruction('linkage');

/** Half have sizes in whole numbers, so that links fall in line, stand still or lie on one another. */
function randomLinkage(seed) {
  let state = Math.imul(seed, 2654435761);
  const chance = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (list) => list[Math.floor(chance() * list.length)];
  const between = (low, high) => {
    const value = low + (high - low) * chance();
    return seed % 2 === 0 ? Math.round(value) : value;
  };
  const joints = [
    pivot('O', 0, 0),
    pivot('Q', between(-4, 4), between(-2, 2)),
    crank('A', 'O', between(1, 2)),
  ];
  const links = [['O', 'A']];
  for (const name of 'BCDEFHJ'.slice(0, 1 + Math.floor(chance() * 7))) {
    const moving = joints.slice(2).map((joint) => joint.name);
    const one = pick(moving);
    const other = pick(['O', 'Q', 'Q', ...moving.filter((joint) => joint !== one)]);
    const ends = pick([
      [one, other],
      [other, one],
    ]);
    const joint = pick([
      () => pin(name, ends[0], between(4, 6), ends[1], between(4, 6), pick(['left', 'right'])),
      () =>
        slider(
          name,
          one,
          between(4, 9),
          0,
          between(-1, 1),
          45 * between(0, 8),
          pick(['ahead', 'behind']),
        ),
      () => lever(name, ends[0], ends[1], pick([-1, 1]) * between(1, 5)),
      () => point(name, ...pick(links), between(-2, 4), between(-1, 1)),
    ])();
    joints.push(joint);
    if (joint.kind !== 'point') links.push([joint.from, name]);
  }
  const bodies = Array.from({ length: pick([0, 0, 1, 3]) }, () => {
    const [from, to] = pick(links);
    const mass = `${between(0, 3)} kg`;
    return pick([
      { from: to, mass },
      {
        from,
        to,
        mass,
        along: `${between(0, 2)} m`,
        across: `${between(-1, 1)} m`,
        gyration: `${between(0, 2)} m`,
      },
    ]);
  });
  const [speed, angularAcceleration] = [
    `${pick([0, -3, 7, 200])} rad/s`,
    `${pick([0, 0, 40])} rad/s^2`,
  ];
  return { joints, bodies, speed, angularAcceleration, angle: 90 * between(0, 4) };
}

it('verifies random linkages through their whole range, or refuses them by a joint', () => {
  const seen = { round: 0, limited: 0, refused: 0 };
  const failures = [];
  for (let seed = 1; seed <= 300; seed++) {
    const engine = randomLinkage(seed);
    try {
      seen[setUp('linkage', engine).cycle.range ? 'limited' : 'round']++;
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/(pin|slider|lever|point) \S+ cannot be placed/);
      seen.refused++;
      continue;
    }
    const { firstFailure, unchecked, calculated } = verify('linkage', engine, { step: 15 });
    if (firstFailure || unchecked.length + calculated.length > 0)
      failures.push({ seed, firstFailure, unchecked });
  }
  expect(failures).toEqual([]);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});

it.each(presets)('verifies $name at every degree', ({ engine }) =>
  expectVerifies('linkage', { ...engine, centres: 'shown' }, { step: 1 }),
);

it('verifies with ruler and compass alone', () =>
  expectVerifiesByCompass('linkage', { ...presets[2].engine, centres: 'shown' }, { step: 45 }));

it('catches a slip in any step', () => {
  const joints = [
    pivot('O', 0.1, 0.2),
    pivot('Q', 3, -0.4),
    crank('A', 'O', 1),
    pin('B', 'A', 3, 'Q', 2.4),
    point('C', 'A', 'B', 1.5, 1),
    lever('R', 'Q', 'C', 5),
    slider('S', 'R', 4, 0.3, 4, 10),
  ];
  const engine = { joints, angularAcceleration: '40 rad/s^2', plots: [{ result: 'S.v' }] };
  expect(expectEverySlipCaught('linkage', engine, 50)).toBeGreaterThan(300);
});
