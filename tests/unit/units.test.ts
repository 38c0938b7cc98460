import { expect, test } from 'vitest';
import { readParameters } from '../../src/input/parameters.ts';
import { readQuantity, writeQuantity, writtenUnit } from '../../src/input/quantity.ts';
import {
  DIMENSION_NAMES,
  findUnit,
  systemUnit,
  UNIT_SYSTEMS,
  unitNames,
} from '../../src/input/units.ts';

// Each unit is a product of named ones, whose sizes and powers of mass, length, time and angle are
// written here from their legal definitions. So a slip in any entry of the table shows.
const [M, L, T, A] = [
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
];
const [FORCE, PRESSURE, ENERGY, POWER] = [
  [1, 1, -2, 0],
  [1, -1, -2, 0],
  [1, 2, -2, 0],
  [1, 2, -3, 0],
];
const YARD = 0.9144;
const GRAIN = 64.79891e-6;
const LBF = 4.4482216152605;
const NAMED = {
  m: [1, L],
  in: [YARD / 36, L],
  ft: [YARD / 3, L],
  L: [0.1 ** 3, [0, 3, 0, 0]],
  g: [0.001, M],
  t: [1000, M],
  lb: [7000 * GRAIN, M],
  oz: [437.5 * GRAIN, M],
  cwt: [50.80234544, M],
  ton: [1016.0469088, M],
  slug: [14.593902937206, M],
  s: [1, T],
  min: [60, T],
  h: [3600, T],
  rad: [1, A],
  deg: [Math.PI / 180, A],
  rev: [2 * Math.PI, A],
  rpm: [Math.PI / 30, [0, 0, -1, 1]],
  N: [1, FORCE],
  lbf: [LBF, FORCE],
  pdl: [0.138254954376, FORCE],
  kgf: [9.80665, FORCE],
  tonf: [9964.01641818352, FORCE],
  Pa: [1, PRESSURE],
  bar: [100_000, PRESSURE],
  atm: [101_325, PRESSURE],
  psi: [6894.757293168, PRESSURE],
  J: [1, ENERGY],
  W: [1, POWER],
  hp: [745.69987158227, POWER],
};
const PREFIXES = { m: 1e-3, c: 1e-2, d: 1e-1, h: 1e2, k: 1e3, M: 1e6 };

function defined(name) {
  let [size, powers] = [1, [0, 0, 0, 0]];
  for (const [, operator, symbol, exponent = 1] of name.matchAll(/([*/]?)([a-z]+)(?:\^(\d))?/gi)) {
    const [base, own] = NAMED[symbol] ?? NAMED[symbol.slice(1)];
    const power = (operator === '/' ? -1 : 1) * exponent;
    size *= (base * (symbol in NAMED ? 1 : PREFIXES[symbol[0]])) ** power;
    powers = powers.map((sum, i) => sum + power * own[i]);
  }
  return { size, powers };
}

test.each(DIMENSION_NAMES)(
  'every unit of %s has the size and the kind of its definition',
  (dimension) => {
    const base = defined(systemUnit(dimension, 'si').name);
    expect(base.size).toBe(dimension === 'angle' ? Math.PI / 180 : 1);
    for (const name of unitNames(dimension)) {
      const { size, powers } = defined(name);
      expect(powers, name).toEqual(base.powers);
      expect(
        readQuantity({ value: 1, unit: name }, dimension, 'x') / (size / base.size),
        name,
      ).toBeCloseTo(1, 12);
    }
    for (const system of UNIT_SYSTEMS) {
      const { name, size } = systemUnit(dimension, system);
      expect(size / (defined(name).size / base.size), name).toBeCloseTo(1, 12);
    }
  },
);

test.each(
  Object.entries({
    deg: '°|º|degree|Degrees|degs|град',
    rad: 'radian|radians|рад',
    m: 'metre|metres|meter|meters|м',
    mm: 'millimetre|millimetres|millimeter|millimeters|мм',
    cm: 'centimetre|centimetres|centimeter|centimeters',
    in: `"|″|”|''|ins|in.|inch|inches`,
    ft: `'|′|’|foot|feet|ft.`,
    'in^2': 'sq in|sq. in.|square inches|in²',
    'in^3': 'cu in|cubic inch',
    'cm^3': 'cc|ccm|ml|см3',
    L: 'l|litre|litres|liter|liters',
    kg: 'kgs|kilogram|kilograms|кг',
    g: 'gram|grams',
    t: 'tonne|tonnes',
    ton: 'tons',
    cwt: 'cwts|hundredweight',
    lb: 'lbs|lbs.|lbm|pound|pounds',
    oz: 'ounce|ounces',
    'ft/s': 'fps|ft/sec|ft per s',
    'rad/s': 'rad/sec',
    'rad/s^2': 'rad/s/s|rad/sec^2|rad/s²',
    rpm: 'RPM|r.p.m.|rev/min|revs/min|rev per minute|r/min|1/min|U/min|tr/min|min^-1|min-1|min⁻¹|об/мин',
    'rev/s': 'rps|Hz',
    pdl: 'poundal|poundals',
    Pa: 'N/m²|Па',
    kPa: 'kN/m2|кПа',
    MPa: 'MN/m^2|МПа',
    bar: 'bars|бар',
    atm: 'атм',
    psi: 'lbf/in²|lb/in2|lb/sq in|lb./sq.in.|pounds per square inch|p.s.i.',
    'kgf/cm^2': 'at|kg/cm²|kp/cm2|кгс/см2|кг/см²',
    'tonf/in^2': 'ton/in2|tons/sq in|tsi',
    'N*m': 'Nm|N m|N·m|N.m',
  }),
)('%s has its other spellings', (name, spellings) => {
  for (const spelling of spellings.split('|'))
    expect(findUnit(spelling)?.name, spelling).toBe(name);
});

