/** `poundal` is imperial with absolute units of force, as in MacGregor's example. */
export const UNIT_SYSTEMS = ['si', 'imperial', 'poundal'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export const STANDARD_GRAVITY = 9.80665;
export const ATMOSPHERE = 101_325;

const INCH = 0.0254;
const FOOT = 0.3048;
const POUND = 0.45359237;
const POUND_FORCE = POUND * STANDARD_GRAVITY;
const POUNDAL = POUND * FOOT;
const TURN = 2 * Math.PI;

interface Units {
  /** How the dimension is named in a message. */
  noun: string;
  /** Each unit's size in SI; angles are kept in degrees. */
  sizes: Record<string, number>;
  si: string;
  imperial: string;
}

const units = (noun: string, si: string, imperial: string, others: Units['sizes']): Units => ({
  noun,
  si,
  imperial,
  sizes: { [si]: 1, ...others },
});

const MASS_TIMES_AREA = {
  'kg*cm^2': 1e-4,
  'kg*mm^2': 1e-6,
  'g*cm^2': 1e-7,
  't*m^2': 1e3,
  'lb*in^2': POUND * INCH ** 2,
  'lb*ft^2': POUND * FOOT ** 2,
  'slug*ft^2': POUND_FORCE * FOOT,
  'ton*ft^2': 2240 * POUND * FOOT ** 2,
};

const DIMENSIONS = {
  ratio: units('a ratio', '', '', {}),
  angle: units('an angle', 'deg', 'deg', { rad: 360 / TURN }),
  length: units('a length', 'm', 'in', { mm: 1e-3, cm: 1e-2, in: INCH, ft: FOOT }),
  area: units('an area', 'm^2', 'in^2', {
    'mm^2': 1e-6,
    'cm^2': 1e-4,
    'in^2': INCH ** 2,
    'ft^2': FOOT ** 2,
  }),
  volume: units('a volume', 'm^3', 'in^3', {
    'mm^3': 1e-9,
    'cm^3': 1e-6,
    'dm^3': 1e-3,
    L: 1e-3,
    'in^3': INCH ** 3,
    'ft^3': FOOT ** 3,
  }),
  mass: units('a mass', 'kg', 'lb', {
    g: 1e-3,
    t: 1e3,
    lb: POUND,
    oz: POUND / 16,
    cwt: 112 * POUND,
    ton: 2240 * POUND,
    slug: POUND_FORCE / FOOT,
  }),
  velocity: units('a velocity', 'm/s', 'ft/s', {
    'mm/s': 1e-3,
    'cm/s': 1e-2,
    'ft/s': FOOT,
    'in/s': INCH,
    'ft/min': FOOT / 60,
  }),
  acceleration: units('an acceleration', 'm/s^2', 'ft/s^2', { 'ft/s^2': FOOT, 'in/s^2': INCH }),
  angularVelocity: units('a speed of rotation', 'rad/s', 'rad/s', {
    rpm: TURN / 60,
    'rev/s': TURN,
    'deg/s': TURN / 360,
  }),
  angularAcceleration: units('an angular acceleration', 'rad/s^2', 'rad/s^2', {
    'rpm/s': TURN / 60,
    'rev/s^2': TURN,
    'deg/s^2': TURN / 360,
  }),
  angularVelocitySquared: units('a squared speed of rotation', 'rad^2/s^2', 'rad^2/s^2', {}),
  velocitySquared: units('a squared velocity', 'm^2/s^2', 'ft^2/s^2', { 'ft^2/s^2': FOOT ** 2 }),
  force: units('a force', 'N', 'lbf', {
    kN: 1e3,
    MN: 1e6,
    lbf: POUND_FORCE,
    pdl: POUNDAL,
    kgf: STANDARD_GRAVITY,
    tonf: 2240 * POUND_FORCE,
  }),
  pressure: units('a pressure', 'Pa', 'psi', {
    hPa: 1e2,
    kPa: 1e3,
    MPa: 1e6,
    mbar: 1e2,
    bar: 1e5,
    atm: ATMOSPHERE,
    psi: POUND_FORCE / INCH ** 2,
    'N/mm^2': 1e6,
    'kgf/cm^2': STANDARD_GRAVITY * 1e4,
    'tonf/in^2': (2240 * POUND_FORCE) / INCH ** 2,
  }),
  torque: units('a torque', 'N*m', 'lbf*ft', {
    'kN*m': 1e3,
    'lbf*ft': POUND_FORCE * FOOT,
    'pdl*ft': POUNDAL * FOOT,
  }),
  energy: units('an energy', 'J', 'ft*lbf', {
    kJ: 1e3,
    'ft*lbf': POUND_FORCE * FOOT,
    'ft*pdl': POUNDAL * FOOT,
  }),
  power: units('a power', 'W', 'hp', { kW: 1e3, MW: 1e6, hp: 550 * POUND_FORCE * FOOT }),
  massMoment: units('a mass times a radius', 'kg*m', 'lb*in', { 'lb*in': POUND * INCH }),
  momentOfInertia: units('a moment of inertia', 'kg*m^2', 'lb*ft^2', MASS_TIMES_AREA),
  massCouple: units('a mass times two lengths', 'kg*m^2', 'lb*in^2', MASS_TIMES_AREA),
  time: units('a time', 's', 's', { ms: 1e-3 }),
};

export type Dimension = keyof typeof DIMENSIONS;
export const DIMENSION_NAMES = Object.keys(DIMENSIONS) as Dimension[];

/** Other spellings, in lower case. */
const SPELLINGS: Record<string, string> = {
  deg: '° º degree degrees degs град',
  rad: 'radian radians рад',
  m: 'metre metres meter meters м',
  mm: 'millimetre millimetres millimeter millimeters мм',
  cm: 'centimetre centimetres centimeter centimeters',
  in: `" ″ ” '' ins`,
  ft: "' ′ ’ foot feet",
  'cm^3': 'cc ccm ml см3',
  L: 'litre litres liter liters',
  kg: 'kgs kilogram kilograms кг',
  g: 'gram grams',
  t: 'tonne tonnes',
  ton: 'tons',
  cwt: 'cwts hundredweight',
  lb: 'lbm',
  oz: 'ounce ounces',
  'ft/s': 'fps ft/sec',
  'rad/s': 'rad/sec',
  'rad/s^2': 'rad/s/s rad/sec^2',
  rpm: 'rev/min r/min 1/min u/min tr/min min^-1 min-1 min⁻¹ revs/min rev/minute об/мин',
  'rev/s': 'rps hz',
  pdl: 'poundal poundals',
  Pa: 'n/m^2 па',
  kPa: 'kn/m^2 кпа',
  MPa: 'mn/m^2 мпа',
  bar: 'bars бар',
  atm: 'атм',
  psi: 'lbf/in^2 lb/in^2',
  'kgf/cm^2': 'kg/cm^2 kp/cm^2 at кгс/см2 кг/см2',
  'tonf/in^2': 'ton/in^2 tons/in^2 tsi',
  'N*m': 'nm',
  'kg*m^2': 'kgm^2 kg-m^2',
  s: 'sec secs second seconds',
};

/** What a pressure is measured from: a vacuum, or the atmosphere. */
export type Datum = 'absolute' | 'gauge';

export interface Unit {
  name: string;
  dimension: Dimension;
  /** In SI, or degrees. */
  size: number;
  /** Only where a pressure says it. */
  datum?: Datum;
}

const UNITS = new Map<string, Unit>();
for (const dimension of DIMENSION_NAMES) {
  for (const [name, size] of Object.entries(DIMENSIONS[dimension].sizes)) {
    for (const spelling of [name.toLowerCase(), ...(SPELLINGS[name]?.split(' ') ?? [])]) {
      UNITS.set(spelling, { name, dimension, size });
    }
  }
}

/** Case is forgiven except where it would turn milli into mega, or nano into newton. */
const OTHER_PREFIXES = /^(mPa|mN|mW|Mm|Mbar|nm)/;
const DATUM = /[ _,-]*\(?(?:(a|abs|absolute?)|g|gau?ge|rel|relative|ü)\.?\)?$/i;

/** Whether a unit is a long ton, or is made from one, and has a short namesake in America. */
export const hasShortNamesake = ({ name }: Unit): boolean => /^(ton|cwt)/.test(name);

function spelled(text: string): Unit | undefined {
  const spelling = text
    .toLowerCase()
    .replaceAll(/\.(?![a-z])/g, '')
    .replaceAll('²', '2')
    .replaceAll('³', '3')
    .replaceAll(/ ?\/ ?| per /g, '/')
    .replaceAll(/\binch(es)?\b/g, 'in')
    .replaceAll(/\b(pound|lb)s?\b/g, 'lb')
    .replace(/\b(?:sq|square)[ .]?([a-z]+)$/, '$1^2')
    .replace(/\b(?:cu|cubic)[ .]([a-z]+)$/, '$1^3')
    .replaceAll(/([a-z])([23])/g, '$1^$2');
  return UNITS.get(spelling.replaceAll(/[·⋅ .]/g, '*')) ?? UNITS.get(spelling.replaceAll('.', ''));
}

/** The unit that `text` spells, however it is typed: `rad/s²`, `RPM`, `lb/sq. in.`, `bar abs`. */
export function findUnit(text: string): Unit | undefined {
  const tidy = text.trim();
  if (OTHER_PREFIXES.test(tidy)) return undefined;
  const plain = UNITS.get(tidy) ?? spelled(tidy);
  if (plain) return plain;

  const [, kind, rest] = /^(long|short) (.+)/i.exec(tidy) ?? [];
  const long = kind && findUnit(rest);
  if (long && hasShortNamesake(long)) {
    const size = /short/i.test(kind) ? (long.size * 2000) / 2240 : long.size;
    return { ...long, name: `${kind.toLowerCase()} ${long.name}`, size };
  }
  const mark = DATUM.exec(tidy);
  const pressure = mark && spelled(tidy.slice(0, mark.index));
  if (pressure?.dimension !== 'pressure') return undefined;
  return { ...pressure, datum: mark?.[1] ? 'absolute' : 'gauge' };
}

/** The unit as a measure of `dimension`, if it can be one. A weight measures the mass that has it. */
export function unitAs(unit: Unit | undefined, dimension: Dimension): Unit | undefined {
  if (!unit || unit.dimension === dimension) return unit;
  if (dimension === 'mass' && unit.dimension === 'force')
    return { ...unit, dimension, size: unit.size / STANDARD_GRAVITY };
  const isShared = dimension === 'momentOfInertia' && unit.dimension === 'massCouple';
  return isShared ? { ...unit, dimension } : undefined;
}

/** A name that `findUnit` takes back, with the datum if there is one. */
export const fullName = ({ name, datum }: Unit): string =>
  datum ? `${name} ${datum === 'absolute' ? 'abs' : datum}` : name;

export const nounFor = (dimension: Dimension): string => DIMENSIONS[dimension].noun;

export const unitNames = (dimension: Dimension): string[] =>
  Object.keys(DIMENSIONS[dimension].sizes);

/** The unit in which a system reports this dimension. */
export function systemUnit(dimension: Dimension, system: UnitSystem): Unit {
  const { sizes, si, imperial } = DIMENSIONS[dimension];
  const name = { si, imperial, poundal: imperial.replace('lbf', 'pdl') }[system];
  return { name, dimension, size: sizes[name] };
}

/** SI multiples, smallest first, each with the size from which it reads best. */
const MULTIPLES: Partial<Record<Dimension, Record<string, number>>> = {
  length: { mm: 0, m: 0.1 },
  area: { 'mm^2': 0, 'm^2': 0.01 },
  mass: { g: 0, kg: 0.1 },
  force: { N: 0, kN: 1e4, MN: 1e7 },
  pressure: { Pa: 0, kPa: 1e4, MPa: 1e6 },
  torque: { 'N*m': 0, 'kN*m': 1e4 },
  energy: { J: 0, kJ: 1e4 },
  power: { W: 0, kW: 1e4, MW: 1e7 },
};

/** The system's unit, or the multiple of it that suits a value of this size. */
export function fittingUnit(dimension: Dimension, system: UnitSystem, value: number): Unit {
  const multiples = system === 'si' && value !== 0 ? MULTIPLES[dimension] : undefined;
  const [name] =
    Object.entries(multiples ?? {}).findLast(([, from]) => Math.abs(value) >= from) ?? [];
  return name
    ? { name, dimension, size: DIMENSIONS[dimension].sizes[name] }
    : systemUnit(dimension, system);
}

/** A unit as print shows it: `m/s²`, `N·m`, `°`. */
export const unitSymbol = (name: string): string =>
  name === 'deg' ? '°' : name.replaceAll('^2', '²').replaceAll('^3', '³').replaceAll('*', '·');
