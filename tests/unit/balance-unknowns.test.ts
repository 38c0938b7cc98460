import { expect, test } from 'vitest';
import { evaluate } from '../../src/index.ts';
import { constructed, tableOfPlanes } from './balance-support.ts';
import { expectVerifiesByCompass } from './support.ts';

const NAME = 'balance-unknowns';

/** Masses at a radius of 1 m, each written as "mass angle position". */
const rotor = (text) => ({
  masses: text.split(', ').map((row) => {
    const [mass, angle, position] = row
      .split(' ')
      .map((value, n) => (value === '?' ? value : `${value} ${['kg', 'deg', 'm'][n]}`));
    return { mass, radius: '1 m', angle, position };
  }),
});
const THIRD = 233.130102354;

test.each([
  ['the last side', '3 0, 4 90, ? ?', [{ mass3: 5, angle3: THIRD }]],
  ['two parallels', `? 0, ? 90, 5 ${THIRD}`, [{ mass1: 3, mass2: 4 }]],
  [
    'two arcs',
    '3 0, 4 ?, 5 ?',
    [
      { angle2: 270, angle3: 360 - THIRD },
      { angle2: 90, angle3: THIRD },
    ],
  ],
  [
    'an arc and a line, with one cut on a negative mass',
    '3 0, ? 90, 5 ?',
    [{ mass2: 4, angle3: THIRD }],
  ],
  [
    'an arc and a line, with both cuts sound',
    '2 0, ? 150, 1.25 ?',
    [{ mass2: Math.sqrt(3) + 0.75 }, { mass2: Math.sqrt(3) - 0.75 }],
  ],
  ['one plane that has a position', '3 0 2, 4 90 2, ? ? 2', [{ mass3: 5, position3: 2 }]],
  ['two weights', '2 30 1, ? ? 0, ? ? 4', [{ mass2: 1.5, angle2: 210, mass3: 0.5, angle3: 210 }]],
  [
    'a mass behind the reference plane',
    '? ? 0, 2 30 1, ? ? -1',
    [{ mass1: 4, angle1: 210, mass3: 2, angle3: 30 }],
  ],
  [
    'a couple that may be on either side',
    '? ? 0, 2 30 1, 1 ? ?',
    [
      { angle3: 210, position3: 2, mass1: 1 },
      { angle3: 30, position3: -2, mass1: 3 },
    ],
  ],
  [
    'a mass whose size and plane are both sought',
    '? 0 0, ? 90 ?, 1 270 3, 2 180 1, 1 ? 2.5',
    [
      { mass1: 1.2, mass2: 1.6, position2: 4.5 / 1.6 },
      { mass1: 1.2, mass2: 0.4, position2: 1.5 / 0.4 },
    ],
  ],
  [
    'a trial for four sizes',
    `? 0 0, ? 90 1, ? 0 4, ? 90 5, 5 ${THIRD} 2`,
    [{ mass1: 1.5, mass2: 3, mass3: 1.5, mass4: 1 }],
  ],
  [
    'a trial for three sizes and a plane',
    `? 0 0, ? 90 1, ? 0 4, 5 ${THIRD} ?`,
    [{ mass1: 2.25, mass2: 4, mass3: 0.75, position4: 1 }],
  ],
  [
    'a trial for three sizes and an angle',
    '? 0 0, ? 90 1, ? 0 4, 5 ? 2, 2 90 3',
    [{ mass1: 1.5, mass2: 2, mass3: 1.5, angle4: THIRD }],
  ],
  [
    'a trial for a size on the datum and three angles',
    '? 0 0, 3 ? 1, 2 ? 2, 1.25 ? 4',
    [{ mass1: Math.hypot(2.25, 1) }, { mass1: Math.hypot(2.25, 1) }],
  ],
])('%s', (_, text, solutions) => {
  const names = ['first', 'second', 'third'];
  solutions.forEach((expected, n) => {
    const engine = { ...rotor(text), solution: names[n] };
    const found = constructed(NAME, engine);
    for (const [name, value] of Object.entries(expected))
      expect(found[name], name).toBeCloseTo(value, 7);
    expectVerifiesByCompass(NAME, engine);
  });
  expect(() => evaluate(NAME, { ...rotor(text), solution: names[solutions.length] })).toThrow(
    /^solution: these masses have only/,
  );
});

test.each([
  ['3 0, ? ?, ? 90', /too many unknowns: 3, not 2\..*1 more/],
  ['3 0 0, ? ? 1, ? ? ?', /too many unknowns: 5, not 4/],
  ['3 0, 4 90, ? 200', /too few unknowns: 1, not 2/],
  ['3 0 0, 4 90 1, ? ? 2', /too few unknowns: 2, not 4.*leave out the positions/],
  ['3 ?, 4 ?, 5 ?', /every angle is "\?"/],
  ['3 0 0, ? 90 ?, 4 180 ?, 4 270 ?', /too many of the unknowns are positions/],
  ['? ? 0, ? 90 0, 4 ? 1, 4 270 2', /about the plane of mass 1 has too few/],
  ['3 0 0, 1 ? 1, 2 ? 2, 2 ? 3, 1 ? 4', /neither polygon.*With 4 angles.*degree above two/],
  ['? 0 0, ? 90 1, 2 ? ?, 1 45 3', /neither polygon.*With one mass’s angle and position/],
  ['? 0 0, ? 90 1, ? 180 2, ? 90 3, 1 30 4', /no solution: mass \d would have to be negative/],
  ['? 0 0, ? 180 1, ? 0 2, ? 180 3, 1 30 4', /do not cut clearly/],
  [
    '9 0, 4 ?, 3 ?',
    /no solution: in the force polygon, the sides for masses 2 and 3 are together too short/,
  ],
  ['1 0, 9 ?, 3 ?', /no solution: .* differ too much/],
  ['3 0, ? 90, 2 ?', /no solution: .*mass 3 is too short to reach the line of mass 2/],
  ['3 0, ? 90, ? 45', /no solution: mass 3 would have to be negative/],
  ['3 0, ? 180, ? 180', /the lines for masses 2 and 3 do not cut clearly/],
  ['3 0, 1 ?, 2 ?', /the arcs for masses 2 and 3 do not cut clearly/],
  ['3 0, 3 180, ? ?', /no side for mass 3, so nothing fixes its angle/],
  ['3 0 0, 0 90 ?, ? ? ?, 1 45 1', /mass 2 has no force, so nothing fixes its position/],
])('%s is refused with the reason', (text, reason) => {
  expect(() => evaluate(NAME, rotor(text))).toThrow(reason);
});

test('a mass on the axis cannot be sought', () => {
  const { masses } = rotor('3 0, ? ?');
  expect(() => evaluate(NAME, { masses: masses.with(1, { ...masses[1], radius: 0 }) })).toThrow(
    /mass 2 has no radius/,
  );
});

test('the table of planes has what was found, in order along the shaft', () => {
  expect(tableOfPlanes(NAME, rotor('? ? 0, 2 30 1, ? ? -1'))).toEqual([
    '3 | 2 kg | 1 m | 30° | 2 kg·m | −1 m | −2 kg·m²',
    '1 (reference) | 4 kg | 1 m | 210° | 4 kg·m | 0 m | 0 kg·m²',
    '2 | 2 kg | 1 m | 30° | 2 kg·m | 1 m | 2 kg·m²',
  ]);
});