test.each([
  ['9in', 'length', 0.2286],
  ['９ ｉｎ', 'length', 0.2286],
  [{ value: '228.6', unit: 'mm' }, 'length', 0.2286],
  ['3/4 ft', 'length', 0.2286],
  [{ value: 228.6, unit: 'mm' }, 'length', 0.2286],
  ...['1 1/2 in', '1-1/2 in', '1½ in', '1 ½"', '1-½ in', '1,5 in'].map((text) => [
    text,
    'length',
    0.0381,
  ]),
  ['-1 1/2 in', 'length', -0.0381],
  ['9 in.', 'length', 0.2286],
  ...['2 ft 6 in', `2' 6"`, `2'6"`, `2'-6"`, '2ft6in', '2 ft. 6 in.', '2′ 6″'].map((text) => [
    text,
    'length',
    0.762,
  ]),
  ['-2 ft 6 1/2 in', 'length', -0.7747],
  ['2 lb 4 oz', 'mass', 1.0205828325],
  ['0,23 m', 'length', 0.23],
  ['0,450 kg', 'mass', 0.45],
  ['1200,500 kg', 'mass', 1200.5],
  ...['1 200 rpm', '1\u202f200 rpm', "1'200 rpm", '1,200.0 rpm', '1.200,0 rpm', '1200 1/min'].map(
    (text) => [text, 'angularVelocity', 40 * Math.PI],
  ),
  ['1.200 rpm', 'angularVelocity', 0.04 * Math.PI],
  ['1.2345 m', 'length', 1.2345],
  ['1,200,000 Pa', 'pressure', 1.2e6],
  ['3.5e5 Pa', 'pressure', 3.5e5],
  ['3,5 × 10^5 Pa', 'pressure', 3.5e5],
  ['100 lb/sq in', 'pressure', 689_475.7293168],
  ['7 at', 'pressure', 686_465.5],
  ['1 ton/in2', 'pressure', 15_444_256.3366],
  ['1 short ton/in2', 'pressure', 13_789_514.5863],
  ['−100 rad/s²', 'angularAcceleration', -100],
  ['1 short ton', 'mass', 907.18474],
  ['1 short cwt', 'mass', 45.359237],
  ['1 long ton', 'mass', 1016.0469088],
  ['30°', 'angle', 30],
  [`30° 15' 36"`, 'angle', 30.26],
  ['.5', 'ratio', 0.5],
  ['5.', 'ratio', 5],
])('%j is read', (given, dimension, value) =>
  expect(readQuantity(given, dimension, 'x') / value).toBeCloseTo(1, 10),
);

test.each([
  '6 in 2 ft',
  '2 ft 30 in',
  '2 ft 6',
  '2 ft 6 kg',
  '1 2 m',
  '1 20 m',
  '1 3/2 in',
  '1.2.3 m',
  '1,20,3 m',
  '9-10 in',
  '1/0 in',
  '1,200 mm',
  '2 ft 1,200 in',
  'in',
  '',
])('%j is not guessed at', (given) =>
  expect(() => readQuantity(given, 'length', 'x')).toThrow(/^x: /),
);

test.each([
  ['1.200 rpm', 'angularVelocity', /^x: "1.200 rpm" was read as 1.2 rpm.*write 1200 rpm/],
  ['1.250 mm', 'length', /write 1250 mm/],
  ['2 ton', 'mass', /long one, of 2,240 lb.*"short ton"/],
  [{ value: 1, unit: 'cwt' }, 'mass', /long one, of 112 lb.*"short cwt"/],
  ['1 ton/in2', 'pressure', /long one/],
  ...['1.250 in', '1.200 m', '1.234 mm', '0.200 mm'].map((text) => [text, 'length', /^$/]),
  ...['2 long ton', '2 short ton', '2 t'].map((text) => [text, 'mass', /^$/]),
])('%j gets the warning that it needs, and no other', (x, dimension, warning) => {
  const parameter = { label: 'X', dimension };
  expect(readParameters({ x }, { x: parameter }).warnings.join()).toMatch(warning);
  const list = { item: 'one', fields: { x: parameter }, count: [1, 1] };
  const { warnings } = readParameters({ list: [{ x }] }, { list });
  expect(warnings.join().replace('list.0.', '')).toMatch(warning);
});

test.each(['10 bar abs', '2 bar gauge', '3 short ton', '30 in'])(
  '%s is written back as it was',
  (text) => {
    const unit = writtenUnit(text);
    expect(writeQuantity(readQuantity(text, unit.dimension, 'x'), unit)).toBe(text);
  },
);
